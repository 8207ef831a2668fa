// All that the author of an adapter needs. Applications import the main entry.
export { acquireHold, type Exchange, type Hold } from './compat.js'
export { bindNext } from './http/bind-next.js'
export { exchangeOf } from './http/exchange.js'
export { createMount, type Framework, type Mount, runForRequest } from './http/mount.js'
// The rest is for our own packages.
export * from './internal.js'
export type { RawRequest, RawResponse } from './support/messages.js'
