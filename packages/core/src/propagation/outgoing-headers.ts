import { tryGetScope } from '../scope/current.js'
import { lifetimeOf } from '../scope/lifetime.js'

/**
 * The header that carries the id to another service, or `{}` outside a scope.
 *
 * @example
 * await fetch(url, { headers: outgoingHeaders() })
 */
export function outgoingHeaders(): Record<string, string> {
  const scope = tryGetScope()
  return scope ? { [lifetimeOf(scope).settings.requestHeader]: scope.id } : {}
}
