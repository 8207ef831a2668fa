// For Knex 2.5 to 3. It wraps `stream` on the class of Knex's private runners, which makes the stream that the app gets.
import type { EventEmitter } from 'node:events'
import { hasMethod } from '@request-scope/core/internal'
import type { Database } from '../../transaction/database.js'

export interface Runner<Client> {
  client: Client
  stream(...args: unknown[]): unknown
}

const patched = new WeakSet<object>()

/**
 * An app that calls `pipe` has no listener for `error`. When a request's transaction is rolled back under such a stream, the
 * request gets an error response, and the process must not end.
 */
export function patchStreams<Client>(
  sample: Runner<Client>,
  databaseOf: (client: Client) => Database | undefined,
): void {
  const prototype: Runner<Client> = Object.getPrototypeOf(sample)
  if (patched.has(prototype)) return
  patched.add(prototype)
  const original = prototype.stream
  prototype.stream = function (...args) {
    const result = original.apply(this, args)
    const pending = databaseOf(this.client)?.pending
    if (!pending?.isActive || !hasMethod(result, 'on')) return result
    const stream = result as unknown as EventEmitter
    return stream.on('error', (error) => {
      const isRollingBack = !pending.isActive && pending.outcome !== 'committed'
      if (!isRollingBack && stream.listenerCount('error') === 1) throw error
    })
  }
}
