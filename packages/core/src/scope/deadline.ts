import { TIMED_OUT } from './cancellation.js'
import type { Lifetime } from './lifetime.js'
import { lifetimeOf } from './members.js'
import type { Scope } from './types.js'

export function remainingMs({ controller }: Lifetime): number {
  const deadline = controller.cancellation?.deadline ?? Infinity
  return deadline === Infinity ? Infinity : Math.max(0, deadline - performance.now())
}

/** The time until the deadline of work in `scope`. A scope that has closed has none, even if it retains its values. */
export function timeToDeadline(scope: Scope): number {
  const lifetime = lifetimeOf(scope)
  return lifetime.closed ? Infinity : remainingMs(lifetime)
}

/** Gives a scope that has just been opened its deadline, and a branch its own signal if it needs one. */
export function applyDeadline(lifetime: Lifetime, timeoutMs = Infinity, detached = false): void {
  const { controller } = lifetime
  const followsParent = controller !== lifetime && !detached
  // A closed branch with retained values no longer passes on the abort at the deadline that it inherited.
  const outlivesController = controller.closed && remainingMs(controller) !== Infinity
  if (timeoutMs === Infinity && !detached && !outlivesController) return

  const own = lifetime.takeControl()
  if (followsParent) own.inherit(controller.ensureCancellation())
  if (timeoutMs !== Infinity) own.startDeadline(timeoutMs, () => lifetime.abort(TIMED_OUT))
}
