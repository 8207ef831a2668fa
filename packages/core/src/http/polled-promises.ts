// Waits for a promise by polling its state. Calling `then` would swallow a rejection that Express 4 leaves to
// `unhandledRejection`. Rethrowing it would not help, since the app may have a `catch` of its own on that promise.

import { runOutsideScope } from '../scope/current.js'
import { onBeforeExit } from '../support/before-exit.js'
import { realTimers } from '../support/timers.js'
import type { HttpExchange } from './exchange.js'
import { isPending } from './patches/promise-state.js'
import type { Hold } from './types.js'

const MIN_INTERVAL_MS = 5
const MAX_INTERVAL_MS = 5000
/**
 * The interval grows with the wait. V8 does not collect a promise whose `WeakRef` was read during the same cycle of
 * incremental marking, so at a fixed short interval one that can never settle would stay for good.
 */
const INTERVAL_PER_MS_WAITED = 0.2

/** Only the promise refers to the holds strongly, so they are collected with it if it can never settle. */
const waiting = new WeakMap<object, { poll: Poll; holds: Hold[] }>()

export function holdUntilSettled(exchange: HttpExchange, promise: object): void {
  let entry = waiting.get(promise)
  if (!isPending(promise)) return
  if (!entry) {
    entry = { poll: new Poll(promise), holds: [] }
    waiting.set(promise, entry)
  }
  const hold = exchange.acquire()
  entry.holds.push(hold)
  entry.poll.add(hold)
}

/** One for each promise, however many requests wait for it. */
class Poll {
  readonly #promise: WeakRef<object>
  readonly #holds: WeakRef<Hold>[] = []
  readonly #startedAt = performance.now()
  #cancel: (() => void) | undefined

  constructor(promise: object) {
    this.#promise = new WeakRef(promise)
    this.#schedule()
  }

  add(hold: Hold): void {
    this.#holds.push(new WeakRef(hold))
  }

  #schedule(): void {
    const waitedMs = performance.now() - this.#startedAt
    const intervalMs = Math.min(MIN_INTERVAL_MS + Math.round(waitedMs * INTERVAL_PER_MS_WAITED), MAX_INTERVAL_MS)
    const check = () => this.#check()
    const timer = runOutsideScope(() => realTimers.setTimeout(check, intervalMs).unref())
    // The timer does not keep the process alive.
    const cancelExitWatch = onBeforeExit(check)
    this.#cancel = () => {
      realTimers.clearTimeout(timer)
      cancelExitWatch()
    }
  }

  #check(): void {
    this.#cancel?.()
    const promise = this.#promise.deref()
    if (promise && isPending(promise)) {
      this.#schedule()
      return
    }
    if (promise) waiting.delete(promise)
    for (const hold of this.#holds.splice(0)) hold.deref()?.release()
  }
}
