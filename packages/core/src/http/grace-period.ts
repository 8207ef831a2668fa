import { runOutsideScope } from '../scope/current.js'
import { ABORTED_REQUESTS_ALWAYS_KEPT, isMemoryShort } from '../support/memory.js'
import { warnOnce } from '../support/warnings.js'
import type { HttpExchange } from './exchange.js'

/** Oldest first. */
const running = new Set<GracePeriod>()

/**
 * The time for which a request's scope waits for its handler after a client disconnect. Clients decide how many of those
 * there are, so it does not keep the request in memory, and it is cut short before the heap runs out.
 */
export class GracePeriod {
  readonly #exchange: WeakRef<HttpExchange>
  #timer: NodeJS.Timeout | undefined

  constructor(exchange: HttpExchange) {
    this.#exchange = new WeakRef(exchange)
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

  /** Tells the exchange, unless it has been garbage collected. In that case its scope is released for that reason. */
  #expire(): void {
    this.cancel()
    this.#exchange.deref()?.graceExpired()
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
