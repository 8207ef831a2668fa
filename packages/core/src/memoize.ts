import { lifetimeOf, type SharedLifetime } from './compat.js'
import { isBoundary, scopeAbove } from './scope/boundaries.js'
import { tryGetScope } from './scope/current.js'
import type { Outcome, Scope } from './scope/types.js'
import { ArgumentCache } from './summary/argument-cache.js'
import { checkOptions, invalidOption, optionRules } from './support/check-options.js'
import { checkFunction } from './support/errors.js'
import { isThenable } from './support/thenable.js'

/** The options of `memoize`. */
export interface MemoizeOptions<Args extends unknown[]> {
  /** Returns what identifies a call, in place of its arguments. It must be synchronous. */
  key?: ((...args: Args) => unknown) | undefined
}

/** The results of one top-level scope, by the store of each branch. So they last exactly as long as its values. */
type Caches = WeakMap<object, ArgumentCache>

interface Known {
  readonly result: unknown
  /** The scope or branch that made the call. */
  readonly owner: Scope
}

/**
 * Returns a function that calls `fn` once in a scope for the same arguments, compared as a `Map` compares keys. A
 * result is seen by the branch that asked for it, and by those under it, but not by one that has replaced or deleted any
 * of its values, and never across the boundary of a transaction. A failure is not kept. The scope's values and `this`
 * are no part of the key, so whatever decides the result must be an argument. The function's `clear()` forgets its
 * results in the current request or job, in every branch.
 *
 * @example
 * const can = memoize((userId: string, action: string) => loadPermission(userId, action))
 */
export function memoize<This, Args extends unknown[], T>(
  fn: (this: This, ...args: Args) => T,
  options: MemoizeOptions<NoInfer<Args>> = {},
): ((this: This, ...args: Args) => Outcome<T>) & { clear(): void } {
  checkFunction('The first argument of memoize()', fn)
  checkOptions('memoize()', options, { key: optionRules.syncFunction })
  const { key } = options
  const cachesByRoot = new WeakMap<SharedLifetime, Caches>()

  function memoized(this: This, ...args: Args): unknown {
    const scope = tryGetScope()
    const store = scope && !scope.ended ? lifetimeOf(scope).ensureValues?.() : undefined
    if (!scope || !store) return adopt(fn.apply(this, args))
    const path = key ? [checkKey(key(...args), args)] : args
    const { root } = lifetimeOf(scope)
    const caches: Caches = cachesByRoot.get(root) ?? new WeakMap()
    cachesByRoot.set(root, caches)
    const known = findResult(caches, scope, path)
    if (known) return share(known, scope, () => memoized.apply(this, args))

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

  /** Not the caller's branch alone: a write in a transaction makes what the request read before it stale too. */
  function clear(): void {
    const scope = tryGetScope()
    if (scope) cachesByRoot.delete(lifetimeOf(scope).root)
  }
  return Object.assign(memoized as (this: This, ...args: Args) => Outcome<T>, { clear })
}

/** Looks in `caller`, and in the scopes above it for as long as they are in the same transaction, or in none as it is. */
function findResult(caches: Caches, caller: Scope, path: unknown[]): Known | undefined {
  const boundary = boundaryOf(caller)
  for (let scope: Scope | undefined = caller; scope && boundaryOf(scope) === boundary; scope = scope.parent) {
    const { values } = lifetimeOf(scope)
    const entry = values && caches.get(values)?.get(path)
    if (entry && seesValuesOf(scope, caller)) return { result: entry.result, owner: scope }
  }
  return undefined
}

/** A branch that has replaced or deleted one of the owner's values may be acting as another tenant or user. */
function seesValuesOf(owner: Scope, caller: Scope): boolean {
  if (owner === caller) return true
  for (const [key, value] of owner.getAll()) if (!Object.is(caller.get(key), value)) return false
  return true
}

/** A call runs under its owner's deadline and abort. A detached branch has neither, so it calls again if they stop it. */
function share({ result, owner }: Known, caller: Scope, callAgain: () => unknown): unknown {
  if (!isThenable(result) || lifetimeOf(caller).controller === lifetimeOf(owner).controller) return result
  return result.then(undefined, (error) => {
    if (owner.signal.aborted && !caller.signal.aborted && !caller.ended) return callAgain()
    throw error
  })
}

/** A branch that is opened in a transaction is in that one, even if its parent is not. */
function boundaryOf(scope: Scope): Scope | undefined {
  if (isBoundary(scope)) return scope
  const above = scopeAbove(scope)
  return above && isBoundary(above) ? above : undefined
}

/** A new promise never equals an earlier one, so nothing would be cached, and every result would be kept. */
function checkKey(key: unknown, args: unknown[]): unknown {
  if (!isThenable(key) || args.includes(key)) return key
  throw invalidOption("The option 'key' of memoize() must be a synchronous function, but it returned a promise.")
}

/** A query builder would run its query again for each caller that awaits it. */
function adopt(result: unknown): unknown {
  return isThenable(result) ? Promise.resolve(result) : result
}
