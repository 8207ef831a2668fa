// Knows where each library keeps the connection of a transaction's client.

import type { ConnectionAdapter } from '../connection/adapter.js'
import { userOf } from '../connection/handle.js'
import { createKyselyAdapter, dialectOfKysely, type KyselyExecutor } from './kysely/adapter.js'
import { createMysqlAdapter, isMysqlConnection } from './mysql2/adapter.js'
import { createPgAdapter, isPgClient } from './pg/adapter.js'

interface Shapes {
  isTransaction?: boolean
  getExecutor?(): KyselyExecutor
  client?: { acquireConnection?(): Promise<unknown> }
  session?: { client?: unknown }
  queryRunner?: { databaseConnection?: unknown }
}

/** For a client of Drizzle, Knex, Kysely or TypeORM, or a bare connection, that a driver of the user's has opened. */
export async function findAdapter(client: Shapes): Promise<ConnectionAdapter | undefined> {
  if (client.isTransaction && client.getExecutor) {
    const executor = client.getExecutor()
    const dialect = dialectOfKysely(executor)
    return dialect && createKyselyAdapter(await executor.provideConnection(async (connection) => connection), dialect)
  }
  if (client.isTransaction) return adapterFor(await client.client?.acquireConnection?.())
  return adapterFor(client) ?? adapterFor(client.session?.client ?? client.queryRunner?.databaseConnection)
}

/** For a connection of pg or mysql2. `createStream` is the option `stream` of pg. */
export function adapterFor(connection: unknown, createStream?: unknown): ConnectionAdapter | undefined {
  const own = userOf(connection)?.createAdapter?.()
  if (own) return own
  if (isPgClient(connection)) return createPgAdapter(connection, createStream)
  const found = [connection, Object(connection).connection].find(isMysqlConnection)
  return found && createMysqlAdapter(found)
}
