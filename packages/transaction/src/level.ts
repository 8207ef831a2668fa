import { joinedCallFailed, transactionEnded } from './errors.js'
import { guard } from './kept-client.js'
import { ignore } from './wire/wire.js'

/** What a level has sent while a savepoint below it was open: a write, or reads that called functions of these names. */
export type Beside = Map<Level, 'write' | Set<string>>

/** One open transaction or savepoint, and the calls that have joined it or nest in it. */
export class Level {
  /** The driver's options for the transaction as a whole. */
  readonly options: Readonly<Record<string, unknown>>
  readonly parent: Level | undefined
  readonly root: Level
  /** Whether its work is over. */
  ended = false
  /** Whether its work has failed, or the driver is through with it. */
  isClosed = false
  isUndone = false
  /** In the root: the level whose client is being called right now, for a caller that has no scope. */
  caller: Level | undefined
  /** Set from before a savepoint's opening until after its closing. */
  beside: Beside | undefined
  #client: unknown
  #guarded: unknown
  #failure: Error | undefined
  #openCalls = 0
  #wake: (() => void) | undefined
  #interrupt: ((reason: unknown) => void) | undefined
  #savepoint: Level | undefined
  /** Resolves when the last savepoint in the queue is closed. */
  #turn: Promise<unknown> = Promise.resolve()

  constructor(client: unknown, options: Level['options'], parent?: Level) {
    parent?.checkOpen()
    this.options = options
    this.parent = parent
    this.root = parent?.root ?? this
    this.#client = client
    this.#guarded = guard(client, () => this.ended, this.#asCaller.bind(this))
    if (parent) parent.#savepoint = this
  }

  /** The client as the driver gave it. */
  get bareClient(): unknown {
    this.checkOpen()
    return this.#client
  }

  get client(): unknown {
    this.checkOpen()
    return this.#guarded
  }

  get innermost(): Level {
    return this.#savepoint && !this.#savepoint.ended ? this.#savepoint.innermost : this
  }

  checkOpen(): void {
    if (this.ended) throw transactionEnded()
  }

  /**
   * Settles when the driver may close this level: `work` has settled, and no savepoint still uses the connection.
   * `idle` tells of statements that `work` has sent and not awaited.
   */
  async waitFor<T>(work: () => Promise<T>, idle: () => Promise<void> | undefined): Promise<T> {
    try {
      this.checkOpen()
      return await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject
        this.#complete(work(), idle).then(resolve, reject)
      })
    } catch (error) {
      this.isClosed = true
      throw error
    } finally {
      this.#interrupt = undefined
      this.end()
      await this.#turn
    }
  }

  /** From now on this level cannot commit, and `error` says why. */
  fail(error: Error): void {
    if (!this.ended) this.#failure ??= error
    this.#wake?.()
  }

  /** Runs a call as part of this level, which cannot commit if the call fails. */
  join<T>(call: () => Promise<T>): Promise<T> {
    return this.#count(async () => {
      try {
        const result = await call()
        this.checkOpen()
        return result
      } catch (error) {
        this.fail(joinedCallFailed(error))
        throw error
      }
    })
  }

  /** Opens a savepoint when those that asked earlier are closed. They share one connection. */
  nest<T>(open: () => Promise<T>): Promise<T> {
    const closed = this.#turn.then(open)
    this.#turn = closed.then(ignore, ignore)
    return this.#count(() => closed)
  }

  /** Tells each savepoint that is open below this level that its rollback would undo this statement too. */
  noteStatement(what: 'write' | string[]): void {
    for (let level: Level | undefined = this; level?.beside; level = level.#savepoint) {
      const earlier = level.beside.get(this) ?? new Set<string>()
      if (what === 'write' || earlier === 'write') level.beside.set(this, 'write')
      else if (what.length > 0) level.beside.set(this, new Set([...earlier, ...what]))
    }
  }

  /** If the work is still running, `waitFor` rejects with `reason`. */
  end(reason?: unknown): void {
    this.ended = true
    this.#interrupt?.(reason ?? transactionEnded())
    this.#savepoint?.end(reason)
    this.#client = this.#guarded = this.#failure = this.#interrupt = this.#savepoint = this.#wake = undefined
  }

  #asCaller(call: () => unknown): unknown {
    this.root.caller = this
    try {
      return call()
    } finally {
      this.root.caller = undefined
    }
  }

  /** Also waits for calls that `work` did not await, so that half of one is never committed. */
  async #complete<T>(work: Promise<T>, idle: () => Promise<void> | undefined): Promise<T> {
    const result = await work
    for (;;) {
      if (this.#failure) throw this.#failure
      const pending = this.#openCalls > 0 ? this.#nextChange() : idle()
      if (!pending) return result
      await pending
    }
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve
    })
  }

  async #count<T>(call: () => Promise<T>): Promise<T> {
    this.#openCalls++
    try {
      return await call()
    } finally {
      this.#openCalls--
      this.#wake?.()
    }
  }
}
