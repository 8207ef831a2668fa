import {
  bindNext,
  checkForeignScope,
  type Exchange,
  exchangeOf,
  HeldWork,
  isThenable,
} from '@request-scope/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { owesAnswer } from './reply.js'

/** A hook, a handler or an error handler. */
export type Step = (this: unknown, ...args: unknown[]) => unknown

/** The app can call its handlers itself, with anything. */
function exchangeFor(request: unknown): Exchange | undefined {
  const raw = (request as FastifyRequest | undefined)?.raw
  return raw && exchangeOf(raw)
}

/** Runs a handler in the scope. `requestIndex` is the place of `request` among its arguments, and `reply` is next. */
export function wrapHandler(handler: Step, requestIndex: number): Step {
  return function inRequestScope(...args) {
    const exchange = exchangeFor(args[requestIndex])
    if (!exchange) return handler.apply(this, args)
    if (!exchange.isEntered()) return exchange.run(Reflect.apply, inRequestScope, this, args)
    const reply = args[requestIndex + 1] as FastifyReply
    const result = handler.apply(this, args)
    return result !== reply && isThenable(result) ? holdAnswer(exchange, result, reply) : result
  }
}

/** The app may be the caller, so it gets the handler's own promise, or else something with all of its members. */
function holdAnswer(exchange: Exchange, work: PromiseLike<unknown>, reply: FastifyReply): unknown {
  const noteAnswer = (payload: unknown) => {
    // Fastify sends an empty answer now, unless the client has left.
    if (payload === undefined && !owesAnswer(reply)) exchange.answered()
  }
  if (work.then === Promise.prototype.then) {
    exchange.hold()
    work.then(
      (payload) => {
        noteAnswer(payload)
        exchange.release()
      },
      () => exchange.release(),
    )
    return work
  }
  const held = new HeldWork(exchange, work)
  const then = (onValue?: Step, onError?: Step) =>
    held.then((payload) => {
      noteAnswer(payload)
      return onValue ? onValue(payload) : payload
    }, onError)
  return new Proxy(Object.create(work), {
    get(_target, name) {
      const member = name === 'then' ? then : Reflect.get(work, name)
      return typeof member === 'function' && name !== 'constructor' ? member.bind(work) : member
    },
  })
}

/**
 * Runs a hook and what follows its `done` in the scope. `count` is how many arguments Fastify gives it, of which the
 * last is `done`. Before the answer, a hook may reply and never call `done`, and the unanswered request holds the scope
 * anyway. So only later hooks ask for `holdsUntilDone`.
 */
export function wrapHook(hook: Step, count: number, holdsUntilDone: boolean): Step {
  // Fastify refuses an async hook that takes `done`.
  const isAsync = hook.constructor.name === 'AsyncFunction'

  function call(self: unknown, request: unknown, second: unknown, third: unknown, done: unknown): unknown {
    if (count === 3) return hook.call(self, request, second, done)
    return count === 4 ? hook.call(self, request, second, third, done) : hook.call(self, request, done)
  }

  return function inRequestScope(request, second, third, fourth): unknown {
    const done = (count === 3 ? third : count === 4 ? fourth : second) as Step
    const exchange = exchangeOf((request as FastifyRequest).raw)
    if (!exchange) return call(this, request, second, third, done)
    if (!exchange.isEntered()) return exchange.run(inRequestScope.bind(this), request, second, third, fourth)

    let result: unknown
    if (isAsync) result = call(this, request, second, third, done)
    else if (holdsUntilDone) result = untilDone(exchange, done, call.bind(undefined, this, request, second, third))
    else result = call(this, request, second, third, bindNext(exchange, done))
    return result !== second && isThenable(result) ? new HeldWork(exchange, result) : result
  }
}

function untilDone(exchange: Exchange, original: Step, call: (done: Step) => unknown): unknown {
  let isHeld = true
  const release = () => {
    if (isHeld) exchange.release()
    isHeld = false
  }
  function done(error: unknown, payload: unknown): unknown {
    release()
    checkForeignScope(exchange.scope, done)
    return exchange.run(original, error, payload)
  }

  exchange.hold()
  try {
    const result = call(done)
    if (isThenable(result)) release()
    return result
  } catch (error) {
    release()
    throw error
  }
}
