// How a driver has its library's own transactions nest in ours.
import { currentScope, isObject } from '@request-scope/core/internal'
import { userOf } from '../connection/handle.js'
import type { TransactionModes } from '../sql/dialect.js'
import { ManagedTransaction } from '../transaction/managed.js'
import { checkModes } from '../transaction/modes.js'
import type { LibrarySavepoint } from './library-savepoint.js'
import { type PlainConnection, plainConnectionOf } from './plain-connection.js'
import { SharedCheckout } from './shared-checkout.js'

/**
 * Returns a handle on which BEGIN opens a savepoint. It need not be released. `runsNoAppCode` is for a transaction that the
 * library opens and ends within one call.
 */
export function borrowConnection(transaction: ManagedTransaction, runsNoAppCode = false): object {
  transaction.checkActive()
  const checkout = new SharedCheckout(transaction.connection)
  checkout.runsNoAppCode = runsNoAppCode
  const handle = checkout.lendTo(transaction)
  checkout.onRelease(false)
  return handle
}

/** The transaction that a statement on `handle` would now belong to, if that is a handle of ours. */
export function transactionUsing(handle: unknown): ManagedTransaction | undefined {
  const user = userOf(handle)
  return user instanceof SharedCheckout || user instanceof ManagedTransaction
    ? user.findSender(currentScope())
    : undefined
}

/** The library's own transaction that is open on `handle`, if that is a borrowed one. */
export function savepointOn(handle: unknown): LibrarySavepoint | undefined {
  const user = userOf(handle)
  return user instanceof SharedCheckout ? user.savepoint : undefined
}

/** Runs the callback of a library's own transaction, which is open on `connection`. It may be inside ours or outside. */
export function runOwnCallback<T>(connection: unknown, fn: () => T): T {
  const savepoint = savepointOn(connection)
  if (savepoint) return savepoint.runCallback(fn)
  const own = isObject(connection) ? findPlainConnection(connection)?.ownTransaction : undefined
  return own ? own.runCallback(fn) : fn()
}

/** A connection of `mysql2/promise` is a wrapper around the real one. */
function findPlainConnection(connection: { connection?: object }): PlainConnection | undefined {
  return plainConnectionOf(connection) ?? (connection.connection && plainConnectionOf(connection.connection))
}

/** Runs a library's hook as part of the library's own transaction on `handle`. */
export function runInSavepointOn<T>(handle: unknown, fn: () => T): T {
  const savepoint = savepointOn(handle)
  return savepoint ? savepoint.run(fn) : fn()
}

/** For a library's own transaction that is no more than a callback, with no hooks and no COMMIT by hand. */
export async function nestLibraryCall<T>(
  parent: ManagedTransaction,
  modes: TransactionModes,
  fn: () => T | PromiseLike<T>,
): Promise<T> {
  parent.checkActive()
  const checking = checkModes(modes, parent.connection)
  const nest = () => parent.database.nest(parent, fn)
  return checking ? parent.track(() => checking.then(nest)) : nest()
}
