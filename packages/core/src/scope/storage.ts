import { AsyncLocalStorage } from 'node:async_hooks'
import { shared } from '../support/shared.js'
import { noteEntry, noteExit, observers } from './observers.js'
import type { Scope } from './types.js'

/** The storage of the current scope, for `bindStore` on a tracing channel. */
export const storage = shared('storage', () => new AsyncLocalStorage<Scope | undefined>())

/** Returns the current scope itself. `tryGetScope` returns a proxy for one that has ended, which is not for comparing. */
export function currentScope(): Scope | undefined {
  return storage.getStore()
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
