// Rolling back a savepoint also undoes every statement that ran on the connection while it was open.
import type { Connection } from '../connection/connection.js'
import { undoneWithSavepoint } from '../errors.js'
import type { Statement } from '../sql/statement.js'

interface Sender {
  readonly connection: Connection | undefined
  readonly isActive: boolean
  fail(error: Error): void
}

const WRITING_WORDS = 'insert|update|delete|merge|replace|truncate|call|perform|execute'

/** What the transactions above one savepoint have sent while it was open. */
export class ConcurrentWrites {
  /** A write, or else reads that called functions of these names. */
  readonly #sent = new Map<Sender, 'write' | Set<string>>()

  add(sender: Sender, statement: Statement): void {
    const earlier = this.#sent.get(sender) ?? new Set<string>()
    if (earlier === 'write') return
    const { effect } = statement
    if (effect === 'write') this.#sent.set(sender, effect)
    else if (effect.length > 0) this.#sent.set(sender, new Set([...earlier, ...effect]))
  }

  /** The savepoint has been rolled back, so those that wrote must not commit. */
  async failWriters(cause: unknown): Promise<void> {
    for (const [sender, sent] of this.#sent) {
      const { connection } = sender
      const wrote = sent === 'write' || (connection && sender.isActive && (await mayWrite(connection, sent)))
      if (wrote) sender.fail(undoneWithSavepoint(cause))
    }
  }
}

/** The names have only letters, digits and underscores. */
export function mayWrite(connection: Connection, names: Set<string>): Promise<boolean> {
  const quoted = [...names].map((name) => `'${name}'`).join()
  return connection.queryInTransaction(connection.adapter.dialect.findWritingFunctions(quoted, WRITING_WORDS)).then(
    (rows) => rows.length > 0,
    () => true,
  )
}
