// What our own packages use. It is not documented, and may change in any release.
import { lifetimeOf } from './scope/members.js'
import type { Scope } from './scope/types.js'

export { isFailure } from './http/bind-next.js'
export { cancelsOnDisconnect, onCancel } from './http/cancel.js'
export { exchangeOf, type HttpExchange } from './http/exchange.js'
export { checkForeignScope } from './http/foreign-scope.js'
export { HeldWork } from './http/held-work.js'
export { checkCalled } from './http/mount.js'
export { readOptions } from './http/options.js'
export { listConnections } from './http/patches/connections.js'
export { hasReadableState } from './http/patches/promise-state.js'
export { secondaryServersOf, setSecondaryServers } from './http/secondary-servers.js'
export { ServerShutdown } from './http/server-shutdown.js'
export { copyHeaders } from './http/transaction/head-restorer.js'
export {
  createTransactionMount,
  type RequestTransactionOptions,
  type TransactionalDatabase,
} from './http/transaction/mount.js'
export { LAZY_TRANSACTIONS, type LazyTransaction, type LazyTransactions } from './http/transaction/protocol.js'
export type { RequestTransaction } from './http/transaction/request-transaction.js'
export { runAfterScope } from './run-in-scope.js'
export { markBoundary, scopeAbove, tiedTo } from './scope/boundaries.js'
export { holdAtMost } from './scope/grace.js'
export { aliasOf, originOf, type Realm, realmOf, setRealm } from './scope/members.js'
export { isObserved, noteEntry, type ObservedRequest, type Observer, observe } from './scope/observers.js'
export { hasLostTenant, partitionResources, readsKey } from './scope/resource-partitions.js'
export { beginShutdown } from './scope/shutdown.js'
export { onStop } from './scope/stop.js'
export { currentScope, storage } from './scope/storage.js'
export { readCalls, startCall } from './summary/measure.js'
export type { MeasuredCall } from './summary/types.js'
export { callerName } from './support/call-stack.js'
export { checkOptions, type OptionRule, optionRules } from './support/check-options.js'
export { copyFunctionProperties } from './support/copy-function-properties.js'
export { checkNotProduction } from './support/environment.js'
export { checkFunction, show } from './support/errors.js'
export type { AnyFunction, Method, ThenCallback } from './support/functions.js'
export { hasMethod, isObject } from './support/objects.js'
export { isThenable } from './support/thenable.js'
export { realTimers } from './support/timers.js'
export { tryCall } from './support/try-call.js'
export { warn, warnOfUnknownInternals, warnOnce } from './support/warnings.js'

/** Runs `fn` in the scope and hands its failure to `onError`. If `fn` is async, returns a promise that never rejects. */
export function attempt(scope: Scope, fn: () => unknown): Promise<unknown> | undefined {
  return lifetimeOf(scope).attempt(fn, scope)
}

/** Whether a scope's work is over, even if its values are retained. */
export function isClosed(scope: Scope): boolean {
  return lifetimeOf(scope).closed
}

/** The scope or branch in which the request of `scope` began its response, if it has. */
export function responderOf(scope: Scope): Scope | undefined {
  return lifetimeOf(scope).root.activity.responder as Scope | undefined
}

/** The top-level scope of a branch, or the scope itself. */
export function rootOf(scope: Scope): Scope {
  return lifetimeOf(scope).root.scope
}

/** Whether a scope is that of `startTestScope`, or a branch of it. */
export function isTestScope(scope: Scope): boolean {
  return lifetimeOf(scope).settings.isTestScope === true
}
