import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'

/** Node's own request object, under any framework's. */
export type RawRequest = IncomingMessage | Http2ServerRequest

/** Node's own response object, under any framework's. */
export type RawResponse = ServerResponse | Http2ServerResponse
