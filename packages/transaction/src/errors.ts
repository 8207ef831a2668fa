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

export function statementTimedOut(cause: unknown): RequestScopeError {
  return rolledBack('the client stopped waiting for a write, which may or may not have run', { cause })
}

export function endedEarly(cause: unknown): RequestScopeError {
  return rolledBack('the database had ended it, as after a deadlock', { cause }, 'The option retries runs it again.')
}

export function savepointStuck(cause: unknown): RequestScopeError {
  return rolledBack('a savepoint that had failed could not be undone by itself', { cause }, 'The cause tells why.')
}

export function undoneWithSavepoint(cause: unknown): RequestScopeError {
  return rolledBack(
    'it wrote while a savepoint was open, whose failure undid that write too',
    { cause },
    "Await the savepoint first, or run the other work with { propagation: 'nested' } too.",
  )
}

export function endedByHand(): RequestScopeError {
  return rolledBack('its work sent ROLLBACK', undefined, 'To roll back, throw.')
}

export function wouldCommit(): RequestScopeError {
  return rolledBack(
    'its work tried a statement that would have committed half of it',
    undefined,
    'Leave COMMIT to transaction(). On MySQL and MariaDB, change the schema and lock tables outside transactions.',
  )
}

function rolledBack(
  reason: string,
  options?: { cause: unknown },
  advice = "To catch such a failure and go on, run that part with { propagation: 'nested' }.",
): RequestScopeError {
  const message = `The transaction was rolled back because ${reason}. ${advice}`
  return new RequestScopeError('ERR_TRANSACTION_ROLLED_BACK', message, options)
}

export function commitUnknown(cause: unknown): RequestScopeError {
  return new RequestScopeError(
    'ERR_COMMIT_UNKNOWN',
    'The connection was lost during COMMIT, so the outcome is unknown: either all of the work is committed, or none. ' +
      'Look in the database before you run it again.',
    { cause },
  )
}

export function unfitClient(driver: string, needs: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `${driver} needs ${needs}. For any other client, pass createTransactional() a driver of your own.`,
  )
}

export function needsTextProtocol(cause: unknown): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'prismaDriver needs savepoints, which MySQL refuses as prepared statements. Make the adapter with new PrismaMariaDb(config, { useTextProtocol: true }).',
    { cause },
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
