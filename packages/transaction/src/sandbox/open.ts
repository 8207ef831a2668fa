import { RequestScopeError, runOutsideScope } from '@request-scope/core'
import { checkNotProduction } from '@request-scope/core/internal'
import type { Checkout } from '../connection/connection.js'
import type { Database } from '../transaction/database.js'
import { findSandbox, hasOpenSandbox } from './origins.js'
import { Sandbox } from './sandbox.js'

const opening = new WeakSet<Database>()

export async function openSandbox(
  database: Database,
  checkOut: () => Promise<Checkout>,
): Promise<{ rollback(): Promise<void> } & AsyncDisposable> {
  checkNotProduction('db.sandbox()', 'Nothing would be committed.')
  if (opening.has(database) || hasOpenSandbox(database)) {
    throw new RequestScopeError(
      'ERR_ALREADY_OPEN',
      'This database has a sandbox open. Await its rollback() first. Tests that share a process must run one at a time.',
    )
  }
  if (database.current?.isActive) {
    throw new RequestScopeError(
      'ERR_INVALID_ARGUMENT',
      'db.sandbox() was called inside a transaction, whose work it could not undo.',
    )
  }

  opening.add(database)
  try {
    const sandbox = await runOutsideScope(async () => Sandbox.open(database, await checkOut()))
    database.checkOutFromSandbox ??= (scope, ownsScope) => findSandbox(database, scope)?.checkOut(scope, ownsScope)
    const rollback = () => sandbox.rollback()
    return { rollback, [Symbol.asyncDispose]: rollback }
  } finally {
    opening.delete(database)
  }
}

export async function refuseSandbox(): Promise<never> {
  throw new RequestScopeError(
    'ERR_INVALID_OPTION',
    'db.sandbox() cannot be used with { intercept: false }: a query on the pool would be committed.',
  )
}
