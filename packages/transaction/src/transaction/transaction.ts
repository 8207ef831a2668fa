import type { Scope } from '@request-scope/core'
import { guardClient, SharedClient } from '../client/kept-client.js'
import type { ClientTraits } from '../client/traits.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import type { Call } from '../connection/call.js'
import type { Connection, ConnectionOwner } from '../connection/connection.js'
import { actionFor, type Route } from '../connection/control.js'
import { joinedCallFailed, refusedControl, savepointStuck, statementTimedOut, transactionEnded } from '../errors.js'
import { isTimeout } from '../sql/error-codes.js'
import { ConcurrentWrites } from './concurrent-writes.js'
import { SavepointQueue } from './savepoint-queue.js'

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

/**
 * Lends a connection of the sandbox that work in `scope` must use, if there is one. `ownsScope` is true if `scope` is the
 * branch of the transaction that will run on the connection.
 */
export type SandboxHook = (
  scope: Scope | undefined,
  ownsScope: boolean,
) => { adapter: ConnectionAdapter; release(): unknown } | undefined

/** What a transaction needs of its `Database`, which describes the members. */
export interface TransactionHost {
  readonly current: Transaction | undefined
  /** The transaction or savepoint of work in `scope`. It may have ended. */
  transactionOf(scope: Scope | undefined): Transaction | undefined
  readonly isIntercepting: boolean
  readonly driverMayRetry: boolean
  readonly traits: ClientTraits
  readonly checkOutFromSandbox: SandboxHook | undefined
  findAdapter(client: object): Promise<ConnectionAdapter | undefined>
  callDriver(
    work: (client: unknown) => Promise<unknown>,
    options: object,
    parent: Transaction | undefined,
  ): PromiseLike<unknown>
  beginWithoutHooks<T>(fn: () => T | PromiseLike<T>): Promise<T>
  nest<T>(parent: Transaction, fn: () => T | PromiseLike<T>): Promise<T>
  runOutside<T>(name: string, fn: () => T | PromiseLike<T>): Promise<T>
}

/** What a transaction and its savepoints have in common. */
export interface TransactionSettings {
  readonly database: TransactionHost
  /** The driver's options, as the outermost call gave them. */
  readonly options: Readonly<Record<string, unknown>>
  /** Those of all attempts, in the order in which they were added. */
  readonly callbacks: Callback[]
}

/** One attempt at a transaction or a savepoint, and the calls that have joined it or nest in it. */
export class Transaction implements ConnectionOwner {
  readonly settings: TransactionSettings
  readonly parent: Transaction | undefined
  readonly root: Transaction
  #phase: Phase = 'active'
  #outcome: Outcome = 'pending'
  #connection: Connection | undefined
  #client: unknown
  #guardedClient: unknown
  /** In the root: the transaction whose client is being called right now, for a caller that has no scope. */
  #caller: Transaction | undefined
  #failure: Error | undefined
  #hasWorkReturned = false
  #openCalls = 0
  /** Its own, and those of its savepoints. */
  #openStreams = 0
  #onChange: (() => void) | undefined
  #interrupt: ((reason: unknown) => void) | undefined
  #savepoint: Transaction | undefined
  #savepoints: SavepointQueue | undefined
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
    return this.isActive && this.#hasWorkReturned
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

  checkActive(): void {
    if (!this.isActive) throw transactionEnded()
  }

  isWithin(outer: Transaction): boolean {
    return this === outer || this.parent?.isWithin(outer) === true
  }

  /** On the root: takes a statement that the work has sent on the transaction's own client. */
  onCall(call: Call): unknown {
    call.bindsCallback = this.settings.database.isIntercepting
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
  send(call: Call, route: Route): unknown {
    const { statement } = call
    const connection = this.root.#connection
    if (!connection) return call.respond({ error: transactionEnded() })
    const action = actionFor(statement, route, connection.adapter.dialect)
    if (action === 'skip') return connection.skip(call)
    if (action === 'refuse' || statement.kind === 'rollback') connection.breakWith(refusedControl(statement))
    if (action === 'send' && statement.kind === 'rollback') return connection.send(call)
    if (connection.breakage) return call.respond({ error: connection.breakage })
    if (statement.kind === 'savepoint' || statement.kind === 'rollback to') return connection.send(call)
    // A driver may still write after the work has succeeded, and read after it has failed.
    if (this.#outcome !== 'pending' && statement.effect === 'write') return call.respond({ error: transactionEnded() })
    this.#watch(call)
    return connection.send(call)
  }

  /** A stream that failed work has left open would keep the rollback waiting for ever. */
  closeStreams(cause: unknown): void {
    if (this.#openStreams === 0) return
    if (this.parent) this.#connection?.breakWith(savepointStuck(cause))
    this.#connection?.terminate()
  }

  callAsSender(method: (...args: unknown[]) => unknown, client: object, args: unknown[]): unknown {
    this.root.#caller = this
    try {
      return Reflect.apply(method, client, args)
    } finally {
      this.root.#caller = undefined
    }
  }

  /** Settles when the driver may commit or roll back: the work has settled, and no savepoint uses the connection. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    try {
      this.checkActive()
      return await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject
        this.#complete(work()).then(resolve, reject)
      })
    } catch (error) {
      this.#outcome = 'rolled back'
      throw error
    } finally {
      this.#interrupt = undefined
      this.endWork()
    }
  }

  /** A promise, if a savepoint is still to be closed after `run`. */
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
    this.#openCalls++
    try {
      return await call()
    } finally {
      this.#openCalls--
      this.#onChange?.()
    }
  }

  startWatchingWrites(): ConcurrentWrites {
    this.#concurrentWrites = new ConcurrentWrites()
    return this.#concurrentWrites
  }

  stopWatchingWrites(): void {
    this.#concurrentWrites = undefined
  }

  /** If the work is still running, `run` rejects with `reason`. */
  endWork(reason?: unknown): void {
    if (this.isActive) this.#phase = 'settling'
    this.#interrupt?.(reason ?? transactionEnded())
    this.#savepoint?.endWork(reason)
    this.#client = this.#guardedClient = this.#failure = this.#interrupt = this.#savepoint = this.#onChange = undefined
  }

  close(outcome: Outcome): void {
    this.endWork()
    this.#phase = 'closed'
    this.#outcome = outcome
    this.#connection = undefined
  }

  get #innermost(): Transaction {
    return this.#savepoint?.isActive ? this.#savepoint.#innermost : this
  }

  #watch(call: Call): void {
    const { statement } = call
    // The rollback of each savepoint that is open below this one would undo the statement too.
    for (let each: Transaction | undefined = this; each; each = each.#savepoint)
      each.#concurrentWrites?.add(this, statement)
    if (call.isStream) this.#countStream(1)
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

  /** Also waits for the calls and the statements that the work did not await. */
  async #complete<T>(work: Promise<T>): Promise<T> {
    const result = await work
    this.#hasWorkReturned = true
    for (;;) {
      if (this.#failure) throw this.#failure
      const statements = this.parent ? undefined : this.#connection?.idle()
      if (this.#openCalls === 0 && !statements) return result
      await new Promise<void>((resolve) => {
        this.#onChange = resolve
        if (this.#openCalls === 0) statements?.then(resolve)
      })
    }
  }
}
