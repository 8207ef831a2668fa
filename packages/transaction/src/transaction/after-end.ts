// The callbacks of `afterCommit` and `afterRollback`. All run when the real transaction is over.
import { getScope } from '@request-scope/core'
import { attempt, currentScope, realmOf } from '@request-scope/core/internal'
import type { Dialect } from '../sql/dialect.js'
import { readSavepointCommands } from '../sql/savepoints.js'
import type { Statement } from '../sql/statement.js'
import { setValues } from './branches.js'
import type { Database } from './database.js'
import type { Transaction, TransactionOutcome } from './transaction.js'

export type Moment = 'afterCommit' | 'afterRollback'

interface AfterEndCallback {
  readonly moment: Moment
  /** The transaction or savepoint of ours that it was added in. */
  readonly transaction: Transaction | undefined
  readonly run: () => Promise<void>
  /** Whether the app has rolled back to a savepoint of its own from before it. */
  isUndone?: true
}

/** Those of one real transaction, in the order in which they were added. */
export class AfterEndCallbacks {
  readonly #callbacks: AfterEndCallback[] = []
  /** The savepoints that the app has set by hand, each with the number of callbacks by then. */
  #savepoints: { name: string; count: number }[] | undefined

  get isEmpty(): boolean {
    return this.#callbacks.length === 0
  }

  add(moment: Moment, run: () => Promise<void>, transaction?: Transaction): void {
    this.#callbacks.push({ moment, transaction, run })
  }

  /** Call it for each statement of the app that may set a savepoint or roll back to one. */
  noteSavepoints(statement: Statement, dialect: Dialect): void {
    this.#savepoints ??= []
    const savepoints = this.#savepoints
    for (const { action, name } of readSavepointCommands(statement, dialect.lexicalRules)) {
      const position = savepoints.findLastIndex((savepoint) => savepoint.name === name)
      const savepoint = savepoints[position]
      if (action === 'savepoint') savepoints.push({ name, count: this.#callbacks.length })
      else if (savepoint) savepoints.length = action === 'release' ? position : position + 1
      if (action === 'rollback' && savepoint)
        for (const each of this.#callbacks.slice(savepoint.count)) each.isUndone = true
    }
  }

  /** `outcome` is that of a library's own transaction. Ours tell theirs themselves. */
  async runDue(outcome?: TransactionOutcome): Promise<void> {
    for (const callback of this.#callbacks.splice(0))
      if (findDueMoment(callback, callback.transaction?.root.outcome ?? outcome) === callback.moment)
        await callback.run()
  }
}

/** If the outcome of the commit is unknown, only the callbacks of savepoints that were rolled back are due. */
function findDueMoment({ transaction, isUndone }: AfterEndCallback, outcome?: TransactionOutcome): Moment | undefined {
  if (outcome === 'partly committed') return undefined
  if (isUndone || outcome === 'rolled back') return 'afterRollback'
  for (let each = transaction; each; each = each.parent) if (each.outcome === 'rolled back') return 'afterRollback'
  return outcome === 'committed' ? 'afterCommit' : undefined
}

/** Returns a function that runs `fn` outside any transaction, with the values that the caller sees now. */
export function bindCallback<T extends Transaction>(database: Database<T>, moment: Moment, fn: () => unknown) {
  // The caller's branch may have ended by then, and `fn` must not see another tenant's values instead.
  const caller = currentScope()
  const values = caller?.getAll() ?? new Map()
  const realm = caller && realmOf(caller)
  return (): Promise<void> =>
    database.runAfterEnd(moment, async () => {
      setValues(getScope(), values, realm)
      await attempt(getScope(), fn)
    })
}
