// For TypeORM 0.3 and 1. It takes connections from the data source's `driver`, and gives one to a query runner through
// that one's `databaseConnection`. With `intercept`, the driver's two methods for a checkout are replaced.

import { adapterFor } from '../../clients/find-adapter.js'
import { trackMysqlWaiter } from '../../clients/mysql2/waiters.js'
import { patchPgWaiters, trackPgWaiter } from '../../clients/pg/waiters.js'
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { cannotIntercept } from '../../errors.js'
import { claimPools, InterceptedPool, passOn } from '../../pool/checkout.js'
import { type BuiltInDriver, type IsolationLevel, type ManagedDriver, oneOf, publishDriver } from '../../pool/driver.js'
import type { Acquire } from '../../pool/wait.js'
import { ISOLATION_LEVELS } from '../../sql/dialect.js'
import type { Database } from '../../transaction/database.js'
import { guardQueryCache } from '../query-cache.js'
import { routeEvents, takeOverEvents } from './events.js'
import { type DataSource, type Manager, sourceOf } from './internals.js'
import { rebindRepository } from './repositories.js'
import { createRunnerOn, joinItsWrites, nestItsTransactions, transactOn } from './runners.js'

/** The options that `typeormDriver` takes through `transaction`. */
export interface TypeormOptions {
  /** Defaults to the data source's setting. */
  isolationLevel?: Uppercase<IsolationLevel> | undefined
}

interface Client {
  release(discard?: boolean): void
}

const rules = { isolationLevel: oneOf(ISOLATION_LEVELS.map((level) => level.toUpperCase())) }

const typeormDefinition: ManagedDriver<Manager, TypeormOptions> = {
  name: 'typeormDriver',
  needs: "the manager of a DataSource whose type is 'postgres', 'mysql' or 'mariadb'",
  rules: (manager) => (!sourceOf(manager)?.driver?.obtainMasterConnection || manager.queryRunner ? undefined : rules),
  traits: { rebind: rebindRepository },

  // With a query runner of its own making, TypeORM returns the connection also when ROLLBACK has failed.
  async checkOut(manager, open) {
    const source = sourceOf(manager)
    const obtained = await source.driver.obtainMasterConnection()
    const client = clientIn(obtained)
    const adapter = client && adapt(source, client)
    if (!adapter) return void client?.release?.()
    const connection = open(adapter)
    return { connection, release: () => client.release(connection.terminated !== undefined) }
  },

  createSession(manager, connection, { isolationLevel }) {
    const source = sourceOf(manager)
    const runner = createRunnerOn(source, connection.handle)
    return {
      transact: (body) => transactOn(runner.manager, [...(isolationLevel ? [isolationLevel] : []), body]),
      ...(source.subscribers.length > 0 ? takeOverEvents(runner) : { afterRelease: () => runner.release() }),
    }
  },

  usesPg: (manager) => sourceOf(manager).options.type === 'postgres',

  intercept(manager, database) {
    const source = sourceOf(manager)
    const { driver } = source
    if (!/^(?:postgres|mysql|mariadb)$/.test(source.options.type))
      throw cannotIntercept(`typeormDriver needs ${this.needs}.`)
    claimPools(driver, ...[driver.master, driver.pool].filter((pool) => pool !== undefined))
    interceptCheckouts(source, database)
    patchNewRunners(source, database)
    guardResultCache(source, database)
    joinItsWrites(source, nestItsTransactions(source, source.manager), database)
  },
}

/**
 * The driver for TypeORM's `EntityManager`, on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(dataSource.manager, typeormDriver)
 */
export const typeormDriver: BuiltInDriver<{ withRepository: unknown }, TypeormOptions> =
  publishDriver(typeormDefinition)

/** The driver for PostgreSQL gives a pair of the connection and its `release`. */
function clientIn(obtained: unknown): Client {
  return Array.isArray(obtained) ? obtained[0] : (obtained as Client)
}

function adapt({ driver }: DataSource, client: object): ConnectionAdapter | undefined {
  return adapterFor(client, driver.master?.options?.stream)
}

function interceptCheckouts(source: DataSource, database: Database): void {
  const { driver } = source
  const isPostgres = source.options.type === 'postgres'
  const intercepted = new InterceptedPool(database, {
    release: (client) => (client as Client).release(),
    adapt: (client) => adapt(source, client),
  })
  function watchPools(): void {
    for (const pool of [driver.master, ...(driver.slaves ?? [])]) if (pool) patchPgWaiters(pool, intercepted)
  }
  watchPools()
  for (const name of ['obtainMasterConnection', 'obtainSlaveConnection'] as const) {
    const obtain = driver[name].bind(driver)
    const kind = name === 'obtainMasterConnection' ? 'primary' : 'replica'
    driver[name] = async () => {
      // They are made when the data source connects.
      watchPools()
      const acquire: Acquire = (done) => {
        const connect = () => passOn(obtain().then(clientIn), done)
        return isPostgres ? trackPgWaiter(connect) : trackMysqlWaiter(driver.pool ?? {}, connect)
      }
      const client = (await intercepted.checkOutAsync(acquire, kind)) as Client
      return isPostgres ? [client, client.release] : client
    }
  }
}

/** `setOptions` makes a new one. */
function guardResultCache(source: DataSource, database: Database): void {
  if (!database.settingsSource) return
  let cache: object | undefined
  function set(given: object | undefined): void {
    cache = given
    guardQueryCache(database, 'TypeORM', cache, 'getFromCache')
  }
  set(source.queryResultCache)
  Object.defineProperty(source, 'queryResultCache', { get: () => cache, set, enumerable: true, configurable: true })
}

function patchNewRunners(source: DataSource, database: Database): void {
  const createQueryRunner = source.createQueryRunner.bind(source)
  const createEntityManager = source.createEntityManager.bind(source)
  source.createEntityManager = (runner) => {
    const manager = nestItsTransactions(source, createEntityManager(runner))
    return runner ? manager : joinItsWrites(source, manager, database)
  }
  source.createQueryRunner = (mode) => {
    const runner = createQueryRunner(mode)
    const { isInTransaction } = database
    // One that is made outside may get its connection inside.
    if (isInTransaction || source.subscribers.length > 0) routeEvents(runner, database)
    // A SELECT names its mode, and refuses to lock rows unless its runner says that it is in a transaction. `save` names
    // none, and must not hear that, or it would not open a transaction of its own.
    if (isInTransaction && mode !== undefined) runner.isTransactionActive = true
    return runner
  }
}
