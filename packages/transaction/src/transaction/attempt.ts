import { getScope, type Scope } from '@request-scope/core'
import { unwrapClient } from '../client/kept-client.js'
import { isObject } from '../client/proxy.js'
import { ignore } from '../connection/call.js'
import { Connection } from '../connection/connection.js'
import { timeoutOf } from '../connection/deadline.js'
import { userOf } from '../connection/handle.js'
import { interceptCalls } from '../connection/patch.js'
import { connectionOf, register } from '../connection/registry.js'
import { isTimeout } from '../sql/error-codes.js'
import { inBranch, markBranch, setValues } from './branches.js'
import type { DriverCall, WorkHooks } from './driver-call.js'
import type { Settled } from './outcome.js'
import type { Stop } from './stop.js'
import { Transaction, type TransactionSettings } from './transaction.js'

/** A transaction or a savepoint that is about to be opened. */
export interface Plan<T> {
  /** The branch that the whole of it runs in. */
  readonly scope: Scope
  readonly stop: Stop
  readonly settings: TransactionSettings
  /** For a savepoint, the transaction that it nests in. */
  readonly parent?: Transaction
  fn(transaction: Transaction): T | PromiseLike<T>
}

/** Runs the work each time that the driver asks. Only a driver that retries asks more than once. */
export class Attempts<T> implements DriverCall {
  readonly #plan: Plan<T>
  readonly #onStalled: () => void
  readonly #valuesAtStart: ReturnType<Scope['getAll']> | undefined
  #transaction: Transaction | undefined
  #work: Settled<T> | undefined
  /** That of a real transaction, from the moment that the driver has it. */
  #connection: Connection | undefined
  #hooks: WorkHooks | undefined

  /** `onStalled` is called if the rollback is stuck behind a statement that we cannot stop. */
  constructor(plan: Plan<T>, onStalled: () => void) {
    this.#plan = plan
    this.#onStalled = onStalled
    this.#valuesAtStart = this.database.driverMayRetry ? plan.scope.getAll() : undefined
  }

  get scope(): Scope {
    return this.#plan.scope
  }

  get stop(): Stop {
    return this.#plan.stop
  }

  get database(): TransactionSettings['database'] {
    return this.#plan.settings.database
  }

  get transaction(): Transaction | undefined {
    return this.#transaction
  }

  get work(): Settled<T> | undefined {
    return this.#work
  }

  get connection(): Connection | undefined {
    return this.#connection
  }

  onConnection(connection: Connection, hooks: WorkHooks | undefined): void {
    this.#connection = connection
    this.#hooks = hooks
  }

  async run(client: unknown): Promise<T> {
    const { stop, settings, parent } = this.#plan
    const isRetry = this.#transaction !== undefined
    this.#transaction?.close('rolled back')
    this.#work = undefined
    const detach = parent || this.#connection?.state === 'open' ? undefined : await this.#attach(client)
    try {
      if (stop.failure) throw stop.failure.error
      const connection = parent ? parent.connection : this.#connection
      const transaction = new Transaction(settings, client, connection, parent)
      this.#transaction = transaction
      if (!parent) connection?.startWork(transaction)
      return await this.#runWork(transaction, isRetry)
    } finally {
      if (this.#connection?.terminated) await this.#connection.terminated
      this.#connection?.endWork()
      detach?.()
    }
  }

  async #runWork(transaction: Transaction, isRetry: boolean): Promise<T> {
    const { scope, stop } = this.#plan
    let running: Promise<T> | undefined
    try {
      const result = await transaction.run(() => {
        // Stray work of an earlier attempt must not find this one's client, so a retry gets a branch of its own.
        running = scope.run(() =>
          isRetry ? inBranch('retry', () => this.#start(transaction, true)) : this.#start(transaction, false),
        )
        return running
      })
      if (stop.failure) throw stop.failure.error
      this.#work = { result }
      return result
    } catch (error) {
      this.#work = stop.failure ?? { error }
      // Work that was interrupted keeps its values until it settles.
      if (running && !scope.ended) scope.waitUntil(running.then(ignore, ignore))
      this.#unblockRollback(transaction, error)
      await transaction.savepointsClosed()
      throw error
    }
  }

  async #start(transaction: Transaction, isRetry: boolean): Promise<T> {
    const scope = getScope()
    if (isRetry) setValues(scope, this.#valuesAtStart ?? [])
    markBranch(scope, this.database, transaction)
    if (this.#hooks) await this.#hooks.beforeWork()
    const result = await this.#plan.fn(transaction)
    if (this.#hooks) await this.#hooks.afterWork()
    // The deadline's timer has had no turn if the work did not yield.
    if (scope.remainingMs === 0) throw timeoutOf(scope)
    return result
  }

  #unblockRollback(failed: Transaction, error: unknown): void {
    failed.closeStreams(error)
    const connection = this.#connection
    const isStuck = connection?.health === 'stalled' || (connection?.isBusy && isTimeout(error))
    if (isStuck && !connection?.terminate()) this.#onStalled()
  }

  /** For a driver of the user's own: finds the client's connection, if it is of a kind that we know, and patches it. */
  async #attach(client: unknown): Promise<(() => void) | undefined> {
    this.#connection = this.#hooks = undefined
    if (!isObject(client)) return undefined
    const own = unwrapClient(client).client
    const adapter = connectionOf(own) ? undefined : await this.database.findAdapter(own).catch(ignore)
    const user = adapter && (connectionOf(adapter.target) ?? userOf(adapter.target))
    const known =
      connectionOf(own) ??
      (user instanceof Transaction ? user.connection : user instanceof Connection ? user : undefined)
    // The connection may be that of another database's transaction.
    if (known && !known.owner) this.#connection = known
    if (known || !adapter) return undefined

    const connection = new Connection(adapter, this.scope, false)
    adapter.control?.prepareCancel?.()
    const removers = [
      interceptCalls(adapter, (call) => (connection.owner ?? connection).onCall(call)),
      register(adapter.target, connection),
    ]
    this.#connection = connection
    return () => {
      for (const remove of removers) remove()
      connection.detach()
    }
  }
}
