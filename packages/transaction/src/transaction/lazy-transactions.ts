import type { LazyTransactions } from '@request-scope/core/internal'
import type { Database } from './database.js'
import { checkSameOptions } from './modes.js'
import { PendingTransaction } from './pending.js'
import { insideTransaction, secondDatabase } from './request-errors.js'
import type { Options } from './transaction.js'

/** What one `requestTransaction(db, options)` opens its transactions with. */
export function lazyTransactions(database: Database, options: Options): LazyTransactions {
  return {
    open(scope) {
      if (database.isInTransaction) throw insideTransaction()
      return new PendingTransaction(database, options, scope)
    },
    checkJoins(transaction) {
      if (!(transaction instanceof PendingTransaction) || transaction.database !== database) throw secondDatabase()
      checkSameOptions(options, transaction.options)
    },
  }
}
