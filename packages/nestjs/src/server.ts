import type { Server } from 'node:net'
import { drain } from '@request-scope/core'
import { hasRequestConnections } from './patches/streams.js'

/** Under this key, Fastify's adapter lists the servers that listen on the other addresses of `localhost`. */
const SECONDARY = Symbol.for('request-scope.secondary-servers')

/**
 * Stops accepting connections, and lets the others close gracefully while `wait` runs. It is told whether any is left
 * that may bring a request. `drain({ server })` alone would also wait for streams and for later jobs.
 */
export async function closeServer(server: Server, wait: (isBusy: () => boolean) => Promise<void>): Promise<void> {
  const secondaries: Server[] = Reflect.get(server, SECONDARY)?.() ?? []
  const restore = secondaries.length > 0 ? postponeCloseListeners(server) : undefined
  const isBusy = () => [server, ...secondaries].some(hasRequestConnections)
  // The connections go on closing after this call has timed out.
  await Promise.all([drain({ server, timeoutMs: 0 }), wait(isBusy)]).finally(restore)
}

/** Fastify's listener closes the other servers abruptly. */
function postponeCloseListeners(server: Server): () => void {
  const listeners = server.rawListeners('close') as (() => void)[]
  let hasClosed = false
  const noteClose = () => (hasClosed = true)
  server.removeAllListeners('close').once('close', noteClose)
  return () => {
    server.off('close', noteClose)
    for (const listener of listeners) server.on('close', listener)
    if (hasClosed) for (const listener of listeners) listener.call(server)
  }
}
