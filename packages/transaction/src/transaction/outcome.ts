import { RequestScopeError } from '@request-scope/core'
import type { CommitState } from '../connection/connection.js'
import { commitUnknown, driverSkippedWork, partlyCommitted, savepointFailed, statementFailed } from '../errors.js'
import { isAbortedTransaction } from '../sql/error-codes.js'
import type { TransactionOutcome } from './transaction.js'

export type Settled<T> = { result: T } | { error: unknown }

export interface Facts<T> {
  /** How the work settled, if it has. */
  readonly work: Settled<T> | undefined
  /** `abandoned` if we have stopped waiting for the driver. */
  readonly driver: 'resolved' | 'abandoned' | { error: unknown }
  /** The deadline's error, or that of `purge`. */
  readonly stop: { error: unknown } | undefined
  /** What the server has said, and its last error. Known for a managed transaction, but not for its savepoints. */
  readonly server:
    | { readonly state: CommitState; readonly failure: unknown; readonly mayBePartlyCommitted: boolean }
    | undefined
  /** Whether it is a savepoint whose transaction goes on. */
  readonly hasActiveParent: boolean
}

export type Decision<T> = Settled<T> & { outcome: TransactionOutcome }

/** Goes by what the work and the server did, since drivers differ in which errors they hide or replace. */
export function decideOutcome<T>(facts: Facts<T>): Decision<T> {
  const { work, driver, stop, server } = facts
  if (server?.mayBePartlyCommitted) return { outcome: 'partly committed', error: explainPartialCommit(work) }
  if (work && 'error' in work) return rolledBack(work.error)
  if (!work) return rolledBack(stop ? stop.error : explainSkippedWork(facts))

  const driverError = typeof driver === 'object' ? driver.error : undefined
  switch (server?.state) {
    case undefined:
      return driver === 'resolved' ? { outcome: 'committed', result: work.result } : explainDriverFailure(facts)
    case 'committed':
      return { outcome: 'committed', result: work.result }
    case 'aborted':
      return rolledBack(statementFailed({ cause: server.failure }))
    case 'commit refused':
      return rolledBack(driverError ?? server.failure)
    case 'committing':
    case 'commit failed':
      return { outcome: 'unknown', error: commitUnknown(server.failure ?? driverError ?? stop?.error) }
    default:
      // No COMMIT was sent.
      if (stop) return rolledBack(stop.error)
      return driver === 'resolved' ? rolledBack(driverSkippedWork()) : explainDriverFailure(facts)
  }
}

function rolledBack(error: unknown): Decision<never> {
  return { outcome: 'rolled back', error }
}

function explainDriverFailure({ driver, stop }: Facts<unknown>): Decision<never> {
  const error = typeof driver === 'object' ? driver.error : stop?.error
  return rolledBack(isAbortedTransaction(error) ? statementFailed({ cause: error }) : error)
}

function explainPartialCommit(work: Settled<unknown> | undefined): unknown {
  const error = work && 'error' in work ? work.error : undefined
  return error instanceof RequestScopeError && error.code === 'ERR_PARTLY_COMMITTED' ? error : partlyCommitted(error)
}

function explainSkippedWork({ driver, hasActiveParent }: Facts<unknown>): unknown {
  if (typeof driver === 'string') return driverSkippedWork()
  return hasActiveParent ? savepointFailed(driver.error) : driver.error
}
