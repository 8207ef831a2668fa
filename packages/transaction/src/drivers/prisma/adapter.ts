// For Prisma 6 and 7. Prisma keeps its connection private, so this is one of its interactive transactions, which requests
// are put into by its private `transaction` parameter.
import {
  type ConnectionAdapter,
  type Dialect,
  isUnpreparable,
  needsTextProtocol,
  PromiseCall,
  readStatement,
  type Statement,
} from '../api.js'

export interface PrismaPromise extends PromiseLike<unknown> {
  requestTransaction?(transaction: object): PromiseLike<unknown>
}

export interface RawQueries {
  $queryRawUnsafe(sql: string): Required<PrismaPromise>
  $executeRawUnsafe(sql: string): Required<PrismaPromise>
}

export interface PrismaConnection {
  /** Calls `request` with Prisma's own record of the transaction. */
  run(statement: Statement, request: (transaction: object) => PromiseLike<unknown>): PromiseLike<unknown>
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
          client[method](sql).requestTransaction(transaction),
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
