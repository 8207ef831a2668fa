// All that the author of an adapter needs. Applications import the main entry.
export { type Exchange, exchangeOf } from './http/exchange.js'
export { bindNext } from './http/held-work.js'
export { createMount, type Framework, type Mount, runForRequest } from './http/mount.js'
// The rest is for our own packages.
export * from './internal.js'
export type { RawRequest, RawResponse } from './support/messages.js'
