import { settlesWithin } from '../connection/timers.js'
import { Attempts, type Plan } from './attempt.js'
import { withDriverCall } from './driver-call.js'
import { decideOutcome, type Facts } from './outcome.js'

/** How long a rejection waits for the rollback, when the caller's time is up. */
const MAX_ROLLBACK_WAIT_MS = 500

/** Has the driver run the work, in a real transaction or in a savepoint. */
export async function execute<T>(plan: Plan<T>): Promise<T> {
  const { parent, stop } = plan
  const concurrentWrites = parent?.startWatchingWrites()
  const execution = new Execution(plan)
  const driver = stop.failure ?? (await execution.callDriver())
  parent?.stopWatchingWrites()

  const { transaction, work, connection } = execution.attempts
  const decision = decideOutcome({
    work,
    driver,
    stop: stop.failure,
    commitState: connection?.isOwned ? connection.state : undefined,
    mayBePartlyCommitted: connection?.mayBePartlyCommitted === true,
    hasActiveParent: parent?.isActive === true,
  })
  transaction?.close(decision.outcome)
  if ('result' in decision) return decision.result
  await concurrentWrites?.failWriters(decision.error)
  throw decision.error
}

/** One call of the driver, which the deadline and `purge` can cut short. */
class Execution<T> {
  readonly attempts: Attempts<T>
  readonly #plan: Plan<T>
  #driving: Promise<unknown> | undefined
  /** Set until the call has finished. */
  #resolve: ((how: Facts<T>['driver']) => void) | undefined

  constructor(plan: Plan<T>) {
    this.#plan = plan
    this.attempts = new Attempts(plan, () => this.#abandonSoon(MAX_ROLLBACK_WAIT_MS))
  }

  callDriver(): Promise<Facts<T>['driver']> {
    const { settings, parent, stop } = this.#plan
    const work = (client: unknown) => this.attempts.run(client)
    const call = async () =>
      withDriverCall(this.attempts, work, () => settings.database.callDriver(work, settings.options, parent))
    return new Promise((resolve) => {
      this.#resolve = resolve
      this.#driving = call().then(
        () => this.#finish('resolved'),
        (error) => this.#finish({ error }),
      )
      stop.on((reason) => this.#stop(reason))
    })
  }

  #finish(how: Facts<T>['driver']): void {
    this.#resolve?.(how)
    this.#resolve = undefined
  }

  #stop(reason: unknown): void {
    const { transaction, work, connection } = this.attempts
    // A COMMIT that has been sent is awaited. Under a driver of the user's own, we cannot see when that is.
    if (!this.#resolve || (work && 'result' in work && !connection?.isOwned)) return
    const committing = connection?.state === 'committing' && connection.idle()
    if (committing) {
      committing.then(() => this.#stop(reason))
      return
    }

    transaction?.endWork(reason)
    if (connection?.state === 'open' && connection.isBusy) connection.terminate()
    else if (connection?.isOwned) connection.close()
    // A savepoint's caller would go on with the same connection, so it has nothing to gain by not waiting.
    if (!this.#plan.parent) this.#abandonSoon(connection || transaction ? MAX_ROLLBACK_WAIT_MS : 0)
  }

  async #abandonSoon(waitMs: number): Promise<void> {
    const { scope } = this.#plan
    if (await settlesWithin(waitMs, this.#driving)) return
    const { connection } = this.attempts
    if (connection?.isOwned) connection.terminate()
    // The rollback goes on by itself, and `drain` waits for it.
    if (!scope.ended) scope.waitUntil(this.#driving as Promise<unknown>)
    this.#finish('abandoned')
  }
}
