// The wrappers that route.ts puts around a route's hooks and handlers.
import { bindNext, type Hold } from '@request-scope/core/adapter'
import {
  checkForeignScope,
  exchangeOf,
  HeldWork,
  type HttpExchange,
  isThenable,
  type Method,
} from '@request-scope/core/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { isAwaited, noteEarlyAwait } from './reply.js'

/** An app may have replaced the global `Promise`. `util.types.isPromise` would cost a call into C++ at each step. */
const NativePromise = (async () => {})().constructor

/** A hook, a handler or an error handler. */
export type Step = Method

/** Whether the scope waits for a callback-style hook's `done`: with no limit, for at most `graceMs`, or not at all. */
export type DoneUse = 'declared' | 'possible' | 'ignore'

/** Runs a handler in the scope. `requestIndex` is the place of `request` among its arguments, and `reply` is next. */
export function wrapHandler(handler: Step, requestIndex: number, isCalledByFastify: boolean): Step {
  return function inRequestScope(...args) {
    // The app can call its handlers itself, with anything.
    const raw = (args[requestIndex] as FastifyRequest | undefined)?.raw
    const exchange = raw && exchangeOf(raw)
    if (!exchange) return handler.apply(this, args)
    if (!exchange.isEntered()) return exchange.run(Reflect.apply, inRequestScope, this, args)
    if (isCalledByFastify) exchange.holdStep(undefined)
    const reply = args[requestIndex + 1] as FastifyReply
    const result = handler.apply(this, args)
    return result !== reply && isThenable(result) ? holdHandler(exchange, result, reply, isCalledByFastify) : result
  }
}

/** Also reports the error. That of an `onSend` hook or of a streamed body comes here without a call of `reply.send`. */
export function wrapErrorHandler(handler: Step): Step {
  const wrapped = wrapHandler(handler, 1, false)
  return function inRequestScope(...args) {
    const exchange = exchangeOf(args[1] as FastifyRequest)
    exchange?.failed(args[0])
    if (!exchange?.transaction) return wrapped.apply(this, args)
    return exchange.runOutsideTransaction(Reflect.apply, wrapped, this, args)
  }
}

/** For a hook that is told of an error, a timeout or an abort. What it records must not be rolled back with the request. */
export function outsideTransaction(hook: Step, isOnError: boolean): Step {
  return function inRequestScope(...args) {
    const exchange = exchangeOf((args[0] as FastifyRequest).raw)
    // The hook may need the transaction's connection, and a serializer's error comes here first.
    if (isOnError) exchange?.transaction?.fail(args[2])
    return exchange?.transaction ? exchange.runOutsideTransaction(hook, ...args) : hook(...args)
  }
}

/** Where the app may be the caller, it gets the handler's own promise, or else a proxy with all of its members. */
function holdHandler(
  exchange: HttpExchange,
  work: PromiseLike<unknown>,
  reply: FastifyReply,
  isCalledByFastify: boolean,
): unknown {
  const held = new HeldWork(exchange, work, (payload) => {
    // Fastify sends an empty response now, unless the client has disconnected.
    if (payload === undefined && !isAwaited(reply)) exchange.answered()
  })
  if (!(work instanceof NativePromise)) noteEarlyAwait(reply)
  if (work.then === Promise.prototype.then) {
    if (isCalledByFastify) return held
    held.then(undefined, () => {})
    return work
  }
  const then = held.then.bind(held)
  return new Proxy(Object.create(work), {
    get(_target, name) {
      const member = name === 'then' ? then : Reflect.get(work, name)
      return typeof member === 'function' && name !== 'constructor' ? member.bind(work) : member
    },
  })
}

/** Wraps a hook that runs in sequence before a route's handler. Most hooks do, and this is cheaper than `wrapHook`. */
export function wrapSequentialHook(hook: Step): Step {
  const wrapped = wrapHook(hook, 3, 'ignore')
  const isAsync = isAsyncFunction(hook)

  return function inRequestScope(request, reply, done) {
    const exchange = exchangeOf((request as FastifyRequest).raw)
    if (!exchange?.isEntered()) return wrapped(request, reply, done)
    if (isAsync) {
      const promise = hook(request, reply, done) as Promise<unknown>
      exchange.holdStep(promise)
      return promise
    }
    const result = hook(request, reply, bindNext(exchange, done as Step))
    return holdHook(exchange, result, reply)
  }
}

/**
 * Runs a hook, and what follows its `done`, in the scope. `done` is the last of the `argumentCount` arguments that
 * Fastify passes. Fastify has bound each hook, so `this` does not matter.
 */
export function wrapHook(hook: Step, argumentCount: number, doneUse: DoneUse): Step {
  const isAsync = isAsyncFunction(hook)

  function call(request: unknown, second: unknown, third: unknown, done: unknown): unknown {
    if (argumentCount === 3) return hook(request, second, done)
    return argumentCount === 4 ? hook(request, second, third, done) : hook(request, done)
  }

  return function inRequestScope(request, second, third, fourth): unknown {
    const done = (argumentCount === 3 ? third : argumentCount === 4 ? fourth : second) as Step
    const exchange = exchangeOf((request as FastifyRequest).raw)
    if (!exchange) return call(request, second, third, done)
    if (!exchange.isEntered()) return exchange.run(inRequestScope, request, second, third, fourth)

    let result: unknown
    if (isAsync) result = call(request, second, third, done)
    else if (doneUse === 'ignore') result = call(request, second, third, bindNext(exchange, done))
    else result = holdUntilDone(exchange, doneUse, done, call.bind(undefined, request, second, third))
    return holdHook(exchange, result, second)
  }
}

function holdHook(exchange: HttpExchange, result: unknown, reply: unknown): unknown {
  if (result === reply || !isThenable(result)) return result
  if (!(result instanceof NativePromise)) noteEarlyAwait(reply as FastifyReply)
  return new HeldWork(exchange, result)
}

/** Such a hook has no `done` to wrap: Fastify refuses an async hook that takes one. */
function isAsyncFunction(hook: Step): boolean {
  return hook.constructor.name === 'AsyncFunction'
}

function holdUntilDone(
  exchange: HttpExchange,
  doneUse: DoneUse,
  original: Step,
  call: (done: Step) => unknown,
): unknown {
  const hold = new DoneHold(exchange)
  function done(error: unknown, payload: unknown): unknown {
    hold.release()
    checkForeignScope(exchange.scope, done)
    return exchange.run(original, error, payload)
  }

  try {
    const result = call(done)
    if (isThenable(result)) hold.release()
    else if (doneUse === 'possible') hold.releaseAfter(exchange.graceMs)
    return result
  } catch (error) {
    hold.release()
    throw error
  }
}

/** A hold that may be released twice, and may have a time limit. */
class DoneHold {
  #hold: Hold | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(exchange: HttpExchange) {
    this.#hold = exchange.acquire()
  }

  release(): void {
    if (this.#timer) clearTimeout(this.#timer)
    this.#hold?.release()
    this.#hold = undefined
  }

  releaseAfter(ms: number): void {
    if (!this.#hold || ms === Infinity) return
    // The reference is weak, so that the scope still ends sooner if `done` is garbage collected.
    this.#timer = setTimeout(releaseIfAlive, ms, new WeakRef(this))
    this.#timer.unref?.()
  }
}

function releaseIfAlive(hold: WeakRef<DoneHold>): void {
  hold.deref()?.release()
}
