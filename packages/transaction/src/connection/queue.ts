import { bindToCaller } from './async-context.js'
import type { Call } from './call.js'

export interface Job {
  readonly call: Call
  /** Sends the call or responds to it, and returns the result of that. The queue goes on at `finish`. */
  start(): unknown
}

/** Runs the calls of one connection one at a time, so that each can be refused after the answer to the one before. */
export class CallQueue {
  #running: Job | undefined
  readonly #waiting: Job[] = []
  #isStarting = false
  #idleListeners: (() => void)[] = []

  get running(): Call | undefined {
    return this.#running?.call
  }

  get hasStream(): boolean {
    return this.running?.isStream === true || this.#waiting.some(({ call }) => call.isStream)
  }

  /** Returns what the caller of the call gets. */
  add(job: Job): unknown {
    if (this.#running || this.#isStarting) {
      this.#waiting.push({ call: job.call, start: bindToCaller(() => job.start()) })
      return job.call.postpone()
    }
    this.#running = job
    return job.start()
  }

  /** A loop, since any number of jobs may finish as soon as they start. */
  finish(): void {
    this.#running = undefined
    if (this.#isStarting) return
    this.#isStarting = true
    try {
      while (!this.#running && this.#waiting.length > 0) {
        this.#running = this.#waiting.shift()
        this.#running?.start()
      }
    } finally {
      this.#isStarting = false
    }
    if (!this.#running && this.#idleListeners.length > 0)
      for (const listener of this.#idleListeners.splice(0)) listener()
  }

  /** Fails the calls that have not been started. */
  rejectWaiting(createError: () => unknown): void {
    if (this.#waiting.length > 0) for (const { call } of this.#waiting.splice(0)) call.respond({ error: createError() })
  }

  /** A promise, if any call still awaits its answer. */
  idle(): Promise<void> | undefined {
    return this.#running && new Promise((resolve) => this.#idleListeners.push(resolve))
  }
}
