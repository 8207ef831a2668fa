// For Node 20 to 26, through public members alone.
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { RawResponse } from '../../support/messages.js'

/** Remembers a response's head as it was before the transaction, so that an error response can take the place of a success. */
export class HeadRestorer {
  readonly #res: RawResponse
  readonly #headers: OutgoingHttpHeaders

  constructor(res: RawResponse) {
    this.#res = res
    this.#headers = copyHeaders(res.getHeaders())
  }

  restore(closesConnection: boolean): void {
    const res = this.#res
    // A shutdown may have set that one.
    for (const name of res.getHeaderNames())
      if (!(name in this.#headers) && name !== 'connection') res.removeHeader(name)
    for (const [name, value] of Object.entries(this.#headers))
      if (value !== undefined && res.getHeader(name) !== value) res.setHeader(name, value)
    res.statusCode = 500
    if ('stream' in res) return
    ;(res as ServerResponse).statusMessage = ''
    // The writer gets an error when the response is over, for which Express destroys the connection.
    if (closesConnection) res.setHeader('Connection', 'close')
  }
}

/** Copies the arrays too, since a cookie is appended in place. */
export function copyHeaders<Headers extends object>(headers: Headers): Headers {
  const entries = Object.entries(headers).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value])
  return Object.fromEntries(entries)
}
