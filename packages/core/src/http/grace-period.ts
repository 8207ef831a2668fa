import { runOutsideScope } from '../scope/current.js'
import { ABORTED_REQUESTS_ALWAYS_KEPT, isMemoryShort } from '../support/memory.js'
import { warnOnce } from '../support/warnings.js'

interface Owner {
  graceExpired(): void
}

/** Oldest first. */
const running = new Set<GracePeriod>()

/**
 * The time for which a request's scope waits for its handler after a client disconnect. Clients decide how many of those
 * there are, so it does not keep the request in memory, and it is cut short before the heap runs out.
 */
export class GracePeriod {
  readonly #owner: WeakRef<Owner>
  #timer: NodeJS.Timeout | undefined

  constructor(owner: Owner) {
    this.#owner = new WeakRef(owner)
  }

  start(graceMs: number): void {
    running.add(this)
    if (graceMs !== Infinity) this.#timer = runOutsideScope(() => setTimeout(() => this.#expire(), graceMs))
    this.#timer?.unref?.()
    if (running.size > ABORTED_REQUESTS_ALWAYS_KEPT && isMemoryShort()) GracePeriod.#expireOldest()
  }

  cancel(): void {
    running.delete(this)
    if (this.#timer) clearTimeout(this.#timer)
  }

  /** An owner that has been garbage collected has its scope released for that reason. */
  #expire(): void {
    this.cancel()
    this.#owner.deref()?.graceExpired()
  }

  static #expireOldest(): void {
    warnOnce(
      'WARN_MANY_DISCONNECTS',
      '',
      `More than ${ABORTED_REQUESTS_ALWAYS_KEPT} requests are waiting for their handlers after a client disconnect, and ` +
        'memory is short, so the oldest end before graceMs. Have a long poll end its response when scope.signal aborts.',
    )
    for (const period of running) {
      if (running.size <= ABORTED_REQUESTS_ALWAYS_KEPT) break
      period.#expire()
    }
  }
}
