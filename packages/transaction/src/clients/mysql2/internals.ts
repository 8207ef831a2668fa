// For mysql2 3.9 and later, on the connection with callbacks, which lies under the one with promises. It uses the
// `createQuery` and `onResult` that mysql2's own pool uses, and makes a second connection from the first one's `config`.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import type { Command, CommandCallback } from './call.js'

export type SendCommand = (...args: unknown[]) => Command

export interface MysqlConnection extends EventEmitter {
  query: SendCommand
  execute: SendCommand
  prepare(options: unknown, callback?: CommandCallback): unknown
  promise(implementation?: unknown): object
  release(): void
  destroy(): void
  threadId: number
  config: { stream?: unknown }
  stream: Socket
}

export interface ConnectionClass {
  new (options: { config: object }): MysqlConnection
  createQuery(...args: unknown[]): Command
}

/** Sends a statement of our own, whose rows are plain objects whatever the app has configured. */
export function send(query: SendCommand, sql: string, timeout?: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const options = { sql, timeout, rowsAsArray: false, nestTables: false }
    query(options, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)))
  })
}
