// For Sequelize 6. A transaction of Sequelize is no client, so models can join ours only through the pool: the methods of
// `connectionManager` are replaced. `transaction` and each model's `runHooks` are wrapped, on this instance alone.
import { optionRules } from '@request-scope/core/adapter'
import {
  callDriver,
  claimPools,
  createSqlSession,
  type Database,
  describeDriver,
  InterceptedPool,
  ISOLATION_LEVELS,
  type IsolationLevel,
  type Library,
  oneOf,
  runInSavepointOn,
  SharedClient,
  savepointOn,
  setMethod,
  type Work,
} from './api.js'
import { adapterFor } from './find-adapter.js'

/** The options that `sequelizeDriver` takes through `transaction`. */
export interface SequelizeOptions {
  /** One of `Transaction.ISOLATION_LEVELS`. Defaults to the instance's setting. */
  isolationLevel?: Uppercase<IsolationLevel> | undefined
  /** Defaults to the server's setting. The transaction runs on the primary all the same. */
  readOnly?: boolean | undefined
}

interface OwnTransaction {
  connection?: object
  finished?: string
  afterCommit(hook: Callback): void
}

type Callback = (transaction: OwnTransaction) => unknown
type Options = { transaction?: OwnTransaction | null | undefined } | undefined

interface Model {
  runHooks(...args: unknown[]): Promise<void>
}

interface Sequelize {
  options: { dialect?: string; isolationLevel?: string | null; dialectOptions?: { stream?: unknown } }
  models: Record<string, Model>
  connectionManager: {
    getConnection(options?: object): Promise<object>
    releaseConnection(connection: object): unknown
    /** Early versions of Sequelize 6 lack it, until `intercept` has added it. */
    destroyConnection?(connection: object): Promise<void>
    pool: { destroy(connection: object): Promise<void> }
  }
  addHook(name: 'afterDefine', hook: (model: Model) => void): void
  transaction(options?: Options | Callback, callback?: Callback): Promise<unknown>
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

export const sequelizeLibrary: Library<Sequelize, SequelizeOptions> = {
  name: 'sequelizeDriver',
  needs:
    "a Sequelize 6 instance whose dialect is 'postgres' or 'mysql' (which also serves MariaDB), and { intercept: true }",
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

  usesPg: (sequelize) => Object(sequelize).options.dialect === 'postgres',

  intercept(sequelize, database) {
    claimPools(sequelize.connectionManager)
    interceptCheckouts(sequelize, database)
    runCallbacksInSavepoints(sequelize, database)
    for (const model of Object.values(sequelize.models)) runHooksInSavepoints(model)
    sequelize.addHook('afterDefine', runHooksInSavepoints)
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
 * The driver for Sequelize 6, on PostgreSQL, MySQL or MariaDB. It needs the option `intercept`.
 *
 * @example
 * const db = createTransactional(sequelize, sequelizeDriver, { intercept: true })
 */
export function sequelizeDriver(
  client: { connectionManager: unknown; getQueryInterface: unknown },
  work: Work,
  options: SequelizeOptions = {},
): Promise<unknown> {
  return callDriver(sequelizeLibrary, client as unknown as Sequelize, work, options)
}
describeDriver(sequelizeDriver, sequelizeLibrary)

function interceptCheckouts({ connectionManager: manager, options }: Sequelize, database: Database): void {
  const getConnection = manager.getConnection.bind(manager)
  const release = manager.releaseConnection.bind(manager)
  const destroy = manager.destroyConnection?.bind(manager) ?? ((connection: object) => manager.pool.destroy(connection))
  const adapt = (connection: object) => adapterFor(connection, options.dialectOptions?.stream)
  const intercepted = new InterceptedPool(database, { release, adapt })

  manager.getConnection = (given) => intercepted.checkOutAsync(() => getConnection(given))
  manager.releaseConnection = (connection) => intercepted.checkIn(connection, false, () => release(connection))
  manager.destroyConnection = async (connection) => {
    await intercepted.checkIn(connection, true, () => destroy(connection))
  }
}

function runCallbacksInSavepoints(sequelize: Sequelize, database: Database): void {
  const original = sequelize.transaction.bind(sequelize)
  sequelize.transaction = (first, second) => {
    const [options, callback] = typeof first === 'function' ? [undefined, first] : [first, second]
    if (!callback) return original(options).then((own) => deferCommitHooks(own as OwnTransaction, database))
    const inSavepoint: Callback = (own) =>
      runInSavepointOn(own.connection, () => callback(deferCommitHooks(own, database)))
    const outer = savepointOn(options?.transaction?.connection)
    if (!outer) return original(options, inSavepoint)
    // Sequelize's own savepoints would not take turns, and we would not know what they undo.
    return outer.run(() => original({ ...options, transaction: undefined }, inSavepoint))
  }
}

/** Inside our transaction its commit only releases a savepoint, and an email must not go out for work that is then undone. */
function deferCommitHooks(own: OwnTransaction, database: Database): OwnTransaction {
  const transaction = savepointOn(own.connection)?.transaction
  if (!transaction) return own
  const afterCommit = own.afterCommit.bind(own)
  setMethod(own, 'afterCommit', (hook) => {
    if (typeof hook !== 'function' || !transaction.isActive) return afterCommit(hook)
    // It may be a savepoint of Sequelize's own inside ours, whose rollback we do not see.
    database.addCallback('afterCommit', () => own.finished === 'commit' && hook.call(own, own), transaction)
  })
  return own
}

/** `findOrCreate` opens a transaction with no callback, and the hooks that it runs get that in their options. */
function runHooksInSavepoints(model: Model): void {
  const { runHooks } = model
  model.runHooks = function (...args) {
    const options = args.findLast((arg) => Object(arg).transaction) as Options
    return runInSavepointOn(options?.transaction?.connection, () => runHooks.apply(this, args))
  }
}
