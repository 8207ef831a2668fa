import { lifetimeOf, type SharedLifetime } from './compat.js'
import { tryGetScope } from './scope/current.js'
import type { Outcome } from './scope/types.js'
import { ArgumentCache } from './summary/argument-cache.js'
import { checkOptions, optionRules } from './support/check-options.js'
import { checkFunction } from './support/errors.js'
import { isThenable } from './support/thenable.js'

/** The options of `memoize`. */
export interface MemoizeOptions<Args extends unknown[]> {
  /** Returns what identifies a call, in place of its arguments. */
  key?: ((...args: Args) => unknown) | undefined
}

/**
 * Returns a function that calls `fn` once in a scope for the same arguments, compared as a `Map` compares keys. A
 * result is seen by the branch that asked for it, and by those under it. A failure is not kept. The scope's values and
 * `this` are no part of the key, so whatever decides the result must be an argument.
 *
 * @example
 * const can = memoize((userId: string, action: string) => loadPermission(userId, action))
 */
export function memoize<This, Args extends unknown[], T>(
  fn: (this: This, ...args: Args) => T,
  options: MemoizeOptions<NoInfer<Args>> = {},
): (this: This, ...args: Args) => Outcome<T> {
  checkFunction('The first argument of memoize()', fn)
  checkOptions('memoize()', options, { key: optionRules.function })
  const { key } = options
  /** Keyed by the store of a scope or a branch, so the results last exactly as long as its values. */
  const caches = new WeakMap<object, ArgumentCache>()

  function find(own: SharedLifetime, path: unknown[]): { result: unknown } | undefined {
    for (let lifetime: SharedLifetime | undefined = own; lifetime; lifetime = lifetime.parent) {
      const entry = lifetime.values && caches.get(lifetime.values)?.get(path)
      if (entry) return entry
    }
    return undefined
  }

  function memoized(this: This, ...args: Args): unknown {
    const scope = tryGetScope()
    const store = scope && !scope.ended ? lifetimeOf(scope).ensureValues?.() : undefined
    if (!scope || !store) return adopt(fn.apply(this, args))
    const path = key ? [key(...args)] : args
    const known = find(lifetimeOf(scope), path)
    if (known) return known.result

    let result = adopt(fn.apply(this, args))
    const cache = caches.get(store) ?? new ArgumentCache()
    caches.set(store, cache)
    if (isThenable(result)) {
      result = result.then(undefined, (error) => {
        cache.delete(path)
        throw error
      })
    }
    cache.set(path, result)
    return result
  }
  return memoized as (this: This, ...args: Args) => Outcome<T>
}

/** A query builder would run its query again for each caller that awaits it. */
function adopt(result: unknown): unknown {
  return isThenable(result) ? Promise.resolve(result) : result
}
