import type { AbortCause } from '../compat.js'
import { type Cancellation, DISCONNECTED } from './cancellation.js'
import { enter } from './current.js'
import type { Scope } from './types.js'

/** The part of a `Lifetime` that an abort needs. */
interface Abortable {
  readonly scope: Scope
  readonly parent: Abortable | undefined
  readonly controller: Abortable
  readonly cancellation: Cancellation | undefined
  ensureCancellation(): Cancellation
  notifyStop(cause: AbortCause): void
}

/** Whether a branch is aborted with its parent, which all are that are not detached. */
export function followsParent(branch: Abortable): boolean {
  return branch.controller !== branch || branch.cancellation?.followsParent === true
}

/** Aborts each signal in its own scope. Parents come first in `tree`, so that branches can share their reason. */
export function abortAll(tree: Abortable[], cause: AbortCause): void {
  for (const lifetime of tree) {
    if (lifetime.controller === lifetime) {
      const own = lifetime.ensureCancellation()
      const above = own.followsParent ? lifetime.parent?.controller.cancellation : undefined
      enter(lifetime.scope, () => own.abort(cause, above?.cause === cause ? above : undefined))
    }
    if (cause !== DISCONNECTED) lifetime.notifyStop(cause)
  }
}
