import { isBoundary, scopeAbove } from './scope/boundaries.js'
import type { Lifetime } from './scope/lifetime.js'
import { lifetimeOf, placeOf, realmOf, valuesOf } from './scope/members.js'
import { currentScope } from './scope/storage.js'
import type { Returned, Scope } from './scope/types.js'
import { ArgumentCache } from './support/argument-cache.js'
import { checkOptions, invalidOption, optionRules } from './support/check-options.js'
import { checkFunction } from './support/errors.js'
import { isThenable } from './support/thenable.js'
import type { Store } from './values/store.js'

/** The options of `memoize`. */
export interface MemoizeOptions<Args extends unknown[]> {
  /** Returns what identifies a call, in place of its arguments. It must be synchronous. */
  key?: ((...args: Args) => unknown) | undefined
}

/** The results of one top-level scope, by the store of each branch. So they last exactly as long as its values. */
type Caches = WeakMap<object, Cache>

/** The results of one scope or branch, which hold until one of its values changes. */
interface Cache {
  readonly owner: Scope
  readonly values: Store
  readonly revision: number
  readonly calls: ArgumentCache<Call>
}

interface Call {
  result: unknown
  isPending: boolean
}

/**
 * Returns a function that calls `fn` once in a scope for the same arguments, compared as a `Map` compares keys. A result
 * is shared with the branch that asked for it and those under it, for as long as they see the same values: to set, add
 * or delete any value starts afresh. It is never shared across the boundary of a transaction, and a failure is not kept.
 * `this` is no part of the key. The function's `clear()` forgets its results in the current request or job, in every branch.
 *
 * @example
 * const can = memoize((userId: string, action: string) => loadPermission(userId, action))
 */
export function memoize<This, Args extends unknown[], T>(
  fn: (this: This, ...args: Args) => T,
  options: MemoizeOptions<NoInfer<Args>> = {},
): ((this: This, ...args: Args) => Returned<T>) & { clear(): void } {
  checkFunction('The first argument of memoize()', fn)
  checkOptions('memoize()', options, { key: optionRules.syncFunction })
  const { key } = options
  const cachesByRoot = new WeakMap<Lifetime, Caches>()

  function memoized(this: This, ...args: Args): unknown {
    const scope = currentScope()
    const values = scope && valuesOf(scope)
    if (!scope || !values) return adopt(fn.apply(this, args))
    const path = key ? [checkKey(key(...args), args)] : args
    const { root } = lifetimeOf(scope)
    const caches: Caches = cachesByRoot.get(root) ?? new WeakMap()
    cachesByRoot.set(root, caches)
    const { calls } = ensureCache(caches, scope, values)
    const known = calls.get(path)
    if (known) return known.result
    const above = findAbove(caches, scope, path)
    if (above) return share(above.call, above.cache, scope, () => memoized.apply(this, args))

    const call: Call = { result: adopt(fn.apply(this, args)), isPending: false }
    if (isThenable(call.result)) watch(call, call.result, () => calls.delete(path))
    calls.set(path, call)
    return call.result
  }

  /** Forgets the results of every branch, since a write in a transaction makes what the request read before it stale too. */
  function clear(): void {
    const scope = currentScope()
    if (scope) cachesByRoot.delete(lifetimeOf(scope).root)
  }
  return Object.assign(memoized as (this: This, ...args: Args) => Returned<T>, { clear })
}

function isCurrent({ values, revision }: Cache): boolean {
  return values.revision === revision
}

/** A request's transaction has the store of the code around it, and must not share its results. */
function cacheKey(scope: Scope, values: Store): object {
  const place = placeOf(scope)
  return place === lifetimeOf(scope) ? values : place
}

function ensureCache(caches: Caches, owner: Scope, values: Store): Cache {
  const known = caches.get(cacheKey(owner, values))
  if (known && isCurrent(known)) return known
  const cache = { owner, values, revision: values.revision, calls: new ArgumentCache<Call>() }
  caches.set(cacheKey(owner, values), cache)
  return cache
}

function watch(call: Call, promise: PromiseLike<unknown>, forget: () => void): void {
  call.isPending = true
  call.result = promise.then(
    (value) => {
      call.isPending = false
      return value
    },
    (error) => {
      forget()
      throw error
    },
  )
}

/** Looks in the scopes above `caller`, for as long as they are in the same transaction, or in none as it is. */
function findAbove(caches: Caches, caller: Scope, path: unknown[]): { call: Call; cache: Cache } | undefined {
  const boundary = boundaryOf(caller)
  for (let scope = caller.parent; scope && boundaryOf(scope) === boundary; scope = scope.parent) {
    const values = valuesOf(scope)
    const cache = values && caches.get(cacheKey(scope, values))
    const call = cache?.calls.get(path)
    if (cache && call && isCurrent(cache) && seeSameValues(scope, caller)) return { call, cache }
  }
  return undefined
}

/** Compares all values, since a branch that has added, replaced or deleted any may be acting as another tenant or user. */
function seeSameValues(owner: Scope, caller: Scope): boolean {
  const [theirs, ours] = [owner.getAll(), caller.getAll()]
  if (realmOf(owner) !== realmOf(caller) || theirs.size !== ours.size) return false
  for (const [key, value] of theirs) if (!ours.has(key) || !Object.is(ours.get(key), value)) return false
  return true
}

/**
 * Returns the result for a branch under its owner. A running call has the owner's values, deadline and abort. So the caller
 * makes its own if the owner goes on to another tenant meanwhile, or is aborted while the caller, being detached, is not.
 */
function share({ result, isPending }: Call, cache: Cache, caller: Scope, callAgain: () => unknown): unknown {
  if (!isPending) return result
  const { owner } = cache
  return (result as Promise<unknown>).then(
    (value) => (isCurrent(cache) ? value : callAgain()),
    (error) => {
      if (!isCurrent(cache) || (owner.signal.aborted && !caller.signal.aborted && !caller.ended)) return callAgain()
      throw error
    },
  )
}

/** Returns the transaction's branch that `scope` is under. One that was opened in it is, even if its parent is not. */
function boundaryOf(scope: Scope): Scope | undefined {
  if (isBoundary(scope)) return scope
  const above = scopeAbove(scope)
  return above && isBoundary(above) ? above : undefined
}

/** Refuses a new promise as a key. It never equals an earlier one, so nothing would be cached and every result kept. */
function checkKey(key: unknown, args: unknown[]): unknown {
  if (!isThenable(key) || args.includes(key)) return key
  throw invalidOption("The option 'key' of memoize() must be a synchronous function, but it returned a promise.")
}

/** Turns a thenable into a promise. A query builder would run its query again for each caller that awaits it. */
function adopt(result: unknown): unknown {
  return isThenable(result) ? Promise.resolve(result) : result
}
