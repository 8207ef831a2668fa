// For Knex 2.5 to 3. It wraps `stream` on the class of Knex's private runners, which makes the stream that the app gets,
// and replaces such a runner's `client`.
import type { EventEmitter } from 'node:events'
import type { Duplex } from 'node:stream'
import { hasMethod } from '@request-scope/core/internal'
import type { Database } from '../../transaction/database.js'

export interface StreamingClient {
  stream(connection: object, query: object, stream: Duplex, options?: object): unknown
  releaseConnection(connection: object): unknown
}

export interface Runner<Client> {
  client: Client
  stream(...args: unknown[]): unknown
}

const patched = new WeakSet<object>()

export function patchStreams<Client extends StreamingClient>(
  sample: Runner<Client>,
  databaseOf: (client: Client) => Database | undefined,
): void {
  const prototype: Runner<Client> = Object.getPrototypeOf(sample)
  if (patched.has(prototype)) return
  patched.add(prototype)
  const original = prototype.stream
  prototype.stream = function (...args) {
    const database = databaseOf(this.client)
    if (database) this.client = releasingOnce(this.client)
    const result = original.apply(this, args)
    const pending = database?.pending
    if (!pending?.isActive || !hasMethod(result, 'on')) return result
    const stream = result as unknown as EventEmitter
    // An app that calls `pipe` has no listener for `error`. When a request's transaction is rolled back under such a stream,
    // the request gets an error response, and the process must not end.
    return stream.on('error', (error) => {
      const isRollingBack = !pending.isActive && pending.outcome !== 'committed'
      if (!isRollingBack && stream.listenerCount('error') === 1) throw error
    })
  }
}

/**
 * Knex releases a stream's connection at the query's end, and again when the stream closes. By then it may be another request's,
 * and two transactions would share it. For a stream that has closed during its wait for the pool, Knex never releases it.
 */
function releasingOnce<Client extends StreamingClient>(client: Client): Client {
  let isReleased = false
  const overrides: StreamingClient = {
    stream: (connection, query, stream, options) =>
      stream.destroyed || client.stream(connection, query, stream, options),
    releaseConnection(connection) {
      // Knex 2.5 releases `undefined` for a stream that has no connection.
      if (isReleased || !connection) return undefined
      isReleased = true
      return client.releaseConnection(connection)
    },
  }
  return Object.assign(Object.create(client), overrides)
}
