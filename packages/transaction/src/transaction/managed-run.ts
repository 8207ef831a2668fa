// How a managed transaction, and a savepoint in one, begin and end.
import { warn } from '@request-scope/core/internal'
import { finish, release, runInSavepoint } from '../connection/commit.js'
import type { Checkout, Connection } from '../connection/connection.js'
import { isTimeout } from '../sql/error-codes.js'
import { markBranch } from './branches.js'
import { functionsMayWrite } from './concurrent-writes.js'
import { ManagedTransaction } from './managed.js'
import type { Facts } from './outcome.js'
import { type DriverEnd, MAX_ROLLBACK_WAIT_MS, type Plan, Run, type TransactionKind } from './run.js'
import type { Lender, Session } from './session.js'
import type { TransactionOutcome } from './transaction.js'

export function managedTransactions(lender: Lender): TransactionKind<ManagedTransaction> {
  return {
    async run(plan) {
      const { scope, stop, context, parent } = plan
      if (stop.failure) throw stop.failure.error
      if (parent) return new SavepointRun(plan, parent).run()
      // The pool's hooks run in this branch, and are outside any transaction around it.
      markBranch(scope, context.database, undefined)
      return await new TransactionRun(plan, lender, await lender.checkOut(scope, stop, context.options)).run()
    },
    leaveTransaction: (fn) => lender.leaveTransaction(fn),
  }
}

class TransactionRun<Result> extends Run<Result, ManagedTransaction> {
  readonly #lender: Lender
  readonly #checkout: Checkout
  readonly #connection: Connection
  #session: Session | undefined

  constructor(plan: Plan<Result, ManagedTransaction>, lender: Lender, checkout: Checkout) {
    super(plan)
    this.#lender = lender
    this.#checkout = checkout
    this.#connection = checkout.connection
  }

  protected transact(): PromiseLike<unknown> {
    const connection = this.#connection
    connection.adapter.control.prepareCancel?.()
    const session = this.#lender.createSession(connection, this.plan.context.options)
    this.#session = session
    return session.transact((client) => {
      const { failure } = this.plan.stop
      if (failure) return Promise.reject(failure.error)
      const transaction = new ManagedTransaction(this.plan.context, client, connection)
      connection.startWork(transaction)
      const { hooks } = session
      return this.runWork(transaction, hooks && ((own) => runWithHooks(hooks, () => this.plan.work(own))))
    })
  }

  protected override beforeCommit(): Promise<unknown> | undefined {
    this.#connection.endWork()
    return this.#connection.prepareCommit()
  }

  protected override async beforeRollback(transaction: ManagedTransaction, error: unknown): Promise<void> {
    const connection = this.#connection
    const isStuck = connection.health === 'stalled' || (connection.isBusy && isTimeout(error))
    // Above Prisma's pool, we cannot stop that statement.
    if (isStuck && !connection.terminate()) this.#abandonSoon()
    await transaction.savepointsClosed()
    await connection.terminated
    connection.close()
    connection.endWork()
  }

  protected override finish(): Promise<unknown> | undefined {
    const finishing = finish(this.#connection)
    return finishing ? finishing.then(() => release(this.#checkout)) : release(this.#checkout)
  }

  protected onStop(reason: Error): void {
    const connection = this.#connection
    // A COMMIT that has been sent is awaited.
    const committing = connection.state === 'committing' && connection.idle()
    if (committing) {
      committing.then(() => this.isAwaited && this.onStop(reason))
      return
    }
    connection.noteStop(reason)
    this.transaction?.endWork(reason)
    if (connection.state === 'open' && connection.isBusy) connection.terminate()
    else connection.close()
    this.#abandonSoon()
  }

  protected override readServer(): Facts<Result>['server'] {
    const { state, failure, mayBePartlyCommitted } = this.#connection
    return { state, failure, mayBePartlyCommitted }
  }

  protected override afterEnd(outcome: TransactionOutcome, driver: DriverEnd): Promise<void> | undefined {
    // A COMMIT that the client gave up on, and that went through, is no failure of the library's.
    if (outcome === 'committed' && typeof driver === 'object' && !this.#connection.failure)
      warnOfLibraryFailure(outcome, driver.error)
    if (!this.#session?.afterRelease || !this.#connection.modes) return undefined
    const { database } = this.plan.context
    const isKnown = outcome === 'committed' || outcome === 'rolled back'
    return this.#session
      .afterRelease(isKnown ? outcome === 'committed' : undefined, (name, fn) => database.runAfterEnd(name, fn))
      .catch((error) => warnOfLibraryFailure(outcome, error))
  }

  #abandonSoon(): void {
    void this.abandonSoon(MAX_ROLLBACK_WAIT_MS, () => this.#connection.terminate())
  }
}

class SavepointRun<Result> extends Run<Result, ManagedTransaction> {
  readonly #parent: ManagedTransaction

  constructor(plan: Plan<Result, ManagedTransaction>, parent: ManagedTransaction) {
    super(plan)
    this.#parent = parent
  }

  protected transact(): PromiseLike<unknown> {
    const parent = this.#parent
    const { driverClient, connection } = parent
    const work = () => {
      this.checkNotStopped()
      return this.runWork(new ManagedTransaction(parent, driverClient, connection))
    }
    return runInSavepoint(connection, work, () => parent.stopWatchingWrites())
  }

  /** Its caller would go on with the same connection, so it has nothing to gain by not waiting for the rollback. */
  protected onStop(reason: Error): void {
    this.transaction?.endWork(reason)
  }

  protected override mayWrite(names: Set<string>): Promise<boolean> {
    return functionsMayWrite(this.#parent.root.connection, names)
  }
}

async function runWithHooks<T>(hooks: NonNullable<Session['hooks']>, work: () => T | PromiseLike<T>): Promise<T> {
  try {
    await hooks.beforeWork()
    const result = await work()
    await hooks.afterWork()
    return result
  } catch (error) {
    await hooks.afterFailure()
    throw error
  }
}

function warnOfLibraryFailure(outcome: TransactionOutcome, error: unknown): void {
  warn('WARN_UNHANDLED_ERROR', `A transaction was ${outcome}, and then its library failed.`, error)
}
