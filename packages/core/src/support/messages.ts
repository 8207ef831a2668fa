import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'

/** Node's own request object, under any framework's. */
export type RawRequest = IncomingMessage | Http2ServerRequest

/** Node's own response object, under any framework's. */
export type RawResponse = ServerResponse | Http2ServerResponse

/** Whether `end()` was called. `writableEnded` does not tell: for HEAD over HTTP/2, it is true from the start. */
export function wasEnded(res: RawResponse): boolean {
  return res.finished
}
