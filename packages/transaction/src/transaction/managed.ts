// A managed transaction runs on a connection that we have checked out, so every statement of its work passes through here.
import type { Scope } from '@request-scope/core'
import { currentScope, type Method, rootOf } from '@request-scope/core/internal'
import type { Call } from '../connection/call.js'
import type { Connection, ConnectionOwner } from '../connection/connection.js'
import { actionFor } from '../connection/control.js'
import { nextTurn, settlesWithin } from '../connection/timers.js'
import { refusedControl, savepointBehindStream, statementTimedOut, unknownTransaction } from '../errors.js'
import { mayWrite } from '../sql/built-ins.js'
import { isTimeout } from '../sql/error-codes.js'
import { watchForLongWaits } from './long-waits.js'
import { type Origin, SharedSettings } from './shared-settings.js'
import { Transaction, type TransactionContext, type TransactionOutcome } from './transaction.js'

/** A savepoint does not undo the rows that such a read returns, but its rollback gives up the locks. */
const TAKES_LOCK = /\bfor\s+(?:no\s+key\s+|key\s+)?(?:update|share)\b|\bin\s+share\s+mode\b|advisory_xact_lock/i

const MAX_STREAM_STANDSTILL_MS = 500

export class ManagedTransaction extends Transaction implements ConnectionOwner {
  /** On the root: what hands out the handles of its checkouts. */
  handles: object | undefined
  /** On the root: see `noteWaitForEnd`. */
  awaitedEnd: string | undefined
  /** Whether a BEGIN by hand has opened it, so that nothing tells which code is part of it. */
  isOpenedByHand = false
  /** Whether it stands for a whole transaction of the library, with whose end SET LOCAL would end. */
  standsForTransaction = false
  /** On the root: whether any statement may have written. Set it to `false` to have them checked. */
  hasWritten = true
  #connection: Connection | undefined
  #onStream: (() => unknown) | undefined
  /** On the root: the transaction whose client is being called right now, for a caller that has no scope. */
  #caller: this | undefined
  #openCheckouts = 0
  /** Whether a checkout may not have had the time to send its statement. */
  #hasFreshCheckout = false
  #isWatchingWaits = false
  /** Its own, and those of its savepoints. */
  #openStreams = 0
  #sharedSettings: SharedSettings | undefined

  constructor(context: TransactionContext<ManagedTransaction>, client: unknown, connection: Connection) {
    super(context as TransactionContext<Transaction>, client)
    this.#connection = connection
  }

  /** Throws once the transaction is closed. */
  get connection(): Connection {
    if (!this.#connection) throw this.endedError()
    return this.#connection
  }

  /** Those of the real transaction, for as long as it has its connection. */
  get sharedSettings(): SharedSettings | undefined {
    const { root } = this
    root.#sharedSettings ??= root.#connection && new SharedSettings(root.#connection)
    return root.#sharedSettings
  }

  /** On the root: takes a statement that the work has sent on the transaction's own client. */
  onCall(call: Call): unknown {
    return this.findSender(call.scope).send(call)
  }

  onBroken(error: Error): void {
    this.fail(error)
  }

  /** On the root: returns the transaction or savepoint that a statement from `scope` belongs to. */
  findSender(scope: Scope | undefined): this {
    const found = this.database.transactionOf(scope)
    return found?.root === this ? found : (this.#caller ?? this.innermost)
  }

  /** Decides what becomes of a statement of its work, and returns what its caller gets. `origin` is for a checkout's. */
  send(call: Call, origin?: Omit<Origin, 'transaction'>): unknown {
    const { statement } = call
    const connection = this.root.#connection
    if (!connection) return call.respond({ error: this.endedError() })
    connection.session.noteStatement(statement)
    const action = actionFor(statement, origin ? 'checkout' : 'current', connection.adapter.dialect)
    if (action === 'skip') return connection.skip(call)
    if (action === 'refuse') connection.breakWith(refusedControl(statement))
    if (connection.breakage) return call.respond({ error: connection.breakage })
    if (statement.kind === 'savepoint' || statement.kind === 'rollback to') {
      this.callbacks.noteSavepoints(statement, connection.adapter.dialect)
      if (statement.isControl) return connection.send(call)
    }
    // A library may still read after the work has failed.
    if (this.outcome !== 'pending' && statement.effect === 'write') {
      connection.session.noteFailure(statement)
      return call.respond({ error: this.endedError() })
    }
    const savepoint = origin?.savepoint ?? this.#libraryTransaction
    const sharedSettings = origin || savepoint ? this.sharedSettings : this.root.#sharedSettings
    const conflict = sharedSettings?.admit(call, { transaction: this, checkout: origin?.checkout, savepoint })
    if (conflict) return this.refuse(call, conflict)
    this.#watch(call)
    return connection.send(call)
  }

  /** Fails a statement, and the whole transaction with it, since the app may catch the error and go on. */
  refuse(call: Call, error: Error): unknown {
    this.root.#connection?.breakWith(error)
    return call.respond({ error })
  }

  callClient(method: Method, client: object, args: unknown[]): unknown {
    this.root.#caller = this
    try {
      return Reflect.apply(method, client, args)
    } finally {
      this.root.#caller = undefined
    }
  }

  override abort(cause: unknown): void {
    super.abort(cause)
    if (this.#openStreams > 0 && this.#connection) void this.#endStreams(this.#connection, cause)
  }

  /** A stream that the work has left open would keep the rollback waiting for ever. */
  async #endStreams(connection: Connection, cause: unknown): Promise<void> {
    const isStopped = cause instanceof DOMException
    if (this.parent && !isStopped) {
      // One that its reader has left takes a round trip to close, or on MySQL the rest of its rows. The parent can then go on.
      let before: number
      do {
        before = connection.progress
        await settlesWithin(MAX_STREAM_STANDSTILL_MS, connection.idle())
        if (this.#openStreams === 0) return
      } while (connection.progress !== before)
    }
    if (this.parent) connection.breakWith(savepointBehindStream(cause))
    if (isStopped) connection.noteStop(cause)
    connection.terminate()
  }

  /** `pool.query` sends its statement a moment after it is called, and the work may have returned by then. */
  countCheckout(change: 1 | -1): void {
    this.#openCheckouts += change
    this.#hasFreshCheckout = change === 1 || (this.#hasFreshCheckout && this.#openCheckouts > 0)
  }

  /** On the root: calls `listener` if a stream is open, and whenever one is opened. */
  watchStreams(listener: () => unknown): void {
    this.#onStream = listener
    if (this.#openStreams > 0) listener()
  }

  override watchWaits(): void {
    const { root } = this
    if (root.#isWatchingWaits || !root.#connection) return
    root.#isWatchingWaits = true
    const scope = currentScope()
    watchForLongWaits(root, root.#connection, this.database, scope ? rootOf(scope).name : 'a transaction')
  }

  /** Some code awaits `what`, which settles only after the real transaction. */
  noteWaitForEnd(what: string): void {
    this.root.awaitedEnd = what
    this.watchWaits()
  }

  override checkCallerIsKnown(method: string): void {
    if (this.openSavepoint?.isOpenedByHand) throw unknownTransaction(method)
  }

  override close(outcome: TransactionOutcome): void {
    super.close(outcome)
    this.#connection = this.handles = this.#sharedSettings = this.#onStream = undefined
  }

  override findPendingStatements(): Promise<unknown> | undefined {
    if (!this.#hasFreshCheckout) return this.parent ? undefined : this.#connection?.idle()
    return nextTurn().then(() => {
      this.#hasFreshCheckout = false
    })
  }

  get #libraryTransaction(): this | undefined {
    for (let each: this | undefined = this; each; each = each.parent) if (each.standsForTransaction) return each
    return undefined
  }

  #watch(call: Call): void {
    const { statement } = call
    this.noteBesideSavepoints(() => (statement.matches(TAKES_LOCK) ? 'write' : statement.effect))
    const { root } = this
    root.hasWritten ||= mayWrite(statement)
    if (call.isStream) {
      this.#countStream(1)
      if (root.#onStream) queueMicrotask(root.#onStream)
      this.watchWaits()
    }
    call.onAnswer((answer) => {
      if (call.isStream) this.#countStream(-1)
      // It may have run, may yet run, or may have been dropped.
      const isInDoubt = 'error' in answer && isTimeout(answer.error) && statement.effect === 'write'
      if (isInDoubt) this.fail(statementTimedOut(answer.error))
    })
  }

  #countStream(change: 1 | -1): void {
    for (let each: this | undefined = this; each; each = each.parent) each.#openStreams += change
  }
}
