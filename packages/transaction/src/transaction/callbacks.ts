// The callbacks of `afterCommit` and `afterRollback`. All run when the real transaction is over.
import { getScope } from '@request-scope/core'
import { attempt, currentScope, realmOf, setRealm } from '@request-scope/core/internal'
import { setValues } from './branches.js'
import type { Callback, Moment, Transaction, TransactionHost } from './transaction.js'

/** Returns a function that runs `fn` outside any transaction, with the values that the caller sees now. */
export function bindCallback(database: TransactionHost, moment: Moment, fn: () => unknown): Callback['run'] {
  // The caller's branch may have ended by then, and `fn` must not see another tenant's values instead.
  const caller = currentScope()
  const values = caller?.getAll() ?? []
  const realm = caller && realmOf(caller)
  return () =>
    database.runAfterEnd(moment, async () => {
      setValues(getScope(), values)
      setRealm(getScope(), realm)
      await attempt(getScope(), fn)
    })
}

export async function runDueCallbacks(callbacks: Callback[]): Promise<void> {
  for (const { moment, transaction, run } of callbacks.splice(0)) if (findDueMoment(transaction) === moment) await run()
}

/** If the outcome of the commit is unknown, only the callbacks of savepoints that were rolled back are due. */
function findDueMoment(transaction: Transaction): Moment | undefined {
  const { outcome } = transaction.root
  if (outcome === 'partly committed') return undefined
  for (let each: Transaction | undefined = transaction; each; each = each.parent) {
    if (each.outcome === 'rolled back') return 'afterRollback'
  }
  return outcome === 'committed' ? 'afterCommit' : undefined
}
