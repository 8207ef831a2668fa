import type { AbortCause, StopListener } from '../compat.js'
import type { Cancellation } from './cancellation.js'
import { enter } from './storage.js'
import type { Scope } from './types.js'

/** The part of a `Lifetime` that an abort needs. */
interface Abortable {
  readonly scope: Scope
  readonly parent: Abortable | undefined
  readonly closed: boolean
  readonly controller: Abortable
  readonly cancellation: Cancellation | undefined
  ensureCancellation(): Cancellation
  readonly stopListeners: Set<StopListener> | undefined
}

/** Whether a branch is aborted with its parent, which all are that are not detached. */
export function followsParent(branch: Abortable): boolean {
  // A branch that is opened in a detached one after its close, on retained values, is detached too.
  return branch.controller === branch ? branch.cancellation?.followsParent === true : !branch.controller.closed
}

/** Aborts each signal in its own scope. Parents come first in `tree`, so that branches can share their reason. */
export function abortAll(tree: Abortable[], cause: AbortCause, stopsWork: boolean): void {
  // Listed first, since a listener of the signal may start to clean up, and that is later work.
  const running = stopsWork ? tree.map(({ stopListeners }) => [...(stopListeners ?? [])]) : []
  for (const [index, lifetime] of tree.entries()) {
    if (lifetime.controller === lifetime) {
      const own = lifetime.ensureCancellation()
      const above = own.followsParent ? lifetime.parent?.controller.cancellation : undefined
      enter(lifetime.scope, () => own.abort(cause, above?.cause === cause ? above : undefined))
    }
    for (const stop of running[index] ?? []) if (lifetime.stopListeners?.delete(stop)) stop(cause)
  }
}
