import { Server } from 'node:net'
import { activeScopes, drain } from '@request-scope/core'
import { warn } from '@request-scope/core/adapter'

const CHECK_INTERVAL_MS = 20

/** The waits of one app while it closes. Together they last for `timeoutMs` at most. */
export class Shutdown {
  readonly #timeoutMs: number
  #waitedMs = 0
  #hasWarned = false

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs
  }

  /** Stops accepting connections, and waits for every scope. */
  async drainAll(server: unknown): Promise<void> {
    this.#warnIfLeft(await this.#drain(Infinity, server instanceof Server && server.listening ? server : undefined))
  }

  /** Waits for the scopes that are live now. A server that goes on serving may never be without one. */
  async drainCurrent(): Promise<void> {
    const current = new Set(activeScopes())
    const countLeft = () => activeScopes().filter((scope) => current.has(scope)).length
    while (countLeft() > 0 && this.#waitedMs < this.#timeoutMs) await this.#drain(CHECK_INTERVAL_MS)
    this.#warnIfLeft(countLeft())
  }

  async #drain(maxMs: number, server?: Server): Promise<number> {
    const startedAt = performance.now()
    const left = await drain({ server, timeoutMs: Math.min(maxMs, Math.max(0, this.#timeoutMs - this.#waitedMs)) })
    this.#waitedMs += performance.now() - startedAt
    return left
  }

  #warnIfLeft(left: number): void {
    if (left === 0 || this.#hasWarned) return
    this.#hasWarned = true
    warn('WARN_DRAIN_TIMEOUT', `The app is closing after ${this.#timeoutMs} ms, with ${left} scopes still live.`)
  }
}
