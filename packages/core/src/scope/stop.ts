// How add-ons learn that a scope's work must stop: at the deadline, by `purge`, or at a client disconnect if the request
// has `cancelOnDisconnect`. The signal would not do, since every disconnect aborts it, and it aborts only once.
import type { AbortCause } from './cancellation.js'
import { TIMED_OUT } from './cancellation.js'
import { remainingMs } from './deadline.js'
import { lifetimeOf } from './members.js'
import type { Scope } from './types.js'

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

/** Returns the signal's own reason, unless an earlier cause has aborted it. */
export function reasonFor({ signal }: Scope, { name, message }: AbortCause): unknown {
  return signal.reason?.message === message ? signal.reason : new DOMException(message, name)
}
