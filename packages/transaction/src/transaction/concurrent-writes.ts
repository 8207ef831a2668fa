// Rolling back a savepoint also undoes every statement that ran on the connection while it was open.
import type { Connection } from '../connection/connection.js'
import { undoneWithSavepoint } from '../errors.js'
import { callsOnlyBuiltIns } from '../sql/built-ins.js'
import type { Transaction } from './transaction.js'

/** What the transactions above one savepoint have sent while it was open. */
export class ConcurrentWrites {
  /** A write, or else reads that called functions of these names. */
  readonly #sent = new Map<Transaction, 'write' | Set<string>>()

  add(sender: Transaction, effectOf: () => 'write' | string[]): void {
    const earlier = this.#sent.get(sender) ?? new Set<string>()
    if (earlier === 'write') return
    const effect = effectOf()
    if (effect === 'write') this.#sent.set(sender, effect)
    else if (effect.length > 0) this.#sent.set(sender, new Set([...earlier, ...effect]))
  }

  /** The savepoint has been rolled back, so those that wrote must not commit. */
  async failWriters(cause: unknown, mayWrite: (names: Set<string>) => Promise<boolean>): Promise<void> {
    for (const [sender, sent] of this.#sent)
      if (sent === 'write' || (sender.isActive && (await mayWrite(sent)))) sender.fail(undoneWithSavepoint(cause))
  }
}

/** A stored function counts as a write unless it is declared not to be one. The names have only letters, digits and `_`. */
export async function functionsMayWrite(connection: Connection, names: Set<string>): Promise<boolean> {
  if (callsOnlyBuiltIns(names)) return false
  const quoted = [...names].map((name) => `'${name}'`).join()
  return connection.queryInTransaction(connection.adapter.dialect.findWritingFunctions(quoted)).then(
    (rows) => rows.length > 0,
    () => true,
  )
}
