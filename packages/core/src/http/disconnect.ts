import { type RawResponse, wasEnded } from '../support/messages.js'
import { realTimers } from '../support/timers.js'
import type { HttpExchange } from './exchange.js'
import { patchClosedResponse } from './patches/late-response.js'
import type { Hold } from './types.js'

/**
 * What happens when the client disconnects before the response is complete. A handler that has not begun to respond is
 * still at work, even if it returned no promise, so it holds the scope until it does, or until the app can no longer
 * reach the response.
 */
export class DisconnectHandler {
  readonly #exchange: HttpExchange
  readonly #res: RawResponse
  #handlerResponded = false
  #bytesAtHijack: number | undefined
  #holdUntilResponse: Hold | undefined

  constructor(exchange: HttpExchange, res: RawResponse) {
    this.#exchange = exchange
    this.#res = res
  }

  get isWaitingForResponse(): boolean {
    return this.#holdUntilResponse !== undefined
  }

  responded(): void {
    const hold = this.#holdUntilResponse
    this.#handlerResponded = true
    this.#holdUntilResponse = undefined
    hold?.release()
  }

  hijacked(): void {
    this.#bytesAtHijack ??= this.#res.socket?.bytesWritten
    if (this.#bytesAtHijack === undefined) this.responded()
  }

  disconnected(): void {
    if (this.#hasResponded()) return
    this.#holdUntilResponse = this.#exchange.acquire()
    patchClosedResponse(this.#res, this.responded.bind(this), this.#noteClosedCheck.bind(this))
  }

  #hasResponded(): boolean {
    const res = this.#res
    const wroteToSocket = this.#bytesAtHijack !== undefined && this.#bytesAtHijack !== res.socket?.bytesWritten
    return this.#handlerResponded || res.headersSent || wasEnded(res) || wroteToSocket
  }

  /** Stops waiting for a handler that finds the response closed and then settles with no further step: it will not respond. */
  #noteClosedCheck(): void {
    const exchange = this.#exchange
    if (!this.isWaitingForResponse || !exchange.busy) return
    const { stepCount } = exchange
    realTimers.setImmediate(() => {
      if (!exchange.busy && exchange.stepCount === stepCount) this.responded()
    })
  }
}
