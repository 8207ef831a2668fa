export * from '@request-scope/core'
export { requestScope } from './request-scope.js'
