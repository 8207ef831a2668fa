import { RequestScopeError, runOutsideScope } from '@request-scope/core'
import { checkNotProduction } from '@request-scope/core/adapter'
import { Connection } from '../connection/connection.js'
import { unfitClient } from '../errors.js'
import type { Database } from '../lifecycle/database.js'
import { Sandbox } from '../lifecycle/sandbox.js'
import { hasOpenSandbox } from '../lifecycle/sandbox-origins.js'
import type { Library } from './library.js'

const opening = new WeakSet<Database>()

export async function openSandbox(
  library: Library<object, object> | undefined,
  client: object,
  database: Database,
): Promise<{ rollback(): Promise<void> } & AsyncDisposable> {
  checkNotProduction('db.sandbox()', 'Nothing would be committed.')
  if (!library || !database.isIntercepting) {
    throw new RequestScopeError(
      'ERR_INVALID_OPTION',
      "db.sandbox() needs the option 'intercept' of createTransactional().",
    )
  }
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
    const sandbox = await runOutsideScope(async () => {
      const checkout = await library.checkOut(client, (adapter) => new Connection(adapter, undefined, true), {})
      if (!checkout) throw unfitClient(library.name, library.needs)
      return Sandbox.open(database, checkout)
    })
    const rollback = () => sandbox.rollback()
    return { rollback, [Symbol.asyncDispose]: rollback }
  } finally {
    opening.delete(database)
  }
}
