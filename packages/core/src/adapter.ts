// What adapters and add-ons need from core. Applications import the main entry.
import { lifetimeOf } from './lifetime.js'
import { shared } from './shared.js'
import type { Scope } from './types.js'

export { checkOptions, type OptionRule, optionRules } from './check-options.js'
export { checkFunction, show } from './errors.js'
export { guard } from './guard.js'
export { type Exchange, exchangeOf } from './http/exchange.js'
export type { RawRequest, RawResponse } from './http/messages.js'
export { createMount, type Framework, type Mount, runForRequest } from './http/mount.js'
export { readOptions } from './http/options.js'
export { isObserved, noteEntry, noteExit, type ObservedRequest, type Observer, observe } from './observers.js'
export { runAfterScope } from './run-in-scope.js'
export { isThenable } from './thenable.js'
export { warn } from './warnings.js'

/** The storage of the current scope, for `bindStore` on a tracing channel. */
export const storage: import('node:async_hooks').AsyncLocalStorage<Scope | undefined> = shared.storage

/** Runs `fn` in the scope and hands its failure to `onError`. If `fn` is async, returns a promise that never rejects. */
export function attempt(scope: Scope, fn: () => unknown): Promise<unknown> | undefined {
  return lifetimeOf(scope).attempt(fn)
}
