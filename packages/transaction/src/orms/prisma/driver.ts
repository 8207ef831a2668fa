// For Prisma 6 and 7. Where we have its pool, Prisma runs its interactive transaction on a connection of ours. Elsewhere it
// returns its connection to the pool whatever has become of its ROLLBACK. So there this driver ends the transaction itself,
// through raw queries, and leaves Prisma an empty one to close.
import { currentScope, optionRules } from '@request-scope/core/internal'
import type { Connection } from '../../connection/connection.js'
import { transactionEnded } from '../../errors.js'
import { claimPools } from '../../pool/checkout.js'
import { type BuiltInDriver, createSqlSession, type ManagedDriver, oneOf, publishDriver } from '../../pool/driver.js'
import { transactionUsing } from '../../pool/library-transactions.js'
import type { Dialect } from '../../sql/dialect.js'
import type { ManagedTransaction } from '../../transaction/managed.js'
import { createPrismaAdapter, type PrismaRoute } from './adapter.js'
import { ChainedConnection, PrismaConnection } from './connection.js'
import { holdOpen } from './hold-open.js'
import { NO_TIMEOUT, type Prisma, type TransactionOptions } from './internals.js'
import { interceptPrismaPool, type PrismaPool, poolOf, usesPgPool } from './pool.js'
import {
  createJoiningClient,
  dialectOfPrisma,
  interceptorOf,
  interceptRequests,
  nestPrismaCall,
  PASSED_ON,
  patchPrisma,
  routeRequests,
  toSqlLevel,
  transactAlone,
} from './requests.js'

const ISOLATION_LEVELS = ['ReadUncommitted', 'ReadCommitted', 'RepeatableRead', 'Serializable'] as const

/** The options that `prismaDriver` takes through `transaction`. They default to the client's `transactionOptions`. */
export interface PrismaOptions {
  isolationLevel?: (typeof ISOLATION_LEVELS)[number] | undefined
  maxWait?: number | undefined
  timeout?: number | undefined
}

const DEFAULT_MAX_WAIT_MS = 2000
const DEFAULT_TIMEOUT_MS = 5000

const rules = { isolationLevel: oneOf(ISOLATION_LEVELS), maxWait: optionRules.delay, timeout: optionRules.delay }

/** The client of Prisma's interactive transaction. A connection from a sandbox has none. */
const lentClients = new WeakMap<Connection, Prisma>()
const clientsWithSavepoints = new WeakSet<Prisma>()

const prismaDefinition: ManagedDriver<Prisma, PrismaOptions> = {
  name: 'prismaDriver',
  needs: 'a PrismaClient of version 6 or 7, for PostgreSQL, MySQL or MariaDB',
  rules: (prisma) =>
    dialectOfPrisma(prisma) && typeof prisma._originalClient?._executeRequest === 'function' ? rules : undefined,
  usesPg: usesPgPool,
  // A model.
  traits: { isReusable: (value) => 'findMany' in value },

  async checkOut(prisma, open, options) {
    patchPrisma(prisma)
    const { maxWait = DEFAULT_MAX_WAIT_MS } = withDefaults(prisma, options)
    const pool = poolOf(prisma)
    if (pool) return pool.checkOut(open, maxWait)
    const shared = interceptorOf(prisma)?.checkOutFromSandbox?.(currentScope(), true)
    if (shared) return { connection: open(shared.adapter, PrismaConnection), release: shared.release }
    const { lent, giveBack } = await holdOpen<Prisma>((hold) =>
      prisma.$transaction(hold, { ...options, timeout: NO_TIMEOUT } as object),
    )
    const record = await recordOf(lent)
    const passedOn = { ...record, [PASSED_ON]: true }
    const own: PrismaRoute = { run: (_statement, request) => request(passedOn) }
    const connection = open(
      createPrismaAdapter(own, prisma._originalClient, dialectOfPrisma(prisma) as Dialect),
      ChainedConnection,
    )
    routeRequests(record, connection.handle)
    lentClients.set(connection, lent)
    return { connection, release: () => giveBack(connection.state !== 'committed') }
  },

  createSession(prisma, connection, options) {
    const { isolationLevel, timeout = DEFAULT_TIMEOUT_MS } = withDefaults(prisma, options)
    const pool = poolOf(prisma)
    if (pool) {
      return {
        transact: (body) =>
          transactOn(pool, prisma, connection, isolationLevel, (client) => within(timeout, body(client))),
      }
    }
    const modes = { isolationLevel: toSqlLevel(isolationLevel) }
    const session = createSqlSession(connection, modes, wrapTransactionClient(prisma, connection))
    return {
      transact: (body) =>
        session.transact(async (client) => {
          await checkSavepoints(prisma, connection)
          await within(timeout, body(client))
        }),
    }
  },

  intercept(prisma, database) {
    claimPools(prisma._originalClient)
    if (usesPgPool(prisma)) interceptPrismaPool(prisma._originalClient, database)
    interceptRequests(prisma, database)
  },

  overrides: (prisma, database) => ({
    $extends: (extension: unknown) => createJoiningClient(prisma, database).$extends(extension),
  }),
}

/**
 * The driver for Prisma on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(new PrismaClient({ adapter }), prismaDriver)
 */
export const prismaDriver: BuiltInDriver<{ $transaction: unknown }, PrismaOptions> = publishDriver(prismaDefinition)

function withDefaults(prisma: Prisma, options: PrismaOptions): TransactionOptions {
  const defaults = prisma._engineConfig?.transactionOptions ?? {}
  const { isolationLevel = defaults.isolationLevel, maxWait = defaults.maxWait, timeout = defaults.timeout } = options
  return { isolationLevel, maxWait, timeout }
}

function recordOf(lent: Prisma): PromiseLike<object> {
  return lent._createPrismaPromise(async (transaction) => transaction)
}

/** Runs an interactive transaction of Prisma's own on our connection. */
function transactOn(
  pool: PrismaPool,
  prisma: Prisma,
  connection: Connection,
  isolationLevel: string | undefined,
  work: (client: Prisma) => Promise<unknown>,
): Promise<unknown> {
  const { handle } = connection
  async function start(lent: Prisma): Promise<unknown> {
    const record = await recordOf(lent)
    // One call can be several statements, and the commit must not come between them.
    const run: PrismaRoute['run'] = async (_statement, request) =>
      senderOn(connection).track(async () => request(record))
    routeRequests(record, handle, { run })
    lentClients.set(connection, lent)
    return work(wrapTransactionClient(prisma, connection))
  }
  const options = { isolationLevel, maxWait: NO_TIMEOUT, timeout: NO_TIMEOUT }
  return pool.lend(handle, () => transactAlone(prisma, start, options))
}

function senderOn(connection: Connection): ManagedTransaction {
  const sender = transactionUsing(connection.handle)
  if (!sender) throw transactionEnded()
  return sender
}

/** Gives the transaction's client the two methods that Prisma leaves out, or runs without us. */
function wrapTransactionClient(prisma: Prisma, connection: Connection): Prisma {
  const methods: Pick<Prisma, '$transaction' | '$extends'> = {
    $transaction: async (input, options) => nestPrismaCall(senderOn(connection), client, input, options),
    $extends: (extension) => createJoiningClient(prisma, senderOn(connection).database).$extends(extension),
  }
  const client: Prisma = new Proxy(lentClients.get(connection) ?? prisma, {
    get: (lent, name) => Reflect.get(Object.hasOwn(methods, name) ? methods : lent, name),
  })
  return client
}

/** MySQL refuses a savepoint as a prepared statement. The first transaction finds that out, before any work depends on it. */
async function checkSavepoints({ _originalClient: original }: Prisma, connection: Connection): Promise<void> {
  if (!connection.adapter.dialect.mayRefusePreparedSavepoints || clientsWithSavepoints.has(original)) return
  await connection.queryInTransaction('savepoint request_scope')
  clientsWithSavepoints.add(original)
}

/** Prisma's own timer would give the connection back behind our back. */
function within(timeoutMs: number, work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const expire = () => {
      const error = new Error(`The transaction took longer than Prisma's option 'timeout' allows: ${timeoutMs} ms.`)
      reject(Object.assign(error, { name: 'TimeoutError', code: 'P2028' }))
    }
    const timer = setTimeout(expire, Math.min(timeoutMs, NO_TIMEOUT))
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
