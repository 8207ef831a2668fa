import { optionRules } from '@request-scope/core/adapter'
import type { Driver } from '../driver.js'
import { guard } from '../kept-client.js'
import { checkOutMysql, isMysqlPool } from './mysql2.js'
import { checkOutPg, isPgPool } from './pg.js'
import { ISOLATION_LEVELS, type Library, oneOf, runTransaction } from './run-transaction.js'

/** A Drizzle database. */
export interface DrizzleDatabase {
  transaction(work: never, config?: never): unknown
  $with: unknown
}

/** The options of the database's own `transaction`. */
export type DrizzleOptions<Client> = Client extends { transaction(work: never, config?: infer Config): unknown }
  ? Config
  : never

/** The type of `drizzleDriver`, by which `createTransactional` takes the options from the database's own type. */
export type DrizzleDriver = Driver<DrizzleDatabase, object> & { readonly library: 'drizzle' }

interface Session {
  client: unknown
  transaction(body: (client: object) => Promise<void>, config: object | undefined): Promise<unknown>
}

const shared = { isolationLevel: oneOf(ISOLATION_LEVELS), accessMode: oneOf(['read only', 'read write']) }

const library: Library<DrizzleDatabase, object> = {
  name: 'drizzleDriver',
  needs: 'a Drizzle database on a pool of node-postgres or mysql2',
  rules(database) {
    const pool = sessionOf(database)?.client
    if (isPgPool(pool)) return { ...shared, deferrable: optionRules.boolean }
    return isMysqlPool(pool) ? { ...shared, withConsistentSnapshot: optionRules.boolean } : undefined
  },
  // Given a pool, Drizzle loses the connection if BEGIN fails, and returns it as it is if ROLLBACK does.
  async lease(database, options) {
    const shared = sessionOf(database) as Session
    const { connection, watch, release } = await (isPgPool(shared.client) ? checkOutPg : checkOutMysql)(shared.client)
    let isReleased = false
    // A query that was built in the transaction and runs after it goes straight to the session's client.
    const session: Session = Object.assign(Object.create(shared), { client: guard(connection, () => isReleased) })
    return {
      watch,
      transact: (body) => session.transaction(body, Object.keys(options).length > 0 ? options : undefined),
      release() {
        isReleased = true
        release()
      },
    }
  },
}

/**
 * The driver for Drizzle on a pool of node-postgres or mysql2.
 *
 * @example
 * const db = createTransactional(drizzle(pool), drizzleDriver)
 */
export const drizzleDriver: DrizzleDriver = Object.assign(
  ((client, work, options = {}) => runTransaction(library, client, work, options)) as Driver<DrizzleDatabase, object>,
  { library: 'drizzle' as const },
)

function sessionOf(database: object): Session | undefined {
  return (database as { session?: Session }).session
}
