// For pg 8.11 and later. With `intercept` it replaces the pool's `connect`, through which `pool.query` goes too.
import { optionRules } from '@request-scope/core/adapter'
import {
  type Checkout,
  type CheckoutCallback,
  type Connection,
  type ConnectionAdapter,
  callDriver,
  checkOut,
  claimPools,
  createSqlSession,
  type Database,
  describeDriver,
  ISOLATION_LEVELS,
  type IsolationLevel,
  ignore,
  type Library,
  oneOf,
  type RealPool,
  type Work,
} from '../api.js'
import { adapterFor } from '../find-adapter.js'
import { isPgClient } from './adapter.js'
import type { PgClient } from './internals.js'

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

type ConnectCallback = (error: unknown, connection: PgClient | undefined, release: PgClient['release']) => void

interface Pool {
  connect(callback?: ConnectCallback): unknown
  options?: { stream?: unknown }
  Promise?: PromiseConstructor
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

export function isPgPool(client: unknown): boolean {
  return 'totalCount' in Object(client)
}

export function checkOutPg(
  given: object,
  open: (adapter: ConnectionAdapter) => Connection,
): Promise<Checkout | undefined> {
  const pool = given as Pool
  return new Promise((resolve, reject) => {
    // With a callback, since an error can come in the same packet as the greeting, before any promise settles.
    pool.connect((error, client) => {
      if (!client) return reject(error)
      const adapter = adapterFor(client, pool.options?.stream)
      if (!adapter) return resolve(void client.release())
      const connection = open(adapter)
      resolve({ connection, release: () => client.release(connection.terminated !== undefined) })
    })
  })
}

export function interceptPgPool(given: object, database: Database): void {
  const pool = given as Pool
  const isOwn = Object.hasOwn(pool, 'connect')
  const own = pool.connect
  const realPool: RealPool = {
    // Looked up on each call, since a tracer may patch the class later.
    acquire: (callback: CheckoutCallback) => (isOwn ? own : Object.getPrototypeOf(pool).connect).call(pool, callback),
    release: (client) => (client as PgClient).release(),
    adapt: (client) => adapterFor(client, pool.options?.stream),
  }

  pool.connect = function connect(callback) {
    if (callback) {
      return checkOut(database, realPool, (error, client) =>
        callback(error, client as PgClient | undefined, (client as PgClient | undefined)?.release ?? ignore),
      )
    }
    return new (pool.Promise ?? Promise)((resolve, reject) =>
      connect((error, client) => (client ? resolve(client) : reject(error))),
    )
  }
}
