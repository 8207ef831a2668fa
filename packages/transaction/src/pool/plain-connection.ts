// A connection of an intercepted pool, outside our transactions. The app has the real one, and we only watch: each statement
// reaches the client when it is sent, and counts in its sender's summary.
import { runOutsideScope, type Scope } from '@request-scope/core'
import type { Method } from '@request-scope/core/internal'
import { cancelsOnDisconnect, rootOf } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import type { Answer, Call } from '../connection/call.js'
import { userOf } from '../connection/handle.js'
import { patchForGood, setMethod } from '../connection/patch.js'
import { bytesMoved, detachFromScope } from '../connection/socket.js'
import { connectionFromOutside } from '../errors.js'
import { mayWrite } from '../sql/built-ins.js'
import type { Statement } from '../sql/statement.js'
import type { Database } from '../transaction/database.js'
import { cancelRead, isHarmlessRead } from './cancel-read.js'
import type { ConnectionState, Holder } from './holders.js'
import type { OwnTransaction } from './own-transactions.js'

/**
 * - `app`: the app or its library has it, or the pool.
 * - `hidden transaction`: one of our transactions has it through a library that hides it, and counts the statements.
 * - `transaction`: one of our transactions has it, and does all that we would.
 */
type User = 'app' | 'hidden transaction' | 'transaction'

const connections = new WeakMap<object, PlainConnection>()

export function plainConnectionOf(connection: object): PlainConnection | undefined {
  return connections.get(connection)
}

/** It is watched for life, since a statement can outlast its checkout, and a pool's hooks send theirs outside any. */
export class PlainConnection implements ConnectionState {
  readonly #adapter: ConnectionAdapter
  readonly #database: Database
  /** The statements that have no answer yet, oldest first. */
  readonly #calls: Call[] = []
  #holder: Holder | undefined
  #user: User = 'app'
  /** `cancelled`: a cancel request has been sent for it, so it is closed at its release. */
  #health: 'healthy' | 'cancelled' | 'closing' = 'healthy'
  /** The transaction that the app or its ORM has begun on it, going by the texts. */
  #own: OwnTransaction | undefined
  #release: Method | undefined

  static watch(adapter: ConnectionAdapter, database: Database): PlainConnection {
    const connection = new PlainConnection(adapter, database)
    const { target, control } = adapter
    connections.set(target, connection)
    const isHandle = userOf(target) !== undefined
    for (const name of isHandle ? adapter.methods : (adapter.lowestMethods ?? adapter.methods)) {
      const intercept = (original: Method, args: unknown[]) =>
        connection.#user === 'transaction' ? original(...args) : connection.#send(adapter.toCall(name, args, original))
      patchForGood(target, name, intercept, isHandle)
    }
    detachFromScope(control.socket)
    control.socket?.once('close', () => connection.#onClose())
    return connection
  }

  private constructor(adapter: ConnectionAdapter, database: Database) {
    this.#adapter = adapter
    this.#database = database
  }

  get running(): Call | undefined {
    return this.#calls[0]
  }

  get isInTransaction(): boolean {
    return this.#adapter.control.lastReportedTransaction ?? this.#own !== undefined
  }

  get ownTransaction(): OwnTransaction | undefined {
    return this.#own
  }

  get progress(): number {
    return bytesMoved(this.#adapter.control.socket)
  }

  checkOut(holder: Holder, scope: Scope | undefined, isForTransaction: boolean): void {
    this.#endCheckout()
    this.#holder = holder
    this.#database.holders.assign(holder, this)
    this.#user = isForTransaction ? 'hidden transaction' : 'app'
    // It may send a statement, which is better here than between two of the app's, or inside a tracer's span for one.
    if (scope && ((this.#database.cancelsStatements && scope.remainingMs < Infinity) || cancelsOnDisconnect(scope)))
      this.#adapter.control.prepareCancel?.()
    // pg gives a client a new `release` for each checkout.
    const target = this.#adapter.target as { release: Method }
    const { release } = target
    if (typeof release !== 'function' || release === this.#release) return
    this.#release = (...args) => this.checkIn(() => release.apply(target, args), Boolean(args[0]))
    setMethod(target, 'release', this.#release)
  }

  /** One of our transactions takes it over. Returns a promise if it must wait for statements that are not its own. */
  lend(): Promise<unknown> | undefined {
    this.#endCheckout()
    this.#user = 'transaction'
    return this.#answered()
  }

  /** Calls `release`, at once unless a cancel request has been sent. Then it closes the connection first. */
  checkIn(release: () => unknown, isDiscarded: boolean): unknown {
    if (isDiscarded || this.#health === 'healthy') return this.#giveBack(release)
    if (this.#health === 'cancelled') void this.#close(release)
    return undefined
  }

  #send(call: Call): unknown {
    const { statement, scope } = call
    if (scope && this.#user === 'app') {
      call.measure(scope)
      const error = call.isCounted && this.#holder && refuseWriteFromOutside(this.#database, scope, statement)
      if (error) return call.respond({ error })
    }
    // Outside a checkout it is a hook of the pool, whose failure would go unseen.
    const stopWatching = scope && this.#holder && this.#database.onCancel(scope, (reason) => this.#cancel(call, reason))
    this.#calls.push(call)
    call.onAnswer((answer) => {
      stopWatching?.()
      this.#finish(call, answer)
    })
    return call.send()
  }

  #finish(call: Call, answer: Answer): void {
    if (call === this.running) this.#calls.shift()
    else if (this.#calls.includes(call)) this.#calls.splice(this.#calls.indexOf(call), 1)
    const { statement, scope } = call
    this.#own?.noteAnswer(statement, answer, this.#adapter.dialect)
    const status = 'result' in answer ? this.#adapter.control.readTransactionStatus?.(answer.result) : undefined
    if (status === false) this.#own?.end('unknown')
    if (!this.#own?.isOpen) this.#own = undefined
    const hasBegun = status ?? (statement.beginsTransaction && 'result' in answer)
    if (hasBegun && this.#user === 'app') this.#own ??= this.#database.ownTransactions?.open(scope)
  }

  #cancel(call: Call, reason: unknown): void {
    const { control } = this.#adapter
    const isAlone = () => this.#calls.length === 1 && this.running === call
    const isOwn = this.#holder?.scope === rootOf(call.scope as Scope)
    if (!isAlone() || !isOwn || this.isInTransaction || !isHarmlessRead(call)) return
    this.#health = 'cancelled'
    void runOutsideScope(() => cancelRead(call, control, reason, isAlone))
  }

  /** Returns a promise if any statement awaits its answer. */
  #answered(): Promise<unknown> | undefined {
    const last = this.#calls.at(-1)
    return last && new Promise((resolve) => last.onAnswer(resolve))
  }

  async #close(release: () => unknown): Promise<void> {
    this.#health = 'closing'
    await this.#answered()
    await this.#adapter.control.destroy()
    this.#giveBack(release)
  }

  #giveBack(release: () => unknown): unknown {
    this.#endCheckout()
    // Whoever gets it next decides what becomes of a transaction that was left open.
    if (!this.running) this.#own?.end('unknown')
    this.#user = 'app'
    return release()
  }

  #onClose(): void {
    this.#own?.end(this.running?.statement.kind === 'commit' ? 'unknown' : 'rolled back')
    // mysql2 does not tell a stream of that.
    for (const call of this.#calls.filter(({ isStream }) => isStream)) call.forget()
    // pg keeps the slot of a dead client until it is released. The pools of mysql2 and Sequelize have dropped it.
    if (this.#adapter.leavesPoolWhenClosed) this.#endCheckout()
  }

  #endCheckout(): void {
    if (this.#holder) this.#database.holders.remove(this.#holder)
    this.#holder = undefined
  }
}

/** For a statement on a connection outside our transactions. If its sender is in one, that fails with the error returned. */
export function refuseWriteFromOutside(database: Database, sender: Scope, statement: Statement): Error | undefined {
  const transaction = database.transactionOf(sender)?.root
  if (!transaction || transaction.outcome === 'committed' || !mayWrite(statement)) return undefined
  const error = connectionFromOutside(statement.name)
  transaction.fail(error)
  return error
}
