import { optionRules } from '@request-scope/core/internal'
import { claimPools } from '../../pool/checkout.js'
import {
  type BuiltInDriver,
  createSqlSession,
  type IsolationLevel,
  type ManagedDriver,
  oneOf,
  publishDriver,
} from '../../pool/driver.js'
import { ISOLATION_LEVELS } from '../../sql/dialect.js'
import { isPgClient } from './adapter.js'
import { checkOutPg, interceptPgPool, isPgPool } from './pool.js'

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

const rules = { isolationLevel: oneOf(ISOLATION_LEVELS), readOnly: optionRules.boolean }

const pgDefinition: ManagedDriver<PgQueryable, PgOptions> = {
  name: 'pgDriver',
  needs: 'a Pool. A single Client would be shared by all transactions at once',
  rules: (client) => (isPgPool(client) ? rules : undefined),
  traits: { isPooledConnection: (client) => 'release' in client && isPgClient(client) },
  checkOut: checkOutPg,
  createSession: (_pool, connection, options) => createSqlSession(connection, options, connection.handle),
  usesPg: () => true,
  intercept(pool, database) {
    claimPools(pool)
    interceptPgPool(pool, database)
  },
}

/**
 * The driver for a node-postgres `Pool`.
 *
 * @example
 * const db = createTransactional(new pg.Pool(), pgDriver)
 * await db.transaction(audit, { isolationLevel: 'repeatable read', readOnly: true })
 */
export const pgDriver: BuiltInDriver<PgQueryable, PgOptions> = publishDriver(pgDefinition)
