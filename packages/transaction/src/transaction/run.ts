import type { Scope } from '@request-scope/core'
import { holdAtMost, responderOf, rootOf } from '@request-scope/core/internal'
import { timeoutOf } from '../connection/deadline.js'
import { settlesWithin } from '../connection/timers.js'
import { refuseGenerator } from '../errors.js'
import { warnOfEarlyResponse } from '../warnings.js'
import { markBranch } from './branches.js'
import { decideOutcome, type Facts, type Settled } from './outcome.js'
import type { Stop } from './stop.js'
import type { Transaction, TransactionContext, TransactionOutcome } from './transaction.js'

/** How long a rejection waits for the rollback, when the caller's time is up. */
export const MAX_ROLLBACK_WAIT_MS = 500

/** A transaction or a savepoint that is about to be opened. */
export interface Plan<Result, T extends Transaction> {
  /** The branch that the whole of it runs in. */
  readonly scope: Scope
  readonly stop: Stop
  /** For a savepoint, it is `parent`. */
  readonly context: TransactionContext<T>
  readonly parent: T | undefined
  work(transaction: T): Result | PromiseLike<Result>
}

/** How one kind of transaction is run. */
export interface TransactionKind<T extends Transaction> {
  run<Result>(plan: Plan<Result, T>): Promise<Result>
  /** Runs `fn` outside the library's own notion of a current transaction, if it has one. */
  leaveTransaction<Result>(fn: () => Result): Result
}

export type DriverEnd = Facts<unknown>['driver']

/** The life of a transaction or a savepoint: begin, run the work, finish, decide. The deadline and `purge` can cut it short. */
export abstract class Run<Result, T extends Transaction> {
  protected readonly plan: Plan<Result, T>
  protected transaction: T | undefined
  protected work: Settled<Result> | undefined
  /** Resolves when the driver is done, and the connection is back in its pool. */
  #finished: Promise<void> | undefined
  /** Set for as long as the caller waits. */
  #resolve: ((driver: DriverEnd) => void) | undefined

  constructor(plan: Plan<Result, T>) {
    this.plan = plan
  }

  async run(): Promise<Result> {
    const { scope, stop, parent } = this.plan
    const concurrentWrites = parent?.startWatchingWrites()
    const driver = await new Promise<DriverEnd>((resolve) => {
      this.#resolve = resolve
      this.#finished = this.#transactAndFinish()
      stop.on((reason) => this.#resolve && this.onStop(reason as Error))
    })
    parent?.stopWatchingWrites()

    const facts = { work: this.work, driver, stop: stop.failure, hasActiveParent: parent?.isActive === true }
    const decision = decideOutcome({ ...facts, server: this.readServer() })
    this.transaction?.close(decision.outcome)
    const afterEnd = () => this.afterEnd(decision.outcome, driver)
    // An abandoned rollback goes on by itself, and `drain` waits for it.
    const reporting =
      driver === 'abandoned' ? holdAtMost(scope, (this.#finished as Promise<void>).then(afterEnd)) : afterEnd()
    if (reporting) await reporting
    if ('result' in decision) return decision.result

    if (!parent) this.#checkResponse()
    await concurrentWrites?.failWriters(decision.error, (names) => this.mayWrite(names))
    throw decision.error
  }

  /** Begins, calls `runWork`, and commits. */
  protected abstract transact(): PromiseLike<unknown>

  /** The work must stop, and the caller is still waiting. */
  protected abstract onStop(reason: Error): void

  /** Ends what `transact` has left open. It never rejects. */
  protected finish(): Promise<unknown> | undefined {
    return undefined
  }

  /** Returns what the server has said, where we can hear it. */
  protected readServer(): Facts<Result>['server'] {
    return undefined
  }

  /** Returns a promise if the library has hooks for the end that the caller must wait for. */
  protected afterEnd(_outcome: TransactionOutcome, _driver: DriverEnd): Promise<void> | undefined {
    return undefined
  }

  /** Tells whether a read that has called functions of these names may have written. */
  protected async mayWrite(_names: Set<string>): Promise<boolean> {
    return true
  }

  /** Returns a promise if there is anything to do between the work and the commit. */
  protected beforeCommit(): Promise<unknown> | undefined {
    return undefined
  }

  /** Resolves when nothing of the failed work is in the way of the rollback. */
  protected async beforeRollback(transaction: T, _error: unknown): Promise<void> {
    await transaction.savepointsClosed()
  }

  protected checkNotStopped(): void {
    const { failure } = this.plan.stop
    if (failure) throw failure.error
  }

  /** Runs the work in its branch, between BEGIN and COMMIT. */
  protected async runWork(transaction: T, work: Plan<Result, T>['work'] = this.plan.work): Promise<Result> {
    const { scope, stop } = this.plan
    this.transaction = transaction
    markBranch(scope, transaction.database, transaction)
    let running: Promise<Result> | undefined
    try {
      running = scope.run(() => Promise.resolve(work(transaction)))
      const result = await transaction.complete(running)
      refuseGenerator(result)
      // The deadline's timer has had no turn if the work did not yield.
      if (stop.failure || scope.remainingMs === 0) throw timeoutOf(scope)
      const checking = this.beforeCommit()
      if (checking) await checking
      this.work = { result }
      return result
    } catch (error) {
      this.work = stop.failure ?? { error }
      const { error: reason } = this.work
      // Work that was interrupted keeps its values until it settles.
      if (running) holdAtMost(scope, running)
      transaction.abort(error)
      await this.beforeRollback(transaction, error)
      throw reason
    }
  }

  /** Stops waiting for the driver after `waitMs`, and first calls `giveUp`. */
  protected async abandonSoon(waitMs: number, giveUp?: () => void): Promise<void> {
    if (await settlesWithin(waitMs, this.#finished)) return
    giveUp?.()
    this.#stopWaiting('abandoned')
  }

  protected get isAwaited(): boolean {
    return this.#resolve !== undefined
  }

  async #transactAndFinish(): Promise<void> {
    let driver: DriverEnd = 'resolved'
    try {
      this.checkNotStopped()
      await this.transact()
    } catch (error) {
      driver = { error }
    }
    const finishing = this.finish()
    if (finishing) await finishing
    this.#stopWaiting(driver)
  }

  #stopWaiting(driver: DriverEnd): void {
    this.#resolve?.(driver)
    this.#resolve = undefined
  }

  /** For a transaction that has not committed: the client may have been told that it has. */
  #checkResponse(): void {
    const { scope, context } = this.plan
    const responder = responderOf(scope)
    const sender = responder && context.database.transactionOf(responder)
    if (!sender || sender.root !== this.transaction) return
    const { status = 500, outcome } = scope.summary()
    // A download that is streamed from a transaction fails when its client disconnects.
    if (status < 400 && outcome !== 'disconnected') warnOfEarlyResponse(context.database, rootOf(scope), status)
  }
}
