// How a transaction on one of our own connections begins and ends in the server.

import { commitUnknown, statementFailed } from '../errors.js'
import type { Send, TransactionModes } from '../sql/dialect.js'
import { isConflict, isTimeout } from '../sql/error-codes.js'
import { COMMIT_TIMEOUT_MS } from './adapter.js'
import { ignore } from './call.js'
import type { Connection } from './connection.js'

/** Asks the server what became of the transaction. */
export type StatusCheck = (send: Send) => Promise<'committed' | 'rolled back' | 'unknown'>

export async function begin(connection: Connection, modes: TransactionModes): Promise<void> {
  if (connection.adapter.isChained) return connection.noteModes(modes)
  for (const sql of connection.adapter.dialect.beginStatements(modes)) await connection.queryAsLibrary(sql)
}

export function commit(connection: Connection): Promise<unknown> {
  return connection.queryAsLibrary(connection.adapter.isChained ? 'commit and chain' : 'commit')
}

/** A library that hides its connection also hides that PostgreSQL has answered COMMIT with ROLLBACK, so we ask first. */
export function checkBeforeCommit(connection: Connection): Promise<StatusCheck> | undefined {
  const { adapter, failure } = connection
  if (adapter.control) return undefined
  return adapter.dialect
    .identifyTransaction?.((sql) => connection.query(sql))
    .catch((error) => Promise.reject(failure && !isTimeout(error) ? statementFailed({ cause: failure }) : error))
}

/** Leaves the connection outside any transaction, or else closed. Tells whether the server has confirmed the former. */
export async function cleanUp(connection: Connection): Promise<boolean> {
  connection.close()
  const { adapter, state } = connection
  const isOver = state === 'committed' || state === 'rolled back'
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

/** What a COMMIT that was answered with an error has done. Resolves with the error to reject with, if it did not commit. */
export async function explainFailedCommit(
  connection: Connection,
  libraryError: unknown,
  checkStatus: StatusCheck | undefined,
): Promise<{ error: unknown } | undefined> {
  const { failure } = connection
  const send: Send = (sql) => sendUntilAnswered(connection, sql, COMMIT_TIMEOUT_MS)
  const status = isTimeout(failure) ? await checkStatus?.(send).catch(ignore) : undefined
  const stillAnswers = await cleanUp(connection)
  if (status === 'committed') return undefined
  if (status === 'rolled back') return { error: statementFailed() }
  // If the connection still answers, then the error was the server's own answer.
  const isRefusal = isConflict(failure) || (stillAnswers && !isTimeout(failure))
  return { error: isRefusal ? (libraryError ?? failure) : commitUnknown(failure) }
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

export async function runInSavepoint<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
  const savepoint = `savepoint ${connection.nameSavepoint()}`
  const send = (sql: string) => connection.queryInTransaction(sql)
  await send(savepoint)
  try {
    const result = await work()
    await send(`release ${savepoint}`)
    return result
  } catch (error) {
    // The connection takes note if this fails.
    await send(`rollback to ${savepoint}`)
      .then(() => send(`release ${savepoint}`))
      .catch(ignore)
    throw error
  }
}
