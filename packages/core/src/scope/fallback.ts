// Makes one scope current wherever no other is. Only tests need that, so `getScope()` has no check for it. This file
// overrides two methods of our own `AsyncLocalStorage` instead, which also reaches other copies of core.
import { AsyncLocalStorage } from 'node:async_hooks'
import { shared } from '../support/shared.js'
import { lifetimeOf } from './members.js'
import { storage } from './storage.js'
import type { Scope } from './types.js'

/** The store in one call of `runOutsideScope`, which must differ from no store at all. */
class Outside {}

export interface Fallback {
  scope: Scope | undefined
  /**
   * Says that the caller is the test runner. Mocha goes on in the context in which a test called `done`, so every later
   * test would otherwise inherit that callback's scope, or its lack of one.
   */
  reclaimContext(): void
}

/** Turns the fallback on, once. That is never undone: a timer may have an `Outside` as its store for good. */
export function enableFallback(): Fallback {
  return shared('fallback', () => overrideStorage(storage))
}

function overrideStorage(target: AsyncLocalStorage<Scope | Outside | undefined>): Fallback {
  const { getStore, run } = AsyncLocalStorage.prototype
  /** The stores that the test runner has inherited. Each counts as no store, but a scope only once it has closed. */
  const reclaimed = new WeakSet<Scope | Outside>()
  const fallback: Fallback = {
    scope: undefined,
    reclaimContext() {
      const store = getStore.call(target)
      if (store) reclaimed.add(store)
    },
  }
  // Node's `run` calls `getStore` for the store to restore afterwards, which must be the real one.
  let isEntering = false

  target.getStore = () => {
    const store = getStore.call(target)
    if (isEntering) return store
    if (store instanceof Outside) return reclaimed.has(store) ? fallback.scope : undefined
    return !store || (reclaimed.has(store) && lifetimeOf(store).closed) ? fallback.scope : store
  }
  target.run = <Args extends unknown[], T>(store: unknown, fn: (...args: Args) => T, ...args: Args): T => {
    isEntering = true
    return run.call(target, store ?? new Outside(), () => {
      isEntering = false
      return fn(...args)
    }) as T
  }
  return fallback
}
