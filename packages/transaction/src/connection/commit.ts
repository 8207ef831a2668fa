// How a transaction on one of our own connections ends in the server.
import { tryCall, warn } from '@request-scope/core/internal'
import { isConflict, isTimeout } from '../sql/error-codes.js'
import { ignore } from './call.js'
import type { Checkout, Connection } from './connection.js'

/** Ends what the library has left open. Returns a promise, which never rejects, unless it has committed and all is well. */
export function finish(connection: Connection): Promise<unknown> | undefined {
  const { state, health, session } = connection
  if (state === 'committed' && health === 'healthy' && !session.mustClose(true)) return undefined
  const ending: Promise<unknown> = state === 'commit failed' ? resolveFailedCommit(connection) : cleanUp(connection)
  return ending.then(() => (session.mustClose(connection.state === 'committed') ? connection.terminate() : undefined))
}

/** Gives the connection back, and never fails. Returns a promise if its library takes time for that. */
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
  const { state } = connection
  const isOver = state === 'committed' || state === 'rolled back' || state === 'aborted'
  const isClean = connection.isUsable && (isOver || (await connection.rollBack().then(() => true, ignore)))
  if (!isClean) await connection.terminate()
  return isClean === true
}

/** Finds out what a COMMIT that was answered with an error has done, if that can be known. */
async function resolveFailedCommit(connection: Connection): Promise<void> {
  const { failure } = connection
  const status = isTimeout(failure) ? await connection.askWhetherCommitted().catch(ignore) : undefined
  const stillAnswers = await cleanUp(connection)
  if (status !== undefined) connection.resolveCommit(status ? 'committed' : 'aborted')
  // If the connection still answers, then the error was the server's own answer.
  else if (isConflict(failure) || (stillAnswers && !isTimeout(failure))) connection.resolveCommit('commit refused')
}

/** `onUndo` is called as the rollback is queued. What is sent after that stays. */
export async function runInSavepoint<T>(
  connection: Connection,
  work: () => Promise<T>,
  onUndo: () => void,
): Promise<T> {
  const savepoint = `savepoint ${connection.nameSavepoint()}`
  const send = (sql: string) => connection.queryInTransaction(sql)
  await send(savepoint)
  try {
    const result = await work()
    await send(`release ${savepoint}`)
    return result
  } catch (error) {
    onUndo()
    // The connection takes note if this fails.
    await send(`rollback to ${savepoint}`)
      .then(() => send(`release ${savepoint}`))
      .catch(ignore)
    throw error
  }
}
