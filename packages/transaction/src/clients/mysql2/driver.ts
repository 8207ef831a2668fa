// For mysql2 3.9 and later. A pool of `mysql2/promise` is a wrapper around one with callbacks, which is its `pool`. With
// `intercept`, that one's `getConnection` is replaced, through which its `query` and `execute` go too.
import type { EventEmitter } from 'node:events'
import { runOutsideScope, type Scope } from '@request-scope/core'
import { currentScope, hasMethod, optionRules } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { runIn } from '../../connection/call.js'
import type { Checkout, Connection } from '../../connection/connection.js'
import { userOf } from '../../connection/handle.js'
import { patchForGood } from '../../connection/patch.js'
import { cannotIntercept } from '../../errors.js'
import { claimPools, InterceptedPool } from '../../pool/checkout.js'
import {
  type BuiltInDriver,
  createSqlSession,
  type IsolationLevel,
  type ManagedDriver,
  oneOf,
  publishDriver,
} from '../../pool/driver.js'
import type { PoolKind } from '../../pool/holders.js'
import type { Acquire, CheckoutCallback } from '../../pool/wait.js'
import { ISOLATION_LEVELS } from '../../sql/dialect.js'
import type { Database } from '../../transaction/database.js'
import { adapterFor } from '../find-adapter.js'
import type { MysqlConnection } from './internals.js'
import { deferMysqlSetUp, noteBackInPool, setUpIfDeferred, trackMysqlWaiter } from './waiters.js'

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

interface CorePool extends EventEmitter {
  releaseConnection?: unknown
}

/** When a connection dies, the pool calls `getConnection` again for a waiting callback, in whatever context it is in. */
const waiters = new WeakMap<CheckoutCallback, Scope | undefined>()

const rules = { isolationLevel: oneOf(ISOLATION_LEVELS), readOnly: optionRules.boolean }

const mysql2Definition: ManagedDriver<Pool, Mysql2Options> = {
  name: 'mysql2Driver',
  needs: "a pool from 'mysql2/promise', or pool.promise() for one with callbacks",
  rules: (client) => (isMysqlPool(client) ? rules : undefined),
  traits: { isPooledConnection: (client) => ['release', 'query', 'threadId'].every((name) => name in client) },
  checkOut: checkOutMysql,
  createSession: (pool, connection, options) => createSqlSession(connection, options, withPromises(pool, connection)),
  intercept(pool, database) {
    claimPools(corePoolOf(pool))
    interceptMysqlPool(pool, database)
  },
}

/**
 * The driver for a pool from `mysql2/promise`, on MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(mysql.createPool(url), mysql2Driver)
 */
export const mysql2Driver: BuiltInDriver<Pool, Mysql2Options> = publishDriver(mysql2Definition)

/** The pool with callbacks has a method that turns it into the one with promises. */
export function isMysqlPool(client: unknown): boolean {
  return hasMethod(client, 'getConnection') && !hasMethod(client, 'promise')
}

export function corePoolOf(pool: object): CorePool {
  return (pool as { pool?: CorePool }).pool ?? (pool as CorePool)
}

/** The transaction's connection, in the form that `pool` hands out. */
export function withPromises(pool: object, { handle }: Connection): object {
  return (handle as MysqlConnection).promise((pool as { Promise?: unknown }).Promise)
}

export async function checkOutMysql(
  pool: object,
  open: (adapter: ConnectionAdapter) => Connection,
): Promise<Checkout | undefined> {
  const client = await (pool as Pool).getConnection()
  const adapter = adapterFor(client.connection)
  return adapter ? { connection: open(adapter), release: () => client.release() } : void client.release()
}

export function interceptMysqlPool(given: object, database: Database, kind?: PoolKind): void {
  const pool = corePoolOf(given)
  if (typeof pool.releaseConnection !== 'function') {
    throw cannotIntercept(
      'mysql2Driver cannot intercept a PoolCluster. Give each of its pools a createTransactional().',
    )
  }
  const intercepted = new InterceptedPool(database, {
    release: (connection) => (connection as MysqlConnection).release(),
    adapt: adapterFor,
    reusesHandles: true,
  })
  for (const event of ['connection', 'acquire'])
    pool.prependListener(event, (connection) => intercepted.watch(connection))

  deferMysqlSetUp(pool)
  patchForGood(pool, 'getConnection', (getConnection, [given]) => {
    const callback = given as CheckoutCallback
    if (waiters.has(callback)) return runIn(waiters.get(callback), () => getConnection(callback))
    const acquire: Acquire = (done) => {
      waiters.set(done, currentScope())
      return trackMysqlWaiter(pool, () => getConnection(done))
    }
    const handOver: CheckoutCallback = (error, connection) => {
      if (connection) setUpIfDeferred(pool, connection)
      callback(error ?? null, connection)
    }
    return intercepted.checkOut(acquire, handOver, kind)
  })
  patchForGood(pool, 'releaseConnection', (releaseConnection, [given]) => {
    const connection = given as { _pool?: object }
    function release(): void {
      releaseConnection(connection)
      noteBackInPool(connection)
    }
    // The pool calls this too, for a connection that has died. A tracer may have hidden which waiter it then serves.
    const isDead = !userOf(connection) && !connection._pool
    intercepted.checkIn(connection, isDead, isDead ? () => runOutsideScope(release) : release)
  })
}
