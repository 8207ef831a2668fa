// The errors of a request's transaction.
import { RequestScopeError } from '@request-scope/core'

export function streamsFromTransaction(): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    "The request's transaction was rolled back, because its response is streamed while one of its cursors is open. The " +
      "response waits for the commit, and the commit for the cursor. Open the cursor with { propagation: 'none' }, or " +
      'leave this request out with the option when.',
  )
}

export function awaitsOwnResponse(): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    "The request's transaction was rolled back, because a call that has joined it waits for the response to be sent. The " +
      'response waits for the commit, and the commit for that call. Respond after db.transaction() has returned.',
  )
}

export function needsInterceptedPool(): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'requestTransaction() needs a database whose pool is intercepted, or a query that bypasses db.current would survive ' +
      'the rollback. Use one of our drivers, and leave out { intercept: false }.',
  )
}

export function secondDatabase(): RequestScopeError {
  return new RequestScopeError(
    'ERR_ALREADY_OPEN',
    'This request has a transaction of another database, and two cannot commit as one. Give requestTransaction() one ' +
      'database, and use db.transaction() or afterCommit() for the other.',
  )
}

export function insideTransaction(): RequestScopeError {
  return new RequestScopeError(
    'ERR_ALREADY_OPEN',
    'requestTransaction() was reached inside db.transaction(), so it cannot commit before the response. Mount it before ' +
      'that middleware, or in its place.',
  )
}
