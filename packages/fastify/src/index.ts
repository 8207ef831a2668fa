export * from '@request-scope/core'
export { genReqId } from './gen-req-id.js'
export { requestScope } from './plugin.js'
export { requestTransaction } from './request-transaction.js'
