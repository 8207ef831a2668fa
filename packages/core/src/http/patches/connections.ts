// For Node 20 to 26. No public API lists a server's HTTP/1 connections, so this reads the list behind its
// `closeIdleConnections()`, and each socket's current request and response.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Server, Socket } from 'node:net'
import { warnOfUnknownInternals } from '../../support/warnings.js'

interface Parser {
  socket: HttpSocket | null
  /** The latest request on the connection. */
  incoming: IncomingMessage | null
  /** Dispatches a request whose head has been read. */
  onIncoming(req: IncomingMessage): number
}

export type HttpSocket = Socket & { parser?: Parser | null; _httpMessage?: ServerResponse | null }

interface ConnectionList {
  all(): Parser[]
  /** Those that are not in the middle of reading a request. */
  idle(): Parser[]
}

export interface Connection {
  readonly socket: Socket
  /** The response that is being written, or is yet to be. */
  readonly response: ServerResponse | undefined
  /** The request of that response, or one whose body is still arriving after its response. */
  readonly request: IncomingMessage | undefined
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
    const request = response?.req ?? (parser.incoming?.complete === false ? parser.incoming : undefined)
    // Node counts a new connection as reading, before its first byte.
    return { socket, response, request, isIdle: !request && (notReading.has(parser) || socket.bytesRead === 0) }
  })
}

function findList(server: Server): ConnectionList | undefined {
  const symbol = Object.getOwnPropertySymbols(server).find(
    ({ description }) => description === 'http.server.connections',
  )
  const list: Partial<ConnectionList> | undefined = symbol && Reflect.get(server, symbol)
  if (list?.all && list.idle) return list as ConnectionList
  // An `import` of node:http reads all its exports, and on Node 24 that loads undici, for some 30 ms of CPU.
  const { Server: HttpServer } = process.getBuiltinModule('node:http')
  const { Server: HttpsServer } = process.getBuiltinModule('node:https')
  if (server.listening && (server instanceof HttpServer || server instanceof HttpsServer)) {
    warnOfUnknownInternals('WARN_UNKNOWN_NODE', "the server's list of connections", 'drain() cannot wait for them')
  }
  return undefined
}
