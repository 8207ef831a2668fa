// How a transaction on one of our own connections begins and ends in the server.

import { runOutsideScope } from '@request-scope/core'
import { tryCall, warn } from '@request-scope/core/internal'
import { statementFailed } from '../errors.js'
import type { Send, TransactionModes } from '../sql/dialect.js'
import { isConflict, isTimeout } from '../sql/error-codes.js'
import { COMMIT_TIMEOUT_MS } from './adapter.js'
import { ignore } from './call.js'
import type { Checkout, Connection } from './connection.js'

/** Asks the server what became of the transaction. */
export type StatusCheck = (send: Send) => Promise<'committed' | 'rolled back' | 'unknown'>

export function begin(connection: Connection, modes: TransactionModes): Promise<unknown> | undefined {
  if (connection.adapter.isChained) return void connection.noteModes(modes)
  const [first, second] = connection.adapter.dialect.beginStatements(modes)
  const sent = connection.queryAsLibrary(first as string)
  return second ? sent.then(() => connection.queryAsLibrary(second)) : sent
}

export function commit(connection: Connection): Promise<unknown> {
  return connection.queryAsLibrary(connection.adapter.isChained ? 'commit and chain' : 'commit')
}

/** A library that hides its connection also hides that PostgreSQL has answered COMMIT with ROLLBACK, so we ask first. */
export function checkBeforeCommit(connection: Connection): Promise<StatusCheck> | undefined {
  const { adapter, failure } = connection
  if (adapter.control) return undefined
  // The pool beneath the library takes it for the app's, and the option `settings` may throw for this scope.
  return adapter.dialect
    .identifyTransaction?.((sql) => runOutsideScope(() => connection.query(sql)))
    .catch((error) => Promise.reject(failure && !isTimeout(error) ? statementFailed({ cause: failure }) : error))
}

/** Ends what the session has left open. A promise, unless it has committed and the connection is well. It never rejects. */
export function finish(connection: Connection, checkStatus: StatusCheck | undefined): Promise<unknown> | undefined {
  const { state, health, session } = connection
  if (state === 'committed' && health === 'healthy' && !session.mustClose(true)) return undefined
  const ending: Promise<unknown> =
    state === 'commit failed' ? resolveFailedCommit(connection, checkStatus) : cleanUp(connection)
  return ending.then(() => (session.mustClose(connection.state === 'committed') ? connection.terminate() : undefined))
}

/** Gives the connection back. A promise, if its library takes time for that. It never fails. */
export function release({ connection, release }: Checkout): Promise<unknown> | undefined {
  connection.detach()
  return tryCall(release, warnOfFailedRelease)
}

function warnOfFailedRelease(error: unknown): void {
  warn('WARN_UNHANDLED_ERROR', "A transaction's connection could not be released.", error)
}

/** Leaves the connection outside any transaction, or else closed. Tells whether the server has confirmed the former. */
export async function cleanUp(connection: Connection): Promise<boolean> {
  connection.close()
  const { adapter, state } = connection
  const isOver = state === 'committed' || state === 'rolled back' || state === 'aborted'
  const isUnusable = connection.health !== 'healthy' || connection.isStreaming
  if (adapter.control && isUnusable) {
    await connection.terminate()
    return false
  }
  if (isOver) return true
  try {
    // A connection that we cannot close must not go back to its pool before it has rolled back.
    const sql = adapter.isChained && state === 'closing' ? 'rollback and chain' : 'rollback'
    await sendUntilAnswered(connection, sql, adapter.control ? 0 : Infinity)
    return true
  } catch {
    await connection.terminate()
    return false
  }
}

/** Finds out what a COMMIT that was answered with an error has done, if that can be known. */
async function resolveFailedCommit(connection: Connection, checkStatus: StatusCheck | undefined): Promise<void> {
  const { failure } = connection
  const send: Send = (sql) => sendUntilAnswered(connection, sql, COMMIT_TIMEOUT_MS)
  const status = isTimeout(failure) ? await checkStatus?.(send).catch(ignore) : undefined
  const stillAnswers = await cleanUp(connection)
  if (status === 'committed') connection.resolveCommit('committed')
  else if (status === 'rolled back') connection.resolveCommit('aborted')
  // If the connection still answers, then the error was the server's own answer.
  else if (isConflict(failure) || (stillAnswers && !isTimeout(failure))) connection.resolveCommit('commit refused')
}

/** pg drops a statement whose `query_timeout` is up while it waits behind another. */
async function sendUntilAnswered(connection: Connection, sql: string, timeoutMs: number): ReturnType<Send> {
  const until = performance.now() + timeoutMs
  for (;;) {
    try {
      return await connection.query(sql)
    } catch (error) {
      if (!isTimeout(error) || performance.now() >= until) throw error
    }
  }
}

/** `onUndo` is called as the rollback is queued. What is sent after that stays. */
export async function runInSavepoint<T>(
  connection: Connection,
  work: () => Promise<T>,
  onUndo?: () => void,
): Promise<T> {
  const savepoint = `savepoint ${connection.nameSavepoint()}`
  const send = (sql: string) => connection.queryInTransaction(sql)
  await send(savepoint)
  try {
    const result = await work()
    await send(`release ${savepoint}`)
    return result
  } catch (error) {
    onUndo?.()
    // The connection takes note if this fails.
    await send(`rollback to ${savepoint}`)
      .then(() => send(`release ${savepoint}`))
      .catch(ignore)
    throw error
  }
}
