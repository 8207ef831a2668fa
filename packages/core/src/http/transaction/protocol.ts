// What `requestTransaction` needs of a database. The transaction package provides it, and no adapter depends on that.
import type { Scope } from '../../scope/types.js'

/** On the result of `createTransactional`: `(options) => LazyTransactions`, which throws if it cannot serve. */
export const LAZY_TRANSACTIONS = Symbol.for('request-scope.lazy-transactions')

export interface LazyTransactions {
  /** Opens a transaction for all work in `scope`, which is a boundary. */
  open(scope: Scope): LazyTransaction
  /** Throws unless `transaction` is of the same database, and has the options that are asked for. */
  checkJoins(transaction: LazyTransaction): void
}

/** A transaction that takes no connection until its first statement, and is ended from outside. */
export interface LazyTransaction {
  /** Whether a rollback undoes anything. */
  readonly mayHaveWritten: boolean
  /** Settles with the outcome, ahead of the callbacks. `isStreaming` tells whether the body is still being produced. */
  commit(isStreaming: () => boolean): Promise<void>
  /** Does not wait for the rollback. Returns `false` if it is too late. It cancels running statements unless it `letsFinish`. */
  rollBack(reason: string, letsFinish: boolean): boolean
  /** The caller is about to wait until the response has been sent. */
  noteWaitForResponse(): void
}
