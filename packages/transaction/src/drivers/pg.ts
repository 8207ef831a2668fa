import { optionRules } from '@request-scope/core/adapter'
import { type PgConnection, pgWire } from '../wire/pg-wire.js'
import { Watch } from '../wire/watch.js'
import {
  ISOLATION_LEVELS,
  type IsolationLevel,
  type Library,
  oneOf,
  runTransaction,
  type Work,
} from './run-transaction.js'

/** The options that `pgDriver` takes through `transaction`. */
export interface PgOptions {
  /** Defaults to the server's setting. */
  isolationLevel?: IsolationLevel | undefined
  /** Defaults to the server's setting. */
  readOnly?: boolean | undefined
}

/** What a node-postgres pool and its connections have in common. */
export interface PgQueryable {
  query(text: string): Promise<{ command: string }>
}

interface Pool {
  connect(callback: (error: Error | undefined, connection: PgConnection) => void): void
}

const library: Library<PgQueryable, PgOptions> = {
  name: 'pgDriver',
  needs: 'a Pool. A single Client would be shared by all transactions at once',
  rules: (client) =>
    isPgPool(client) ? { isolationLevel: oneOf(ISOLATION_LEVELS), readOnly: optionRules.boolean } : undefined,
  async lease(pool, { isolationLevel, readOnly }) {
    const { connection, watch, release } = await checkOutPg(pool)
    const isolation = isolationLevel ? ` isolation level ${isolationLevel}` : ''
    const access = readOnly === undefined ? '' : readOnly ? ' read only' : ' read write'
    async function transact(body: (client: object) => Promise<void>) {
      await watch.wire.send(`begin${isolation}${access}`)
      await body(connection)
      await watch.wire.send('commit')
    }
    return { watch, transact, release }
  },
}

/**
 * The driver for a node-postgres `Pool`.
 *
 * @example
 * const db = createTransactional(new pg.Pool(), pgDriver)
 * await db.transaction(audit, { isolationLevel: 'repeatable read', readOnly: true })
 */
export function pgDriver(client: PgQueryable, work: Work, options: PgOptions = {}): Promise<unknown> {
  return runTransaction(library, client, work, options)
}

export function isPgPool(client: unknown): boolean {
  return 'totalCount' in Object(client)
}

export function checkOutPg(pool: unknown): Promise<{ connection: object; watch: Watch; release(): void }> {
  return new Promise((resolve, reject) => {
    // With a callback, since an error can come in the same packet as the greeting, before any promise settles.
    ;(pool as Pool).connect((error, connection) => {
      if (error) return reject(error)
      const watch = new Watch(pgWire(connection), true)
      resolve({ connection, watch, release: () => connection.release(watch.halted !== undefined) })
    })
  })
}
