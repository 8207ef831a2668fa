// For Node 20 to 26. No public API lists a server's HTTP/1 connections, so this reads the list behind its
// `closeIdleConnections()`, and each socket's current request and response.
import { Server as HttpServer, type ServerResponse } from 'node:http'
import { Server as HttpsServer } from 'node:https'
import type { Server, Socket } from 'node:net'
import { warnOfUnknownInternals } from '../../support/warnings.js'
import { headerEntries, headersIndex, type WriteHead } from './write-head.js'

interface Parser {
  socket: HttpSocket | null
  /** The latest request on the connection. */
  incoming: object | null
}

type HttpSocket = Socket & { parser?: Parser | null; _httpMessage?: ServerResponse | null }

interface ConnectionList {
  all(): Parser[]
  /** Those that are not in the middle of reading a request. */
  idle(): Parser[]
}

export interface Connection {
  readonly socket: Socket
  /** The response that is being written, or is yet to be. */
  readonly response: ServerResponse | undefined
  readonly isIdle: boolean
}

/** Leaves out connections that were upgraded, as to a WebSocket. */
export function listConnections(server: Server): Connection[] {
  const list = findList(server)
  if (!list) return []
  const notReading = new Set(list.idle())
  return list.all().flatMap((parser) => {
    const { socket } = parser
    if (!socket) return []
    const response = socket._httpMessage ?? undefined
    // Node counts a new connection as reading, before its first byte.
    return { socket, response, isIdle: !response && (notReading.has(parser) || socket.bytesRead === 0) }
  })
}

function findList(server: Server): ConnectionList | undefined {
  const symbol = Object.getOwnPropertySymbols(server).find(
    ({ description }) => description === 'http.server.connections',
  )
  const list: Partial<ConnectionList> | undefined = symbol && Reflect.get(server, symbol)
  if (list?.all && list.idle) return list as ConnectionList
  if (server.listening && (server instanceof HttpServer || server instanceof HttpsServer)) {
    warnOfUnknownInternals('WARN_UNKNOWN_NODE', "the server's list of connections", 'drain() cannot wait for them')
  }
  return undefined
}

/** Has a response carry `Connection: close`, whatever the app sets, unless its headers have been sent already. */
export function closeConnectionAfter(res: ServerResponse): void {
  const writeHead = res.writeHead as WriteHead
  res.writeHead = function (this: ServerResponse, ...args: unknown[]) {
    const latest = (this.req.socket as HttpSocket).parser?.incoming
    // Closing would cut off the pipelined requests behind this one.
    if (this.headersSent || args[0] === 101 || (latest && latest !== this.req)) return writeHead.apply(this, args)
    const index = headersIndex(args)
    const isConnection = ([name]: [string, unknown]) => String(name).toLowerCase() === 'connection'
    const entries = headerEntries(args[index])
    if (entries?.some(isConnection)) args[index] = entries.filter((entry) => !isConnection(entry)).flat()
    if (this.hasHeader('connection')) this.setHeader('Connection', 'close')
    // Not `setHeader`, after which Node would drop the repeated names in `args`.
    this.shouldKeepAlive = false
    return writeHead.apply(this, args)
  } as typeof res.writeHead
}
