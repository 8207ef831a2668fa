// Prisma keeps its connection private, and returns it to the pool whatever has become of its ROLLBACK. So this driver
// ends the transaction itself, through raw queries, and leaves Prisma an empty one to close.
import { optionRules } from '@request-scope/core/adapter'
import { needsTextProtocol } from '../errors.js'
import { isUnpreparable } from '../wire/causes.js'
import type { Dialect } from '../wire/sql-text.js'
import { Watch } from '../wire/watch.js'
import type { Rows, Wire } from '../wire/wire.js'
import { holdOpen } from './hold-open.js'
import { type Library, oneOf, runTransaction, type Work } from './run-transaction.js'

const ISOLATION_LEVELS = ['ReadUncommitted', 'ReadCommitted', 'RepeatableRead', 'Serializable'] as const

/** The options that `prismaDriver` takes through `transaction`. They default to the client's `transactionOptions`. */
export interface PrismaOptions {
  isolationLevel?: (typeof ISOLATION_LEVELS)[number] | undefined
  maxWait?: number | undefined
  timeout?: number | undefined
}

interface Operation {
  operation: string
  args: unknown
  query(args: unknown): PromiseLike<unknown>
}

interface Prisma {
  _activeProvider?: string
  _engineConfig?: { transactionOptions?: PrismaOptions }
  $parent: Prisma
  $extends(extension: { query: { $allOperations(operation: Operation): unknown } }): Prisma
  $transaction(body: (client: Prisma) => Promise<void>, options: PrismaOptions): Promise<unknown>
  $queryRawUnsafe(sql: string): PromiseLike<Rows>
  $executeRawUnsafe(sql: string): PromiseLike<unknown>
}

const DIALECTS: Record<string, Dialect> = { postgresql: 'postgres', postgres: 'postgres', mysql: 'mysql' }
const NO_TIMEOUT = 2 ** 31 - 1

const library: Library<Prisma, PrismaOptions> = {
  name: 'prismaDriver',
  needs: 'a PrismaClient for PostgreSQL, MySQL or MariaDB',
  rules(prisma) {
    if (!prisma.$extends || !dialectOf(prisma)) return undefined
    return { isolationLevel: oneOf(ISOLATION_LEVELS), maxWait: optionRules.delay, timeout: optionRules.delay }
  },
  async lease(prisma, options) {
    // Every operation passes through this, for the watch to see. A function as the last argument would pass for a callback.
    const target = { run: async (text: string, next: { go(text: string): PromiseLike<unknown> }) => next.go(text) }
    const $allOperations = ({ operation, args, query }: Operation): Promise<unknown> => {
      const text = textOf(operation, args)
      return target.run(text, { go: (sent) => (sent === text ? query(args) : execute(sent)) })
    }
    const { lent, giveBack } = await holdOpen<Prisma>((hold) =>
      prisma.$extends({ query: { $allOperations } }).$transaction(hold, { ...options, timeout: NO_TIMEOUT }),
    )
    const plain = lent.$parent
    const execute = (sql: string): PromiseLike<unknown> =>
      plain[sql.startsWith('select ') ? '$queryRawUnsafe' : '$executeRawUnsafe'](sql).then(undefined, (error) => {
        throw isUnpreparable(error) ? needsTextProtocol(error) : error
      })
    const wire: Wire = {
      dialect: dialectOf(prisma) as Dialect,
      target,
      methods: ['run'],
      hasPromises: true,
      send: (sql) => target.run(sql, { go: execute }) as Promise<Rows>,
    }
    const watch = new Watch(wire, true)
    return {
      watch,
      async transact(body) {
        await within(options.timeout ?? prisma._engineConfig?.transactionOptions?.timeout ?? 5000, body(lent))
        await wire.send('commit and chain')
      },
      rollback: 'rollback and chain',
      release: () => giveBack(!('result' in Object(watch.commit))),
    }
  },
}

/**
 * The driver for Prisma on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(new PrismaClient({ adapter }), prismaDriver)
 */
export function prismaDriver(
  client: { $transaction: unknown },
  work: Work,
  options: PrismaOptions = {},
): Promise<unknown> {
  return runTransaction(library, client as unknown as Prisma, work, options)
}

function dialectOf(prisma: Prisma): Dialect | undefined {
  return DIALECTS[prisma._activeProvider ?? '']
}

/** The SQL of a raw query. For a model's operation, a word that tells whether it reads. */
function textOf(operation: string, args: unknown): string {
  if (!operation.startsWith('$')) return /^(?:find|count|aggregate|groupBy)/.test(operation) ? 'select' : 'update'
  const first = Array.isArray(args) ? args[0] : args
  return typeof first === 'string' ? first : (Object(first).strings?.join('?') ?? Object(first).sql ?? 'update')
}

/** Prisma's own timer would give the connection back behind our back. */
function within(timeoutMs: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const expire = () => {
      const error = new Error(`The transaction took longer than Prisma's option 'timeout' allows: ${timeoutMs} ms.`)
      reject(Object.assign(error, { name: 'TimeoutError', code: 'P2028' }))
    }
    const timer = setTimeout(expire, Math.min(timeoutMs, NO_TIMEOUT))
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
