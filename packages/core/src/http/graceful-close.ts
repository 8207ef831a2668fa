// Shuts a server down without resetting a client. `server.close()` alone destroys every idle keep-alive connection at
// once, also one on which a request is just arriving, and one whose response has been ended but not yet flushed.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { Server, type Socket } from 'node:net'
import { runOutsideScope } from '../scope/current.js'
import { realTimers } from '../support/timers.js'
import { listSessions, trackSession } from './http2-sessions.js'
import { listConnections } from './patches/connections.js'
import { closeConnectionAfter } from './patches/last-response.js'

/** A client that has sent nothing for this long is taken not to be in the middle of reusing its connection. */
const QUIET_MS = 500
export const SWEEP_INTERVAL_MS = 25
const REQUEST_START = 'http.server.request.start'

const closing = new WeakMap<Server, Promise<void>>()

/** Stops accepting connections, and resolves when those that it has accepted are done. A second call shares the first's promise. */
export function closeGracefully(server: Server): Promise<void> {
  const closed = (!server.listening && closing.get(server)) || runOutsideScope(() => close(server))
  closing.set(server, closed)
  return closed
}

/** The request, or the HTTP/2 stream, of each that the server is still reading or responding to. */
export function listOpenRequests(server: Server): object[] {
  return [
    ...listConnections(server).flatMap(({ request }) => request ?? []),
    ...listSessions(server).flatMap(([, streams]) => [...streams]),
  ]
}

async function close(server: Server): Promise<void> {
  // The channel also reports requests that go to `checkContinue`, where a listener of ours would change the response.
  const onRequest = (message: unknown) => {
    const { server: receiver, response } = message as { server: Server; response: ServerResponse }
    if (receiver === server && !server.listening) closeConnectionAfter(response, QUIET_MS)
  }
  const onStream = (stream: ServerHttp2Stream) => {
    const { session } = stream
    trackSession(stream)
    // Deferred, so that the streams which arrived together with this one are not refused.
    realTimers.setImmediate(() => session?.close())
  }

  for (const { response } of listConnections(server)) if (response) closeConnectionAfter(response, QUIET_MS)
  for (const [, streams] of listSessions(server)) {
    const running = [...streams].find((stream) => !stream.writableEnded)
    if (running) onStream(running)
  }
  subscribe(REQUEST_START, onRequest)
  server.prependListener('stream', onStream)
  // A session that has made no request yet may outlast the wait. A server can also be told to listen again.
  const removeListener = () => server.off('stream', onStream).off('listening', removeListener)
  server.once('listening', removeListener)
  if (server.listening) Server.prototype.close.call(server)

  await closeQuietConnections(server)
  unsubscribe(REQUEST_START, onRequest)
}

/** Resolves when no HTTP/1 connection and no HTTP/2 stream is left. */
async function closeQuietConnections(server: Server): Promise<void> {
  const startedAt = performance.now()
  const lastActivity = new WeakMap<Socket, { bytes: number; at: number }>()
  while (!server.listening) {
    const now = performance.now()
    const isQuietTimeOver = now - startedAt >= QUIET_MS
    const connections = listConnections(server)
    const sessions = listSessions(server)
    const isBusy = connections.length > 0 || sessions.some(([, streams]) => streams.size > 0)
    if (isQuietTimeOver) for (const [session] of sessions) session.close()
    // Other sockets may be in a TLS handshake, be HTTP/2 sessions with a request on its way, or be closing WebSockets.
    if (!isBusy && (isQuietTimeOver || (await countSockets(server)) === 0)) return
    for (const { socket, isIdle } of connections) {
      const bytes = socket.bytesRead + socket.bytesWritten
      const last = lastActivity.get(socket)
      if (!isIdle || last?.bytes !== bytes) lastActivity.set(socket, { bytes, at: now })
      else if (now - last.at >= QUIET_MS) socket.destroy()
    }
    await nextSweep(!isBusy)
  }
}

function countSockets(server: Server): Promise<number> {
  return new Promise((resolve) => server.getConnections((_error, count) => resolve(count)))
}

/** The immediate comes after the event loop has read its sockets, which matters if the process was stalled. */
function nextSweep(keepsProcessAlive: boolean): Promise<void> {
  return new Promise((resolve) => {
    const timer = realTimers.setTimeout(() => realTimers.setImmediate(resolve), SWEEP_INTERVAL_MS)
    if (!keepsProcessAlive) timer.unref()
  })
}
