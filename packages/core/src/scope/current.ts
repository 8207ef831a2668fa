import { checkFunction, RequestScopeError } from '../support/errors.js'
import { lenient } from './late-use.js'
import { enterWithResult } from './lazy-results.js'
import { lifetimeOf } from './members.js'
import { storage } from './storage.js'
import type { Scope } from './types.js'

/**
 * The current scope. Throws `ERR_NO_SCOPE` outside any.
 *
 * @example
 * const user = getScope().require(userKey)
 */
export function getScope(): Scope {
  const scope = storage.getStore()
  if (scope !== undefined) return scope
  throw new RequestScopeError(
    'ERR_NO_SCOPE',
    'getScope() was called outside any scope. In a request, mount requestScope() before this code. ' +
      'In a callback of a pool, queue or emitter, wrap the callback with scope.bind() or use scopeOf(request). ' +
      'In a job, script or test, use runInScope(). Where a scope is optional, use tryGetScope().',
  )
}

/**
 * The current scope, or `undefined` outside any. It is for code that must not fail, such as a logger: if the scope has
 * ended, `get` on the result returns `undefined` where that of `getScope()` throws.
 *
 * @example
 * const id = tryGetScope()?.id ?? 'start-up'
 */
export function tryGetScope(): Scope | undefined {
  const scope = storage.getStore()
  return scope && (scope.ended || lifetimeOf(scope).root.keysLostEarlier) ? lenient(scope) : scope
}

/**
 * Runs `fn` with no scope, for pools and timers that outlive the request that first needs them.
 *
 * @example
 * sweeper ??= runOutsideScope(() => setInterval(sweepCache, 60_000))
 */
export function runOutsideScope<T>(fn: () => T): T {
  checkFunction('The argument of runOutsideScope()', fn)
  return enterWithResult(undefined, fn)
}
