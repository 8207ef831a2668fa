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
export function wrapHandler(handler: Step, requestIndex: number, followsHooks = false): Step {
  return function inRequestScope(...args) {
    const exchange = exchangeFor(args[requestIndex])
    if (!exchange) return handler.apply(this, args)
    if (!exchange.isEntered()) return exchange.run(Reflect.apply, inRequestScope, this, args)
    if (followsHooks) exchange.holdStep?.(undefined)
    const reply = args[requestIndex + 1] as FastifyReply
    const result = handler.apply(this, args)
    return result !== reply && isThenable(result) ? holdAnswer(exchange, result, reply, followsHooks) : result
  }
}

/** The app may be the caller, so it gets the handler's own promise, or else something with all of its members. */
function holdAnswer(
  exchange: Exchange,
  work: PromiseLike<unknown>,
  reply: FastifyReply,
  isForFastify: boolean,
): unknown {
  const noteAnswer = (payload: unknown) => {
    // Fastify sends an empty answer now, unless the client has left.
    if (payload === undefined && !owesAnswer(reply)) exchange.answered()
  }
  if (work.then === Promise.prototype.then) {
    if (isForFastify) return new HeldWork(exchange, work, noteAnswer)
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
 * For the hooks of a route that run one after the other, before its handler. One may reply and never call `done`, and
 * the unanswered request holds the scope anyway.
 */
export function wrapEarlyHook(hook: Step): Step {
  const wrapped = wrapHook(hook, 3, false)
  const isAsync = isAsyncFunction(hook)
  // These are most of an app's hooks, so the usual case is spelled out.
  return function inRequestScope(request, reply, done) {
    const exchange = exchangeOf((request as FastifyRequest).raw)
    if (!exchange?.holdStep || !exchange.isEntered()) return wrapped(request, reply, done)
    if (isAsync) {
      const promise = hook(request, reply, done) as Promise<unknown>
      exchange.holdStep(promise)
      return promise
    }
    const result = hook(request, reply, bindNext(exchange, done as Step))
    return result !== reply && isThenable(result) ? new HeldWork(exchange, result) : result
  }
}

/**
 * Runs a hook and what follows its `done` in the scope. `count` is how many arguments Fastify gives it, of which the
 * last is `done`. Fastify has bound each hook, so `this` does not matter.
 */
export function wrapHook(hook: Step, count: number, holdsUntilDone: boolean): Step {
  const isAsync = isAsyncFunction(hook)

  function call(request: unknown, second: unknown, third: unknown, done: unknown): unknown {
    if (count === 3) return hook(request, second, done)
    return count === 4 ? hook(request, second, third, done) : hook(request, done)
  }

  return function inRequestScope(request, second, third, fourth): unknown {
    const done = (count === 3 ? third : count === 4 ? fourth : second) as Step
    const exchange = exchangeOf((request as FastifyRequest).raw)
    if (!exchange) return call(request, second, third, done)
    if (!exchange.isEntered()) return exchange.run(inRequestScope, request, second, third, fourth)

    let result: unknown
    if (isAsync) result = call(request, second, third, done)
    else if (holdsUntilDone) result = untilDone(exchange, done, call.bind(undefined, request, second, third))
    else result = call(request, second, third, bindNext(exchange, done))
    return result !== second && isThenable(result) ? new HeldWork(exchange, result) : result
  }
}

/** Fastify refuses an async hook that takes `done`. */
function isAsyncFunction(hook: Step): boolean {
  return hook.constructor.name === 'AsyncFunction'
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
