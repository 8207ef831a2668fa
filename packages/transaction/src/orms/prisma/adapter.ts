// For Prisma 6 and 7, where we do not have its pool. The connection is one of its interactive transactions, which requests
// are put into by its private `transaction` parameter.
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { PromiseCall } from '../../connection/call.js'
import { needsTextProtocol } from '../../errors.js'
import type { Dialect } from '../../sql/dialect.js'
import { isUnpreparable } from '../../sql/error-codes.js'
import { readStatement, type Statement } from '../../sql/statement.js'
import type { RawQueries } from './internals.js'

export interface PrismaConnection {
  /** Calls `request` with Prisma's own record of the transaction. */
  run(statement: Statement, request: (transaction: object | undefined) => PromiseLike<unknown>): PromiseLike<unknown>
}

/** `client` has no extensions, which must not see our own statements. */
export function createPrismaAdapter(
  connection: PrismaConnection,
  client: RawQueries,
  dialect: Dialect,
  isChained: boolean,
): ConnectionAdapter {
  const run = connection.run.bind(connection)
  return {
    dialect,
    target: connection,
    methods: ['run'],
    isChained,
    toCall(_method, args) {
      const [statement, request] = args as Parameters<PrismaConnection['run']>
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
    forHandle: (handle) => createPrismaAdapter(handle as PrismaConnection, client, dialect, false),
  }
}
