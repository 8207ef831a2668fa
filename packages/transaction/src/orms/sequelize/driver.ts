// For Sequelize 6. A transaction of Sequelize is no client, so models can join ours only through the pool: the methods of
// `connectionManager` are replaced.
import { currentScope, holdAtMost, optionRules } from '@request-scope/core/internal'
import { adapterFor } from '../../clients/find-adapter.js'
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { claimPools, InterceptedPool, passOn } from '../../pool/checkout.js'
import {
  type BuiltInDriver,
  createSqlSession,
  type IsolationLevel,
  type ManagedDriver,
  oneOf,
  publishDriver,
} from '../../pool/driver.js'
import type { Acquire } from '../../pool/wait.js'
import { ISOLATION_LEVELS } from '../../sql/dialect.js'
import type { Database } from '../../transaction/database.js'
import { SharedClient } from '../../transaction/proxies/guarded-client.js'
import { type Instance, shareTransactions } from './transactions.js'
import { trackSequelizeWaiter } from './waiters.js'

/** The options that `sequelizeDriver` takes through `transaction`. */
export interface SequelizeOptions {
  /** One of `Transaction.ISOLATION_LEVELS`. Defaults to the instance's setting. */
  isolationLevel?: Uppercase<IsolationLevel> | undefined
  /** Defaults to the server's setting. The transaction runs on the primary all the same. */
  readOnly?: boolean | undefined
}

interface Sequelize extends Instance {
  options: {
    dialect?: string
    isolationLevel?: string | null
    replication?: unknown
    dialectOptions?: { stream?: unknown }
  }
  connectionManager: {
    getConnection(options?: { type?: string; useMaster?: boolean }): Promise<object>
    releaseConnection(connection: object): unknown
    /** Early versions of Sequelize 6 lack it, until `intercept` has added it. */
    destroyConnection?(connection: object): Promise<void>
    pool: { destroy(connection: object): Promise<void> }
  }
}

interface Namespace {
  get(key: string): unknown
  set(key: string, value: unknown): void
  run(fn: () => void): void
}

const rules = {
  isolationLevel: oneOf(ISOLATION_LEVELS.map((level) => level.toUpperCase())),
  readOnly: optionRules.boolean,
}

const sequelizeDefinition: ManagedDriver<Sequelize, SequelizeOptions> = {
  name: 'sequelizeDriver',
  needs: "a Sequelize 6 instance whose dialect is 'postgres' or 'mysql' (which also serves MariaDB)",
  requiresIntercept: true,
  rules: ({ connectionManager, options }) =>
    connectionManager && /^(?:postgres|mysql)$/.test(options?.dialect ?? '') ? rules : undefined,

  async checkOut({ connectionManager, options }, open) {
    const own = await connectionManager.getConnection({ useMaster: true })
    const adapter = adapterFor(own, options.dialectOptions?.stream)
    if (!adapter) return void connectionManager.releaseConnection(own)
    const connection = open(adapter)
    const release = () =>
      connection.terminated ? connectionManager.destroyConnection?.(own) : connectionManager.releaseConnection(own)
    return { connection, release }
  },

  createSession(sequelize, connection, { isolationLevel = sequelize.options.isolationLevel ?? undefined, readOnly }) {
    return createSqlSession(
      connection,
      { isolationLevel: isolationLevel?.toLowerCase(), readOnly },
      new SharedClient(sequelize),
    )
  },

  usesPg: (sequelize) => sequelize.options.dialect === 'postgres',

  intercept(sequelize, database) {
    claimPools(sequelize.connectionManager)
    interceptCheckouts(sequelize, database)
    shareTransactions(sequelize, database)
  },

  // With `Sequelize.useCLS`, every query would otherwise go to a transaction of Sequelize that is open around the caller.
  leaveTransaction<T>(sequelize: Sequelize, fn: () => T): T {
    const namespace: Namespace | undefined = Reflect.get(sequelize.constructor, '_cls')
    if (!namespace?.get('transaction')) return fn()
    let result: T | undefined
    namespace.run(() => {
      namespace.set('transaction', null)
      result = fn()
    })
    return result as T
  },
}

/**
 * The driver for Sequelize 6, on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(sequelize, sequelizeDriver)
 */
export const sequelizeDriver: BuiltInDriver<
  { connectionManager: unknown; getQueryInterface: unknown },
  SequelizeOptions
> = publishDriver(sequelizeDefinition)

function interceptCheckouts({ connectionManager: manager, options }: Sequelize, database: Database): void {
  const getConnection = manager.getConnection.bind(manager)
  const release = manager.releaseConnection.bind(manager)
  const destroy = manager.destroyConnection?.bind(manager) ?? ((connection: object) => manager.pool.destroy(connection))
  function adapt(connection: object): ConnectionAdapter | undefined {
    const adapter = adapterFor(connection, options.dialectOptions?.stream)
    return adapter && { ...adapter, leavesPoolWhenClosed: true }
  }
  const intercepted = new InterceptedPool(database, { release, adapt })

  manager.getConnection = (given) => {
    const isReplica = options.replication && given?.type === 'SELECT' && !given.useMaster
    const acquire: Acquire = (done) => {
      const withdraw = trackSequelizeWaiter(manager.pool)
      const scope = currentScope()
      const checkout = getConnection(given)
      passOn(checkout, done)
      return () => {
        withdraw()
        // Sequelize loses a connection whose hook throws, as one does that reads an ended scope.
        if (scope) holdAtMost(scope, checkout)
      }
    }
    return intercepted.checkOutAsync(acquire, isReplica ? 'replica' : 'primary')
  }
  manager.releaseConnection = (connection) => intercepted.checkIn(connection, false, () => release(connection))
  manager.destroyConnection = async (connection) => {
    await intercepted.checkIn(connection, true, () => destroy(connection))
  }
}
