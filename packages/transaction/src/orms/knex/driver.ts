// For Knex 2.5 and later. It wraps `transaction` of Knex's `client`, and with `intercept` the tarn pool, which clones share.
import { isObject, optionRules } from '@request-scope/core/internal'
import { adapterFor } from '../../clients/find-adapter.js'
import { corePoolOf, interceptMysqlPool } from '../../clients/mysql2/driver.js'
import { interceptPgPool, isPgPool } from '../../clients/pg/pool.js'
import { setMethod } from '../../connection/patch.js'
import { cannotIntercept } from '../../errors.js'
import { claimPools, InterceptedPool, passOn } from '../../pool/checkout.js'
import { type BuiltInDriver, type IsolationLevel, type ManagedDriver, oneOf, publishDriver } from '../../pool/driver.js'
import { borrowConnection, runOwnCallback, transactionUsing } from '../../pool/library-transactions.js'
import { holdScopeDuring } from '../../pool/wait.js'
import { ISOLATION_LEVELS } from '../../sql/dialect.js'
import type { Database } from '../../transaction/database.js'
import type { ManagedTransaction } from '../../transaction/managed.js'
import { createCurrentClient } from '../../transaction/proxies/current-client.js'
import { deferExecutionPromise, isResolver, type Transactor } from './execution-promise.js'
import { patchStreams, type Runner, type StreamingClient } from './streams.js'

/** The options that `knexDriver` takes through `transaction`, as in Knex. */
export interface KnexOptions {
  isolationLevel?: IsolationLevel | undefined
  readOnly?: boolean | undefined
  userParams?: Record<string, unknown> | undefined
}

interface Pool {
  acquire(): { promise: Promise<object>; abort(): void }
  release(connection: object): boolean
}

type Container = (transaction: Knex) => unknown
type Config = KnexOptions & { connection?: object }

interface Client extends StreamingClient {
  driverName?: string
  pool?: Pool
  /** Since Knex 3.3 it may have the app's own pool of pg or mysql2. */
  config?: { connectionPool?: object }
  connectionSettings?: { stream?: unknown }
  initializePool(...args: unknown[]): void
  acquireConnection(): Promise<object>
  runner(builder: object): Runner<Client>
  transaction(container: Container, config?: Config, outer?: unknown): PromiseLike<unknown>
}

interface Knex extends Transactor {
  parentTransaction?: Knex
  isTransaction?: boolean
  userParams: unknown
  client: Client
  withUserParams(params: unknown): Knex
  transaction(container: Container, config: Config): PromiseLike<unknown>
}

const rules = {
  isolationLevel: oneOf(ISOLATION_LEVELS),
  readOnly: optionRules.boolean,
  userParams: [isObject, 'an object'] as const,
}

const databases = new WeakMap<Pool, Database>()
const patchedClasses = new WeakSet<object>()

const knexDefinition: ManagedDriver<Knex, KnexOptions> = {
  name: 'knexDriver',
  needs: "a Knex instance whose client is 'pg' or 'mysql2'",
  rules: (knex) => (!knex.client?.acquireConnection || knex.isTransaction ? undefined : rules),
  traits: { harmlessMethods: ['isCompleted'] },

  // Left to itself, Knex returns the connection five seconds into a ROLLBACK, whatever has become of that.
  async checkOut({ client }, open) {
    const own = await client.acquireConnection()
    const adapter = adapterFor(own, client.connectionSettings?.stream)
    if (!adapter) return void client.releaseConnection(own)
    const connection = open(adapter)
    function release() {
      Reflect.deleteProperty(own, '__knexTxId')
      if (connection.terminated) Reflect.set(own, '__knex__disposed', 'It was closed to roll its transaction back.')
      return client.releaseConnection(own)
    }
    return { connection, release }
  },

  createSession: (knex, { handle }, options) => ({
    transact: (body) =>
      // Knex calls back also if BEGIN has failed.
      knex.transaction(
        async (own) => (own.isCompleted() ? undefined : body(nestItsTransactions(own, knex.client, handle))),
        {
          ...options,
          connection: handle,
        },
      ),
  }),

  usesPg: ({ client }) => client.driverName === 'pg',

  intercept({ client }, database) {
    if (!/^(?:pg|pgnative|mysql2)$/.test(client.driverName ?? ''))
      throw cannotIntercept(`knexDriver needs ${this.needs}.`)
    claimPools(client, ...[client.pool, nativePoolOf(client)].filter((pool) => pool !== undefined))
    interceptPool(client, database)
    const { initializePool } = client
    client.initializePool = function (...args) {
      initializePool.apply(this, args)
      interceptPool(this, database)
    }
    patchClientClass(Object.getPrototypeOf(client))
  },

  overrides: function overrides(knex, database, current): object {
    function withUserParams(params: unknown): Knex {
      const clone = knex.withUserParams(params)
      const members = { ...overrides(clone, database, current), userParams: clone.userParams }
      return createCurrentClient(() => (database.current ? current() : clone), clone, {}, members)
    }
    return { withUserParams }
  },
}

/**
 * The driver for Knex with the client `pg` or `mysql2`.
 *
 * @example
 * const db = createTransactional(knex({ client: 'pg', connection: url }), knexDriver)
 */
export const knexDriver: BuiltInDriver<{ client: unknown; raw: unknown }, KnexOptions> = publishDriver(knexDefinition)

function nativePoolOf({ config }: Client): object | undefined {
  const pool = config?.connectionPool
  if (!pool || 'numPendingAcquires' in pool) return undefined
  return isPgPool(pool) ? pool : corePoolOf(pool)
}

function interceptPool(client: Client, database: Database): void {
  const { pool } = client
  if (!pool || databases.has(pool)) return
  databases.set(pool, database)
  // The app may query that pool itself, too.
  const native = nativePoolOf(client)
  if (!native) interceptTarnPool(pool, client, database)
  else if (isPgPool(native)) interceptPgPool(native, database)
  else interceptMysqlPool(native, database)
}

function interceptTarnPool(pool: Pool, client: Client, database: Database): void {
  const acquire = pool.acquire.bind(pool)
  const release = pool.release.bind(pool)
  const adapt = (connection: object) => adapterFor(connection, client.connectionSettings?.stream)
  const intercepted = new InterceptedPool(database, { release, adapt })

  holdScopeDuring(pool, 'creator')
  pool.acquire = () => {
    let pending: ReturnType<Pool['acquire']> | undefined
    const abort = () => pending?.abort()
    const promise = intercepted.checkOutAsync((done) => {
      pending = acquire()
      passOn(pending.promise, done)
      return abort
    })
    return { promise, abort }
  }
  pool.release = (connection) => {
    intercepted.checkIn(connection, Boolean(Reflect.get(connection, '__knex__disposed')), () => release(connection))
    return true
  }
}

/** On the class, since a clone that was made earlier has a client of its own. Clients with other pools are left alone. */
function patchClientClass(prototype: Client): void {
  if (patchedClasses.has(prototype)) return
  patchedClasses.add(prototype)
  patchStreams(prototype.runner({}), ({ pool }) => pool && databases.get(pool))
  const original = prototype.transaction
  prototype.transaction = function (container, config, outer) {
    const database = this.pool && !config?.connection ? databases.get(this.pool) : undefined
    const starting = database?.start()
    if (starting) return starting.then(() => this.transaction(container, config, outer))
    const parent = database?.current
    if (parent?.isActive) return beginInside(parent, this, container, config)
    // Without a callback of the app's, Knex passes the `resolve` of a promise.
    if (!database || isResolver(container)) return original.call(this, container, config, outer)
    const inTransaction: Container = (own) =>
      own.client.acquireConnection().then((connection) => runOwnCallback(connection, () => container(own)))
    return original.call(this, inTransaction, config, outer)
  }
}

/** Knex's own savepoints would not take turns with ours, and we would not know what they undo. */
function nestItsTransactions(transaction: Knex, rootClient: Client, handle: object, container?: Container): Knex {
  deferExecutionPromise(transaction, handle, container)
  const { client } = transaction
  const original = client.transaction
  setMethod(client, 'transaction', function (this: Client, container, config, outer) {
    // `db.client` has the root's type, whose `transaction(config)` a transaction of Knex lacks.
    if (typeof container !== 'function')
      return new Promise((resolve, reject) =>
        this.transaction(resolve, { ...config, ...(container as object | undefined) }, outer).then(undefined, reject),
      )
    const parent = transactionUsing(handle)
    return parent?.isActive
      ? beginInside(parent, rootClient, container, config, transaction)
      : original.call(this, container, config, outer)
  })
  return transaction
}

/** Runs a whole transaction of Knex on a borrowed connection, where its BEGIN opens a savepoint. */
function beginInside(
  parent: ManagedTransaction,
  client: Client,
  container: Container,
  config?: Config,
  outer?: Knex,
): PromiseLike<unknown> {
  const handle = borrowConnection(parent)
  const inSavepoint: Container = (own) => {
    // Knex calls back also if BEGIN was refused, and has rejected the transaction by then.
    if (own.isCompleted()) return undefined
    if (outer) own.parentTransaction = outer
    nestItsTransactions(own, client, handle, container)
    return isResolver(container) ? container(own) : runOwnCallback(handle, () => container(own))
  }
  return client.transaction(inSavepoint, { ...config, connection: handle })
}
