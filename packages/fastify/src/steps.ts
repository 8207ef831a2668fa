import { type Exchange, exchangeOf, isThenable } from '@request-scope/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { owesAnswer } from './reply.js'

/** A hook, a handler or an error handler. */
export type Step = (this: unknown, ...args: unknown[]) => unknown

/** Runs a handler in the scope. `requestIndex` is the place of `request` among its arguments, and `reply` is next. */
export function wrapHandler(handler: Step, requestIndex: number): Step {
  return function inRequestScope(...args) {
    const exchange = exchangeOf((args[requestIndex] as FastifyRequest).raw)
    if (!exchange) return handler.apply(this, args)
    if (!exchange.isEntered()) return exchange.run(Reflect.apply, inRequestScope, this, args)
    const reply = args[requestIndex + 1]
    const result = handler.apply(this, args)
    return result !== reply && isThenable(result) ? new HeldWork(exchange, result, reply as FastifyReply) : result
  }
}

/**
 * Runs a hook and what follows its `done` in the scope. Before the answer, a hook may reply and never call `done`,
 * and the unanswered request holds the scope anyway. So only later hooks ask for `holdsUntilDone`.
 */
export function wrapHook(hook: Step, holdsUntilDone: boolean): Step {
  return function inRequestScope(...args) {
    const exchange = exchangeOf((args[0] as FastifyRequest).raw)
    if (!exchange) return hook.apply(this, args)
    if (!exchange.isEntered()) return exchange.run(Reflect.apply, inRequestScope, this, args)

    let holding = holdsUntilDone && hook.length >= args.length
    const release = () => {
      if (holding) exchange.release()
      holding = false
    }
    const done = args.pop() as Step
    args.push((error: unknown, payload: unknown) => {
      release()
      return exchange.run(done, error, payload)
    })

    if (holding) exchange.hold()
    try {
      const result = hook.apply(this, args)
      if (!isThenable(result)) return result
      release()
      return result === args[1] ? result : new HeldWork(exchange, result, undefined)
    } catch (error) {
      release()
      throw error
    }
  }
}

/** Not a promise, which would cost another turn. Fastify calls `then` once, and so does this: some thenables rerun. */
class HeldWork {
  readonly #exchange: Exchange
  readonly #work: PromiseLike<unknown>
  /** Given for a handler, whose result is the answer. */
  readonly #reply: FastifyReply | undefined

  constructor(exchange: Exchange, work: PromiseLike<unknown>, reply: FastifyReply | undefined) {
    this.#exchange = exchange
    this.#work = work
    this.#reply = reply
  }

  // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise
  then(resolve: Step, reject: Step): unknown {
    const exchange = this.#exchange
    if (!exchange.isEntered()) return exchange.run(this.then.bind(this), resolve, reject)
    exchange.hold()
    return this.#work.then(
      (payload) => {
        // Fastify sends an empty answer now, unless the client has left.
        if (payload === undefined && this.#reply && !owesAnswer(this.#reply)) exchange.answered()
        exchange.release()
        resolve(payload)
      },
      (error) => {
        exchange.release()
        reject(error)
      },
    )
  }
}
