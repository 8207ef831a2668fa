import { lifetimeOf } from '../scope/members.js'
import { currentScope } from '../scope/storage.js'

/**
 * The headers that carry the id, and with `timeoutHeader` the time that is left, to another service, or
 * `{}` outside a scope. Headers that you set by hand follow a redirect to another origin; `interceptHttp` checks each hop.
 *
 * @example
 * await fetch(url, { headers: outgoingHeaders() })
 */
export function outgoingHeaders(): Record<string, string> {
  const scope = currentScope()
  if (!scope) return {}
  const { requestHeader, timeoutHeader } = lifetimeOf(scope).settings
  const headers = { [requestHeader]: scope.id }
  const leftMs = timeoutHeader === undefined ? Infinity : scope.remainingMs
  // Larger numbers would be written with an exponent.
  if (timeoutHeader && leftMs <= Number.MAX_SAFE_INTEGER)
    headers[timeoutHeader] = String(Math.max(leastTimeoutIn(timeoutHeader), Math.floor(leftMs)))
  return headers
}

/** Our adapters read 0 as a deadline that has passed. In its own headers, Envoy reads it as no limit. */
function leastTimeoutIn(header: string): number {
  return /^x-envoy-/i.test(header) ? 1 : 0
}
