// For Prisma 6 and 7, where we do not have its pool. The connection is one of its interactive transactions, which requests
// are put into by its private `transaction` parameter.
import type { ConnectionAdapter, ConnectionControl } from '../../connection/adapter.js'
import { ignore, PromiseCall } from '../../connection/call.js'
import { needsTextProtocol } from '../../errors.js'
import type { Dialect } from '../../sql/dialect.js'
import { isUnpreparable } from '../../sql/error-codes.js'
import { readStatement, type Statement } from '../../sql/statement.js'
import type { RawQueries } from './internals.js'

export interface PrismaRoute {
  /** Calls `request` with Prisma's own record of the transaction. */
  run(statement: Statement, request: (transaction: object | undefined) => PromiseLike<unknown>): PromiseLike<unknown>
}

const OUT_OF_REACH: ConnectionControl = { cancel: async () => {}, destroy: async () => {}, watchForLoss: () => ignore }

/** `client` has no extensions, which must not see our own statements. */
export function createPrismaAdapter(connection: PrismaRoute, client: RawQueries, dialect: Dialect): ConnectionAdapter {
  const run = connection.run.bind(connection)
  return {
    dialect,
    target: connection,
    methods: ['run'],
    control: OUT_OF_REACH,
    toCall(_method, args) {
      const [statement, request] = args as Parameters<PrismaRoute['run']>
      return new PromiseCall(statement, () => run(statement, request))
    },
    async query(sql) {
      const method = /^(?:select|show) /.test(sql) ? '$queryRawUnsafe' : '$executeRawUnsafe'
      try {
        return await run(readStatement(sql, dialect), (transaction) =>
          client[method](sql).requestTransaction(transaction as object),
        )
      } catch (error) {
        throw isUnpreparable(error) ? needsTextProtocol(error) : error
      }
    },
    rowsOf: (result) => (Array.isArray(result) ? result : []),
    emptyResult: () => 0,
    forHandle: (handle) => createPrismaAdapter(handle as PrismaRoute, client, dialect),
  }
}
