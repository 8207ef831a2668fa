// All that a driver may import from the rest of the package. It is not published.
export { createFollowingClient } from '../client/following-client.js'
export { guardClient, SharedClient } from '../client/kept-client.js'
export { COMMIT_TIMEOUT_MS, type ConnectionAdapter, type ConnectionControl } from '../connection/adapter.js'
export { type Answer, Call, ignore, PromiseCall, runIn } from '../connection/call.js'
export type { Checkout, Connection } from '../connection/connection.js'
export { userOf } from '../connection/handle.js'
export { isPatchLayer, type Method, patchForGood, setMethod } from '../connection/patch.js'
export { settlesWithin } from '../connection/timers.js'
export type { Driver } from '../driver.js'
export {
  cannotIntercept,
  cannotUseSettings,
  needsTextProtocol,
  transactionEnded,
  warnOfFailedCancel,
} from '../errors.js'
export { claimPools, InterceptedPool, passOn } from '../pool/checkout.js'
export type { PoolKind } from '../pool/holders.js'
export {
  borrowConnection,
  nestLibraryCall,
  runInSavepointOn,
  savepointOn,
  transactionUsing,
} from '../pool/library-transactions.js'
export type { Acquire, CheckoutCallback } from '../pool/wait.js'
export { type Dialect, ISOLATION_LEVELS, type Rows, type TransactionModes } from '../sql/dialect.js'
export { isUnpreparable } from '../sql/error-codes.js'
export { mysql } from '../sql/mysql.js'
export { postgres } from '../sql/postgres.js'
export { describeOperation, readStatement, type Statement } from '../sql/statement.js'
export { isWithin } from '../transaction/branches.js'
export type { Database } from '../transaction/database.js'
export type { Session } from '../transaction/session.js'
export type { Transaction, TransactionHost } from '../transaction/transaction.js'
export { callDriver, createSqlSession } from './built-in.js'
export { describeDriver, type IsolationLevel, type Library, oneOf, type Work } from './library.js'
export { guardQueryCache } from './query-cache.js'
