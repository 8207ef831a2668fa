import type { ConnectionAdapter } from '../connection/adapter.js'
import { userOf } from '../connection/handle.js'
import { createMysqlAdapter, isMysqlConnection } from './mysql2/adapter.js'
import { createPgAdapter, isPgClient } from './pg/adapter.js'

/** For a connection of pg or mysql2. `createStream` is the option `stream` of pg. */
export function adapterFor(connection: unknown, createStream?: unknown): ConnectionAdapter | undefined {
  const own = userOf(connection)?.createAdapter?.()
  if (own) return own
  if (isPgClient(connection)) return createPgAdapter(connection, createStream)
  const found = [connection, (connection as { connection?: unknown } | undefined)?.connection].find(isMysqlConnection)
  return found && createMysqlAdapter(found)
}
