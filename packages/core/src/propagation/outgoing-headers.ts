import { lifetimeOf } from '../compat.js'
import { currentScope } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'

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
  const leftMs = timeoutHeader === undefined || hasMetDeadline(scope) ? Infinity : scope.remainingMs
  // Larger numbers would be written with an exponent.
  if (timeoutHeader && leftMs <= Number.MAX_SAFE_INTEGER)
    headers[timeoutHeader] = String(Math.max(leastTimeoutIn(timeoutHeader), Math.floor(leftMs)))
  return headers
}

/** Whether the work that had the deadline has finished in time. A timer that it started would otherwise send 0 for ever. */
function hasMetDeadline(scope: Scope): boolean {
  let owner = lifetimeOf(scope)
  while (owner.closed && owner.parent && owner.parent.controller === owner.controller) owner = owner.parent
  // A timeout sets the deadline to -Infinity.
  return owner.closed === true && owner.controller?.cancellation?.deadline !== -Infinity
}

/** Our adapters read 0 as a deadline that has passed. In its own headers, Envoy reads it as no limit. */
function leastTimeoutIn(header: string): number {
  return /^x-envoy-/i.test(header) ? 1 : 0
}
