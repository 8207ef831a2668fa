import { joinedCallFailed, transactionEnded } from './errors.js'

/** One open transaction or savepoint, and the calls that have joined it or nest in it. */
export class Level {
  /** The driver's options for the transaction as a whole. */
  readonly options: Readonly<Record<string, unknown>>
  readonly afterCommit: (() => unknown)[] = []
  ended = false
  #client: unknown
  #failure: { error: unknown } | undefined
  #openCalls = 0
  #onCallSettled: (() => void) | undefined
  #interrupt: ((error: Error) => void) | undefined
  #savepoint: Level | undefined
  /** Resolves when the last savepoint in the queue is closed. */
  #turn: Promise<unknown> = Promise.resolve()

  constructor(client: unknown, options: Level['options'], parent?: Level) {
    this.#client = client
    this.options = options
    if (!parent) return
    parent.checkOpen()
    parent.#savepoint = this
  }

  get client(): unknown {
    this.checkOpen()
    return this.#client
  }

  checkOpen(): void {
    if (this.ended) throw transactionEnded()
  }

  /** Settles when the driver may close this level: `work` has settled, and no savepoint still uses the connection. */
  async waitFor<T>(work: Promise<T>): Promise<T> {
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject
        this.#complete(work).then(resolve, reject)
      })
    } finally {
      this.#interrupt = undefined
      this.end()
      await this.#turn
    }
  }

  /** Runs a call as part of this level, which cannot commit if the call fails. */
  join<T>(call: () => Promise<T>): Promise<T> {
    return this.#count(async () => {
      try {
        const result = await call()
        this.checkOpen()
        return result
      } catch (error) {
        if (!this.ended) this.#failure ??= { error }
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

  end(): void {
    this.ended = true
    this.#interrupt?.(transactionEnded())
    this.#savepoint?.end()
    this.#client = this.#failure = this.#interrupt = this.#savepoint = this.#onCallSettled = undefined
  }

  /** Also waits for calls that `work` did not await, so that half of one is never committed. */
  async #complete<T>(work: Promise<T>): Promise<T> {
    const result = await work
    while (this.#openCalls > 0 && !this.#failure) {
      await new Promise<void>((resolve) => {
        this.#onCallSettled = resolve
      })
    }
    if (this.#failure) throw joinedCallFailed(this.#failure.error)
    return result
  }

  async #count<T>(call: () => Promise<T>): Promise<T> {
    this.#openCalls++
    try {
      return await call()
    } finally {
      this.#openCalls--
      this.#onCallSettled?.()
    }
  }
}

function ignore(): void {}
