import { runOutsideScope, type Scope } from '@request-scope/core'
import { endedEarly, partlyCommitted, rowCountLost, savepointStuck, transactionEnded } from '../errors.js'
import type { Rows, TransactionModes } from '../sql/dialect.js'
import { isConflict, isTimeout } from '../sql/error-codes.js'
import { READS_ROW_COUNT } from '../sql/mysql.js'
import { isSingle, readStatement, type Statement } from '../sql/statement.js'
import type { ConnectionAdapter } from './adapter.js'
import { type Answer, type Call, ignore, isRollback, PromiseCall } from './call.js'
import { actionFor } from './control.js'
import { Handle, type HandleUser, userOf } from './handle.js'
import { CallQueue } from './queue.js'
import { SessionState } from './session-state.js'
import { bytesMoved, detachFromScope } from './socket.js'
import { settlesWithin } from './timers.js'

/**
 * `stalled`: the client has given up on a statement that may still be running. `terminated`: we have closed it.
 * `released`: it may be another's by now.
 */
type Health = 'healthy' | 'stalled' | 'lost' | 'terminated' | 'released'

/**
 * - `closing`: the work has failed, and only our rollback is still to come.
 * - `commit failed`: the COMMIT got an error, and what became of it is not known. If it is, that is `commit refused`.
 * - `aborted`: PostgreSQL answered the COMMIT with ROLLBACK, as it does after a failed statement.
 */
export type CommitState =
  | 'idle'
  | 'open'
  | 'closing'
  | 'rolled back'
  | 'committing'
  | 'committed'
  | 'commit failed'
  | 'commit refused'
  | 'aborted'

/** Decides what becomes of the statements that arrive while the work runs. */
export interface ConnectionOwner extends HandleUser {
  /** From now on the transaction cannot commit. */
  onBroken(error: Error): void
}

const MAX_WAIT_AFTER_CANCEL_MS = 100
const IS_SELECT = /^\s{0,100}select\b/i

let sharedConnections = 0

/** One connection for the length of one transaction. It sends one statement at a time, and learns from each answer. */
export class Connection implements HandleUser {
  readonly adapter: ConnectionAdapter
  readonly session = new SessionState()
  readonly #scope: Scope | undefined
  readonly #queue = new CallQueue((call) => this.#start(call))
  readonly #savepointPrefix: string
  readonly #stopWatchingForLoss: () => void
  #stopWatchingForEnd: (() => void) | undefined
  readonly #handle: Handle
  #savepointCount = 0
  #started = 0
  /** How many of those were held back, to travel with the first statement. */
  #heldCount = 0
  #sent = { statements: 0, writes: 0 }
  /** Whether our own statements have run since the app's last one, and have replaced what MySQL remembers of that. */
  #isRowCountLost = false
  #latest: Statement | undefined
  #owner: ConnectionOwner | undefined
  #health: Health = 'healthy'
  #state: CommitState = 'idle'
  #modes: TransactionModes | undefined
  #breakage: Error | undefined
  /** The first error since the last statement that succeeded. After `commit failed`, the error of the COMMIT. */
  #failure: unknown
  /** `possible` while a statement runs that may commit without its text showing that. */
  #partialCommit: 'none' | 'possible' | 'certain' = 'none'
  #terminated: Promise<void> | undefined
  /** The signal's reason, once the deadline, a client disconnect or `purge` has stopped the work. */
  #stop: Error | undefined

  /** Its statements count in the summary of `scope`. */
  constructor(adapter: ConnectionAdapter, scope: Scope | undefined) {
    this.adapter = adapter
    this.#scope = scope
    this.#handle = new Handle(adapter, this)
    // On MySQL a savepoint replaces an earlier one of the same name, and a handle's connection has other users.
    this.#savepointPrefix = userOf(adapter.target) ? `request_scope_${++sharedConnections}` : 'request_scope'
    detachFromScope(adapter.control.socket)
    // A connection that is checked out has no listener, so its death would end the process.
    this.#stopWatchingForLoss = adapter.control.watchForLoss((error) => this.#lose(error))
  }

  /** What the library that runs the transaction gets in place of the connection. */
  get handle(): object {
    return this.#handle.proxy
  }

  get state(): CommitState {
    return this.#state
  }

  get health(): Health {
    return this.#health
  }

  /** What the transaction was begun with. `undefined` if no BEGIN has passed through here. */
  get modes(): TransactionModes | undefined {
    return this.#modes
  }

  /** Why the transaction can no longer commit: the server has ended it, or the connection has died. */
  get breakage(): Error | undefined {
    return this.#breakage
  }

  get failure(): unknown {
    return this.#failure
  }

  get isBusy(): boolean {
    return this.#queue.running !== undefined || this.#health === 'stalled'
  }

  get running(): Call | undefined {
    return this.#queue.running
  }

  /** The first of the statements that wait for their turn. */
  get next(): Call | undefined {
    return this.#queue.next
  }

  /** The last statement of the work that was sent. */
  get latest(): Statement | undefined {
    return this.#latest
  }

  /** It changes with each statement, and while a stream moves. */
  get progress(): number {
    return this.#started + bytesMoved(this.adapter.control.socket)
  }

  /** How many statements the work has queued, and how many of those were no SELECT. */
  get sent(): { readonly statements: number; readonly writes: number } {
    return this.#sent
  }

  get isInTransaction(): boolean {
    return this.#state !== 'idle'
  }

  /** Whether a rollback would reach the server, with nothing in its way. */
  get isUsable(): boolean {
    return this.#health === 'healthy' && !this.isStreaming
  }

  get isStreaming(): boolean {
    return this.#queue.hasStream
  }

  /** Whether the work has committed part of itself, or is in a statement that may have. */
  get mayBePartlyCommitted(): boolean {
    return this.#partialCommit !== 'none'
  }

  /** Set once the connection is being closed, and resolves when it is. */
  get terminated(): Promise<void> | undefined {
    return this.#terminated
  }

  noteModes(modes: TransactionModes): void {
    this.#modes = { ...this.#modes, ...modes }
  }

  nameSavepoint(): string {
    return `${this.#savepointPrefix}_${++this.#savepointCount}`
  }

  /** Has `owner` take the statements, until `endWork`. */
  startWork(owner: ConnectionOwner): void {
    this.#setOwner(owner)
    this.#stopWatchingForEnd = this.adapter.control.watchForEnd?.(() => this.#breakAsPartlyCommitted())
  }

  endWork(): void {
    this.#setOwner(undefined)
  }

  begin(modes: TransactionModes): Promise<unknown> | undefined {
    const [first, second] = this.adapter.dialect.beginStatements(modes)
    const sent = this.queryAsLibrary(first as string)
    return second ? sent.then(() => this.queryAsLibrary(second)) : sent
  }

  /** Returns a promise if the server must be asked something first. */
  prepareCommit(): Promise<unknown> | undefined {
    return undefined
  }

  commit(): Promise<unknown> {
    return this.queryAsLibrary('commit')
  }

  rollBack(): Promise<unknown> {
    return this.query('rollback')
  }

  /** For a COMMIT that the client has stopped waiting for. Resolves with `undefined` if nobody can tell. */
  async askWhetherCommitted(): Promise<boolean | undefined> {
    return undefined
  }

  /** We have learnt what became of a COMMIT that failed. */
  resolveCommit(state: 'committed' | 'commit refused' | 'aborted'): void {
    this.#state = state
  }

  /** Takes a statement with which the library begins or ends the transaction. */
  onCall(call: Call): unknown {
    const action = actionFor(call.statement, 'library', this.adapter.dialect)
    if (action === 'commit') return this.#commit(call)
    if (action !== 'skip') return this.send(call)
    this.close()
    return this.skip(call)
  }

  /** Queues a statement, unless the transaction is past taking any. Returns what its caller gets. */
  send(call: Call): unknown {
    const { kind } = call.statement
    if (this.#state !== 'idle' && this.#state !== 'open') return call.respond({ error: this.#ended() })
    if (kind === 'begin' || kind === 'set transaction') {
      this.#state = 'open'
      this.noteModes(call.statement.modes)
    }
    if (call.isCounted) {
      const { statements, writes } = this.#sent
      this.#sent = { statements: statements + 1, writes: writes + (IS_SELECT.test(call.statement.text) ? 0 : 1) }
    }
    call.measure(this.#scope)
    return this.#queue.add(call)
  }

  /** Answers transaction control as the server would, and sends nothing. */
  skip(call: Call): unknown {
    return call.respond({ result: this.adapter.emptyResult(call.statement.kind.toUpperCase()) })
  }

  /** Sends a statement in the way that the library would. */
  protected queryAsLibrary(sql: string): Promise<unknown> {
    return this.onCall(this.#toCall(sql)) as Promise<unknown>
  }

  /** Queues a statement of our own, also after `close`. */
  async query(sql: string, send?: ConnectionAdapter['query']): Promise<Rows> {
    const call = this.#toCall(sql, send)
    call.isCounted = false
    call.measure(this.#scope)
    const result = await this.#queue.add(call)
    if (call.statement.kind === 'rollback' && this.#state === 'closing') this.#state = 'rolled back'
    return this.adapter.rowsOf(result)
  }

  /** Queues a statement of our own, unless the transaction is past taking any. */
  queryInTransaction(sql: string, send?: ConnectionAdapter['query']): Promise<Rows> {
    return this.#state === 'open' ? this.query(sql, send) : Promise.reject(this.#ended())
  }

  /** Returns a promise if any statement still awaits its answer. */
  idle(): Promise<void> | undefined {
    return this.#queue.idle()
  }

  /** Returns a promise of the running statement's answer, if one is running. */
  nextAnswer(): Promise<unknown> | undefined {
    const { running } = this
    // It may have its answer, while we ask the server what that has done.
    return running && Promise.race([new Promise((resolve) => running.onAnswer(resolve)), this.idle()])
  }

  /** Refuses further statements. One that came after the rollback would commit by itself. */
  close(): void {
    if (this.#state === 'open') this.#state = 'closing'
    else if (this.#state === 'idle') this.#state = 'rolled back'
  }

  /** From now on no statement is sent, and `error` says why. */
  breakWith(error: Error): void {
    if (!this.#isOpenOrClosing) return
    this.#breakage ??= error
    this.#owner?.onBroken(this.#breakage)
  }

  /** The work must stop. Whoever waits on the connection gets `reason`. */
  noteStop(reason: unknown): void {
    this.#stop ??= reason as Error
  }

  /** Stops the running statement and closes the connection. Returns a promise, unless it is out of our reach. */
  terminate(): Promise<void> | undefined {
    if (this.#health === 'released') return undefined
    this.rejectWaiting()
    this.close()
    this.#terminated ??= runOutsideScope(() => this.#cancelAndDestroy())
    return this.#terminated
  }

  /** Leaves the connection as it was found. */
  detach(): void {
    this.close()
    this.endWork()
    this.rejectWaiting()
    this.adapter.control.dropBegin?.()
    this.#stopWatchingForEnd?.()
    // A connection that is being closed can still emit an error.
    if (this.#terminated) return
    this.#stopWatchingForLoss()
    this.#health = 'released'
  }

  protected rejectWaiting(): void {
    this.#queue.rejectWaiting(() => this.#stop ?? this.#ended())
  }

  /** For a connection that comes with its transaction open. */
  protected noteBegun(): void {
    this.#state = 'open'
  }

  #ended(): Error {
    return transactionEnded(this.#stop)
  }

  #setOwner(owner: ConnectionOwner | undefined): void {
    this.#owner = owner
    this.#handle.handOverTo(owner ?? this)
  }

  #toCall(sql: string, send?: ConnectionAdapter['query']): Call {
    return new PromiseCall(readStatement(sql, this.adapter.dialect), () => (send ? send(sql) : this.adapter.query(sql)))
  }

  get #isOpenOrClosing(): boolean {
    return this.#state === 'open' || this.#state === 'closing'
  }

  /** That part of the work may be committed matters more than any other reason. */
  #breakAsPartlyCommitted(cause?: unknown): void {
    if (!this.#isOpenOrClosing) return
    this.#partialCommit = 'certain'
    this.#breakage = partlyCommitted(cause)
    this.#owner?.onBroken(this.#breakage)
  }

  #commit(call: Call): unknown {
    if (this.#state !== 'open') return call.respond({ error: this.#ended() })
    if (this.#breakage) return call.respond({ error: this.#breakage })
    this.#state = 'committing'
    call.measure(this.#scope)
    return this.#queue.add(call)
  }

  /** It is the call's turn. */
  #start(call: Call): unknown {
    this.#started++
    if (call.isCounted) this.#latest = call.statement
    const refusal = this.#findRefusal(call.statement)
    if (refusal) {
      this.#queue.finish()
      return call.respond({ error: refusal })
    }
    const { kind } = call.statement
    const endsTransaction = kind === 'rollback' || (kind === 'commit' && this.#state === 'committing')
    if (endsTransaction) this.#stopWatchingForEnd?.()
    this.#isRowCountLost = kind === 'opaque'
    if (kind === 'opaque') {
      const placeholder = call.postpone()
      this.#sendOpaque(call).then(() => this.#queue.finish())
      return placeholder
    }
    call.onAnswer(this.#onAnswer)
    return this.#holdsBack(call.statement, endsTransaction) ? this.skip(call) : call.send()
  }

  /** The library's BEGIN waits for the first statement, and so does the SET TRANSACTION that some send after it. */
  #holdsBack(statement: Statement, endsTransaction: boolean): boolean {
    const { control } = this.adapter
    if (endsTransaction) return control.dropBegin?.() === true
    const { kind, text } = statement
    const isOpening = kind === (this.#heldCount === 0 ? 'begin' : 'set transaction') && !this.#owner && isSingle(text)
    const hasSentNothing = this.#started === this.#heldCount + 1
    if (!hasSentNothing || !isOpening || !control.holdBegin?.(text, (error) => this.#onFailedBegin(error))) return false
    this.#heldCount++
    return true
  }

  #onFailedBegin(error: Error): void {
    this.#stopWatchingForEnd?.()
    this.breakWith(error)
  }

  /** The next statement waits while we ask the server what a failure has done. The caller of this one does not. */
  readonly #onAnswer = (answer: Answer, { statement }: Call): void => {
    const checking = this.#learnFrom(statement, answer)
    if (checking) checking.then(() => this.#queue.finish())
    else this.#queue.finish()
  }

  #findRefusal(statement: Statement): Error | undefined {
    if (this.#isRowCountLost && statement.matches(READS_ROW_COUNT)) return rowCountLost()
    // What is left of a broken transaction is rolled back all the same.
    if (this.#breakage && statement.kind !== 'rollback') return this.#breakage
    return this.#health === 'terminated' ? this.#ended() : undefined
  }

  async #sendOpaque(call: Call): Promise<void> {
    const findAftermath = await this.adapter.dialect
      .watchOpaqueStatement?.(this.#sendNow, `${this.#savepointPrefix}_guard`)
      .catch((error) => void call.respond({ error }))
    if (!findAftermath) return
    this.#partialCommit = 'possible'
    const answer = await new Promise<Answer>((resolve) => {
      call.onAnswer(resolve)
      call.send()
    })
    const error = 'error' in answer ? answer.error : undefined
    // If the server cannot be asked, nobody knows how far the statement got.
    const aftermath = await findAftermath(error).catch(() => 'partly committed')
    if (this.#partialCommit === 'possible') this.#partialCommit = 'none'
    if (aftermath === 'intact') await this.#learnFrom(call.statement, answer)
    else if (aftermath === 'rolled back') this.breakWith(endedEarly(error))
    else this.#breakAsPartlyCommitted(error)
  }

  #learnFrom(statement: Statement, answer: Answer): Promise<void> | undefined {
    const { kind } = statement
    if ('error' in answer || kind === 'rollback to') this.session.noteFailure(statement)
    if (kind === 'commit' && this.#state === 'committing') return this.#learnFromCommit(answer)
    if (!('error' in answer)) {
      // Statements run in order, so all before this one are through.
      this.#setStalled(false)
      if (kind !== 'rollback' && this.#state !== 'commit failed') this.#failure = undefined
      if (kind === 'commit') this.#breakAsPartlyCommitted()
      return undefined
    }
    this.#failure ??= answer.error
    if (isTimeout(answer.error)) this.#setStalled(true)
    if (kind === 'rollback to') this.breakWith(savepointStuck(this.#failure))
    const mayHaveEnded = this.adapter.dialect.isStillInTransaction && this.#state === 'open' && !this.#breakage
    return mayHaveEnded ? this.#checkStillInTransaction(answer.error) : undefined
  }

  #learnFromCommit(answer: Answer): undefined {
    if ('error' in answer) {
      this.#state = 'commit failed'
      this.#failure = answer.error
      if (isTimeout(answer.error)) this.#setStalled(true)
    } else {
      this.#state = isRollback(answer.result) ? 'aborted' : 'committed'
    }
  }

  async #checkStillInTransaction(cause: unknown): Promise<void> {
    const { control, dialect } = this.adapter
    const ask = async () => control.isInTransaction?.() ?? dialect.isStillInTransaction?.(this.#sendNow)
    // With autocommit off, the server may have begun another transaction since a deadlock.
    if (isConflict(cause) || !(await ask().catch(ignore))) this.breakWith(endedEarly(cause))
    else this.#setStalled(false)
  }

  /** For use while the queue waits for us. */
  readonly #sendNow = async (sql: string): Promise<Rows> => this.adapter.rowsOf(await this.adapter.query(sql))

  #setStalled(isStalled: boolean): void {
    if (this.#health === 'healthy' || this.#health === 'stalled') this.#health = isStalled ? 'stalled' : 'healthy'
  }

  #lose(error: Error): void {
    if (this.#health === 'terminated') return
    this.#health = 'lost'
    this.breakWith(error)
    this.#queue.running?.abort(error)
  }

  /** The connection never serves again, so a cancel request that arrives late hits nobody. */
  async #cancelAndDestroy(): Promise<void> {
    const { control } = this.adapter
    const needsCancel = this.isBusy && this.#health !== 'lost'
    this.#health = 'terminated'
    const error = this.#stop ?? this.#ended()
    // After an opaque statement, its own error tells what has become of the transaction.
    if (this.#partialCommit === 'none' && (this.#stop || this.running?.isStream)) this.running?.failWith(error)
    if (needsCancel) {
      // After an opaque statement the session must live to tell whether that has committed.
      await control.cancel(this.#partialCommit === 'possible' ? 'statement' : 'session')
      await settlesWithin(MAX_WAIT_AFTER_CANCEL_MS, this.idle())
    }
    if (this.#partialCommit === 'possible') this.#breakAsPartlyCommitted()
    await control.destroy()
    this.#queue.running?.abort(error)
  }
}

/** A connection that is ours until `release`. */
export interface Checkout {
  readonly connection: Connection
  release(): unknown
}
