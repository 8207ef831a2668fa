import { followsParent } from '../scope/abort.js'
import { type AbortCause, PURGED } from '../scope/cancellation.js'
import { timeToDeadline } from '../scope/deadline.js'
import { lifetimeOf } from '../scope/members.js'
import { reasonFor } from '../scope/stop.js'
import type { Scope } from '../scope/types.js'
import { requestHoldOf } from './request-hold.js'

/** Whether a client disconnect would now stop the work of `scope`, by the option `cancelOnDisconnect`. */
export function cancelsOnDisconnect(scope: Scope): boolean {
  const lifetime = lifetimeOf(scope)
  if (!requestHoldOf(scope)?.cancelsOnDisconnect || lifetime.closed) return false
  for (let branch = lifetime; branch.parent; branch = branch.parent) if (!followsParent(branch)) return false
  return true
}

/**
 * Calls `cancel` with the reason when one call in flight, such as a statement, must stop: at a disconnect under
 * `cancelOnDisconnect`, and with `when.deadline` at the deadline. Neither cancels a call that begins after it, so that
 * the app can clean up. Returns the function that stops watching, or `undefined` if nothing can cancel the call.
 */
export function onCancel(
  scope: Scope,
  cancel: (reason: unknown) => void,
  when: { deadline: boolean } = { deadline: true },
): (() => void) | undefined {
  const leftMs = when.deadline ? timeToDeadline(scope) : Infinity
  const watchesDeadline = leftMs !== 0 && leftMs !== Infinity
  const lifetime = lifetimeOf(scope)
  if (!watchesDeadline && !cancelsOnDisconnect(scope)) return undefined
  function cancelWithReason(cause: AbortCause): void {
    // A listener is removed when it is called, and this one still waits for a disconnect.
    if (!watchesDeadline && cause.name === 'TimeoutError') lifetime.addStopListener(cancelWithReason)
    else if (cause.message !== PURGED.message) cancel(reasonFor(scope, cause))
  }
  lifetime.addStopListener(cancelWithReason)
  return () => lifetime.removeStopListener(cancelWithReason)
}
