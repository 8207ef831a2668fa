import { isBoundary, scopeAbove } from './scope/boundaries.js'
import type { Lifetime } from './scope/lifetime.js'
import { lifetimeOf, placeOf, type Realm, realmOf, valuesOf } from './scope/members.js'
import { findPartition, hasLostTenant, isReadingPartition } from './scope/resource-partitions.js'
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

/** One function's results in one scope or branch. They hang on its store, and so last exactly as long as its values. */
interface Cache {
  /** How often `clear()` had been called in the top-level scope. */
  readonly clears: number
  readonly owner: Scope
  readonly values: Store
  readonly revision: number
  readonly realm: Realm | undefined
  /** What the option `settings` made of the values. A user whose tenant is changed in place shows only in this. */
  readonly partition: unknown[] | undefined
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
  const clearsByRoot = new WeakMap<Lifetime, number>()
  const countClears = (scope: Scope) => clearsByRoot.get(lifetimeOf(scope).root) ?? 0

  function memoized(this: This, ...args: Args): unknown {
    const scope = currentScope()
    const values = scope && valuesOf(scope)
    if (!scope || !values || isReadingPartition() || hasLostTenant(scope)) return adopt(fn.apply(this, args))
    const path = key ? [checkKey(key(...args), args)] : args
    const clears = countClears(scope)
    const cache = findCache(memoized, scope, clears) ?? addCache(memoized, scope, values, clears)
    const known = cache.calls.get(path)
    if (known) return known.result
    const above = findAbove(memoized, scope, path, clears)
    if (above) return share(above.call, above.cache, scope, () => memoized.apply(this, args))

    const call: Call = { result: adopt(fn.apply(this, args)), isPending: false }
    if (isThenable(call.result)) watch(call, call.result, cache, path)
    cache.calls.set(path, call)
    return call.result
  }

  /** Forgets the results of every branch, since a write in a transaction makes what the request read before it stale too. */
  function clear(): void {
    const scope = currentScope()
    if (scope) clearsByRoot.set(lifetimeOf(scope).root, countClears(scope) + 1)
  }
  return Object.assign(memoized as (this: This, ...args: Args) => Returned<T>, { clear })
}

function isCurrent({ owner, values, revision, realm, partition }: Cache): boolean {
  if (values.revision !== revision || realmOf(owner) !== realm) return false
  if (!partition || owner.ended) return true
  const now = findPartition(owner, values) ?? partition
  return now.length === partition.length && now.every((each, index) => Object.is(each, partition[index]))
}

function findCache(fn: object, scope: Scope, clears: number): Cache | undefined {
  const cache = valuesOf(scope)?.memoized?.get(fn) as Cache | undefined
  // A request's transaction has the store of the code around it, and must not share its results.
  return cache?.clears === clears && isCurrent(cache) && placeOf(cache.owner) === placeOf(scope) ? cache : undefined
}

function addCache(fn: object, owner: Scope, values: Store, clears: number): Cache {
  const cache = {
    clears,
    owner,
    values,
    revision: values.revision,
    realm: realmOf(owner),
    partition: findPartition(owner, values),
    calls: new ArgumentCache<Call>(),
  }
  values.memoized ??= new WeakMap()
  values.memoized.set(fn, cache)
  return cache
}

function watch(call: Call, promise: PromiseLike<unknown>, cache: Cache, path: unknown[]): void {
  call.isPending = true
  call.result = promise.then(
    (value) => {
      call.isPending = false
      // It may have run as another tenant, whose user can be changed back.
      if (!isCurrent(cache)) cache.calls.delete(path)
      return value
    },
    (error) => {
      cache.calls.delete(path)
      throw error
    },
  )
}

/** Looks in the scopes above `caller`, for as long as they are in the same transaction, or in none as it is. */
function findAbove(
  fn: object,
  caller: Scope,
  path: unknown[],
  clears: number,
): { call: Call; cache: Cache } | undefined {
  const boundary = boundaryOf(caller)
  for (let scope = caller.parent; scope && boundaryOf(scope) === boundary; scope = scope.parent) {
    const cache = findCache(fn, scope, clears)
    const call = cache?.calls.get(path)
    if (cache && call && seeSameValues(scope, caller)) return { call, cache }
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
