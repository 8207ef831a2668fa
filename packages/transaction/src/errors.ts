import { RequestScopeError } from '@request-scope/core'

export function transactionEnded(): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ENDED',
    'The transaction that this work belongs to has ended. Await the work inside the transaction, move it to ' +
      "afterCommit(), or give it a transaction of its own with { propagation: 'new' }.",
  )
}

export function joinedCallFailed(cause: unknown): RequestScopeError {
  return rolledBack('a call that had joined it failed', { cause })
}

export function statementFailed(options?: { cause: unknown }): RequestScopeError {
  return rolledBack('one of its statements failed, after which PostgreSQL commits nothing', options)
}

function rolledBack(reason: string, options?: { cause: unknown }): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    `The transaction was rolled back because ${reason}. ` +
      "To catch such a failure and go on, run that part with { propagation: 'nested' }.",
    options,
  )
}

export function savepointFailed(cause: unknown): RequestScopeError {
  return new RequestScopeError(
    'ERR_SAVEPOINT_FAILED',
    `The driver could not open a savepoint for { propagation: 'nested' }${cause instanceof Error ? ` (${cause.message})` : ''}. ` +
      "If it cannot nest, teach it to open a savepoint when it gets a transaction's client, or use 'join' or 'new'.",
    { cause },
  )
}

export function driverSkippedWork(): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'The driver resolved before the work was done, so the work is not known to be committed. A driver must call ' +
      '`work` and return a promise that waits for it, and the work must not commit or roll back by hand.',
  )
}
