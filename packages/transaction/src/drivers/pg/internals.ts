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
}
