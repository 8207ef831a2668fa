// For Kysely 0.27 and later. It takes a connection through the executor, which `getExecutor()` marks as internal.
import { RequestScopeError } from '@request-scope/core'
import { optionRules } from '@request-scope/core/internal'
import {
  borrowConnection,
  callDriver,
  describeDriver,
  ISOLATION_LEVELS,
  type IsolationLevel,
  type Library,
  nestLibraryCall,
  oneOf,
  setMethod,
  type TransactionModes,
  transactionUsing,
  type Work,
} from '../api.js'
import { holdOpen } from '../hold-open.js'
import { createKyselyAdapter, dialectOfKysely, type KyselyConnection, type KyselyExecutor } from './adapter.js'

/** The options that `kyselyDriver` takes through `transaction`. */
export interface KyselyOptions {
  isolationLevel?: IsolationLevel | undefined
  accessMode?: 'read only' | 'read write' | undefined
  /** Another way to say `accessMode`. */
  readOnly?: boolean | undefined
}

interface Builder {
  setIsolationLevel(level: string): Builder
  setAccessMode(mode: string): Builder
  execute(callback: (client: Kysely) => Promise<unknown>): Promise<unknown>
}

/** For a transaction that the app commits by hand. */
interface ControlledBuilder {
  setIsolationLevel(level: string): ControlledBuilder
  setAccessMode(mode: string): ControlledBuilder
  execute(): Promise<unknown>
}

interface Kysely {
  isTransaction: boolean
  getExecutor(): KyselyExecutor
  transaction(): Builder
  connection(): Pick<Builder, 'execute'>
  /** Since Kysely 0.28. */
  startTransaction?(): ControlledBuilder
}

const rules = {
  isolationLevel: oneOf(ISOLATION_LEVELS),
  accessMode: oneOf(['read only', 'read write']),
  readOnly: optionRules.boolean,
}

export const kyselyLibrary: Library<Kysely, KyselyOptions> = {
  name: 'kyselyDriver',
  needs: 'a Kysely instance for PostgreSQL, MySQL or MariaDB',
  rules: (kysely) => (!kysely.getExecutor || kysely.isTransaction ? undefined : rules),
  // Such as the result of `withSchema`.
  traits: { isReusable: (value) => 'selectFrom' in value && 'getExecutor' in value },

  async checkOut(kysely, open, options) {
    accessModeOf(options)
    const executor = kysely.getExecutor()
    const dialect = dialectOfKysely(executor)
    if (!dialect) return undefined
    const { lent, giveBack } = await holdOpen<KyselyConnection>((hold) => executor.provideConnection(hold))
    return { connection: open(createKyselyAdapter(lent, dialect)), release: () => giveBack() }
  },

  async findAdapter(client: Partial<Kysely>) {
    const executor = client.isTransaction ? client.getExecutor?.() : undefined
    const dialect = executor && dialectOfKysely(executor)
    return dialect && createKyselyAdapter(await executor.provideConnection(async (connection) => connection), dialect)
  },

  createSession: (kysely, connection, options) => ({
    transact: (body) =>
      new Promise((resolve, reject) => {
        const run = (own: Kysely) =>
          body(nestItsTransactions(own, connection.handle)).catch((error) => {
            // The rollback is ours. Kysely's would wait for ever for a stream that the work has left open.
            if (connection.modes) reject(error)
            throw error
          })
        const builder = configure(kysely.transaction(), options)
        withConnection(kysely.getExecutor(), connection.handle, () => builder.execute(run)).then(resolve, reject)
      }),
  }),
}

/**
 * The driver for Kysely on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(new Kysely<Tables>({ dialect }), kyselyDriver)
 */
export function kyselyDriver(
  client: { isTransaction: boolean; selectFrom: unknown },
  work: Work,
  options: KyselyOptions = {},
): Promise<unknown> {
  return callDriver(kyselyLibrary, client as unknown as Kysely, work, options)
}
describeDriver(kyselyDriver, kyselyLibrary)

function accessModeOf({ accessMode, readOnly }: KyselyOptions): string | undefined {
  if (readOnly === undefined) return accessMode
  const mode = readOnly ? 'read only' : 'read write'
  if (accessMode === undefined || accessMode === mode) return mode
  throw new RequestScopeError('ERR_INVALID_OPTION', "The options 'readOnly' and 'accessMode' contradict each other.")
}

function configure(given: Builder, options: KyselyOptions): Builder {
  const mode = accessModeOf(options)
  const builder = options.isolationLevel ? given.setIsolationLevel(options.isolationLevel) : given
  if (mode && !builder.setAccessMode)
    throw new RequestScopeError('ERR_INVALID_OPTION', 'An access mode needs Kysely 0.28 or later.')
  return mode ? builder.setAccessMode(mode) : builder
}

/** `execute` asks the executor for its connection at once, and gets `handle`. */
function withConnection<T>(executor: KyselyExecutor, handle: object, execute: () => T): T {
  const own = Object.getOwnPropertyDescriptor(executor, 'provideConnection')
  const restore = () =>
    own
      ? Object.defineProperty(executor, 'provideConnection', own)
      : Reflect.deleteProperty(executor, 'provideConnection')
  setMethod(executor, 'provideConnection', (use) => {
    restore()
    return use(handle as KyselyConnection)
  })
  try {
    return execute()
  } finally {
    restore()
  }
}

/** Inside a transaction, Kysely refuses `transaction` and `connection`, and `startTransaction` would end ours. */
function nestItsTransactions(client: Kysely, handle: object): Kysely {
  const { transaction } = client
  const ofTransaction = Object.getPrototypeOf(client)
  // Since 0.29 a transaction's own throws, and that of the class above it does the job.
  const { startTransaction } = Object.getPrototypeOf(ofTransaction) as Kysely
  const methods = client as unknown as Record<string, (...args: unknown[]) => Kysely>
  // The class overrides each method that derives a client, such as `withSchema`, so that the result is a transaction too.
  for (const name of Object.getOwnPropertyNames(ofTransaction)) {
    const derive = methods[name]
    if (name === 'constructor' || typeof derive !== 'function') continue
    setMethod(methods, name, (...args) => {
      const result = derive.apply(client, args)
      return result?.isTransaction ? nestItsTransactions(result, handle) : result
    })
  }
  const createBuilder = (modes: TransactionModes): Builder => ({
    setIsolationLevel: (isolationLevel) => createBuilder({ ...modes, isolationLevel }),
    setAccessMode: (mode) => createBuilder({ ...modes, readOnly: mode === 'read only' }),
    async execute(callback) {
      const parent = transactionUsing(handle)
      return parent
        ? nestLibraryCall(parent, modes, () => callback(client))
        : transaction.call(client).execute(callback)
    },
  })
  setMethod(client, 'transaction', () => createBuilder({}))
  setMethod(client, 'connection', () => ({ execute: async (callback) => callback(client) }))
  if (startTransaction)
    setMethod(client, 'startTransaction', () => nestControlled(startTransaction.call(client), client, handle))
  return client
}

/** Has it begin on a borrowed connection, where BEGIN opens a savepoint. */
function nestControlled(builder: ControlledBuilder, client: Kysely, handle: object): ControlledBuilder {
  return {
    setIsolationLevel: (level) => nestControlled(builder.setIsolationLevel(level), client, handle),
    setAccessMode: (mode) => nestControlled(builder.setAccessMode(mode), client, handle),
    async execute() {
      const parent = transactionUsing(handle)
      const execute = () => builder.execute()
      return parent ? withConnection(client.getExecutor(), borrowConnection(parent), execute) : execute()
    },
  }
}
