import { types } from 'node:util'
import { exchangeOf, HeldWork, isThenable } from '@request-scope/core/adapter'
import type { Request } from 'express'

/** Has what `handler` returned hold the request's scope, and returns what the router gets in its place. */
export type Hold = (result: unknown, req: Request, handler: object) => unknown

/** Express 5 calls `then` on any thenable, and warns of one that is no `Promise`. */
export const holdAwaited: Hold = (result, req) => {
  const exchange = isThenable(result) ? exchangeOf(req) : undefined
  if (!exchange) return result
  const held = new HeldWork(exchange, result as PromiseLike<unknown>)
  // biome-ignore lint/suspicious/noThenProperty: it stands in for a thenable
  return result instanceof Promise ? held : { then: held.then.bind(held) }
}

/** Express 4 ignores what a handler returns. So a lazy thenable must not start, and a rejection must stay unhandled. */
export const holdIgnored: Hold = (result, req, handler) => {
  const exchange = isPlainPromise(result) ? exchangeOf(req) : undefined
  if (!exchange) return result
  const promise = result as Promise<unknown>
  if (!types.isAsyncFunction(handler)) {
    exchange.holdQuietly?.(promise)
    return promise
  }
  // Nobody else has the promise of an async function, so one that settles alike can take its place.
  return new HeldWork(exchange, promise).then()
}

/** From any realm. A subclass may start its work only when `then` is called. */
function isPlainPromise(value: unknown): boolean {
  return types.isPromise(value) && Object.hasOwn(Object.getPrototypeOf(value), Symbol.toStringTag)
}
