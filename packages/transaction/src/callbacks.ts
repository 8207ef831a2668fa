// The callbacks of `afterCommit` and `afterRollback`. All run when the real transaction is over.
import { type Scope, tryGetScope } from '@request-scope/core'
import { attempt, makeAnchor } from '@request-scope/core/adapter'
import { inBranch, setValues } from './branches.js'
import type { Level } from './level.js'

export type Moment = 'afterCommit' | 'afterRollback'

export interface Callback {
  readonly moment: Moment
  /** The transaction or savepoint whose fate decides. */
  readonly level: Level
  run(): Promise<void>
}

/** Returns a function that runs `fn` outside any transaction, with the values that the caller sees now. */
export function capture(moment: Moment, fn: () => unknown, levels: WeakMap<Scope, Level | undefined>): Callback['run'] {
  // The caller's branch may have ended by then, and `fn` must not see another tenant's values instead.
  const values = tryGetScope()?.getAll() ?? []
  return () =>
    inBranch(moment, async (scope) => {
      levels.set(scope, undefined)
      makeAnchor(scope)
      setValues(scope, values)
      await attempt(scope, fn)
    })
}

/** If the outcome of the commit is unknown, only the callbacks of savepoints that were undone are due. */
export async function runDue(callbacks: Callback[], isCommitted: boolean): Promise<void> {
  for (const { moment, level, run } of callbacks.splice(0)) {
    if (isUndone(level) ? moment === 'afterRollback' : isCommitted && moment === 'afterCommit') await run()
  }
}

function isUndone(level: Level | undefined): boolean {
  return level !== undefined && (level.isUndone || isUndone(level.parent))
}
