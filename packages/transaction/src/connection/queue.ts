import type { Call } from './call.js'

/** Runs the calls of one connection one at a time, so that each can be refused after the answer to the one before. */
export class CallQueue {
  readonly #start: (call: Call) => unknown
  #running: Call | undefined
  readonly #waiting: Call[] = []
  #isStarting = false
  #idleListeners: (() => void)[] | undefined

  /** `start` sends a call or responds to it, and returns the result of that. The queue goes on at `finish`. */
  constructor(start: (call: Call) => unknown) {
    this.#start = start
  }

  get running(): Call | undefined {
    return this.#running
  }

  get next(): Call | undefined {
    return this.#waiting[0]
  }

  get hasStream(): boolean {
    return this.#running?.isStream === true || this.#waiting.some((call) => call.isStream)
  }

  /** Returns what the caller of the call gets. */
  add(call: Call): unknown {
    if (this.#running || this.#isStarting) {
      this.#waiting.push(call)
      return call.postpone()
    }
    this.#running = call
    return this.#start(call)
  }

  /** A loop, since any number of calls may finish as soon as they start. */
  finish(): void {
    this.#running = undefined
    if (this.#isStarting) return
    this.#isStarting = true
    try {
      while (!this.#running && this.#waiting.length > 0) {
        this.#running = this.#waiting.shift() as Call
        this.#start(this.#running)
      }
    } finally {
      this.#isStarting = false
    }
    if (!this.#running && this.#idleListeners) for (const listener of this.#idleListeners.splice(0)) listener()
  }

  /** Fails the calls that have not been started. */
  rejectWaiting(createError: () => unknown): void {
    if (this.#waiting.length > 0) for (const call of this.#waiting.splice(0)) call.respond({ error: createError() })
  }

  /** Returns a promise if any call still awaits its answer. */
  idle(): Promise<void> | undefined {
    if (!this.#running) return undefined
    return new Promise((resolve) => {
      this.#idleListeners ??= []
      this.#idleListeners.push(resolve)
    })
  }
}
