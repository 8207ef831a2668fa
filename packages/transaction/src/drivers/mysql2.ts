import { optionRules } from '@request-scope/core/adapter'
import { type MysqlConnection, mysqlWire } from '../wire/mysql-wire.js'
import { Watch } from '../wire/watch.js'
import {
  ISOLATION_LEVELS,
  type IsolationLevel,
  type Library,
  oneOf,
  runTransaction,
  type Work,
} from './run-transaction.js'

/** The options that `mysql2Driver` takes through `transaction`. */
export interface Mysql2Options {
  /** Defaults to the server's setting. */
  isolationLevel?: IsolationLevel | undefined
  /** Defaults to the server's setting. */
  readOnly?: boolean | undefined
}

interface Pool {
  getConnection(): Promise<{ connection: unknown; release(): void }>
}

const library: Library<Pool, Mysql2Options> = {
  name: 'mysql2Driver',
  needs: "a pool from 'mysql2/promise'",
  rules: (client) =>
    isMysqlPool(client) ? { isolationLevel: oneOf(ISOLATION_LEVELS), readOnly: optionRules.boolean } : undefined,
  async lease(pool, { isolationLevel, readOnly }) {
    const { connection, watch, release } = await checkOutMysql(pool)
    async function transact(body: (client: object) => Promise<void>) {
      if (isolationLevel) await watch.wire.send(`set transaction isolation level ${isolationLevel}`)
      await watch.wire.send(`start transaction${readOnly === undefined ? '' : readOnly ? ' read only' : ' read write'}`)
      await body(connection)
      await watch.wire.send('commit')
    }
    return { watch, transact, release }
  },
}

/**
 * The driver for a pool from `mysql2/promise`, on MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(mysql.createPool(url), mysql2Driver)
 */
export function mysql2Driver(client: Pool, work: Work, options: Mysql2Options = {}): Promise<unknown> {
  return runTransaction(library, client, work, options)
}

/** The pool with callbacks has a method that turns it into the one with promises. */
export function isMysqlPool(client: unknown): boolean {
  return 'getConnection' in Object(client) && !('promise' in Object(client))
}

export async function checkOutMysql(pool: unknown): Promise<{ connection: object; watch: Watch; release(): void }> {
  const connection = await (pool as Pool).getConnection()
  const watch = new Watch(mysqlWire(connection.connection as MysqlConnection), true)
  return { connection, watch, release: () => connection.release() }
}
