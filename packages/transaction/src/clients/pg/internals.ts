// For pg 8.11 and later. The client's `connection` is undocumented, and pg-native lacks it.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'

export interface Protocol extends EventEmitter {
  stream: Socket
  ssl: unknown
  sslNegotiation?: string
  connect(port: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: unknown, secretKey: unknown): void
  query(text: string): void
  parse(message: { text: string }): void
  bind(message: { values: string[] }): void
  describe(message: { type: 'P' }): void
  execute(): void
  sync(): void
  /** The texts of named statements. */
  parsedStatements: Record<string, string | undefined>
  submittedNamedStatements?: Record<string, string | undefined>
}

/** pg's own `Query`, or any other submittable. */
export interface QueuedQuery {
  /** Returns an error if it has written nothing. */
  submit(protocol: Protocol): unknown
  text?: unknown
  name?: string
  values?: unknown
  cursor?: { text?: unknown; values?: unknown }
  requiresPreparation?: unknown
}

export interface PgClient extends EventEmitter {
  query(...args: unknown[]): Promise<unknown>
  end(): Promise<unknown>
  release(discard?: unknown): void
  host: string
  port: number
  pipeline?: boolean
  processID?: unknown
  secretKey?: unknown
  connectionParameters?: { query_timeout?: number | false }
  connection?: Protocol
  readyForQuery?: boolean
  /** Older versions have it without the underscore. */
  _queryQueue?: QueuedQuery[]
  queryQueue?: QueuedQuery[]
  _sentQueryQueue?: QueuedQuery[]
  _txStatus?: string | null
}
