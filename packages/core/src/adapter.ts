// All that the author of an adapter needs. Applications import the main entry.
import { exchangeOf as findExchange, type HttpExchange } from './http/exchange.js'
import type { Exchange, Hold } from './http/types.js'

export { bindNext } from './http/bind-next.js'
export { createMount, type Framework, type Mount, runForRequest } from './http/mount.js'
export type { Exchange, Hold } from './http/types.js'
export type { RawRequest, RawResponse } from './support/messages.js'

/** Returns the exchange of a raw or Express `req`, a Koa `ctx` or a Fastify `request`, if it has one. */
export function exchangeOf(request: object): Exchange | undefined {
  return findExchange(request)
}

/**
 * Holds a request's scope for work that the framework awaits. Keep the result only where that work can reach it: if
 * the work can never settle, the hold is garbage collected with it, and the scope ends.
 */
export function acquireHold(exchange: Exchange): Hold {
  return (exchange as HttpExchange).acquire()
}
