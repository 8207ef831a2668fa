export * from '@request-scope/core'
export { Transactional, type TransactionalMethodOptions, WithScope } from './decorators.js'
export { RequestScopeModule, type RequestScopeModuleAsyncOptions, type RequestScopeModuleOptions } from './module.js'
