import type { Server } from 'node:net'
import { listConnections, ServerShutdown, secondaryServersOf } from '@request-scope/core/internal'
import { isOpenStream } from './patches/streams.js'

/**
 * Stops accepting connections, and lets the others close gracefully while `wait` runs. It is told whether any is left
 * that may bring a request. `drain({ server })` would also wait for streams and for later jobs.
 */
export async function closeServer(server: Server, wait: (isBusy: () => boolean) => Promise<void>): Promise<void> {
  const servers = [server, ...secondaryServersOf(server)]
  const shutdown = new ServerShutdown([server], () => {})
  await wait(() => servers.some(hasRequestConnections)).finally(() => shutdown.finish())
}

/** Whether an HTTP/1 connection may yet bring a request, or is busy with one that is no open stream. */
function hasRequestConnections(server: Server): boolean {
  return listConnections(server).some(({ response }) => !response || !isOpenStream(response))
}
