import type { Scope } from '@request-scope/core'
import { inBranch } from './branches.js'
import { driverSkippedWork, savepointFailed, statementFailed } from './errors.js'
import { Level } from './level.js'

/** A transaction or savepoint that is about to be opened. */
export interface Plan<T> {
  /** The branch that the whole of it runs in. */
  scope: Scope
  /** Where the level is recorded for `db.current` to find. */
  levels: WeakMap<Scope, Level | undefined>
  /** For a savepoint, the level that it nests in. */
  parent?: Level
  options: Level['options']
  callDriver(work: (client: unknown) => Promise<T>): PromiseLike<unknown>
  fn(): T | PromiseLike<T>
}

/** One call of `work`. A driver that retries makes several. */
interface Attempt<T> {
  level: Level
  outcome?: { result: T } | { error: unknown }
}

/** Has the driver run `fn`, and judges by what `fn` did: drivers differ in which errors they hide or replace. */
export async function drive<T>(plan: Plan<T>): Promise<{ result: T; afterCommit: (() => unknown)[] }> {
  const { scope, levels, parent, options, fn } = plan
  let latest: Attempt<T> | undefined

  async function work(client: unknown): Promise<T> {
    const isRetry = latest !== undefined
    const attempt: Attempt<T> = { level: new Level(client, options, parent) }
    latest = attempt
    const start = async (own: Scope) => {
      levels.set(own, attempt.level)
      return fn()
    }
    // Stray work of an earlier attempt must not find this one's client, so a retry gets a branch of its own.
    const running = scope.run(() => (isRetry ? inBranch('retry', start) : start(scope)))
    try {
      attempt.outcome = { result: await attempt.level.waitFor(running) }
      return attempt.outcome.result
    } catch (error) {
      attempt.outcome = { error }
      // An interrupted `fn` keeps its values until it settles.
      if (parent?.ended && !scope.ended) scope.waitUntil(running.catch(() => {}))
      throw error
    }
  }

  let failure: { error: unknown } | undefined
  try {
    await plan.callDriver(work)
  } catch (error) {
    failure = { error }
  }

  const outcome = latest?.outcome
  const afterCommit = latest?.level.afterCommit.splice(0) ?? []
  latest?.level.end()
  if (outcome && 'error' in outcome) throw outcome.error
  if (failure && parent && !latest && !parent.ended) throw savepointFailed(failure.error)
  if (failure) throw isAbortedTransaction(failure.error) ? statementFailed({ cause: failure.error }) : failure.error
  if (!outcome) throw driverSkippedWork()
  return { result: outcome.result, afterCommit }
}

/** PostgreSQL's `in_failed_sql_transaction`, as it is or wrapped by an ORM. */
function isAbortedTransaction(error: unknown): boolean {
  const { code, cause } = Object(error)
  return code === '25P02' || cause?.code === '25P02'
}
