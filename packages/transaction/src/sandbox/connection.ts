// What a checkout gets in a sandbox. To its user it is a connection of its own: a transaction on it is a savepoint on the
// sandbox's one connection, and so is each statement outside a transaction.
import type { Scope } from '@request-scope/core'
import type { ConnectionAdapter, ConnectionControl } from '../connection/adapter.js'
import { type Answer, type Call, ignore } from '../connection/call.js'
import type { Connection } from '../connection/connection.js'
import { createTimeoutError } from '../connection/deadline.js'
import { Handle, type HandleUser } from '../connection/handle.js'
import { settlesWithin } from '../connection/timers.js'
import { notInSandbox, transactionEnded } from '../errors.js'
import type { TransactionModes } from '../sql/dialect.js'
import { isAbortedTransaction } from '../sql/error-codes.js'
import { areSame, NO_SETTINGS } from '../sql/settings.js'
import type { Statement } from '../sql/statement.js'
import type { Database } from '../transaction/database.js'
import { bindToCaller } from './async-context.js'
import type { SandboxDialect } from './dialects.js'
import { History } from './history.js'
import { endedFor } from './origins.js'
import type { CheckoutSettings, SessionSettings } from './settings.js'
import type { SandboxTurns, SandboxUser } from './turns.js'

/** A stream that has been destroyed needs a round trip to close. */
const STREAM_CLOSE_WAIT_MS = 500
/** A cancel request that times out ends the sandbox, and Pgpool-II takes a second for each of its servers. */
const CANCEL_WAIT_MS = 5000
/** It fails as a savepoint that does not exist does. A ROLLBACK TO that failed would break the sandbox's connection. */
const RELEASE_UNKNOWN = 'release savepoint unknown_in_this_transaction'
const AFTER_SQL_ERROR =
  'Work outside a transaction failed with 25P02, as an SQL error had aborted that transaction. Run the statement that ' +
  "fails with { propagation: 'nested' }, move the work to afterRollback(), or test it without a sandbox."

export interface SharedState {
  readonly database: Database
  readonly connection: Connection
  readonly dialect: SandboxDialect
  readonly settings: SessionSettings
  /** The server's default, in its own spelling. */
  readonly isolationLevel: string
  readonly turns: SandboxTurns
  readonly isOpen: boolean
  /** `what` says what the sandbox has done, what a real database would do, and the remedy. `rollback()` rejects with it. */
  noteDifference(what: string): void
}

/** A statement whose turn it is. Our own statements before and after it must never be cancelled. */
interface Turn {
  readonly call: Call
  /** Sends a statement of our own with this one's settings. */
  readonly queryAsSender: ConnectionAdapter['query'] | undefined
  phase: 'preparing' | 'cancelled' | 'sent' | 'finishing'
}

export class SandboxConnection implements HandleUser, SandboxUser {
  readonly scope: Scope | undefined
  readonly ownsScope: boolean
  history: History | undefined
  readonly #shared: SharedState
  readonly #settings: CheckoutSettings
  readonly #handle: object
  /** The statements that have no answer yet, oldest first, with the arguments of the client's method. */
  readonly #calls = new Map<Call, unknown[]>()
  #turn: Turn | undefined
  #savepoint = ''
  #modes: TransactionModes = {}
  #isDestroyed = false
  #cancelling: Promise<void> | undefined

  constructor(shared: SharedState, scope: Scope | undefined, ownsScope: boolean) {
    this.scope = scope
    this.ownsScope = ownsScope
    this.#shared = shared
    this.#settings = shared.settings.checkOut()
    const { adapter } = shared.connection
    const toCall = (method: string, args: unknown[]) => {
      const call = adapter.toCall(method, args)
      this.#calls.set(call, args)
      call.onAnswer(() => this.#calls.delete(call))
      return call
    }
    this.#handle = new Handle({ ...adapter, toCall }, this).proxy
  }

  createAdapter(): ConnectionAdapter {
    const real = this.#shared.connection.adapter
    const control: ConnectionControl = {
      cancel: (what) => this.#cancel(what),
      destroy: () => this.#destroy(),
      watchForLoss: () => ignore,
      isInTransaction: async () => !this.#shared.connection.breakage,
    }
    return { ...real.forHandle(this.#handle), control }
  }

  onCall(call: Call): unknown {
    const placeholder = call.postpone()
    const { connection, turns, isOpen } = this.#shared
    if (call.statement.kind === 'rollback' && call.statement.isBare)
      this.#queueRollback().then(() => void call.respond({ result: connection.adapter.emptyResult('ROLLBACK') }))
    else if (!isOpen) call.respond({ error: endedFor(call.scope) })
    else if (this.#isDestroyed) call.respond({ error: transactionEnded() })
    else {
      const turn: Turn = { call, queryAsSender: connection.adapter.bindQuery?.(), phase: 'preparing' }
      turns.add({ user: this, call, run: bindToCaller(() => this.#takeTurn(turn)) })
    }
    return placeholder
  }

  /** Its result reaches the app, as that of the client's `release`. */
  onRelease(isBroken: boolean): void {
    void this.checkIn(isBroken)
  }

  async checkIn(isBroken: boolean): Promise<void> {
    if (isBroken && [...this.#calls.keys()].some((call) => call.isStream)) return this.#destroy()
    if (this.#calls.size > 0) await this.#queueRollback()
    // At once if it can be, since the next checkout may come in this tick.
    this.#settings.checkIn(isBroken)
    if (this.#isInTransaction) await this.#queueRollback()
  }

  get #isInTransaction(): boolean {
    return this.#shared.turns.isInTransaction(this)
  }

  /** Its caller does not wait for other users, who may be waiting for the caller. */
  #queueRollback(): Promise<void> {
    return new Promise((resolve) =>
      this.#shared.turns.add({ user: this, run: () => this.#rollBack().finally(resolve), onBlocked: resolve }),
    )
  }

  async #takeTurn(turn: Turn): Promise<void> {
    this.#turn = turn
    await this.#execute(turn).catch((error) => void turn.call.respond({ error }))
    this.#turn = undefined
  }

  /** If it rejects, the call has not been answered. */
  async #execute(turn: Turn): Promise<void> {
    const { statement } = turn.call
    const { kind } = statement
    const { adapter } = this.#shared.connection
    this.#checkAllowed(statement)
    // The server refuses it, and by that a client can tell that it is still in its transaction.
    if (kind === 'set transaction' && adapter.dialect.setsModesBeforeBegin && this.#isInTransaction)
      return this.#send(turn)
    let command = kind.toUpperCase()
    if (kind === 'begin' && !this.#isInTransaction) await this.#begin()
    if (kind === 'begin' || kind === 'set transaction') await this.#setModes(statement.modes)
    if (kind === 'commit' && this.#isInTransaction) command = await this.#commit()

    const isAboutSavepoint = kind === 'savepoint' || kind === 'rollback to'
    if (statement.isControl && !isAboutSavepoint) turn.call.respond({ result: adapter.emptyResult(command) })
    else if (this.#isInTransaction) await this.#send(turn)
    else await this.#sendPlain(turn, isAboutSavepoint)
  }

  #checkAllowed({ kind, isBare, isControl, effect }: Statement): void {
    const { connection, dialect } = this.#shared
    const ends = kind === 'reset' || ((kind === 'commit' || kind === 'rollback') && !isBare)
    const commits =
      kind === 'implicit commit' || (kind === 'begin' && !isControl && connection.adapter.dialect.beginCommits)
    if (ends || commits) {
      throw notInSandbox('This statement would end the transaction that the sandbox runs in.')
    }
    if (this.#modes.readOnly && !dialect.readOnly && !isControl && effect === 'write') {
      const error = new Error('Cannot execute statement in a READ ONLY transaction')
      throw Object.assign(error, { code: 'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION', errno: 1792, sqlState: '25006' })
    }
  }

  async #begin(): Promise<void> {
    const { connection, turns } = this.#shared
    if (connection.breakage) throw connection.breakage
    const outer = turns.holder
    this.#savepoint = `savepoint sandbox_${turns.depth + 1}`
    try {
      await this.#settings.beforeSavepoint?.(outer !== undefined)
      await connection.queryInTransaction(this.#savepoint)
    } catch (error) {
      if (outer && isAbortedTransaction(error)) this.#shared.noteDifference(AFTER_SQL_ERROR)
      throw error
    }
    this.history = new History(this.#shared, outer?.history)
    turns.push(this)
    await this.#settings.afterSavepoint?.().catch((error) => this.#rollBackAndThrow(error))
  }

  /** On MySQL they are set before BEGIN. */
  async #setModes(modes: TransactionModes): Promise<void> {
    const { connection, dialect, isolationLevel } = this.#shared
    if (!this.history && !connection.adapter.dialect.setsModesBeforeBegin) return
    this.#modes = { ...this.#modes, ...modes }
    if (!this.history) return
    this.history.hasSnapshotIsolation = /repeatable|serializable/i.test(this.#modes.isolationLevel ?? isolationLevel)
    if (this.#modes.readOnly && dialect.readOnly) await connection.queryInTransaction(dialect.readOnly)
  }

  /** Resolves with the tag that PostgreSQL would answer with. */
  async #commit(): Promise<string> {
    try {
      await this.#release(true, false)
      return 'COMMIT'
    } catch (error) {
      if (isAbortedTransaction(error)) return 'ROLLBACK'
      throw error
    }
  }

  async #release(mayHaveWritten: boolean, isPlain: boolean): Promise<void> {
    const { connection, dialect, turns } = this.#shared
    try {
      // Inside another transaction, the check would reach that one's constraints too.
      if (turns.depth === 1 && mayHaveWritten && dialect.checkConstraints)
        await connection.queryInTransaction(dialect.checkConstraints, this.#turn?.queryAsSender)
      else if (mayHaveWritten && this.#hasOtherSettingsThanOutermost()) await this.history?.checkDeferredTriggers()
      await connection.queryInTransaction(`release ${this.#savepoint}`)
    } catch (error) {
      await this.#rollBackAndThrow(error)
    }
    this.history?.commit()
    this.#leave()
    await this.#settings.afterRelease?.(isPlain)
  }

  /** Those of the option `settings`. A scope for which it throws commits with none. */
  #hasOtherSettingsThanOutermost(): boolean {
    const { database, turns } = this.#shared
    const settingsIn = (scope: Scope | undefined) => database.settingsSource?.read(scope).settings ?? NO_SETTINGS
    return turns.depth > 1 && !areSame(settingsIn(this.#turn?.call.scope), settingsIn(turns.outermost?.scope))
  }

  async #rollBack(): Promise<void> {
    if (!this.#isInTransaction) return
    const { connection } = this.#shared
    // If this fails, the connection refuses all further work.
    await connection
      .queryInTransaction(`rollback to ${this.#savepoint}`)
      .then(() => connection.queryInTransaction(`release ${this.#savepoint}`))
      .then(() => this.history?.rollBack())
      .catch(ignore)
    this.#leave()
  }

  async #rollBackAndThrow(error: unknown): Promise<never> {
    await this.#rollBack()
    throw error
  }

  #leave(): void {
    this.#modes = {}
    this.history = undefined
    this.#shared.turns.pop()
  }

  /** `finish` runs before the caller hears the answer, and its failure replaces that. If this rejects, nothing was sent. */
  async #send(turn: Turn, finish?: (answer: Answer) => Promise<void>): Promise<void> {
    const { call } = turn
    const { connection, isOpen } = this.#shared
    if (turn.phase === 'cancelled') throw createTimeoutError()
    // Nobody would be left to close it.
    if (call.isStream && !isOpen) throw endedFor(call.scope)
    if (this.history?.namesUnknownSavepoint(call.statement)) await connection.queryInTransaction(RELEASE_UNKNOWN)
    this.#settings.noteStatement(call.statement, this.#calls.get(call) ?? [])
    turn.phase = 'sent'
    return new Promise((resolve) => {
      const settle = async (answer: Answer): Promise<Answer> => {
        turn.phase = 'finishing'
        try {
          // A cancel request that is still on its way would hit the next statement.
          await this.#cancelling
          await this.history?.add(call.statement, 'error' in answer)
          await finish?.(answer)
          return answer
        } catch (error) {
          return { error }
        } finally {
          resolve()
        }
      }
      call.onAnswer((answer) => call.delayAnswer(settle(answer)))
      connection.send(call)
    })
  }

  async #sendPlain(turn: Turn, isAboutSavepoint: boolean): Promise<void> {
    const { connection, dialect } = this.#shared
    const { effect } = turn.call.statement
    const mayWrite = effect === 'write' || effect.length > 0
    await this.#begin()
    try {
      if (isAboutSavepoint && dialect.refuseSavepoint) await connection.queryInTransaction(dialect.refuseSavepoint)
      await this.#send(turn, (answer) => ('error' in answer ? this.#rollBack() : this.#release(mayWrite, true)))
    } catch (error) {
      await this.#rollBackAndThrow(error)
    }
  }

  /** As on a real connection, to cancel a `statement` leaves those behind it alone: a clean-up, or the rest of a transaction. */
  #cancel(what: 'statement' | 'session'): Promise<void> {
    const { connection, turns } = this.#shared
    const turn = this.#turn
    const [oldest] = this.#calls.keys()
    if (turn?.phase === 'preparing') turn.phase = 'cancelled'
    if (turn?.phase === 'sent') this.#cancelling = connection.adapter.control.cancel('statement', CANCEL_WAIT_MS)
    turns.reject(createTimeoutError, (call) => (what === 'session' ? this.#calls.has(call) : !turn && call === oldest))
    return (turn?.phase === 'sent' && this.#cancelling) || Promise.resolve()
  }

  /** A stream that stays open can be stopped only by closing the real connection, which ends the sandbox. */
  async #destroy(): Promise<void> {
    const { connection, turns } = this.#shared
    const turn = this.#turn
    this.#isDestroyed = true
    if (turn?.phase === 'preparing') turn.phase = 'cancelled'
    turns.reject(
      () => transactionEnded(),
      (call) => this.#calls.has(call),
    )
    if (turn?.call.isStream) await settlesWithin(STREAM_CLOSE_WAIT_MS, turns.running?.done)
    if (turn?.call.isStream && turn.phase === 'sent') {
      connection.breakWith(notInSandbox("A stream was left open, so the sandbox's connection had to be closed."))
      await connection.terminate()
    }
    await this.#queueRollback()
  }
}
