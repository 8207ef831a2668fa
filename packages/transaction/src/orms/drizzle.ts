// For Drizzle 0.33 and later. It uses the database's `session`, which is not in the public types, and that one's `client`.

import { hasMethod, optionRules } from '@request-scope/core/internal'
import { checkOutMysql, corePoolOf, interceptMysqlPool, isMysqlPool, withPromises } from '../clients/mysql2/driver.js'
import { checkOutPg, interceptPgPool, isPgPool } from '../clients/pg/pool.js'
import { cannotIntercept } from '../errors.js'
import { claimPools } from '../pool/checkout.js'
import { type BuiltInDriver, type ManagedDriver, oneOf, publishDriver } from '../pool/driver.js'
import { nestLibraryCall, runOwnCallback, transactionUsing } from '../pool/library-transactions.js'
import { ISOLATION_LEVELS } from '../sql/dialect.js'
import { guardClient } from '../transaction/proxies/guarded-client.js'
import { guardQueryCache } from './query-cache.js'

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
export type DrizzleDriver = BuiltInDriver<DrizzleDatabase, object> & { readonly name: 'drizzleDriver' }

interface Config {
  isolationLevel?: string
  accessMode?: string
  deferrable?: boolean
}

type DrizzleWork = (transaction: DrizzleTransaction) => Promise<unknown>

interface Session {
  client: object
  /** Since Drizzle 0.44. */
  cache?: object
  transaction(callback: DrizzleWork, config?: Config): Promise<unknown>
}

interface DrizzleTransaction {
  session: Session
  transaction: Session['transaction']
}

const common = { isolationLevel: oneOf(ISOLATION_LEVELS), accessMode: oneOf(['read only', 'read write']) }
const pgRules = { ...common, deferrable: optionRules.boolean }
const mysqlRules = { ...common, withConsistentSnapshot: optionRules.boolean }

const drizzleDefinition: ManagedDriver<DrizzleDatabase, object> = {
  name: 'drizzleDriver',
  needs: 'a Drizzle database on a pool of node-postgres or mysql2',
  rules(database) {
    const pool = sessionOf(database)?.client
    if (isPgPool(pool)) return pgRules
    return isMysqlPool(pool) ? mysqlRules : undefined
  },
  // Its relational queries, and those of one table.
  traits: { isReusable: (value, name) => name === 'query' || 'findMany' in value },

  // Given a pool, Drizzle loses the connection if BEGIN fails, and returns it as it is if ROLLBACK does.
  checkOut(database, open) {
    const pool = sessionOf(database).client
    return (isPgPool(pool) ? checkOutPg : checkOutMysql)(pool, open)
  },

  createSession(database, connection, options) {
    const shared = sessionOf(database)
    const client = isPgPool(shared.client) ? connection.handle : withPromises(shared.client, connection)
    const session: Session = Object.assign(Object.create(shared), { client })
    const config = Object.keys(options).length > 0 ? options : undefined
    const prepare = (own: DrizzleTransaction) => nestItsTransactions(addRawClient(own, database, connection.handle))
    return { transact: (body) => session.transaction((own) => body(prepare(own)), config) }
  },

  usesPg: (drizzle) => isPgPool(sessionOf(drizzle).client),

  intercept(drizzle, database) {
    const { $primary, $replicas = [] } = drizzle as { $primary?: object; $replicas?: object[] }
    if ($primary && $replicas.length === 0) {
      throw cannotIntercept(
        'this version of withReplicas() hides its replicas, so their reads could not join. Upgrade Drizzle.',
      )
    }
    const sessions = [drizzle, ...$replicas].map(sessionOf)
    const pools = [...new Set(sessions.map(({ client }) => (isPgPool(client) ? client : corePoolOf(client))))]
    claimPools(...pools)
    for (const pool of pools) {
      const intercept = isPgPool(pool) ? interceptPgPool : interceptMysqlPool
      intercept(pool, database, pool === pools[0] ? 'primary' : 'replica')
    }
    for (const session of new Set(sessions)) runCallbacksInSavepoints(session)
    for (const cache of new Set(sessions.map(({ cache }) => cache))) guardQueryCache(database, 'Drizzle', cache, 'get')
  },
}

/**
 * The driver for Drizzle on a pool of node-postgres or mysql2.
 *
 * @example
 * const db = createTransactional(drizzle(pool), drizzleDriver)
 */
export const drizzleDriver = publishDriver(drizzleDefinition) as DrizzleDriver

function sessionOf(database: object): Session {
  return (database as { session: Session }).session
}

/** `db.current` has the database's type, and so its `$client`, which Drizzle's own transactions lack. */
function addRawClient(transaction: DrizzleTransaction, database: object, handle: object): DrizzleTransaction {
  if (!('$client' in database)) return transaction
  // Given a mysql2 pool with callbacks, Drizzle keeps that here, and uses the one with promises itself.
  const client = hasMethod(database.$client, 'promise') ? handle : transaction.session.client
  // The handle itself refuses statements after the end. The guard lets code check a connection out, as from a pool.
  return Object.assign(transaction, {
    $client: guardClient(client, { isPooledConnection: () => true }, { isActive: true }),
  })
}

function runCallbacksInSavepoints(session: Session): void {
  const { transaction } = session
  session.transaction = function (callback, config) {
    const inSavepoint: DrizzleWork = (own) =>
      runOwnCallback(own.session.client, () => callback(nestItsTransactions(own)))
    return transaction.call(this, inSavepoint, config)
  }
}

/** Drizzle's own savepoints would not take turns, and we would not know what they undo. */
function nestItsTransactions(transaction: DrizzleTransaction): DrizzleTransaction {
  const { client } = transaction.session
  if (Object.hasOwn(transaction, 'transaction')) return transaction
  const original = transaction.transaction.bind(transaction)
  const nest: Session['transaction'] = (callback, config = {}) => {
    const parent = transactionUsing(client)
    if (!parent) return original(callback, config)
    const { isolationLevel, deferrable, accessMode } = config
    const readOnly = accessMode === undefined ? undefined : accessMode === 'read only'
    return nestLibraryCall(parent, { isolationLevel, readOnly, deferrable }, () => callback(transaction))
  }
  return Object.defineProperty(transaction, 'transaction', { value: nest, writable: true, configurable: true })
}
