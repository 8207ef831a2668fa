// For Node 20 to 26. `getHeader` does not know the headers that were given to `writeHead`, as `@Sse()` gives them.
import type { RawResponse } from '@request-scope/core/adapter'

const EVENT_STREAM = /^content-type: *text\/event-stream/im

/** Whether this is an event stream or a WebSocket that the app has not ended. */
export function isOpenStream(res: RawResponse): boolean {
  if (res.writableEnded) return false
  const head: string = Reflect.get(res, '_header') || `content-type: ${res.getHeader('content-type')}`
  return Reflect.get(res.req, 'upgrade') === true || EVENT_STREAM.test(head)
}
