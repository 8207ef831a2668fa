import { shared } from '../support/shared.js'
import type { AbortCause } from './cancellation.js'
import { listLive } from './live-list.js'

export const SHUTTING_DOWN: AbortCause = { name: 'AbortError', message: 'The server is shutting down.' }

const shutdowns = shared('shutdowns', () => ({ running: 0 }))

export function isShuttingDown(): boolean {
  return shutdowns.running > 0
}

/**
 * Aborts the `shutdownSignal` of the live scopes, and of those that start before the result is called. Shutdowns may
 * overlap. Only the first call of the result counts.
 */
export function beginShutdown(): () => void {
  let isOver = false
  shutdowns.running++
  for (const lifetime of listLive()) lifetime.notifyShutdown()
  return function endShutdown() {
    if (!isOver) shutdowns.running--
    isOver = true
  }
}
