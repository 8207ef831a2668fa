import type { Server } from 'node:net'
import { runOutsideScope } from '../scope/current.js'
import { listLive } from '../scope/live-list.js'
import { lifetimeOf } from '../scope/members.js'
import { beginShutdown } from '../scope/shutdown.js'
import { realTimers } from '../support/timers.js'
import { scopeOf } from './exchange.js'
import { closeGracefully, listOpenRequests, SWEEP_INTERVAL_MS } from './graceful-close.js'
import { requestHoldOf } from './request-hold.js'
import { postponeCloseEvent, secondaryServersOf } from './secondary-servers.js'

/** What one call of `drain` with servers waits for. It does not wait for a WebSocket, which only the app can close. */
export class ServerShutdown {
  readonly #servers: Server[]
  readonly #endShutdown: () => void
  #phase: 'closing' | 'closed' | 'over' = 'closing'
  #timer: NodeJS.Timeout | undefined
  #onOver: (() => void) | undefined

  /** Calls `check` whenever `isDone` may have changed, but for the end of the last scope. */
  constructor(primaries: readonly Server[], check: () => void) {
    this.#servers = [...new Set(primaries.flatMap((server) => [server, ...secondaryServersOf(server)]))]
    const closed = Promise.all(this.#servers.map(closeGracefully))
    const over = new Promise<void>((resolve) => {
      this.#onOver = resolve
    })
    for (const server of primaries) {
      if (secondaryServersOf(server).length > 0) postponeCloseEvent(server, Promise.race([closed, over]))
    }
    this.#endShutdown = beginShutdown()
    closed.then(() => {
      if (this.#phase === 'closing') this.#phase = 'closed'
      this.#poll(check)
    })
  }

  get isDone(): boolean {
    return this.#phase === 'closed' && countBusyScopes() === 0
  }

  /** Returns how much is left. A request that has not reached the adapter, or is uploading after its end, has no scope. */
  finish(): number {
    this.#phase = 'over'
    realTimers.clearTimeout(this.#timer)
    this.#endShutdown()
    this.#onOver?.()
    const unscoped = this.#servers.flatMap(listOpenRequests).filter((request) => {
      const scope = scopeOf(request)
      return !scope || lifetimeOf(scope).closed
    })
    return unscoped.length + countBusyScopes()
  }

  /** Calls `check` at intervals, since no event tells that only WebSockets are left. */
  #poll(check: () => void): void {
    check()
    if (this.#phase === 'over') return
    this.#timer = runOutsideScope(() => realTimers.setTimeout(() => this.#poll(check), SWEEP_INTERVAL_MS).unref())
  }
}

function countBusyScopes(): number {
  return listLive().filter(({ scope }) => !requestHoldOf(scope)?.isIdleUpgrade).length
}
