import type { Scope } from '@request-scope/core'
import { guardClient, SharedClient } from '../client/kept-client.js'
import type { ClientTraits } from '../client/traits.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import type { Connection } from '../connection/connection.js'
import { joinedCallFailed, transactionEnded } from '../errors.js'
import type { Statement } from '../sql/statement.js'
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
export class Transaction {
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

  /** A driver may still send statements after the work has succeeded. */
  get takesWrites(): boolean {
    return this.#outcome === 'pending'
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
    this.#guardedClient ??= guardClient(
      this.#client,
      this.settings.database.traits,
      () => !this.isActive,
      this.#callAsCaller.bind(this),
    )
    return this.#guardedClient
  }

  /** The best guess at whose statement it is, where the scope does not tell. */
  get likelyCaller(): Transaction {
    return this.#caller ?? (this.#savepoint?.isActive ? this.#savepoint.likelyCaller : this)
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

  /** Tells each savepoint that is open below this one that its rollback would undo this statement too. */
  noteStatement(statement: Statement): void {
    for (let each: Transaction | undefined = this; each; each = each.#savepoint)
      each.#concurrentWrites?.add(this, statement)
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

  #callAsCaller(call: () => unknown): unknown {
    this.root.#caller = this
    try {
      return call()
    } finally {
      this.root.#caller = undefined
    }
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
