import type { Socket } from 'node:net'
import { COMMIT_PATIENCE_MS, ignore, type Rows, type Wire } from './wire.js'

/** mysql2's connection with callbacks, which lies under the one with promises. */
export interface MysqlConnection {
  query(options: object, callback: (error: unknown, rows: Rows) => void): unknown
  on(event: 'error', listener: () => void): this
  destroy(): void
  threadId: number
  config: object
  stream: Socket
}

const WHICH_SERVER = "select concat_ws(' ', @@hostname, @@port, @@server_id) as name"
const MAX_WAIT_MS = 1000

/** Behind a load balancer a second connection may reach another server, where the same id is someone else's. */
const servers = new WeakMap<MysqlConnection, Promise<unknown>>()

export function mysqlWire(connection: MysqlConnection): Wire {
  if (!servers.has(connection)) servers.set(connection, nameServer(connection).catch(ignore))
  return {
    dialect: 'mysql',
    target: connection,
    methods: ['query', 'execute'],
    hasPromises: false,
    send: (sql) => send(connection, sql),
    raw: {
      withPatience(statement) {
        const { timeout } = statement as { timeout?: number }
        return timeout ? { ...(statement as object), timeout: Math.max(timeout, COMMIT_PATIENCE_MS) } : statement
      },
      cancel: () => kill(connection).catch(ignore),
      async destroy() {
        // `destroy` alone would leave the callbacks of pending statements uncalled.
        const { stream } = connection
        if (!stream.destroyed) await new Promise((resolve) => stream.once('close', resolve).destroy(new Error(CLOSED)))
        connection.destroy()
      },
    },
  }
}

const CLOSED = 'The connection was closed to roll its transaction back.'

function send(connection: MysqlConnection, sql: string, timeout?: number): Promise<Rows> {
  return new Promise((resolve, reject) => {
    const options = { sql, timeout, rowsAsArray: false, nestTables: false }
    connection.query(options, (error, rows) => (error ? reject(error) : resolve(rows)))
  })
}

async function nameServer(connection: MysqlConnection, timeout?: number): Promise<string> {
  return String((await send(connection, WHICH_SERVER, timeout))[0]?.name)
}

/** Not through the pool, which may have no connection to spare. */
async function kill(connection: MysqlConnection): Promise<void> {
  const Connection = '_pool' in connection ? Object.getPrototypeOf(connection.constructor) : connection.constructor
  const config = Object.assign(Object.create(connection.config), { connectTimeout: MAX_WAIT_MS, pool: undefined })
  const killer: MysqlConnection = new Connection({ config }).on('error', ignore)
  try {
    const name = await nameServer(killer, MAX_WAIT_MS)
    const own = await Promise.race([servers.get(connection), undefined])
    if (name === own) await send(killer, `kill ${Number(connection.threadId)}`, MAX_WAIT_MS)
  } finally {
    killer.destroy()
  }
}
