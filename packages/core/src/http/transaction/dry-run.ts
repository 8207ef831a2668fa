// For Node 20 to 26. A `ServerResponse` that has no socket checks each call and buffers its output, and sends nothing.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { RequestScopeError } from '../../support/errors.js'
import type { RawResponse } from '../../support/messages.js'
import { headerEntries, headersIndex } from '../patches/write-head.js'

export const SENDING_METHODS = ['writeHead', 'flushHeaders', 'write', 'end'] as const
export type SendingMethod = (typeof SENDING_METHODS)[number]

const NOT_IN_HTTP2 = /^(?:http2-settings|keep-alive|proxy-connection|transfer-encoding|upgrade)$/i

/** Tries the calls of a held response on a copy, so that one which Node refuses throws in the handler, before the commit. */
export class DryRun {
  readonly #res: RawResponse
  readonly #copy: ServerResponse

  constructor(res: RawResponse) {
    const request = { method: res.req?.method, httpVersionMajor: 1, httpVersionMinor: 1, headers: {} }
    const http = process.getBuiltinModule('node:http')
    const copy = new http.ServerResponse(request as IncomingMessage)
    // The real response emits it too, when it gets the same call.
    copy.on('error', () => {})
    copy.statusCode = res.statusCode
    if (!('stream' in res)) {
      Object.assign(copy, { statusMessage: res.statusMessage, strictContentLength: res.strictContentLength })
      for (const [name, value] of Object.entries(res.getHeaders())) if (value !== undefined) copy.setHeader(name, value)
    }
    this.#res = res
    this.#copy = copy
  }

  get status(): number {
    return this.#copy.statusCode
  }

  get isEnded(): boolean {
    return this.#copy.writableEnded
  }

  /** Returns `false` for a `write` that has filled the buffer. */
  call(method: SendingMethod, args: unknown[]): boolean {
    const copy = this.#copy
    if ('stream' in this.#res && !copy.headersSent) checkHttp2Head(this.#res, method === 'writeHead' ? args : [])
    const withoutCallback = args.filter((arg) => typeof arg !== 'function')
    return Reflect.apply(copy[method], copy, withoutCallback) !== false
  }
}

function checkHttp2Head(res: RawResponse, args: unknown[]): void {
  const status = Number(args[0] ?? res.statusCode)
  const given = headerEntries(args[headersIndex(args)])?.map(([name]) => name) ?? []
  const header = [...res.getHeaderNames(), ...given].find((name) => NOT_IN_HTTP2.test(name))
  if (header === undefined && status >= 200) return
  const what = header === undefined ? `the status ${status}` : `the header ${header}`
  throw new RequestScopeError('ERR_INVALID_ARGUMENT', `A response over HTTP/2 cannot have ${what}.`)
}
