// How add-ons learn that a scope's work must stop: at the deadline, by `purge`, or at a client disconnect if the request
// has `cancelOnDisconnect`. The signal would not do, since every disconnect aborts it, and it aborts only once.
import { type AbortCause, lifetimeOf } from '../compat.js'
import { Cancellation, PURGED, TIMED_OUT } from './cancellation.js'
import { remainingMs, timeToDeadline } from './deadline.js'
import type { Scope } from './types.js'

/**
 * For the whole work of a branch, such as a transaction. Calls `stop` with the reason when the work must stop. If the time is
 * up already, it calls `stop` at once, but an earlier disconnect stops nothing. A scope of a released core takes only one
 * such function.
 */
export function onStop(scope: Scope, stop: (reason: unknown) => void): void {
  const lifetime = lifetimeOf(scope)
  const { controller } = lifetime
  if (!controller) return
  // V8 would allocate a function that is written in the assignment in its old space, and keep the scope with it.
  function stopWithReason(cause: AbortCause): void {
    stop(reasonFor(scope, cause))
  }
  lifetime.onStop = stopWithReason
  // The timer may not have fired yet.
  if (remainingMs(lifetime) === 0) controller.abort(TIMED_OUT)
}

/**
 * For one call in flight, such as a statement. Calls `cancel` with the reason at the deadline or at such a disconnect,
 * until the result is called. Neither cancels a call that begins after it, so that the app can clean up. The result is
 * `undefined` if nothing can cancel the call.
 */
export function onCancel(scope: Scope, cancel: (reason: unknown) => void): (() => void) | undefined {
  const leftMs = timeToDeadline(scope)
  const lifetime = lifetimeOf(scope)
  if ((leftMs === 0 || leftMs === Infinity) && !lifetime.stopsOnDisconnect) return undefined
  function cancelWithReason(cause: AbortCause): void {
    // A deadline that has passed is announced again for each transaction that it refuses.
    if (leftMs === 0 && cause.name === 'TimeoutError') lifetime.addStopListener?.(cancelWithReason)
    else if (cause.message !== PURGED.message) cancel(reasonFor(scope, cause))
  }
  if (lifetime.addStopListener) {
    lifetime.addStopListener(cancelWithReason)
    return () => lifetime.removeStopListener?.(cancelWithReason)
  }
  // A scope of a released core has room for one listener, which its own transaction may have taken.
  const timer = new Cancellation()
  timer.configure(performance.now() + leftMs, false)
  timer.watchDeadline(() => lifetime.closed || cancelWithReason(TIMED_OUT))
  return () => timer.retire()
}

/** The signal's own reason, unless an earlier cause has aborted it. */
function reasonFor({ signal }: Scope, { name, message }: AbortCause): unknown {
  return signal.reason?.message === message ? signal.reason : new DOMException(message, name)
}
