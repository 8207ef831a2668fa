import type { Scope } from '@request-scope/core'
import { currentScope, type LazyTransaction, realTimers } from '@request-scope/core/internal'
import { ignore } from '../connection/call.js'
import { nextTurn, settlesWithin } from '../connection/timers.js'
import { transactionEnded } from '../errors.js'
import { AfterEndCallbacks } from './after-end.js'
import { inBranch, isWithin, markBranch } from './branches.js'
import type { Database } from './database.js'
import type { ManagedTransaction } from './managed.js'
import { awaitsOwnResponse, streamsFromTransaction } from './request-errors.js'
import { Stop } from './stop.js'
import type { Options, TransactionOutcome } from './transaction.js'

/** How long a rollback lets a statement finish by itself. To cancel it costs the connection. */
const CANCEL_AFTER_MS = 50

/** `idle`: it has no connection, and has asked for none. `starting`: it has asked. */
type Phase = 'idle' | 'starting' | 'started' | 'over'

/**
 * A request's transaction. It is the mark of the request's work, opens a managed transaction when that work first needs
 * one, and ends it when it is told to.
 */
export class PendingTransaction implements LazyTransaction {
  readonly database: Database
  readonly options: Options
  readonly callbacks = new AfterEndCallbacks()
  /** To a connection that was checked out earlier, it is a real transaction. */
  readonly root = this
  readonly #scope: Scope
  #phase: Phase = 'idle'
  #managed: ManagedTransaction | undefined
  #stop: Stop | undefined
  /** Why it cannot commit. */
  #failure: { error: unknown } | undefined
  #isStreaming: (() => boolean) | undefined
  #isResponseAwaited = false
  #isCommitAsked = false
  /** Where the rollback was asked for, which is where the app has responded. */
  #responder: Scope | undefined
  /** `true` at the first statement, or `false` at an end that comes before any. */
  readonly #isNeeded = deferred<boolean>()
  readonly #started = deferred<void>()
  readonly #work = deferred<void>()
  readonly #ended = deferred<void>()

  constructor(database: Database, options: Options, scope: Scope) {
    this.database = database
    this.options = options
    this.#scope = scope
    markBranch(scope, database, this)
    void scope.run(() => inBranch('transaction', (branch) => this.#run(branch)))
  }

  get outcome(): TransactionOutcome {
    return this.#managed?.outcome ?? (this.#failure ? 'rolled back' : this.#phase === 'over' ? 'committed' : 'pending')
  }

  /** Whether the caller's work is part of it. */
  get isActive(): boolean {
    return this.#phase === 'started' ? this.#managed?.isActive === true : this.#phase !== 'over' && !this.#failure
  }

  get isOver(): boolean {
    return this.#phase === 'over'
  }

  get mayHaveWritten(): boolean {
    return this.#managed ? this.#managed.hasWritten : this.#phase === 'starting'
  }

  /** The transaction that the request's work finds: an open one, or one whose rollback refuses that work. */
  get current(): ManagedTransaction | undefined {
    const managed = this.#managed
    return (this.#phase === 'started' && managed?.isActive) || (this.#failure && !managed?.isActive)
      ? managed
      : undefined
  }

  /** Starts it. Returns a promise if a statement must wait: for the start, or for the commit, after which it is outside. */
  start(): Promise<void> | undefined {
    if (this.current) return undefined
    if (this.#failure) return Promise.reject(this.#endedError())
    if (this.#phase === 'over') return undefined
    if (this.#phase === 'started') return this.#ended.promise.catch(ignore)
    this.#phase = 'starting'
    this.#isNeeded.resolve(true)
    return this.#started.promise
  }

  /** Returns a promise if the caller has responded, and so means to open a transaction of its own, after the commit. */
  findCommitToAwait(): Promise<void> | undefined {
    // A joined call runs in a branch, and the commit waits for it.
    return this.#isCommitAsked && !this.isOver && currentScope() === this.#scope ? this.#ended.promise : undefined
  }

  isWithin(): boolean {
    return false
  }

  checkActive(): void {
    if (this.#failure) throw this.#endedError()
  }

  /** From now on it cannot commit, and `error` says why. */
  fail(error: Error): void {
    if (this.isActive) this.#abort(error)
  }

  /** Whether the rollback is for a response that was begun in `scope`. That is no failure of the call which sent it. */
  wasEndedFrom(scope: Scope): boolean {
    return isWithin(this.#responder, scope)
  }

  commit(isStreaming: () => boolean): Promise<void> {
    this.#isCommitAsked = true
    // A turn later, so that the statements which the handler has just begun are part of it, and so is its throw.
    realTimers.setImmediate(() => {
      this.#isStreaming = isStreaming
      this.#isNeeded.resolve(false)
      this.#work.resolve()
      this.#checkForDeadlock()
    })
    return this.#ended.promise
  }

  rollBack(reason: string, letsFinish: boolean): boolean {
    if (!this.isActive && !this.#failure && this.outcome !== 'rolled back') return false
    this.#responder = currentScope()
    const error = new DOMException(reason, 'AbortError')
    // Until it is read, a stack trace refers to the objects in its frames, such as the response.
    void error.stack
    const isSending = this.#phase === 'starting' || this.#managed?.findPendingStatements() !== undefined
    if (letsFinish && isSending && !this.#isCommitAsked) void this.#abortAfterStatements(error)
    else this.#abort(error)
    return true
  }

  noteWaitForResponse(): void {
    // A joined call runs in a branch.
    if (currentScope() === this.#scope || !this.#managed?.hasOpenCalls) return
    this.#isResponseAwaited = true
    if (this.#isStreaming) realTimers.setImmediate(() => this.#checkForDeadlock())
  }

  async #run(scope: Scope): Promise<void> {
    const stop = new Stop(scope)
    this.#stop = stop
    stop.on((reason) => {
      // `purge` must not leave the branch open. A deadline alone fails no request that has sent nothing.
      if (this.#phase === 'idle' && (reason as Error).name !== 'TimeoutError') this.#abort(reason as Error)
    })
    try {
      await this.#isNeeded.promise
      if (this.#phase === 'starting') await this.#transact(scope, stop)
    } catch (error) {
      this.#failure ??= { error }
    }
    this.#phase = 'over'
    // A timer that the handler has left behind keeps this object, which must not keep the request.
    this.#isStreaming = this.#stop = undefined
    if (this.#failure) this.#reject(this.#failure.error)
    else this.#ended.resolve()
    await this.callbacks.runDue(this.outcome)
  }

  #transact(scope: Scope, stop: Stop): Promise<void> {
    return this.database.beginIn(scope, stop, this, async (managed, onBegin) => {
      this.#managed = managed
      managed.hasWritten = false
      await onBegin()
      if (this.#failure) throw this.#failure.error
      this.#phase = 'started'
      this.#started.resolve()
      // The statements that have waited for the start go first.
      if (this.#isStreaming) await nextTurn()
      this.#checkForDeadlock()
      await this.#work.promise
    })
  }

  /** The commit waits for streams and joined calls, and the response for the commit. */
  #checkForDeadlock(): void {
    const managed = this.#managed
    if (!this.#isStreaming || !managed?.isActive) return
    if (this.#isResponseAwaited && managed.hasOpenCalls) this.fail(awaitsOwnResponse())
    else managed.watchStreams(() => this.#isStreaming?.() && this.fail(streamsFromTransaction()))
  }

  async #abortAfterStatements(error: Error): Promise<void> {
    await this.#started.promise.catch(ignore)
    // A stream may never end by itself.
    this.#managed?.watchStreams(() => queueMicrotask(() => this.#abort(error)))
    await nextTurn()
    if (this.#managed?.isActive) await this.#managed.connection.idle()
    this.#abort(error)
  }

  #abort(error: Error): void {
    if (this.#failure) return
    this.#failure = { error }
    this.#isNeeded.resolve(false)
    const connection = this.#managed?.isActive ? this.#managed.connection : undefined
    this.#managed?.endWork(error)
    this.#reject(error)
    if (this.#phase === 'starting') this.#stop?.stop(error)
    if (this.#phase !== 'started') return
    const running = connection?.idle()
    if (!running) return
    settlesWithin(CANCEL_AFTER_MS, running).then((isIdle) => {
      if (isIdle) return
      this.#stop?.stop(error)
      connection?.terminate()
    })
  }

  #reject(error: unknown): void {
    for (const each of [this.#started, this.#work, this.#ended]) each.reject(error)
  }

  #endedError(): unknown {
    const error = this.#failure?.error
    return error instanceof DOMException ? transactionEnded(error) : error
  }
}

/** Nobody need be waiting when it is rejected. */
function deferred<T>(): { promise: Promise<T>; resolve(value: T): void; reject(error: unknown): void } {
  let settlers = { resolve(_value: T) {}, reject(_error: unknown) {} }
  const promise = new Promise<T>((resolve, reject) => {
    settlers = { resolve, reject }
  })
  promise.catch(ignore)
  return { promise, ...settlers }
}
