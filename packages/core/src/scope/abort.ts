import type { AbortCause } from './cancellation.js'
import type { Lifetime } from './lifetime.js'
import { enter } from './storage.js'

export type StopListener = (cause: AbortCause) => void

/** Whether a branch is aborted with its parent, which all are that are not detached. */
export function followsParent(branch: Lifetime): boolean {
  // A branch that is opened in a detached one after its close, on retained values, is detached too.
  return branch.controller === branch ? branch.cancellation?.followsParent === true : !branch.controller.closed
}

/** Aborts each signal in its own scope. Parents come first in `tree`, so that branches can share their reason. */
export function abortAll(tree: Lifetime[], cause: AbortCause, stopsWork: boolean): void {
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
