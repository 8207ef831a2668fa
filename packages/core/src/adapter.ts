// What adapters and add-ons need from core. Applications import the main entry.
import { lifetimeOf } from './scope/lifetime.js'
import type { Scope } from './scope/types.js'

export { type Exchange, exchangeOf } from './http/exchange.js'
export { createMount, type Framework, type Mount, runForRequest } from './http/mount.js'
export { readOptions } from './http/options.js'
export { runAfterScope } from './run-in-scope.js'
export { storage } from './scope/current.js'
export { isObserved, noteEntry, noteExit, type ObservedRequest, type Observer, observe } from './scope/observers.js'
export { checkOptions, type OptionRule, optionRules } from './support/check-options.js'
export { checkFunction, show } from './support/errors.js'
export { guard } from './support/guard.js'
export type { RawRequest, RawResponse } from './support/messages.js'
export { isThenable } from './support/thenable.js'
export { warn } from './support/warnings.js'

/** Runs `fn` in the scope and hands its failure to `onError`. If `fn` is async, returns a promise that never rejects. */
export function attempt(scope: Scope, fn: () => unknown): Promise<unknown> | undefined {
  return lifetimeOf(scope).attempt(fn)
}
