// For Node 20 to 26, through public members alone.
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { currentScope } from '../../scope/storage.js'
import type { Method } from '../../support/functions.js'
import type { RawResponse } from '../../support/messages.js'
import { SENDING_METHODS } from './dry-run.js'
import type { ResponseOwner } from './held-response.js'

/** Remembers a response as it was before the transaction, so that an error response can take the place of a success. */
export class ResponseRestorer {
  readonly #res: RawResponse
  readonly #methods: Readonly<Record<string, Method>>
  readonly #owner: ResponseOwner
  readonly #headers: OutgoingHttpHeaders
  readonly #sources: Readable[] = []

  constructor(res: RawResponse, methods: Readonly<Record<string, Method>>, owner: ResponseOwner) {
    this.#res = res
    this.#methods = methods
    this.#owner = owner
    this.#headers = copyHeaders(res.getHeaders())
    res.on('pipe', (source: Readable) => this.#sources.push(source))
  }

  /** `heldArguments` are those of the calls that will not be made, whose callbacks the handler may be waiting for. */
  restore(wasStreaming: boolean, heldArguments: unknown[]): void {
    const res = this.#res
    this.#restoreMethods()
    if (!res.headersSent) this.#restoreHead(wasStreaming || this.#sources.length > 0)
    const sources = this.#sources.splice(0)
    for (const source of sources) source.unpipe?.(res)
    res.once('close', () => {
      for (const source of sources) source.destroy?.()
      for (const callback of heldArguments)
        if (typeof callback === 'function') callback(new Error('The response was not sent.'))
    })
  }

  #restoreHead(closesConnection: boolean): void {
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

  /** Later middleware, such as compression, has seen the response end, and its wrappers would swallow another. */
  #restoreMethods(): void {
    const res = this.#res
    const owner = this.#owner
    const unless = (name: string, isIgnored: () => boolean): void => {
      const method = this.#methods[name] as Method
      Reflect.set(res, name, (...args: unknown[]) => (isIgnored() ? name !== 'write' && res : method.apply(res, args)))
    }
    Reflect.set(res, 'on', this.#methods.on)
    for (const name of SENDING_METHODS) unless(name, () => owner.isCallerInside)
    // `pipeline` calls it from wherever its source fails.
    unless('destroy', () => currentScope() !== owner.outside)
  }
}

/** Copies the arrays too, since a cookie is appended in place. */
export function copyHeaders<Headers extends object>(headers: Headers): Headers {
  const entries = Object.entries(headers).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value])
  return Object.fromEntries(entries)
}
