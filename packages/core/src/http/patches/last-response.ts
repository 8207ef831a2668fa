// For Node 20 to 26. No public API makes a response the last on its connection without harm: Node goes on to dispatch the
// pipelined requests behind it, which it will never respond to, and it destroys the socket under an upload. So this file
// replaces the parser's private `onIncoming`, and the socket's `destroySoon`.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { realTimers } from '../../support/timers.js'
import type { HttpSocket } from './connections.js'
import { headerEntries, headersIndex, type WriteHead } from './write-head.js'

interface Closing {
  /** The response to the latest request that we have seen. */
  latest: ServerResponse
  /** `spared` once an upload has been responded to early, and `sealed` once `latest` is the last. */
  phase: 'open' | 'spared' | 'sealed'
}

const connections = new WeakMap<HttpSocket, Closing>()

/**
 * Has this response, or one behind it, carry `Connection: close`, whatever the app sets. Call it for a connection's
 * responses in order. The client then has `closeTimeoutMs` to close its side.
 */
export function closeConnectionAfter(res: ServerResponse, closeTimeoutMs: number): void {
  const socket = res.req.socket as HttpSocket
  const connection = connections.get(socket) ?? { latest: res, phase: 'open' }
  connection.latest = res
  connections.set(socket, connection)
  const writeHead = res.writeHead as WriteHead
  res.writeHead = function (this: ServerResponse, ...args: unknown[]) {
    if (this.headersSent || args[0] === 101) return writeHead.apply(this, args)
    if (connection.phase !== 'sealed') trySeal(connection, this, args[0] as number, closeTimeoutMs)
    if (connection.phase === 'sealed' && connection.latest === this) forbidKeepAlive(this, args)
    return writeHead.apply(this, args)
  } as typeof res.writeHead
}

function trySeal(connection: Closing, res: ServerResponse, status: number, closeTimeoutMs: number): void {
  const { latest } = connection
  const socket = res.req.socket as HttpSocket
  const newest = socket.parser?.incoming ?? latest.req
  // Some request that the app has been given could not tell the client to close.
  if (newest !== latest.req || latest.headersSent) return
  // A client that is told to close stops its upload. One whose every request is like that must still be told.
  if (latest === res && connection.phase === 'open' && isAcceptedUpload(res.req, status)) {
    connection.phase = 'spared'
    return
  }
  connection.phase = 'sealed'
  if (socket.parser) socket.parser.onIncoming = discardRequest
  socket.destroySoon = () => endGently(socket, latest, closeTimeoutMs)
}

/** Whether a body is still arriving, and the response has not refused it. */
function isAcceptedUpload({ complete, headers }: IncomingMessage, status: number): boolean {
  return (
    !complete && status < 400 && (headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0)
  )
}

/** HTTP has a client send again whatever it had pipelined behind `Connection: close`, so the app must not see that. */
function discardRequest(req: IncomingMessage): number {
  Object.assign(req, { upgrade: false }).resume()
  return 0
}

/** Ends the socket after any upload. To destroy it while data arrives would reset it, and the client could lose the response. */
function endGently(socket: HttpSocket, { req, statusCode }: ServerResponse, closeTimeoutMs: number): void {
  const end = () => socket.end(() => realTimers.setTimeout(() => socket.destroy(), closeTimeoutMs).unref())
  if (isAcceptedUpload(req, statusCode)) req.once('end', end)
  else end()
}

function forbidKeepAlive(res: ServerResponse, args: unknown[]): void {
  const index = headersIndex(args)
  const isConnection = ([name]: [string, unknown]) => String(name).toLowerCase() === 'connection'
  const entries = headerEntries(args[index])
  if (entries?.some(isConnection)) args[index] = entries.filter((entry) => !isConnection(entry)).flat()
  if (res.hasHeader('connection')) res.setHeader('Connection', 'close')
  // Not `setHeader`, after which Node would drop the repeated names in `args`.
  res.shouldKeepAlive = false
}
