import { types } from 'node:util'
import { RequestScopeError } from '@request-scope/core'
import { show, warn } from '@request-scope/core/internal'

/** `stop` is the signal's reason, if the deadline, a client disconnect or `purge` has ended it. */
export function transactionEnded(stop?: Pick<Error, 'name' | 'message'>): RequestScopeError {
  if (stop) {
    const { name, message } = stop
    const why =
      name === 'TimeoutError'
        ? 'its deadline had passed. Allow it more time, or do less in it.'
        : `it was aborted: ${message}`
    return new RequestScopeError(
      'ERR_TRANSACTION_ENDED',
      `The transaction that this work belongs to was rolled back, because ${why}`,
      { cause: new DOMException(message, name) },
    )
  }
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

export function savepointBehindStream(cause: unknown): RequestScopeError {
  return rolledBack(
    'a savepoint failed with an open stream or cursor, and could not be undone behind that',
    { cause },
    'Read the stream to its end, or close it in a finally.',
  )
}

export function undoneWithSavepoint(cause: unknown): RequestScopeError {
  return rolledBack(
    'it wrote while a savepoint was open, whose failure undid that write too',
    { cause },
    "Await the savepoint first, or run the other work with { propagation: 'nested' } too.",
  )
}

/** For a statement that would end the transaction behind our back. */
export function refusedControl({ kind, name }: { kind: string; name: string }): RequestScopeError {
  if (kind === 'rollback') return endedByHand()
  return kind === 'reset' ? wouldReset(name) : wouldCommit()
}

function endedByHand(): RequestScopeError {
  return rolledBack('its work sent ROLLBACK', undefined, 'To roll back, throw.')
}

function wouldCommit(): RequestScopeError {
  return rolledBack(
    'its work tried a statement that would have committed half of it',
    undefined,
    'Leave COMMIT to transaction(). On MySQL and MariaDB, change the schema and lock tables outside transactions.',
  )
}

function wouldReset(method: string): RequestScopeError {
  return rolledBack(
    `its work called ${method}, which would have ended it halfway`,
    undefined,
    `Call ${method} outside transactions. To switch to another database, send USE.`,
  )
}

export function leftOpen(): RequestScopeError {
  return rolledBack(
    'a connection was released between a BEGIN of its own and the COMMIT',
    undefined,
    'Send BEGIN and COMMIT on one checked-out connection, and not through pool.query().',
  )
}

export function streamDiscarded(): RequestScopeError {
  return rolledBack(
    'a connection was discarded with a stream open, and only closing the session could end that',
    undefined,
    "Close the stream first, or open it with { propagation: 'none' }.",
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
    `${driver} needs ${needs}. For a library that runs on a pool of pg or mysql2, such as Kysely, pass that pool with its driver.`,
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

export function driverCalledWorkTwice(cause: unknown): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    "The driver called `work` a second time, so the transaction was rolled back. To retry, give createTransactional() the option 'retries'.",
    cause === undefined ? undefined : { cause },
  )
}

export function unknownTransaction(method: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_OUTSIDE_TRANSACTION',
    `db.${method}() was called while a transaction is open that your ORM or a BEGIN by hand has begun, and we cannot tell ` +
      "whether the caller is part of it. Open that transaction with db.transaction(), with { propagation: 'nested' } " +
      `inside another, or call db.${method}() after it has ended.`,
  )
}

export function connectionFromOutside(statement: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_OUTSIDE_TRANSACTION',
    `${show(statement)} was sent inside db.transaction() on a connection that was checked out outside it, where a rollback ` +
      'would not undo it, so it was refused and the transaction is rolled back. Send it through the pool or db.current. If ' +
      "it is meant to stay outside, run it with { propagation: 'none' }.",
  )
}

export function connectionOfAnotherRequest(statement: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_OUTSIDE_TRANSACTION',
    `${show(statement)} was sent on a connection that another request checked out inside db.transaction(), and would be ` +
      'rolled back with that request, so it was refused. Check out a connection that requests share in runOutsideScope().',
  )
}

/** For a statement that would mean something else on the one session that a transaction's checkouts share. */
export function needsOwnSession(statement: string, why: string): RequestScopeError {
  return rolledBack(
    `${show(statement)} ${why}`,
    undefined,
    "All work inside db.transaction() shares one session. Send it on db.current, one statement at a time, or run that part with { propagation: 'new' } or 'none'.",
  )
}

export function rowCountLost(): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'Inside db.transaction(), we ask the server after a CALL whether it has committed, so ROW_COUNT(), FOUND_ROWS() and SHOW ' +
      "WARNINGS would tell of our statement. Read affectedRows from the CALL's own result, or return the value from the procedure.",
  )
}

export function sandboxDiffers(what: string): RequestScopeError {
  return new RequestScopeError('ERR_SANDBOX_DIFFERS', `A real database would differ from db.sandbox(). ${what}`)
}

export function partlyCommitted(cause?: unknown): RequestScopeError {
  return new RequestScopeError(
    'ERR_PARTLY_COMMITTED',
    'The work may have ended the transaction in the server, as a procedure that commits does, so part of the work may ' +
      'be committed. Look in the database before you run it again, and call such procedures outside transactions.',
    cause === undefined ? undefined : { cause },
  )
}

export function optionDiffers(name: string, value: unknown, actual: unknown): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_OPTION',
    `The option '${name}' is ${show(value)}, but the transaction that this call is part of was opened ` +
      `${actual === undefined ? 'without it' : `with ${show(actual)}`}. ` +
      "Give the option to the outermost call, or use { propagation: 'new' }.",
  )
}

export function refuseGenerator(result: unknown): void {
  if (typeof result !== 'object' || !types.isGeneratorObject(result)) return
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'The work of transaction() is a generator, whose body would run after the commit. Iterate it inside the work: ' +
      'async () => { for await (const item of generate()) use(item) }',
  )
}

export function savepointWaitTimedOut(waitedMs: number): RequestScopeError {
  return new RequestScopeError(
    'ERR_WAIT_TIMEOUT',
    `Waited ${waitedMs} ms for a transaction that was begun by hand inside this one, and is idle. If this call is ` +
      "part of that transaction, each waits for the other. Use its own connection or manager, or open it with db.transaction(fn, { propagation: 'nested' }). " +
      'Otherwise, commit it or roll it back.',
  )
}

export function sandboxWaitTimedOut(waitedMs: number): RequestScopeError {
  return new RequestScopeError(
    'ERR_WAIT_TIMEOUT',
    `Waited ${waitedMs} ms for the sandbox's one connection, which another transaction holds and does not use. If ` +
      'that transaction waits for this work, as for a request that it has sent, test it without db.sandbox().',
  )
}

/** `drain` helps only with work that has a scope of its own. */
export function sandboxEnded(canDrain: boolean): RequestScopeError {
  return new RequestScopeError(
    'ERR_TRANSACTION_ENDED',
    'This work began in a sandbox that has been rolled back. Await it in its test' +
      `${canDrain ? ', or call drain() before rollback()' : ''}. If it is a worker that polls, stop it before rollback(), ` +
      'or give it a pool of its own.',
  )
}

export function notInSandbox(what: string): RequestScopeError {
  return new RequestScopeError('ERR_INVALID_ARGUMENT', `${what} Run it before db.sandbox(), or test it without one.`)
}

export function cannotIntercept(reason: string): RequestScopeError {
  return new RequestScopeError('ERR_INVALID_OPTION', `createTransactional() cannot intercept the pool: ${reason}`)
}

export function cannotUseSettings(reason: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_OPTION',
    `The option 'settings' cannot be used: ${reason}. It needs an intercepted pool of pg. Elsewhere, see ` +
      '"A pool for each tenant" in docs/multi-tenancy.md.',
  )
}

export function noScopeForSettings(): RequestScopeError {
  return new RequestScopeError(
    'ERR_NO_SETTINGS',
    "A statement was sent outside any scope, where the option 'settings' has no tenant to give it, so it was refused. " +
      'Run a job in runInScope(), and bind a callback of a queue or timer with scope.bind(). For a migration, a health ' +
      'check or other work of no tenant, use db.withoutSettings(() => ...).',
  )
}

export function settingsAfterEnd(): RequestScopeError {
  return new RequestScopeError(
    'ERR_SCOPE_ENDED',
    "A statement was sent after its scope had ended, where the option 'settings' has no tenant to give it, so it was " +
      'refused, whatever lingerMs says. Await the work, or pass it to scope.waitUntil() while the scope is live. ' +
      'Run each job of a worker in runInScope(). For work of no tenant, use db.withoutSettings(() => ...).',
  )
}

export function settingConflict(name: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_SETTING_CONFLICT',
    `SQL may not change '${name}': the option 'settings' gives it to each statement, so the next one would undo the ` +
      "change. Run the work in a scope.branch() whose values make 'settings' return what you want, or in db.withoutSettings().",
  )
}

export function searchPathIgnored(): RequestScopeError {
  return new RequestScopeError(
    'ERR_SETTING_CONFLICT',
    "Prisma names a schema in this statement, so it would ignore the search_path of 'settings', and all tenants would share " +
      'the table. Use row-level security, or a client for each tenant. Query a table that is meant to be shared inside ' +
      "db.withoutSettings(), and give a search_path that never changes to the pool's connections.",
  )
}

export function ambiguousText(): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    "With the option 'settings', a text of several statements cannot have a backslash before a quote, since it is " +
      "unclear where they end. Send them one at a time, or write the string as E'...'.",
  )
}

export function settingsLost(): RequestScopeError {
  return new RequestScopeError(
    'ERR_NO_SETTINGS',
    "The option 'settings' does not work with this server: a setting did not reach the statement behind it, so nothing " +
      'was run. A proxy must keep all statements of a transaction on one server connection. Otherwise, see "A pool for ' +
      'each tenant" in docs/multi-tenancy.md.',
  )
}

export function cachedAcrossTenants(library: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_NO_SETTINGS',
    `${library}'s query cache does not know of the option 'settings', and would give one tenant the rows of another. ` +
      'Turn the cache off for this query. For rows that all tenants share, run it inside db.withoutSettings().',
  )
}

/** For a setting that a checkout has changed inside a transaction, whose session all of its work shares. */
export function settingShared(problem: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_SETTING_CONFLICT',
    `${problem} All work inside db.transaction() shares one session, so the transaction is rolled back. Await that work ` +
      "first, run it with { propagation: 'new' } or 'none', or send the change on db.current if it is for the whole transaction.",
  )
}

export function warnOfFailedCancel(error: unknown): void {
  warn('WARN_CANCEL_FAILED', 'A statement could not be cancelled, and may still be running in the server.', error)
}
