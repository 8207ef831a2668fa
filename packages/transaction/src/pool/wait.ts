import type { Scope } from '@request-scope/core'
import { currentScope, holdAtMost, startCall } from '@request-scope/core/internal'
import { patchForGood } from '../connection/patch.js'

export type CheckoutCallback<T = object> = (error: unknown, connection?: T) => void

/** Asks a library's real pool for a connection. It may return the function that takes the waiter out of the pool's queue. */
export type Acquire<T = object> = (callback: CheckoutCallback<T>) => (() => void) | undefined

/** One checkout from a library's real pool. */
export interface PoolRequest<T> {
  readonly acquire: Acquire<T>
  /** For a connection that comes when nobody waits any more. */
  release(connection: T): unknown
}

/** Calls its argument if the wait must end. It may return the function that stops watching. */
export type WatchForStop = (stop: (reason: unknown) => void) => (() => void) | undefined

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
  let leaveQueue: (() => void) | undefined

  function finish(error: unknown, connection?: T): void {
    if (!isWaiting) {
      // Later, since pg's pool would pass it down a line of such waiters by recursion.
      if (connection) process.nextTick(request.release, connection)
      return
    }
    isWaiting = false
    stopWatching?.()
    measured?.end(!connection)
    callback(error, connection)
  }

  function giveUp(reason: unknown): void {
    if (isWaiting) leaveQueue?.()
    finish(reason)
  }

  stopWatching = watchForStop?.(giveUp)
  try {
    if (isWaiting) leaveQueue = request.acquire(finish)
  } catch (error) {
    // Once it has called back, the error is the callback's.
    if (!isWaiting) throw error
    finish(error)
  }
}

/**
 * For the method with which a pool makes a connection. The app's set-up hook runs in the scope that asked, whose waiter may
 * give up. If the hook then threw for an ended scope, the pool would reject another waiter with that.
 */
export function holdScopeDuring(factory: object, method: string): void {
  patchForGood(factory, method, (create, args) => {
    const scope = currentScope()
    const created = create(...args)
    if (scope) holdAtMost(scope, Promise.resolve(created))
    return created
  })
}
