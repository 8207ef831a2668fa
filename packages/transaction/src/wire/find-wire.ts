// Knows where each library keeps the connection of a transaction's client.
import { type MysqlConnection, mysqlWire } from './mysql-wire.js'
import { type PgConnection, pgWire } from './pg-wire.js'
import type { Rows, Wire } from './wire.js'

interface KyselyConnection {
  executeQuery(query: object): Promise<{ rows: Rows }>
}

export interface KyselyExecutor {
  adapter: { supportsReturning: boolean; supportsTransactionalDdl: boolean }
  provideConnection<T>(use: (connection: KyselyConnection) => Promise<T>): Promise<T>
}

interface Shapes {
  isTransaction?: boolean
  getExecutor?(): KyselyExecutor
  client?: { acquireConnection?(): Promise<unknown> }
  session?: { client?: unknown }
  queryRunner?: { databaseConnection?: unknown }
}

/** For a client of Drizzle, Knex, Kysely or TypeORM, or a bare connection, that a driver of the user's has opened. */
export async function findWire(client: Shapes): Promise<Wire | undefined> {
  if (client.isTransaction && client.getExecutor) return kyselyWire(client.getExecutor())
  if (client.isTransaction) return rawWire(await client.client?.acquireConnection?.())
  return rawWire(client) ?? rawWire(client.session?.client ?? client.queryRunner?.databaseConnection)
}

/** For a connection of node-postgres or mysql2. */
export function rawWire(connection: unknown): Wire | undefined {
  const has = (object: unknown, ...names: string[]) => names.every((name) => name in Object(object))
  if (has(connection, 'query', 'connectionParameters')) return pgWire(connection as PgConnection)
  const inner = (connection as { connection?: unknown } | undefined)?.connection
  const found = [connection, inner].find((each) => has(each, 'threadId', 'stream', 'execute'))
  return found ? mysqlWire(found as MysqlConnection) : undefined
}

/** Kysely keeps the client's connection private, so its own wrapper is the lowest. The executor must have just one. */
export async function kyselyWire(executor: KyselyExecutor): Promise<Wire | undefined> {
  // SQLite and SQL Server each have one of the two.
  const { supportsReturning, supportsTransactionalDdl } = executor.adapter
  if (supportsReturning !== supportsTransactionalDdl) return undefined
  const target = await executor.provideConnection(async (connection) => connection)
  return {
    dialect: supportsReturning ? 'postgres' : 'mysql',
    target,
    methods: ['executeQuery', 'streamQuery'],
    hasPromises: false,
    async send(sql) {
      const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] }
      return (await target.executeQuery({ sql, query, parameters: [], queryId: { queryId: 'request-scope' } })).rows
    },
  }
}
