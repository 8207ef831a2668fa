// A connection of an intercepted pool, outside our transactions. The app has the real one, and we only watch: each statement
// reaches the client when it is sent, counts in its sender's summary, and is cancelled at its sender's deadline.
import type { Scope } from '@request-scope/core'
import { rootOf } from '@request-scope/core/adapter'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { type Call, ignore } from '../connection/call.js'
import { userOf } from '../connection/handle.js'
import { type Method, patchForGood, setMethod } from '../connection/patch.js'
import { detachFromScope } from '../connection/socket.js'
import type { TransactionHost } from '../transaction/transaction.js'
import { warnOfOutsideStatement } from '../warnings.js'
import { type ConnectionState, type Holder, type Holders, holdersOf } from './holders.js'
import { type CancelObserver, InFlight } from './in-flight.js'

/**
 * - `app`: the app or its library has it, or the pool.
 * - `hidden transaction`: one of our transactions has it through a library that hides it, and counts the statements.
 * - `transaction`: one of our transactions has it, and does all that we would.
 */
type User = 'app' | 'hidden transaction' | 'transaction'

/** What one checkout has done. */
interface Use {
  hasChangedSession?: boolean
  hasCancelled?: boolean
  /** Set from a cancel until the app begins anew or rolls back. */
  spoiledBy?: { error: unknown } | undefined
  isBeingDiscarded?: boolean
}

const connections = new WeakMap<object, PlainConnection>()

export function plainConnectionOf(connection: object): PlainConnection | undefined {
  return connections.get(connection)
}

/** It is watched for life, since a statement can outlast its checkout, and a pool's hooks send theirs outside any. */
export class PlainConnection implements ConnectionState, CancelObserver {
  readonly #adapter: ConnectionAdapter
  readonly #database: TransactionHost
  readonly #holders: Holders
  readonly #inFlight: InFlight
  #holder: Holder | undefined
  #user: User = 'app'
  #use: Use = {}
  #release: Method | undefined

  static watch(adapter: ConnectionAdapter, database: TransactionHost): PlainConnection {
    const connection = new PlainConnection(adapter, database)
    const { target, control } = adapter
    connections.set(target, connection)
    const isHandle = userOf(target) !== undefined
    for (const name of isHandle ? adapter.methods : (adapter.lowestMethods ?? adapter.methods)) {
      const intercept = (original: Method, args: unknown[]) =>
        connection.#user === 'transaction' ? original(...args) : connection.#send(adapter.toCall(name, args, original))
      patchForGood(target, name, intercept, isHandle)
    }
    detachFromScope(control?.socket)
    control?.socket?.once('close', () => connection.#onClose())
    return connection
  }

  private constructor(adapter: ConnectionAdapter, database: TransactionHost) {
    this.#adapter = adapter
    this.#database = database
    this.#holders = holdersOf(database)
    this.#inFlight = new InFlight(adapter, this)
  }

  get running(): Call | undefined {
    return this.#inFlight.running
  }

  get isInTransaction(): boolean {
    return this.#inFlight.isInTransaction
  }

  checkOut(holder: Holder, isForTransaction: boolean): void {
    this.#endCheckout()
    this.#holder = holder
    this.#holders.assign(holder, this)
    this.#user = isForTransaction ? 'hidden transaction' : 'app'
    // It may send a statement, which is better here than between two of the app's, or inside a tracer's span for one.
    if (this.#database.cancelsStatements && holder.scope && holder.scope.remainingMs < Infinity)
      this.#adapter.control?.prepareCancel?.()
    // pg gives a client a new `release` for each checkout.
    const target = this.#adapter.target as { release: Method }
    const { release } = target
    if (typeof release !== 'function' || release === this.#release) return
    this.#release = (...args) => this.checkIn(() => release.apply(target, args), Boolean(args[0]))
    setMethod(target, 'release', this.#release)
  }

  /** One of our transactions takes it over. A promise, if it must wait for statements that are not its own. */
  lend(): Promise<void> | undefined {
    this.#endCheckout()
    this.#user = 'transaction'
    return this.running && this.#inFlight.idle()
  }

  /** Calls `release`, at once unless our cancel may have kept the app from cleaning up. Then it closes it first. */
  checkIn(release: () => unknown, isDiscarded: boolean): unknown {
    const use = this.#use
    if (use.isBeingDiscarded && !isDiscarded) return undefined
    if (!isDiscarded && use.hasCancelled && (use.hasChangedSession || this.isInTransaction)) {
      use.isBeingDiscarded = true
      return void this.#closeIfUnclean(use).then(() => use === this.#use && this.#giveBack(release))
    }
    return this.#giveBack(release)
  }

  isHeldBy(scope: Scope | undefined): boolean {
    return this.#holder !== undefined && this.#holder.scope === scope
  }

  onCancelling(reason: unknown): void {
    // It has been released, so the statement is the last of its checkout.
    if (!this.isHeldBy(this.running?.scope && rootOf(this.running.scope)) && !this.isInTransaction) return
    this.#use.hasCancelled = true
    this.#use.spoiledBy = { error: reason }
  }

  #send(call: Call): unknown {
    const { statement, scope } = call
    const use = this.#use
    if (statement.sessionChange) use.hasChangedSession = true
    if (use.spoiledBy && statement.kind === 'commit') return this.#rollBackInstead(call, use.spoiledBy)
    if (statement.kind === 'begin' || statement.kind.startsWith('rollback')) use.spoiledBy = undefined
    if (scope && this.#user === 'app') {
      call.measure(scope)
      if (call.isCounted && this.#holder && this.#database.transactionOf(scope)?.isActive)
        warnOfOutsideStatement(this.#database, statement.name)
    }
    this.#inFlight.add(call, this.#database.cancelsStatements || this.#user !== 'app')
    return call.send()
  }

  /** MySQL undoes only the statement that was cancelled, and would commit the rest. PostgreSQL would not say that it has not. */
  #rollBackInstead(commit: Call, answer: { error: unknown }): unknown {
    const respond = () => void commit.respond(answer)
    // An adapter that is made now sends through our patch.
    this.#adapter.forHandle(this.#adapter.target).query('rollback').then(respond, respond)
    return commit.postpone()
  }

  async #closeIfUnclean(use: Use): Promise<void> {
    await this.#inFlight.idle()
    const { control } = this.#adapter
    if (use !== this.#use || !(use.hasChangedSession || this.isInTransaction)) return
    control?.watchForLoss(ignore)
    await control?.destroy()
  }

  #giveBack(release: () => unknown): unknown {
    this.#endCheckout()
    this.#user = 'app'
    this.#use = {}
    return release()
  }

  #onClose(): void {
    this.#inFlight.clear()
    // pg keeps the slot of a dead client until it is released. The pool of mysql2 has dropped it.
    if (this.#adapter.leavesPoolWhenClosed) this.#endCheckout()
  }

  #endCheckout(): void {
    if (this.#holder) this.#holders.remove(this.#holder)
    this.#holder = undefined
  }
}
