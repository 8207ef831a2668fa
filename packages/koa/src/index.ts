export * from '@request-scope/core'
export { requestScope } from './middleware.js'
export { requestTransaction } from './request-transaction.js'
