// A callback transaction is opened by a function of the user's own. It gets propagation, callbacks and a guarded client, and
// we never look inside it.
import { nextTurn } from '../connection/timers.js'
import { driverCalledWorkTwice } from '../errors.js'
import { MAX_ROLLBACK_WAIT_MS, type Plan, Run, type TransactionKind } from './run.js'
import { type Options, Transaction, type TransactionContext } from './transaction.js'

/**
 * Opens a transaction on `client`, calls `work` once with the transaction's own client, and commits if that resolves or
 * rolls back if it rejects. Given a transaction's client, it does the same with a savepoint, or throws if it cannot.
 *
 * It is only as safe as the library's own transaction, which must await `work`. On PostgreSQL, end with a statement:
 * that fails if the work has caught an SQL error, after which COMMIT would silently roll back.
 *
 * @example
 * // For postgres.js
 * const driver: Driver<Sql, object> = (client, work) => {
 *   const run = async (own: TransactionSql) => { await work(own); await own`select 1` }
 *   return 'savepoint' in client ? (client as TransactionSql).savepoint(run) : client.begin(run)
 * }
 * const db = createTransactional(postgres(), driver, { intercept: false })
 */
export type Driver<Client, Options> = (
  client: Client,
  work: (transaction: unknown) => Promise<unknown>,
  options: Options,
) => PromiseLike<unknown>

const UNSEEN_CONNECTION = { isInTransaction: true, running: undefined, progress: 0 }

export function callbackTransactions(
  driver: Driver<unknown, Options>,
  client: object,
): TransactionKind<CallbackTransaction> {
  return {
    async run(plan) {
      // A query that was started in this tick has yet to reach the library's connection, and must not land in the savepoint.
      if (plan.parent) await nextTurn()
      return await new CallbackRun(plan, driver, client).run()
    },
    leaveTransaction: (fn) => fn(),
  }
}

export class CallbackTransaction extends Transaction {
  /** We cannot see its statements, so whatever uses the client while a savepoint is open counts as a write. */
  noteUse(): void {
    const caller = this.database.current
    const user = caller?.root === this.root ? caller : this
    user.noteBesideSavepoints(() => 'write')
  }
}

class CallbackRun<Result> extends Run<Result, CallbackTransaction> {
  readonly #driver: Driver<unknown, Options>
  readonly #client: object
  #hasCalledWork = false

  constructor(plan: Plan<Result, CallbackTransaction>, driver: Driver<unknown, Options>, client: object) {
    super(plan)
    this.#driver = driver
    this.#client = client
  }

  protected transact(): PromiseLike<unknown> {
    const { parent, context } = this.plan
    const client = parent ? parent.driverClient : this.#client
    return this.#driver.call(undefined, client, (own) => this.#work(own), parent ? {} : context.options)
  }

  protected onStop(reason: Error): void {
    // The COMMIT may have been sent, and we cannot see when.
    if (this.work && 'result' in this.work) return
    this.transaction?.endWork(reason)
    if (!this.plan.parent) void this.abandonSoon(this.transaction ? MAX_ROLLBACK_WAIT_MS : 0)
  }

  async #work(client: unknown): Promise<unknown> {
    const { scope, parent, context } = this.plan
    if (this.#hasCalledWork) {
      // Stray work of the first call would find the second one's client.
      const error = driverCalledWorkTwice(this.work && 'error' in this.work ? this.work.error : undefined)
      this.work = { error }
      throw error
    }
    this.#hasCalledWork = true
    this.checkNotStopped()
    const transaction = new CallbackTransaction(context as TransactionContext<Transaction>, client)
    if (parent) return this.runWork(transaction)
    const { holders } = context.database
    const holder = holders.add(scope)
    holders.assign(holder, UNSEEN_CONNECTION)
    return this.runWork(transaction).finally(() => holders.remove(holder))
  }
}
