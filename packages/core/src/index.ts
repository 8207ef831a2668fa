export { type DrainOptions, drain } from './drain.js'
export { scopeOf } from './http/exchange.js'
export type { RequestScopeOptions } from './http/options.js'
export { withRequestScope } from './http/with-request-scope.js'
export { type MemoizeOptions, memoize } from './memoize.js'
export { bindCallbacks } from './propagation/bind-callbacks.js'
export { type ExportedScope, exportScope } from './propagation/export-scope.js'
export { logFields } from './propagation/log-fields.js'
export { outgoingHeaders } from './propagation/outgoing-headers.js'
export { type RunOptions, runInScope } from './run-in-scope.js'
export { activeScopes, purge } from './scope/active-scopes.js'
export { getScope, runOutsideScope, tryGetScope } from './scope/current.js'
export { createResource } from './scope/resource.js'
export type { BranchOptions, Resource, ResourceOptions, Scope } from './scope/types.js'
export type { CallTotals, PendingCall, RepeatedCall, ScopeOutcome, Summary } from './summary/types.js'
export { RequestScopeError, type RequestScopeErrorCode } from './support/errors.js'
export {
  type AnyKey,
  createKey,
  createNamespace,
  type Key,
  type KeyOptions,
  type ScopeValues,
} from './values/key.js'
export { defaultNamespace, type Namespace } from './values/key-info.js'
