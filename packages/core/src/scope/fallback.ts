// Makes one scope current wherever no other is. Only tests need that, so `getScope()` has no check for it. This file
// overrides two methods of our own `AsyncLocalStorage` instead, which also reaches other copies of core.
import { AsyncLocalStorage } from 'node:async_hooks'
import { shared } from '../support/shared.js'
import { storage } from './current.js'
import type { Scope } from './types.js'

/** The store in `runOutsideScope`, which must differ from no store at all. */
const OUTSIDE = Symbol.for('request-scope.outside')

export interface Fallback {
  scope: Scope | undefined
}

/** It is idempotent, and is never undone: a timer may have `OUTSIDE` as its store for good. */
export function enableFallback(): Fallback {
  const slot = shared<{ fallback?: Fallback }>()
  slot.fallback ??= overrideStorage(storage)
  return slot.fallback
}

function overrideStorage(target: AsyncLocalStorage<unknown>): Fallback {
  const fallback: Fallback = { scope: undefined }
  const { getStore, run } = AsyncLocalStorage.prototype
  // Node's `run` calls `getStore` for the store to restore afterwards, which must be the real one.
  let isEntering = false

  target.getStore = () => {
    const store = getStore.call(target)
    if (isEntering) return store
    return store === OUTSIDE ? undefined : (store ?? fallback.scope)
  }
  target.run = <Args extends unknown[], T>(store: unknown, fn: (...args: Args) => T, ...args: Args): T => {
    isEntering = true
    return run.call(target, store ?? OUTSIDE, () => {
      isEntering = false
      return fn(...args)
    }) as T
  }
  return fallback
}
