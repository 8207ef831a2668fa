import type { Scope } from '@request-scope/core'
import { holdAtMost, responderOf, rootOf, warn } from '@request-scope/core/internal'
import { checkBeforeCommit, finish, release, type StatusCheck } from '../connection/commit.js'
import type { Checkout, Connection } from '../connection/connection.js'
import { timeoutOf } from '../connection/deadline.js'
import { settlesWithin } from '../connection/timers.js'
import { refuseGenerator } from '../errors.js'
import { isTimeout } from '../sql/error-codes.js'
import { warnOfEarlyResponse } from '../warnings.js'
import { markBranch } from './branches.js'
import { decideOutcome, type Facts, type Settled } from './outcome.js'
import type { Body, Session } from './session.js'
import type { Stop } from './stop.js'
import { type Outcome, Transaction, type TransactionHost, type TransactionSettings } from './transaction.js'

/** How long a rejection waits for the rollback, when the caller's time is up. */
const MAX_ROLLBACK_WAIT_MS = 500

/** A transaction or a savepoint that is about to be opened. */
export interface Plan<T> {
  /** The branch that the whole of it runs in. */
  readonly scope: Scope
  readonly stop: Stop
  readonly settings: TransactionSettings
  /** For a savepoint, the transaction that it nests in. */
  readonly parent: Transaction | undefined
  work(transaction: Transaction): T | PromiseLike<T>
}

/** The whole life of a transaction or a savepoint: check out, run the work, finish, decide. */
export async function run<T>(plan: Plan<T>): Promise<T> {
  const { scope, stop, settings, parent } = plan
  if (stop.failure) throw stop.failure.error
  const { sessions, options, database } = settings
  const checkout = parent ? undefined : await sessions.checkOut?.(scope, stop, options, database)

  const concurrentWrites = parent?.startWatchingWrites()
  const execution = new Execution(plan, checkout)
  const facts = await execution.workAndFinish()
  parent?.stopWatchingWrites()

  const decision = decideOutcome(facts)
  const reporting = execution.close(decision.outcome, facts.driver)
  if (reporting) await reporting
  if ('result' in decision) return decision.result
  if (!parent) checkResponse(scope, settings.database)
  await concurrentWrites?.failWriters(decision.error)
  throw decision.error
}

/** The two steps that the deadline and `purge` can cut short. */
class Execution<T> {
  readonly #plan: Plan<T>
  readonly #checkout: Checkout | undefined
  /** That of a real transaction, once it is known. */
  #connection: Connection | undefined
  #session: Session | undefined
  #transaction: Transaction | undefined
  #work: Settled<T> | undefined
  #checkStatus: StatusCheck | undefined
  /** Resolves when the session is over, and the connection is back in its pool. */
  #finished: Promise<void> | undefined
  /** Set for as long as the caller waits. */
  #resolve: ((facts: Facts<T>) => void) | undefined

  constructor(plan: Plan<T>, checkout: Checkout | undefined) {
    this.#plan = plan
    this.#checkout = checkout
    this.#connection = checkout?.connection
  }

  workAndFinish(): Promise<Facts<T>> {
    return new Promise((resolve) => {
      this.#resolve = resolve
      this.#finished = this.#transact()
      this.#plan.stop.on((reason) => this.#stop(reason))
    })
  }

  /** A promise, if the library has hooks for the end that the caller must wait for. */
  close(outcome: Outcome, driver: Facts<T>['driver']): Promise<void> | undefined {
    this.#transaction?.close(outcome)
    // A COMMIT that the client gave up on, and that went through, is no failure of the library's.
    if (outcome === 'committed' && typeof driver === 'object' && !this.#connection?.failure)
      warnOfLibraryFailure(outcome, driver.error)
    if (driver !== 'abandoned') return this.#afterRelease(outcome)
    // The rollback goes on by itself, and `drain` waits for it.
    holdAtMost(
      this.#plan.scope,
      (this.#finished as Promise<void>).then(() => this.#afterRelease(outcome)),
    )
    return undefined
  }

  /** It never rejects. */
  async #transact(): Promise<void> {
    let driver: Facts<T>['driver'] = 'resolved'
    try {
      this.#session = this.#createSession()
      await this.#session.transact(this.#body)
    } catch (error) {
      driver = { error }
    }
    if (this.#checkout) {
      const finishing = finish(this.#checkout.connection, this.#checkStatus)
      if (finishing) await finishing
      const releasing = release(this.#checkout)
      if (releasing) await releasing
    }
    this.#stopWaiting(driver)
  }

  #createSession(): Session {
    const { scope, stop, settings, parent } = this.#plan
    if (stop.failure) throw stop.failure.error
    if (parent)
      return settings.sessions.createSavepoint(scope, parent.driverClient, parent.connection, () =>
        parent.stopWatchingWrites(),
      )
    this.#connection?.adapter.control?.prepareCancel?.()
    return settings.sessions.createTransaction(scope, settings.options, this.#connection)
  }

  /** The session calls it between BEGIN and COMMIT. Only a driver that retries calls it more than once. */
  readonly #body: Body = async (client, found, scope = this.#plan.scope) => {
    const { stop, settings, parent } = this.#plan
    this.#transaction?.close('rolled back')
    this.#work = undefined
    if (!parent && !this.#checkout) this.#connection = found
    const connection = this.#connection
    if (stop.failure) throw stop.failure.error

    const transaction = new Transaction(settings, client, parent ? parent.connection : connection, parent)
    this.#transaction = transaction
    markBranch(scope, settings.database, transaction)
    const endWork = connection?.startWork(transaction)
    let running: Promise<T> | undefined
    try {
      running = scope.run(() => Promise.resolve(this.#startWork(transaction)))
      const result = await transaction.complete(running)
      refuseGenerator(result)
      // The deadline's timer has had no turn if the work did not yield.
      if (stop.failure || scope.remainingMs === 0) throw timeoutOf(scope)
      endWork?.()
      const checking = this.#checkout && checkBeforeCommit(this.#checkout.connection)
      if (checking) this.#checkStatus = await checking
      this.#work = { result }
      return result
    } catch (error) {
      this.#work = stop.failure ?? { error }
      // Work that was interrupted keeps its values until it settles.
      if (running) holdAtMost(scope, running)
      await this.#prepareRollback(transaction, error)
      endWork?.()
      throw this.#work.error
    }
  }

  #startWork(transaction: Transaction): T | PromiseLike<T> {
    const { work } = this.#plan
    const hooks = this.#session?.hooks
    if (!hooks) return work(transaction)
    return (async () => {
      try {
        await hooks.beforeWork()
        const result = await work(transaction)
        await hooks.afterWork()
        return result
      } catch (error) {
        await hooks.afterFailure()
        throw error
      }
    })()
  }

  /** Resolves when nothing of the failed work is in the way of the rollback. */
  async #prepareRollback(transaction: Transaction, error: unknown): Promise<void> {
    const connection = this.#connection
    transaction.abort(error)
    const isStuck = connection?.health === 'stalled' || (connection?.isBusy && isTimeout(error))
    // If its library hides the connection, we cannot stop that statement.
    if (isStuck && !connection?.terminate()) this.#abandonSoon(MAX_ROLLBACK_WAIT_MS)
    await transaction.savepointsClosed()
    await connection?.terminated
    this.#checkout?.connection.close()
  }

  #stop(reason: unknown): void {
    const connection = this.#connection
    // A COMMIT that has been sent is awaited. Under a driver of the user's own, we cannot see when that is.
    if (!this.#resolve || (this.#work && 'result' in this.#work && !connection?.isOwned)) return
    const committing = connection?.state === 'committing' && connection.idle()
    if (committing) {
      committing.then(() => this.#stop(reason))
      return
    }

    connection?.noteStop(reason)
    this.#transaction?.endWork(reason)
    if (connection?.state === 'open' && connection.isBusy) connection.terminate()
    else if (connection?.isOwned) connection.close()
    // A savepoint's caller would go on with the same connection, so it has nothing to gain by not waiting.
    if (!this.#plan.parent) this.#abandonSoon(connection || this.#transaction ? MAX_ROLLBACK_WAIT_MS : 0)
  }

  async #abandonSoon(waitMs: number): Promise<void> {
    if (await settlesWithin(waitMs, this.#finished)) return
    if (this.#connection?.isOwned) this.#connection.terminate()
    this.#stopWaiting('abandoned')
  }

  #stopWaiting(driver: Facts<T>['driver']): void {
    const connection = this.#connection
    this.#resolve?.({
      work: this.#work,
      driver,
      stop: this.#plan.stop.failure,
      server: connection?.isOwned ? { state: connection.state, failure: connection.failure } : undefined,
      mayBePartlyCommitted: connection?.mayBePartlyCommitted === true,
      hasActiveParent: this.#plan.parent?.isActive === true,
    })
    this.#resolve = undefined
  }

  #afterRelease(outcome: Outcome): Promise<void> | undefined {
    if (!this.#session?.afterRelease || !this.#connection?.modes) return undefined
    const { database } = this.#plan.settings
    const isKnown = outcome === 'committed' || outcome === 'rolled back'
    return this.#session
      .afterRelease(isKnown ? outcome === 'committed' : undefined, (name, fn) => database.runAfterEnd(name, fn))
      .catch((error) => warnOfLibraryFailure(outcome, error))
  }
}

/** For a transaction that has not committed: the client may have been told that it has. */
function checkResponse(scope: Scope, database: TransactionHost): void {
  const responder = responderOf(scope)
  const sender = responder && database.transactionOf(responder)
  if (!sender || sender.root !== database.transactionOf(scope)) return
  const { status = 500, outcome } = scope.summary()
  // A download that is streamed from a transaction fails when its client disconnects.
  if (status < 400 && outcome !== 'disconnected') warnOfEarlyResponse(database, rootOf(scope), status)
}

function warnOfLibraryFailure(outcome: Outcome, error: unknown): void {
  warn('WARN_UNHANDLED_ERROR', `A transaction was ${outcome}, and then its library failed.`, error)
}
