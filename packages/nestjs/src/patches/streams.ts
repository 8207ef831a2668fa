// For Node 20 to 26. `getHeader` does not know the headers that were given to `writeHead`, as `@Sse()` gives them, and no
// public API lists a server's HTTP/1 connections.
import type { Server } from 'node:net'
import type { RawResponse } from '@request-scope/core/adapter'

interface Parser {
  socket: { _httpMessage?: RawResponse | null } | null
}

const EVENT_STREAM = /^content-type: *text\/event-stream/im

/** Whether this is an event stream or a WebSocket that the app has not ended. */
export function isOpenStream(res: RawResponse): boolean {
  if (res.writableEnded) return false
  const head: string = Reflect.get(res, '_header') || `content-type: ${res.getHeader('content-type')}`
  return Reflect.get(res.req, 'upgrade') === true || EVENT_STREAM.test(head)
}

/**
 * Whether an HTTP/1 connection may yet bring a request, or is busy with one that is no open stream. If the list is not
 * found, `drain()` has warned of it.
 */
export function hasRequestConnections(server: Server): boolean {
  const symbol = Object.getOwnPropertySymbols(server).find(
    ({ description }) => description === 'http.server.connections',
  )
  const parsers: Parser[] = (symbol && Reflect.get(server, symbol)?.all?.()) ?? []
  return parsers.some(({ socket }) => socket && !(socket._httpMessage && isOpenStream(socket._httpMessage)))
}
