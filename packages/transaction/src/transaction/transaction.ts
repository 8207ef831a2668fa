import type { Scope } from '@request-scope/core'
import { currentScope, realTimers, rootOf } from '@request-scope/core/internal'
import type { Call } from '../connection/call.js'
import type { Connection, ConnectionOwner } from '../connection/connection.js'
import { actionFor, type Route } from '../connection/control.js'
import { joinedCallFailed, refusedControl, savepointStuck, statementTimedOut, transactionEnded } from '../errors.js'
import { isTimeout } from '../sql/error-codes.js'
import { ConcurrentWrites } from './concurrent-writes.js'
import { watchForLongWaits } from './long-waits.js'
import { guardClient, SharedClient } from './proxies/guarded-client.js'
import type { ClientTraits } from './proxies/traits.js'
import { SavepointQueue } from './savepoint-queue.js'
import type { Options, SandboxHook, SessionFactory } from './session.js'
import { type Origin, SharedSettings } from './shared-settings.js'

/** `settling`: the work is over, and the driver is yet to commit or roll back. */
type Phase = 'active' | 'settling' | 'closed'

export type Outcome = 'pending' | 'committed' | 'rolled back' | 'unknown' | 'partly committed'

export type Moment = 'afterCommit' | 'afterRollback'

export interface Callback {
  readonly moment: Moment
  /** The transaction or savepoint whose outcome decides. */
  readonly transaction: Transaction
  run(): Promise<void>
}

/** What a transaction needs of its `Database`, which describes the members. */
export interface TransactionHost {
  readonly current: Transaction | undefined
  /** The transaction or savepoint of work in `scope`. It may have ended. */
  transactionOf(scope: Scope | undefined): Transaction | undefined
  readonly isIntercepting: boolean
  readonly cancelsStatements: boolean
  readonly traits: ClientTraits
  readonly checkOutFromSandbox: SandboxHook | undefined
  beginOnce<T>(fn: () => T | PromiseLike<T>): Promise<T>
  nest<T>(parent: Transaction, fn: () => T | PromiseLike<T>): Promise<T>
  runOutside<T>(name: string, fn: () => T | PromiseLike<T>): Promise<T>
  runAfterEnd<T>(name: string, fn: () => T | PromiseLike<T>): Promise<T>
  addCallback(moment: Moment, fn: () => unknown, transaction?: Transaction): void
}

/** What a transaction and its savepoints have in common. */
export interface TransactionSettings {
  readonly database: TransactionHost
  /** The driver's options, as the outermost call gave them. */
  readonly options: Options
  readonly sessions: SessionFactory
  /** Those of all attempts, in the order in which they were added. */
  readonly callbacks: Callback[]
}

/** One attempt at a transaction or a savepoint, and the calls that have joined it or nest in it. */
export class Transaction implements ConnectionOwner {
  readonly settings: TransactionSettings
  readonly parent: Transaction | undefined
  readonly root: Transaction
  /** On the root: what hands out the handles of its checkouts. */
  handles: object | undefined
  /** On the root: see `noteWaitForEnd`. */
  awaitedEnd: string | undefined
  #phase: Phase = 'active'
  #abortedAt: number | undefined
  /** Why its work was stopped. It is not the signal's reason itself, whose stack trace can reach the request. */
  #stop: Pick<Error, 'name' | 'message'> | undefined
  #outcome: Outcome = 'pending'
  #connection: Connection | undefined
  #client: unknown
  #guardedClient: unknown
  /** In the root: the transaction whose client is being called right now, for a caller that has no scope. */
  #caller: Transaction | undefined
  #failure: Error | undefined
  #openCalls = 0
  #openCheckouts = 0
  /** Whether a checkout may not have had the time to send its statement. */
  #hasFreshCheckout = false
  #isWatchingWaits = false
  /** Its own, and those of its savepoints. */
  #openStreams = 0
  /** Set once the work has returned. */
  #onChange: (() => void) | undefined
  #interrupt: ((reason: unknown) => void) | undefined
  #savepoint: Transaction | undefined
  #savepoints: SavepointQueue | undefined
  #sharedSettings: SharedSettings | undefined
  #onWorkEnded: (() => void) | undefined
  /** Set from before a savepoint is opened until after it is closed. */
  #concurrentWrites: ConcurrentWrites | undefined

  /** `connection` is `undefined` under a driver whose client is of a kind that we do not know. */
  constructor(
    settings: TransactionSettings,
    client: unknown,
    connection: Connection | undefined,
    parent?: Transaction,
  ) {
    parent?.checkActive()
    this.settings = settings
    this.parent = parent
    this.root = parent?.root ?? this
    this.#client = client
    this.#connection = connection
    if (parent) parent.#savepoint = this
  }

  get isActive(): boolean {
    return this.#phase === 'active'
  }

  /** Whether the work has returned, and only the calls that it did not await are left. */
  get isWaitingForCalls(): boolean {
    return this.isActive && this.#onChange !== undefined
  }

  /** When its work, or that of a transaction around it, failed or was stopped. */
  get abortedAt(): number | undefined {
    return this.#abortedAt ?? this.parent?.abortedAt
  }

  get outcome(): Outcome {
    return this.#outcome
  }

  get connection(): Connection | undefined {
    return this.#connection
  }

  /** The client as the driver gave it. */
  get driverClient(): unknown {
    this.checkActive()
    return this.#client
  }

  get client(): unknown {
    this.checkActive()
    if (this.#client instanceof SharedClient) return this.#client.client
    this.#guardedClient ??= guardClient(this.#client, this.settings.database.traits, this)
    return this.#guardedClient
  }

  get savepoints(): SavepointQueue {
    this.#savepoints ??= new SavepointQueue()
    return this.#savepoints
  }

  /** Those of the real transaction, for as long as it has its connection. */
  get sharedSettings(): SharedSettings | undefined {
    const { root } = this
    root.#sharedSettings ??= root.#connection && new SharedSettings(root.#connection)
    return root.#sharedSettings
  }

  /** Calls `listener` when the work is over, ahead of the statement that commits or rolls back. It takes one listener. */
  onWorkEnded(listener: () => void): void {
    this.#onWorkEnded = listener
  }

  checkActive(): void {
    if (!this.isActive) throw this.endedError()
  }

  /** For work that comes after the end. */
  endedError(): Error {
    return transactionEnded(this.#stop)
  }

  isWithin(outer: Transaction): boolean {
    return this === outer || this.parent?.isWithin(outer) === true
  }

  /** On the root: takes a statement that the work has sent on the transaction's own client. */
  onCall(call: Call): unknown {
    return this.findSender(call.scope).send(call, this.#connection?.isOwned ? 'current' : 'custom')
  }

  onBroken(error: Error): void {
    this.fail(error)
  }

  /** On the root: the transaction or savepoint that a statement from `scope` belongs to. */
  findSender(scope: Scope | undefined): Transaction {
    const found = this.settings.database.transactionOf(scope)
    return found?.root === this ? found : (this.#caller ?? this.#innermost)
  }

  /** Decides what becomes of a statement of its work. Returns what the statement's caller gets. */
  send(call: Call, route: Route, origin: Origin = { transaction: this }): unknown {
    const { statement } = call
    const connection = this.root.#connection
    if (!connection) return call.respond({ error: this.endedError() })
    connection.session.noteStatement(statement)
    const action = actionFor(statement, route, connection.adapter.dialect)
    if (action === 'skip') return connection.skip(call)
    if (action === 'refuse' || statement.kind === 'rollback') connection.breakWith(refusedControl(statement))
    if (action === 'send' && statement.kind === 'rollback') return connection.send(call)
    if (connection.breakage) return call.respond({ error: connection.breakage })
    if (statement.kind === 'savepoint' || statement.kind === 'rollback to') return connection.send(call)
    // A driver may still write after the work has succeeded, and read after it has failed.
    if (this.#outcome !== 'pending' && statement.effect === 'write') {
      connection.session.noteFailure(statement)
      return call.respond({ error: this.endedError() })
    }
    const conflict = route === 'custom' ? undefined : this.sharedSettings?.admit(call, origin)
    if (conflict) {
      connection.breakWith(conflict)
      return call.respond({ error: conflict })
    }
    this.#watch(call)
    return connection.send(call)
  }

  callAsSender(method: (...args: unknown[]) => unknown, client: object, args: unknown[]): unknown {
    this.root.#caller = this
    try {
      return Reflect.apply(method, client, args)
    } finally {
      this.root.#caller = undefined
    }
  }

  /** Resolves when it may commit: `work` has succeeded, and so have the calls and statements that it did not await. */
  complete<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#interrupt = reject
      if (!this.isActive) reject(transactionEnded())
      work.then((result) => {
        this.#onChange = () => this.#checkComplete(() => resolve(result), reject)
        this.#onChange()
      }, reject)
    })
  }

  /** Its work has failed, and the rollback is to come. */
  abort(cause: unknown): void {
    this.#outcome = 'rolled back'
    this.#abortedAt ??= performance.now()
    this.endWork()
    // A stream that the work has left open would keep the rollback waiting for ever.
    if (this.#openStreams === 0) return
    if (this.parent) this.#connection?.breakWith(savepointStuck(cause))
    this.#connection?.terminate()
  }

  /** A promise, if a savepoint is still to be closed after `abort`. */
  savepointsClosed(): Promise<void> | undefined {
    return this.#savepoints?.emptied()
  }

  /** From now on it cannot commit, and `error` says why. */
  fail(error: Error): void {
    if (this.isActive) this.#failure ??= error
    this.#onChange?.()
  }

  /** Runs a call as part of this transaction, which cannot commit if the call fails. */
  join<T>(call: () => Promise<T>): Promise<T> {
    return this.track(async () => {
      try {
        const result = await call()
        this.checkActive()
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

  /** `pool.query` sends its statement a moment after it is called, and the work may have returned by then. */
  countCheckout(change: 1 | -1): void {
    this.#openCheckouts += change
    this.#hasFreshCheckout = change === 1 || (this.#hasFreshCheckout && this.#openCheckouts > 0)
  }

  /** Some of its work may now have to wait for a stream or a savepoint. It is idempotent. */
  watchWaits(): void {
    const { root } = this
    if (root.#isWatchingWaits || !root.#connection) return
    root.#isWatchingWaits = true
    const scope = currentScope()
    watchForLongWaits(root, root.#connection, this.settings.database, scope ? rootOf(scope).name : 'a transaction')
  }

  /** Some code awaits `what`, which settles only after the real transaction. */
  noteWaitForEnd(what: string): void {
    this.root.awaitedEnd = what
    this.watchWaits()
  }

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

  /** If the work is still running, `complete` rejects with `reason`. */
  endWork(reason?: unknown): void {
    if (this.isActive) this.#phase = 'settling'
    if (reason) this.#abortedAt ??= performance.now()
    if (reason) this.#stop ??= { name: (reason as Error).name, message: (reason as Error).message }
    this.#interrupt?.(reason ?? transactionEnded())
    this.#savepoint?.endWork(reason)
    this.#onWorkEnded?.()
    this.#onWorkEnded = undefined
    this.#client = this.#guardedClient = this.#failure = this.#interrupt = this.#savepoint = this.#onChange = undefined
  }

  close(outcome: Outcome): void {
    this.endWork()
    this.#phase = 'closed'
    this.#outcome = outcome
    this.#connection = this.handles = this.#sharedSettings = undefined
  }

  get #innermost(): Transaction {
    return this.#savepoint?.isActive ? this.#savepoint.#innermost : this
  }

  #watch(call: Call): void {
    const { statement } = call
    // The rollback of each savepoint that is open below this one would undo the statement too.
    for (let each: Transaction | undefined = this; each; each = each.#savepoint)
      each.#concurrentWrites?.add(this, statement)
    if (call.isStream) {
      this.#countStream(1)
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
    for (let each: Transaction | undefined = this; each; each = each.parent) each.#openStreams += change
  }

  #checkComplete(resolve: () => void, reject: (error: unknown) => void): void {
    if (this.#failure) {
      reject(this.#failure)
    } else if (this.#openCalls > 0) {
      this.watchWaits()
    } else if (this.#hasFreshCheckout) {
      realTimers.setImmediate(() => {
        this.#hasFreshCheckout = false
        this.#onChange?.()
      })
    } else {
      const statements = this.parent ? undefined : this.#connection?.idle()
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
