// A connection of an intercepted pool, outside our transactions. The app has the real one, and we only watch: each statement
// reaches the client when it is sent, counts in its sender's summary, and is cancelled at its sender's deadline.
import type { Scope } from '@request-scope/core'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { type Call, ignore } from '../connection/call.js'
import { userOf } from '../connection/handle.js'
import { type Method, patchForGood, setMethod } from '../connection/patch.js'
import { bytesMoved, detachFromScope } from '../connection/socket.js'
import type { TransactionHost } from '../transaction/transaction.js'
import { warnOfOutsideStatement } from '../warnings.js'
import { type ConnectionState, type Holder, type Holders, holdersOf } from './holders.js'
import { type CancelObserver, InFlight, mayCommit } from './in-flight.js'

/**
 * - `app`: the app or its library has it, or the pool.
 * - `hidden transaction`: one of our transactions has it through a library that hides it, and counts the statements.
 * - `transaction`: one of our transactions has it, and does all that we would.
 */
type User = 'app' | 'hidden transaction' | 'transaction'

/** What has happened since the connection was last released. */
interface Use {
  statements: number
  /** After a cancel the app may skip its clean-up, and no text tells what a function or a procedure has left behind. */
  mustClose?: boolean
  /** Set from a cancel until the app begins anew or rolls back. */
  spoiledBy?: { error: unknown } | undefined
  isClosing?: boolean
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
  #use: Use = { statements: 0 }
  /** The statements that were in flight at their release. Each tells whether it was harmless then. */
  readonly #released = new WeakMap<Call, boolean>()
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
    return this.#adapter.control?.lastReportedTransaction ?? this.#inFlight.isInTransaction
  }

  get progress(): number {
    return bytesMoved(this.#adapter.control?.socket)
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

  /** Calls `release`, at once unless our cancel may have left something on the connection. Then it closes that first. */
  checkIn(release: () => unknown, isDiscarded: boolean): unknown {
    const use = this.#use
    if (isDiscarded || !use.mustClose) return this.#giveBack(release)
    if (!use.isClosing) this.#close(use).then(() => use === this.#use && this.#giveBack(release))
    use.isClosing = true
    return undefined
  }

  isHeldBy(scope: Scope | undefined): boolean {
    return this.#holder !== undefined && this.#holder.scope === scope
  }

  /** A connection that has been released can no longer be closed. */
  mayCancel(call: Call): boolean {
    return this.#released.get(call) !== false
  }

  onCancelling(call: Call, reason: unknown): void {
    if (this.#released.get(call) ?? this.#isHarmless(call)) return
    this.#use.mustClose = true
    this.#use.spoiledBy = { error: reason }
  }

  onClosing(): void {
    this.#use.mustClose = true
  }

  /** Whether its failure leaves nothing behind: it is a query, and the only statement of its checkout. */
  #isHarmless(call: Call): boolean {
    const { kind, sessionChange } = call.statement
    return this.#use.statements <= 1 && kind === 'plain' && !sessionChange && !this.#inFlight.isInTransaction
  }

  #send(call: Call): unknown {
    const { statement, scope } = call
    const use = this.#use
    if (call.isCounted || statement.isControl) use.statements++
    if (use.spoiledBy) {
      // A text that goes from BEGIN to COMMIT is a transaction of its own.
      const begins = statement.kind === 'begin' || /^\s*(?:begin|start)\b/i.test(statement.text)
      if (statement.kind === 'commit' && !begins) return this.#rollBackInstead(call, use.spoiledBy)
      const commits = mayCommit(statement) && this.#adapter.dialect.beginCommits
      if (commits) this.#rollBack().catch(ignore)
      if (commits || begins || statement.kind.startsWith('rollback')) use.spoiledBy = undefined
    }
    if (scope && this.#user === 'app') {
      call.measure(scope)
      if (call.isCounted && this.#holder && this.#database.transactionOf(scope)?.isActive)
        warnOfOutsideStatement(this.#database, statement.name)
    }
    // Outside a checkout it is a hook of the pool, whose failure would go unseen, or lose the connection.
    this.#inFlight.add(call, this.#holder !== undefined && (this.#database.cancelsStatements || this.#user !== 'app'))
    return call.send()
  }

  /** MySQL undoes only the statement that was cancelled, and would commit the rest. PostgreSQL would not say that it has not. */
  #rollBackInstead(commit: Call, answer: { error: unknown }): unknown {
    const respond = () => void commit.respond(answer)
    this.#rollBack().then(respond, respond)
    return commit.postpone()
  }

  /** An adapter that is made now sends through our patch. */
  #rollBack(): Promise<unknown> {
    return this.#adapter.forHandle(this.#adapter.target).query('rollback')
  }

  async #close(use: Use): Promise<void> {
    await this.#inFlight.idle()
    const { control } = this.#adapter
    if (use !== this.#use) return
    control?.watchForLoss(ignore)
    await control?.destroy()
  }

  #giveBack(release: () => unknown): unknown {
    this.#endCheckout()
    for (const call of this.#inFlight.calls)
      if (!this.#released.has(call)) this.#released.set(call, this.#isHarmless(call))
    this.#user = 'app'
    this.#use = { statements: 0 }
    return release()
  }

  #onClose(): void {
    this.#inFlight.clear()
    // pg keeps the slot of a dead client until it is released. The pools of mysql2 and Sequelize have dropped it.
    if (this.#adapter.leavesPoolWhenClosed) this.#endCheckout()
  }

  #endCheckout(): void {
    if (this.#holder) this.#holders.remove(this.#holder)
    this.#holder = undefined
  }
}
