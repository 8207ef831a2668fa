export { activeScopes, type DrainOptions, drain, purge } from './active-scopes.js'
export { getScope, runOutsideScope, tryGetScope } from './current.js'
export { RequestScopeError, type RequestScopeErrorCode } from './errors.js'
export { type ExportedScope, exportScope } from './export-scope.js'
export { scopeOf } from './http/exchange.js'
export type { RequestScopeOptions } from './http/options.js'
export { withRequestScope } from './http/with-request-scope.js'
export {
  type AnyKey,
  createKey,
  createNamespace,
  defaultNamespace,
  type Key,
  type KeyOptions,
  type Namespace,
  type ScopeValues,
} from './key.js'
export { logFields } from './log-fields.js'
export { outgoingHeaders } from './outgoing-headers.js'
export { createResource, type Resource, type ResourceOptions } from './resource.js'
export { type RunOptions, runInScope } from './run-in-scope.js'
export type { Scope } from './types.js'
