export * from '@request-scope/core'
export { requestScope } from './middleware.js'
