import { optionRules } from '@request-scope/core/internal'
import { claimPools } from '../../pool/checkout.js'
import { describeDriver, type IsolationLevel, type Library, oneOf, type Work } from '../../pool/driver.js'
import { callDriver, createSqlSession } from '../../pool/lender.js'
import { ISOLATION_LEVELS } from '../../sql/dialect.js'
import { adapterFor } from '../find-adapter.js'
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

export const pgLibrary: Library<PgQueryable, PgOptions> = {
  name: 'pgDriver',
  needs: 'a Pool. A single Client would be shared by all transactions at once',
  rules: (client) => (isPgPool(client) ? rules : undefined),
  traits: { isPooledConnection: (client) => 'release' in client && isPgClient(client) },
  checkOut: checkOutPg,
  findAdapter: adapterFor,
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
export function pgDriver(client: PgQueryable, work: Work, options: PgOptions = {}): Promise<unknown> {
  return callDriver(pgLibrary, client, work, options)
}
describeDriver(pgDriver, pgLibrary)
