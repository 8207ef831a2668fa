import { type Cause, TIMED_OUT } from './cancellation.js'
import { type Lifetime, lifetimeOf } from './lifetime.js'
import type { Scope } from './types.js'

export function remainingMs({ controller }: Lifetime): number {
  const deadline = controller.cancellation?.deadline ?? Infinity
  return deadline === Infinity ? Infinity : Math.max(0, deadline - performance.now())
}

/** Gives a scope that has just been opened its deadline, and a branch its own signal if it needs one. */
export function applyDeadline(lifetime: Lifetime, timeoutMs = Infinity, detached = false): void {
  const { controller } = lifetime
  const follows = controller !== lifetime && !detached
  const above = follows ? controller.cancellation : undefined
  const inherited = above?.deadline ?? Infinity
  const deadline = timeoutMs === Infinity ? Infinity : performance.now() + timeoutMs
  // A closed scope, whose values linger, has no timer any more.
  const needsTimer = deadline < inherited || (controller.closed && inherited !== Infinity)
  if (!needsTimer && !detached) return

  lifetime.controller = lifetime
  const own = lifetime.ensureCancellation()
  own.follows = follows
  own.deadline = Math.min(deadline, inherited)
  if (above?.cause) own.abort(above.cause, above)
  if (needsTimer) own.watchDeadline(() => lifetime.abort(TIMED_OUT))
}

/**
 * Calls `stop` with the reason when the work in `scope` must stop: at its deadline, or when it is purged. A hang-up
 * does not count. If the time is up already, it calls `stop` at once. A scope has one such function.
 */
export function onStop(scope: Scope, stop: (reason: unknown) => void): void {
  const lifetime = lifetimeOf(scope)
  const { controller } = lifetime
  // An older copy of core made this scope.
  if (!controller) return
  lifetime.onStop = ({ name, message }: Cause) => {
    const { reason } = scope.signal
    stop(reason?.message === message ? reason : new DOMException(message, name))
  }
  // The timer may not have had its turn yet.
  if (remainingMs(lifetime) === 0) controller.abort(TIMED_OUT)
}
