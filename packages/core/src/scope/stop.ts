// How add-ons learn that a scope's work must stop: at the deadline, by `purge`, or at a client disconnect if the request
// has `cancelOnDisconnect`. The signal would not do, since every disconnect aborts it, and it aborts only once.
import type { AbortCause } from './cancellation.js'
import { PURGED, TIMED_OUT } from './cancellation.js'
import { remainingMs, timeToDeadline } from './deadline.js'
import { lifetimeOf } from './members.js'
import type { Scope } from './types.js'

/** Whether a client disconnect would now stop the work of `scope`, by the option `cancelOnDisconnect`. */
export function cancelsOnDisconnect(scope: Scope): boolean {
  return lifetimeOf(scope).stopsOnDisconnect
}

/**
 * Calls `stop` with the reason when the whole work of a branch, such as a transaction, must stop. If the time is up
 * already, it calls `stop` at once, but an earlier disconnect stops nothing.
 */
export function onStop(scope: Scope, stop: (reason: unknown) => void): void {
  const lifetime = lifetimeOf(scope)
  lifetime.addStopListener((cause) => stop(reasonFor(scope, cause)))
  // The timer may not have fired yet.
  if (remainingMs(lifetime) === 0) lifetime.controller.abort(TIMED_OUT)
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
  if (!watchesDeadline && !lifetime.stopsOnDisconnect) return undefined
  function cancelWithReason(cause: AbortCause): void {
    // A listener is removed when it is called, and this one still waits for a disconnect.
    if (!watchesDeadline && cause.name === 'TimeoutError') lifetime.addStopListener(cancelWithReason)
    else if (cause.message !== PURGED.message) cancel(reasonFor(scope, cause))
  }
  lifetime.addStopListener(cancelWithReason)
  return () => lifetime.removeStopListener(cancelWithReason)
}

/** The signal's own reason, unless an earlier cause has aborted it. */
function reasonFor({ signal }: Scope, { name, message }: AbortCause): unknown {
  return signal.reason?.message === message ? signal.reason : new DOMException(message, name)
}
