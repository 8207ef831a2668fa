// For Knex 2.5 and later. `trx.executionPromise.then(fn)` is how an app waits for a commit, so it acts as `afterCommit`.
import { RequestScopeError } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'
import { ignore, runIn } from '../../connection/call.js'
import { savepointOn, transactionUsing } from '../../pool/library-transactions.js'
import type { ManagedTransaction } from '../../transaction/managed.js'

export interface Transactor {
  executionPromise: Promise<unknown>
  isCompleted(): boolean
}

type Handler = ((value: unknown) => unknown) | null | undefined

/** Call it before the transaction's callback, in the scope of whoever began that. `container` is the callback, if that is the app's. */
export function deferExecutionPromise(own: Transactor, handle: object, container?: unknown): void {
  const native = own.executionPromise
  const savepoint = savepointOn(handle)?.transaction
  const beginner = currentScope()

  function subscribe(transaction: ManagedTransaction, onCommit: Handler, onRollback: Handler): Promise<unknown> {
    const { database } = transaction
    let run: ((outcome: Promise<unknown>) => unknown) | undefined
    class AfterEnd extends Promise<unknown> {
      // biome-ignore lint/suspicious/noThenProperty: it is a promise
      override then<A = unknown, B = never>(...handlers: [Handler?, Handler?]): Promise<A | B> {
        // If it is the work that awaits this, it waits for its own commit.
        if (isResolver(handlers[0]) && transactionUsing(handle)?.isActive)
          transaction.noteWaitForEnd("Knex's executionPromise")
        return super.then(...handlers) as Promise<A | B>
      }
    }
    const result = new AfterEnd((resolve) => {
      run = (outcome) => {
        run = undefined
        const handled = outcome.then(onCommit, onRollback)
        resolve(handled)
        return handled.catch(ignore)
      }
    })
    function runAfterRollback(): unknown {
      if (!run) return undefined
      // The app's own transaction has succeeded, so the app may have no handler for this.
      if (!onRollback) result.catch(ignore)
      // Knex's own error, if it has one by now. On a connection that is stuck, it may never have.
      return run(Promise.race([native, undefined]).then(() => Promise.reject(rolledBackLater())))
    }
    // Its own failure is final, and need not wait for the end of ours.
    const runAtOnce = () =>
      savepoint ? runIn(beginner, () => run?.(native)) : database.runAfterEnd('afterRollback', () => run?.(native))
    native.then(() => savepoint?.outcome === 'rolled back' && runAtOnce(), runAtOnce).catch(ignore)
    database.addCallback('afterCommit', () => run?.(native), transaction)
    database.addCallback('afterRollback', runAfterRollback, transaction)
    return result
  }

  function then(onCommit: Handler, onRollback: Handler): Promise<unknown> {
    // With no callback, awaiting this is how the work waits for its own transaction, so that must not wait for ours.
    if (isResolver(container) && isResolver(onCommit)) return native.then(onCommit, onRollback)
    const transaction = savepoint?.isActive === false ? undefined : transactionUsing(handle)
    return transaction?.isActive ? subscribe(transaction, onCommit, onRollback) : native.then(onCommit, onRollback)
  }

  Object.defineProperty(own, 'executionPromise', {
    configurable: true,
    enumerable: true,
    // `trx.commit(); await trx.executionPromise` is part of the work, which would wait for its own commit for ever.
    get: () => (own.isCompleted() ? native : Object.assign(Object.create(Promise.prototype), { then })),
  })
}

/** The `resolve` of a promise, which `await` passes to `then`, and Knex passes in place of a callback. */
export function isResolver(fn: unknown): boolean {
  return typeof fn === 'function' && fn.name === '' && String(fn).includes('[native code]')
}

function rolledBackLater(): Error {
  return new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    'This work of Knex was undone, because the db.transaction() around it was rolled back.',
  )
}
