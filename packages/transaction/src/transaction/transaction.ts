import { joinedCallFailed, transactionEnded } from '../errors.js'
import type { AfterEndCallbacks } from './after-end.js'
import { ConcurrentWrites } from './concurrent-writes.js'
import type { Database } from './database.js'
import { type ClientOwner, guardClient, SharedClient } from './proxies/guarded-client.js'
import { SavepointQueue } from './savepoint-queue.js'

/** The driver's options, as the outermost call gave them. */
export type Options = Readonly<Record<string, unknown>>

/** `settling`: the work is over, and the commit or the rollback is yet to come. */
type Phase = 'active' | 'settling' | 'closed'

export type TransactionOutcome = 'pending' | 'committed' | 'rolled back' | 'unknown' | 'partly committed'

/** What a transaction and its savepoints have in common. */
export interface TransactionContext<T extends Transaction> {
  readonly database: Database<T>
  readonly options: Options
  readonly callbacks: AfterEndCallbacks
}

/** A transaction or a savepoint of either kind, and the calls that have joined it or nest in it. */
export abstract class Transaction implements ClientOwner {
  readonly database: Database<this>
  readonly options: Options
  readonly callbacks: AfterEndCallbacks
  readonly parent: this | undefined
  readonly root: this
  #phase: Phase = 'active'
  #outcome: TransactionOutcome = 'pending'
  #abortedAt: number | undefined
  /** Why its work was stopped. It is not the signal's reason itself, whose stack trace can reach the request. */
  #stop: Pick<Error, 'name' | 'message'> | undefined
  #client: unknown
  #guardedClient: unknown
  #failure: Error | undefined
  #openCalls = 0
  /** Set once the work has returned. */
  #onChange: (() => void) | undefined
  #interrupt: ((reason: unknown) => void) | undefined
  #onWorkEnded: (() => void) | undefined
  #savepoint: this | undefined
  #savepoints: SavepointQueue | undefined
  /** Set from before a savepoint is opened until after it is closed. */
  #concurrentWrites: ConcurrentWrites | undefined

  /** `context` is the parent, for a savepoint. */
  constructor(context: TransactionContext<Transaction> | Transaction, client: unknown) {
    const parent = context instanceof Transaction ? (context as this) : undefined
    parent?.checkActive()
    this.database = context.database as Database<this>
    this.options = context.options
    this.callbacks = context.callbacks
    this.parent = parent
    this.root = parent?.root ?? this
    this.#client = client
    if (parent) parent.#savepoint = this
  }

  get isActive(): boolean {
    return this.#phase === 'active'
  }

  /** Whether the work has returned, and only the calls that it did not await are left. */
  get isWaitingForCalls(): boolean {
    return this.isActive && this.#onChange !== undefined
  }

  get hasOpenCalls(): boolean {
    return this.#openCalls > 0
  }

  /** When its work, or that of a transaction around it, failed or was stopped. */
  get abortedAt(): number | undefined {
    return this.#abortedAt ?? this.parent?.abortedAt
  }

  get outcome(): TransactionOutcome {
    return this.#outcome
  }

  /** The client as the driver gave it. */
  get driverClient(): unknown {
    this.checkActive()
    return this.#client
  }

  get client(): unknown {
    this.checkActive()
    if (this.#client instanceof SharedClient) return this.#client.client
    this.#guardedClient ??= guardClient(this.#client, this.database.traits, this)
    return this.#guardedClient
  }

  get savepoints(): SavepointQueue {
    this.#savepoints ??= new SavepointQueue()
    return this.#savepoints
  }

  checkActive(): void {
    if (!this.isActive) throw this.endedError()
  }

  /** Returns the error for work that comes after the end. */
  endedError(): Error {
    return transactionEnded(this.#stop)
  }

  isWithin(outer: Transaction): boolean {
    return this === outer || this.parent?.isWithin(outer) === true
  }

  /** Resolves when it may commit: `work` has succeeded, and so have the calls and statements that it did not await. */
  complete<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#interrupt = reject
      if (!this.isActive) reject(this.endedError())
      work.then((result) => {
        this.#onChange = () => this.#checkComplete(() => resolve(result), reject)
        this.#onChange()
      }, reject)
    })
  }

  /** Its work has failed, and the rollback is to come. */
  abort(_cause: unknown): void {
    this.#outcome = 'rolled back'
    this.#abortedAt ??= performance.now()
    this.endWork()
  }

  /** Returns a promise if a savepoint is still to be closed after `abort`. */
  savepointsClosed(): Promise<void> | undefined {
    return this.#savepoints?.emptied()
  }

  /** From now on it cannot commit, and `error` says why. */
  fail(error: Error): void {
    if (this.isActive) this.#failure ??= error
    this.#onChange?.()
  }

  /** Runs a call as part of this transaction, which cannot commit if the call fails. The call may outlast it only if it `hasEndedIt`. */
  join<T>(call: () => Promise<T>, hasEndedIt?: () => boolean): Promise<T> {
    return this.track(async () => {
      try {
        const result = await call()
        if (!hasEndedIt?.()) this.checkActive()
        return result
      } catch (error) {
        this.fail(joinedCallFailed(error))
        throw error
      }
    })
  }

  /** The commit waits for `call`, so that half of it is never committed. */
  async track<T>(call: () => Promise<T>): Promise<T> {
    const release = this.hold()
    try {
      return await call()
    } finally {
      release()
    }
  }

  /** The commit waits until the result is called. */
  hold(): () => void {
    this.#openCalls++
    return () => {
      this.#openCalls--
      this.#onChange?.()
    }
  }

  /** Some of its work may now have to wait for other work on the same connection. */
  watchWaits(): void {}

  /** Throws if the caller may be in a library's own transaction inside this one, whose rollback it would not hear of. */
  checkCallerIsKnown(_method: string): void {}

  findSavepointWaiter(): 'savepoint' | 'commit' | undefined {
    if (this.#savepoints?.hasWaiters) return 'savepoint'
    return this.#savepoints?.isTaken && this.isWaitingForCalls ? 'commit' : this.#savepoint?.findSavepointWaiter()
  }

  startWatchingWrites(): ConcurrentWrites {
    this.#concurrentWrites = new ConcurrentWrites()
    return this.#concurrentWrites
  }

  stopWatchingWrites(): void {
    this.#concurrentWrites = undefined
  }

  /** Calls `listener` when the work is over, ahead of the statement that commits or rolls back. It takes one listener. */
  onWorkEnded(listener: () => void): void {
    this.#onWorkEnded = listener
  }

  /** If the work is still running, `complete` rejects with `reason`, which is the signal's. */
  endWork(reason?: Error): void {
    if (this.isActive) this.#phase = 'settling'
    if (reason) {
      this.#abortedAt ??= performance.now()
      this.#stop ??= { name: reason.name, message: reason.message }
    }
    this.#interrupt?.(reason ?? transactionEnded())
    this.#savepoint?.endWork(reason)
    this.#onWorkEnded?.()
    this.#client = this.#guardedClient = this.#failure = this.#savepoint = undefined
    this.#interrupt = this.#onChange = this.#onWorkEnded = undefined
  }

  close(outcome: TransactionOutcome): void {
    this.endWork()
    this.#phase = 'closed'
    this.#outcome = outcome
  }

  protected get openSavepoint(): this | undefined {
    return this.#savepoint?.isActive ? this.#savepoint : undefined
  }

  /** The savepoint that was opened last, or else this one. */
  protected get innermost(): this {
    return this.openSavepoint?.innermost ?? this
  }

  /** The rollback of each savepoint that is open below this transaction would undo what this one sends now. */
  protected noteBesideSavepoints(effectOf: () => 'write' | string[]): void {
    for (let each: Transaction | undefined = this; each; each = each.#savepoint)
      each.#concurrentWrites?.add(this, effectOf)
  }

  /** Returns a promise if statements that the work has not awaited may still be on their way. */
  protected findPendingStatements(): Promise<unknown> | undefined {
    return undefined
  }

  #checkComplete(resolve: () => void, reject: (error: unknown) => void): void {
    if (this.#failure) {
      reject(this.#failure)
    } else if (this.#openCalls > 0) {
      this.watchWaits()
    } else {
      const statements = this.findPendingStatements()
      if (statements) statements.then(() => this.#onChange?.())
      else this.#succeed(resolve)
    }
  }

  /** At once, since a statement or a call that began a moment later would not be waited for. */
  #succeed(resolve: () => void): void {
    this.#interrupt = undefined
    this.endWork()
    resolve()
  }
}
