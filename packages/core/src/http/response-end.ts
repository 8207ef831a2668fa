import type { Http2ServerResponse, ServerHttp2Stream } from 'node:http2'
import { type RawRequest, type RawResponse, wasEnded } from '../support/messages.js'
import { realTimers } from '../support/timers.js'
import type { HttpExchange } from './exchange.js'
import { watchTransport } from './transport-close.js'

/** When the response is over, once an event's listeners have run. */
type Sequel = 'now' | 'soon' | 'soon, unless detached'

/** Reads from a response's events whether it is over, and whether it was complete, and tells the exchange. */
export class Ending {
  readonly #exchange: HttpExchange
  readonly #req: RawRequest
  readonly #res: RawResponse
  readonly #stream: ServerHttp2Stream | undefined
  #finished = false

  constructor(exchange: HttpExchange, req: RawRequest, res: RawResponse) {
    this.#exchange = exchange
    this.#req = req
    this.#res = res
    this.#stream = req.httpVersionMajor === 2 ? (res as Http2ServerResponse).stream : undefined
  }

  /** The response may be over before we first see it, or be of a kind that never emits `close`. */
  checkStart(): void {
    const res = this.#res
    const stream = this.#stream
    const socket = stream ? undefined : res.socket
    // Those kinds: queued behind a pipelined response, and HEAD over HTTP/2.
    const mayNotClose = stream ? this.#req.method === 'HEAD' : !socket
    const transport = mayNotClose ? (stream ?? this.#req.socket) : undefined
    this.#finished = wasEnded(res) && res.writableFinished

    if (this.#finished) this.#endSoon()
    else if (res.destroyed || stream?.destroyed || transport?.destroyed) this.#end()
    else if (transport?.once) watchTransport(transport, res, this.#end.bind(this))
    else if (socket?.destroyed) this.#exchange.cutOff()
  }

  /** Call it before an event's listeners, and pass any result to `after` when they have run. */
  before(event: string | symbol): Sequel | undefined {
    if (event === 'finish') return this.#beforeFinish()
    if (event === 'close') return this.#beforeClose()
    // It tells of an `end()` that went round the wrapper for late answers.
    if (event === 'prefinish') this.#exchange.answered()
    return undefined
  }

  after(sequel: Sequel): void {
    if (sequel === 'now') this.#exchange.responseOver()
    else if (sequel === 'soon' || this.#res.socket) this.#endSoon()
  }

  #beforeFinish(): Sequel | undefined {
    if (this.#stream) {
      this.#judge()
      return undefined
    }
    const { socket } = this.#res
    // Node emits `finish` also when the last write failed.
    if (socket?.destroyed || socket?.errored) this.#exchange.cutOff()
    this.#finished = true
    // Node's server detaches the socket on `finish`, and then emits `close`. Stand-ins for it may do neither.
    return socket ? 'soon, unless detached' : 'soon'
  }

  #beforeClose(): Sequel {
    const res = this.#res
    // serverless-http can emit `close` just ahead of `finish`. Node's server does that only on a dead socket.
    const isEarly =
      !this.#finished && !this.#stream && wasEnded(res) && res.socket?.destroyed !== true && !res.destroyed
    if (isEarly) return 'soon'
    this.#judge()
    return 'now'
  }

  #judge(): void {
    const stream = this.#stream
    if (stream ? this.#res.headersSent && !stream.aborted && !stream.rstCode : this.#finished) return
    // After an upgrade the answer is written to the socket, so there is none to wait for on `res`.
    if ((this.#req as { upgrade?: boolean }).upgrade) this.#exchange.answered()
    this.#exchange.cutOff()
  }

  #end(): void {
    this.#judge()
    this.#exchange.responseOver()
  }

  #endSoon(): void {
    realTimers.setImmediate(this.#end.bind(this))
  }
}
