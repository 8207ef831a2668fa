// How a driver has its library's own transactions nest in ours.
import { currentScope } from '@request-scope/core/internal'
import type { Connection } from '../connection/connection.js'
import { userOf } from '../connection/handle.js'
import type { TransactionModes } from '../sql/dialect.js'
import { checkModes } from '../transaction/modes.js'
import { Transaction } from '../transaction/transaction.js'
import type { LibrarySavepoint } from './library-savepoint.js'
import { SharedCheckout } from './shared-checkout.js'

/** Returns a handle on which BEGIN opens a savepoint. It need not be released. `transaction` must be on our own connection. */
export function borrowConnection(transaction: Transaction): object {
  transaction.checkActive()
  const checkout = new SharedCheckout(transaction.connection as Connection)
  const handle = checkout.lendTo(transaction)
  checkout.onRelease(false)
  return handle
}

/** The transaction that a statement on `handle` would now belong to, if that is a handle of ours. */
export function transactionUsing(handle: unknown): Transaction | undefined {
  const user = userOf(handle)
  return user instanceof SharedCheckout || user instanceof Transaction ? user.findSender(currentScope()) : undefined
}

/** The library's own transaction that is open on `handle`, if that is a borrowed one. */
export function savepointOn(handle: unknown): LibrarySavepoint | undefined {
  const user = userOf(handle)
  return user instanceof SharedCheckout ? user.savepoint : undefined
}

/** Runs a library's callback or hook as part of the library's own transaction on `handle`. */
export function runInSavepointOn<T>(handle: unknown, fn: () => T): T {
  const savepoint = savepointOn(handle)
  return savepoint ? savepoint.run(fn) : fn()
}

/** For a library's own transaction that is no more than a callback, with no hooks and no COMMIT by hand. */
export async function nestLibraryCall<T>(
  parent: Transaction,
  modes: TransactionModes,
  fn: () => T | PromiseLike<T>,
): Promise<T> {
  parent.checkActive()
  const checking = checkModes(modes, parent.connection as Connection)
  const nest = () => parent.settings.database.nest(parent, fn)
  return checking ? parent.track(() => checking.then(nest)) : nest()
}
