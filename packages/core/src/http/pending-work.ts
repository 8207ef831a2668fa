import type { HttpExchange } from './exchange.js'
import type { Hold } from './types.js'

/**
 * Awaited work that outlasts a complete response has no time limit. But some never settles, such as a wrapped `cors()`
 * that responds to a preflight and never calls `next`. Once nothing can reach the hold, nothing can release it.
 */
const abandoned = new FinalizationRegistry<() => void>((onAbandoned) => onAbandoned())

/** Counts what one request still waits for. */
export class PendingWork {
  readonly #exchange: HttpExchange
  #count = 0
  /** All work shares one object. It is kept apart from the exchange, which a scope's own values can reach by `req`. */
  #hold: Hold | undefined
  #watchedHold: WeakRef<Hold> | undefined
  /** The promise of the framework's current step, which is counted but has no callback of ours. */
  #step: Promise<unknown> | undefined

  constructor(exchange: HttpExchange) {
    this.#exchange = exchange
  }

  get count(): number {
    return this.#count
  }

  acquire(): Hold {
    this.#count++
    return this.#findHold()
  }

  /** Keeps `hold` alive until the next check, since the work's next step may be about to acquire it again. */
  release(hold: Hold | undefined): void {
    this.#count--
    this.#hold = hold
    this.#exchange.scheduleCheck()
  }

  suspend(): void {
    this.release(this.#hold)
  }

  resume(): void {
    this.#count++
    if (this.#watchedHold) this.#hold = this.#findHold()
  }

  /** Counts a step in place of the one before, which has then settled. That is cheaper than a `then` for each step. */
  setStep(promise: Promise<unknown> | undefined): void {
    if (this.#step) this.#count--
    if (promise) this.#count++
    this.#step = promise
  }

  /** Waits for the current step by its promise, since there may be no next step. */
  awaitStep(): void {
    const step = this.#step
    if (!step) return
    this.setStep(undefined)
    const hold = this.acquire()
    const release = () => hold.release()
    step.then(release, release)
  }

  /** Calls `onAbandoned`, which must not refer to the request, if the hold is garbage collected. */
  watchForAbandonment(onAbandoned: () => void): void {
    if (!this.#watchedHold) {
      const hold = this.#findHold()
      this.#watchedHold = new WeakRef(hold)
      abandoned.register(hold, onAbandoned, this)
    }
    this.#hold = undefined
  }

  stopWatching(): void {
    if (this.#watchedHold) abandoned.unregister(this)
  }

  #findHold(): Hold {
    const hold = this.#hold ?? this.#watchedHold?.deref()
    if (hold) return hold
    this.#hold = new WorkHold(this)
    return this.#hold
  }
}

class WorkHold implements Hold {
  readonly #work: PendingWork

  constructor(work: PendingWork) {
    this.#work = work
  }

  release(): void {
    this.#work.release(this)
  }
}
