import { connect } from 'node:net'
import { COMMIT_PATIENCE_MS, ignore, type Rows, type Wire } from './wire.js'

export interface PgConnection {
  query(text: string): Promise<{ rows: Rows }>
  end(): Promise<unknown>
  release(discard?: boolean): void
  host: string
  port: number
  processID?: number | null
  secretKey?: number | null
  connectionParameters?: { query_timeout?: number | false }
  connection?: { stream?: { destroy(): void } }
}

const CANCEL_REQUEST = 80_877_102
const MAX_WAIT_MS = 1000

export function pgWire(connection: PgConnection): Wire {
  return {
    dialect: 'postgres',
    target: connection,
    methods: ['query'],
    hasPromises: true,
    send: async (sql) => (await connection.query(sql)).rows,
    raw: {
      withPatience(statement) {
        const limit = connection.connectionParameters?.query_timeout
        if (!limit || limit >= COMMIT_PATIENCE_MS) return statement
        return {
          ...(typeof statement === 'string' ? { text: statement } : statement),
          query_timeout: COMMIT_PATIENCE_MS,
        }
      },
      cancel: () => cancel(connection).catch(ignore),
      async destroy() {
        // `end` waits for the server, which may be out of reach.
        const timer = setTimeout(() => connection.connection?.stream?.destroy(), MAX_WAIT_MS)
        await Promise.resolve(connection.end()).catch(ignore)
        clearTimeout(timer)
      },
    },
  }
}

/** PostgreSQL takes this on a socket of its own, with no login, and closes that when it has told the backend. */
function cancel({ host, port, processID, secretKey }: PgConnection): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof processID !== 'number' || typeof secretKey !== 'number') return resolve(undefined)
    const request = Buffer.alloc(16)
    for (const [index, word] of [16, CANCEL_REQUEST, processID, secretKey].entries())
      request.writeInt32BE(word, index * 4)
    const socket = connect(host.startsWith('/') ? { path: `${host}/.s.PGSQL.${port}` } : { host, port })
    socket.setTimeout(MAX_WAIT_MS, () => socket.destroy())
    socket.on('error', ignore).on('close', resolve).resume().write(request)
  })
}
