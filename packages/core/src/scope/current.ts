import type { AsyncLocalStorage } from 'node:async_hooks'
import { checkFunction, RequestScopeError } from '../support/errors.js'
import { shared } from '../support/shared.js'
import { noteEntry, noteExit, observers } from './observers.js'
import type { Scope } from './types.js'

/** The storage of the current scope, for `bindStore` on a tracing channel. */
export const storage = shared<{ storage: AsyncLocalStorage<Scope | undefined> }>().storage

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
 * The current scope, or `undefined` outside any.
 *
 * @example
 * const id = tryGetScope()?.id ?? 'start-up'
 */
export function tryGetScope(): Scope | undefined {
  return storage.getStore()
}

/**
 * Runs `fn` with no scope, for pools and timers that outlive the request that first needs them.
 *
 * @example
 * sweeper ??= runOutsideScope(() => setInterval(sweepCache, 60_000))
 */
export function runOutsideScope<T>(fn: () => T): T {
  checkFunction('The argument of runOutsideScope()', fn)
  return enter(undefined, fn)
}

/** The one way into a scope. `enterWith` would leak to the next request on a keep-alive connection. */
export function enter<Args extends unknown[], T>(scope: Scope | undefined, fn: (...args: Args) => T, ...args: Args): T {
  if (observers.length === 0) return storage.run(scope, fn, ...args)
  if (storage.getStore() === scope) return fn(...args)
  noteEntry(scope)
  try {
    return storage.run(scope, fn, ...args)
  } finally {
    noteExit()
  }
}
