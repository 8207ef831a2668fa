import type { Scope } from '@request-scope/core'
import { startCall } from '@request-scope/core/internal'

export type CheckoutCallback<T = object> = (error: unknown, connection?: T) => void

/** One checkout from a library's real pool. */
export interface PoolRequest<T> {
  acquire(callback: CheckoutCallback<T>): void
  /** For a connection that comes when nobody waits any more. */
  release(connection: T): unknown
}

/** Calls its argument if the wait must end. It may return the function that stops watching. */
type WatchForStop = (stop: (reason: unknown) => void) => (() => void) | undefined

/** The one wait for a pool. It counts in the summary of `scope`, and a connection that comes too late goes back unused. */
export function waitForPool<T>(
  request: PoolRequest<T>,
  scope: Scope | undefined,
  watchForStop: WatchForStop | undefined,
  callback: CheckoutCallback<T>,
): void {
  const measured = scope && startCall(scope, 'db.pool', 'connect')
  let isWaiting = true
  let stopWatching: (() => void) | undefined

  function finish(error: unknown, connection?: T): void {
    if (!isWaiting) {
      if (connection) request.release(connection)
      return
    }
    isWaiting = false
    stopWatching?.()
    measured?.end(!connection)
    callback(error, connection)
  }
  stopWatching = watchForStop?.(finish)
  try {
    if (isWaiting) request.acquire(finish)
  } catch (error) {
    // Once it has called back, the error is the callback's.
    if (!isWaiting) throw error
    finish(error)
  }
}
