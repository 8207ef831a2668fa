import { types } from 'node:util'
import { exchangeOf, HeldWork, hasReadableState, isThenable } from '@request-scope/core/internal'
import type { Request } from 'express'

/** Has what `handler` returned hold the request's scope, and returns what the router gets in its place. */
export type HoldResult = (result: unknown, req: Request, handler: object) => unknown

/** Express 5 calls `then` on any thenable, and warns of one that is not a `Promise`. */
export const holdAwaited: HoldResult = (result, req) => {
  const exchange = isThenable(result) ? exchangeOf(req) : undefined
  if (!exchange) return result
  const held = new HeldWork(exchange, result as PromiseLike<unknown>)
  // biome-ignore lint/suspicious/noThenProperty: it is a proxy for a thenable
  return result instanceof Promise ? held : { then: held.then.bind(held) }
}

/** Express 4 ignores what a handler returns. So a lazy thenable must not start, and a rejection must stay unhandled. */
export const holdIgnored: HoldResult = (result, req, handler) => {
  const exchange = hasReadableState(result) ? exchangeOf(req) : undefined
  if (!exchange) return result
  // Nobody else has the promise of an async function, so one that settles in the same way can take its place.
  if (types.isAsyncFunction(handler)) return new HeldWork(exchange, result as PromiseLike<unknown>).then()
  exchange.holdQuietly(result as object)
  return result
}
