import { getScope, type Scope } from '@request-scope/core'
import { makeAnchor, onStop, realTimers } from '@request-scope/core/adapter'
import { findMark, inBranch, setValues } from './branches.js'
import { driverSkippedWork, savepointFailed, savepointStuck, statementFailed, undoneWithSavepoint } from './errors.js'
import { unguard } from './kept-client.js'
import { type Beside, Level } from './level.js'
import { isObject } from './stand-in.js'
import { inspectFor, mayWrite } from './statement-rules.js'
import { isAbortedTransaction, isTimeout } from './wire/causes.js'
import { findWire } from './wire/find-wire.js'
import { Watch, watchOf } from './wire/watch.js'
import { ignore } from './wire/wire.js'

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
  fn(level: Level): T | PromiseLike<T>
}

/** One call of `work`. A driver that retries makes several. */
interface Attempt<T> {
  level: Level
  outcome?: { result: T } | { error: unknown }
}

/** How long a rejection waits for a rollback that is stuck behind a statement, when the caller's time is up. */
const MAX_ROLLBACK_WAIT_MS = 500

/** For each open transaction, the watch on its connection, if that is of a kind that we know. */
const watches = new WeakMap<Level, Watch>()

/** Has the driver run `fn`, and judges by what `fn` did: drivers differ in which errors they hide or replace. */
export async function drive<T>(plan: Plan<T>): Promise<T> {
  const { scope, levels, parent, options, fn } = plan
  let latest: Attempt<T> | undefined
  let valuesAtStart: ReturnType<Scope['getAll']> | undefined
  let stopped: { error: unknown } | undefined
  let stopWaiting = ignore
  let timer: NodeJS.Timeout | undefined

  function hurry(): void {
    // A savepoint's caller would go on with the same connection, so it has nothing to gain.
    if (!parent) timer ??= realTimers.setTimeout(() => stopWaiting(), latest ? MAX_ROLLBACK_WAIT_MS : 0)
  }

  onStop(scope, (reason) => {
    stopped ??= { error: reason }
    if (latest?.outcome && 'result' in latest.outcome) return
    latest?.level.end(reason)
    const watch = latest && watches.get(latest.level)
    if (watch?.isBusy) watch.halt()
    hurry()
  })

  async function work(client: unknown): Promise<T> {
    if (stopped) throw stopped.error
    const earlier = latest?.level
    if (earlier) earlier.isUndone = earlier.isClosed = true
    const level = new Level(client, options, parent)
    const attempt: Attempt<T> = { level }
    latest = attempt
    valuesAtStart ??= scope.getAll()
    const watch = parent ? undefined : await startWatch(client, level, levels)

    const start = async (own: Scope) => {
      if (earlier && valuesAtStart) setValues(own, valuesAtStart)
      levels.set(own, level)
      makeAnchor(own)
      const result = await fn(level)
      // The deadline's timer has had no turn if the work did not yield.
      if (own.remainingMs === 0) throw new DOMException('The operation was aborted due to timeout', 'TimeoutError')
      return result
    }
    const begin = () => {
      // Stray work of an earlier attempt must not find this one's client, so a retry gets a branch of its own.
      const running = scope.run(() => (earlier ? inBranch('retry', start) : start(getScope())))
      unfinished = running.then(ignore, ignore)
      return running
    }
    let unfinished: Promise<void> | undefined
    try {
      const result = await level.waitFor(begin, () => watch?.idle())
      if (stopped) throw (stopped as { error: unknown }).error
      if (watch?.lostSavepoint) throw savepointStuck(watch.lostSavepoint.error)
      attempt.outcome = { result }
      return result
    } catch (error) {
      attempt.outcome = stopped ?? { error }
      // An interrupted `fn` keeps its values until it settles.
      if (unfinished && !scope.ended) scope.waitUntil(unfinished)
      if (watch?.isStalled || (watch?.isBusy && isTimeout(error))) watch.halt() ?? hurry()
      throw error
    } finally {
      await watch?.halted
      if (watch) watch.inspector = undefined
      if (watch && !watch.isOwned) watch.remove()
    }
  }

  const beside: Beside = new Map()
  if (parent) parent.beside = beside
  let failure = stopped
  if (!failure) {
    const driving = (async () => plan.callDriver(work))().then(ignore, (error) => {
      failure = { error }
    })
    await new Promise<void>((resolve) => {
      stopWaiting = resolve
      driving.then(resolve)
    })
    if (timer && !scope.ended) scope.waitUntil(driving)
  }
  realTimers.clearTimeout(timer)
  stopWaiting = ignore
  if (parent) parent.beside = undefined

  try {
    return judge(latest, latest?.outcome ? failure : (stopped ?? failure), parent && !stopped ? parent : undefined)
  } catch (error) {
    if (latest && Object(error).code !== 'ERR_COMMIT_UNKNOWN') latest.level.isUndone = true
    if (parent) await failThoseBeside(beside, watches.get(parent.root), error)
    throw error
  } finally {
    if (latest) {
      latest.level.end()
      latest.level.isClosed = true
      watches.delete(latest.level)
    }
  }
}

function judge<T>(latest: Attempt<T> | undefined, failure: { error: unknown } | undefined, parent?: Level): T {
  const outcome = latest?.outcome
  if (outcome && 'error' in outcome) throw outcome.error
  if (failure && parent && !latest && !parent.ended) throw savepointFailed(failure.error)
  if (failure) throw isAbortedTransaction(failure.error) ? statementFailed({ cause: failure.error }) : failure.error
  if (!outcome) throw driverSkippedWork()
  return outcome.result
}

async function startWatch(client: unknown, root: Level, levels: Plan<unknown>['levels']): Promise<Watch | undefined> {
  if (!isObject(client)) return undefined
  let watch = watchOf(unguard(client))
  if (!watch) {
    const wire = await findWire(unguard(client)).catch(ignore)
    watch = wire ? (watchOf(wire.target) ?? new Watch(wire, false)) : undefined
  }
  // The connection may be that of another database's transaction.
  if (!watch || watch.inspector) return undefined
  watch.inspector = inspectFor(root, watch, () => findMark(levels))
  watches.set(root, watch)
  return watch
}

/** A savepoint has been rolled back, and with it all that the levels above it sent meanwhile. */
async function failThoseBeside(beside: Beside, watch: Watch | undefined, cause: unknown): Promise<void> {
  for (const [level, sent] of beside) {
    const wrote = sent === 'write' || (watch && !level.ended && (await mayWrite(watch, sent).catch(() => true)))
    if (wrote) level.fail(undoneWithSavepoint(cause))
  }
}
