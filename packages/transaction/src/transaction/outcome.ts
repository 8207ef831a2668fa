import type { CommitState } from '../connection/connection.js'
import { commitUnknown, driverSkippedWork, partlyCommitted, savepointFailed, statementFailed } from '../errors.js'
import { isAbortedTransaction } from '../sql/error-codes.js'
import type { Outcome } from './transaction.js'

export type Settled<T> = { result: T } | { error: unknown }

export interface Facts<T> {
  /** How the latest attempt's work settled, if it has. */
  readonly work: Settled<T> | undefined
  /** `abandoned` if we have stopped waiting for the driver. */
  readonly driver: 'resolved' | 'abandoned' | { error: unknown }
  /** The deadline's error, or that of `purge`. */
  readonly stop: { error: unknown } | undefined
  /** Known for a real transaction on one of our own connections. */
  readonly commitState: CommitState | undefined
  readonly mayBePartlyCommitted: boolean
  /** Whether it is a savepoint whose transaction goes on. */
  readonly hasActiveParent: boolean
}

export type Decision<T> = Settled<T> & { outcome: Outcome }

/** Goes by what the work and the server did, since drivers differ in which errors they hide or replace. */
export function decideOutcome<T>(facts: Facts<T>): Decision<T> {
  const { work, driver, stop, commitState } = facts
  const rolledBack = (error: unknown) => ({ outcome: 'rolled back' as const, error })

  if (facts.mayBePartlyCommitted) return { outcome: 'partly committed', error: explainPartialCommit(work) }
  if (work && 'error' in work) return rolledBack(work.error)
  if (!work) return rolledBack(stop ? stop.error : explainSkippedWork(facts))
  if (driver === 'resolved' || commitState === 'committed') return { outcome: 'committed', result: work.result }

  const wasCommitSent = commitState === 'committing' || commitState === 'commit failed'
  if (driver === 'abandoned') {
    return wasCommitSent ? { outcome: 'unknown', error: commitUnknown(stop?.error) } : rolledBack(stop?.error)
  }
  if (Object(driver.error).code === 'ERR_COMMIT_UNKNOWN') return { outcome: 'unknown', error: driver.error }
  if (stop && commitState && !wasCommitSent) return rolledBack(stop.error)
  return rolledBack(isAbortedTransaction(driver.error) ? statementFailed({ cause: driver.error }) : driver.error)
}

function explainPartialCommit(work: Settled<unknown> | undefined): unknown {
  const error = work && 'error' in work ? work.error : undefined
  return Object(error).code === 'ERR_PARTLY_COMMITTED' ? error : partlyCommitted(error)
}

function explainSkippedWork({ driver, hasActiveParent }: Facts<unknown>): unknown {
  if (typeof driver === 'string') return driverSkippedWork()
  return hasActiveParent ? savepointFailed(driver.error) : driver.error
}
