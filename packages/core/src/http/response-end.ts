import type { Http2ServerResponse, ServerHttp2Stream } from 'node:http2'
import { Socket } from 'node:net'
import { type RawRequest, type RawResponse, wasEnded } from '../support/messages.js'
import { realTimers } from '../support/timers.js'
import type { HttpExchange } from './exchange.js'
import { trackSession } from './http2-sessions.js'
import { wasDestroyedByApp } from './patches/socket.js'
import { watchTransport } from './transport-close.js'
import { EXCHANGE } from './types.js'

/** When the response is over, counted from the moment that an event's listeners have run. */
export type EndTiming = 'now' | 'next turn' | 'next turn, unless detached'

/** Reads from a response's events whether it is over, and whether it was complete, and tells the exchange. */
export class ResponseEnd {
  readonly #exchange: HttpExchange
  readonly #req: RawRequest
  readonly #res: RawResponse
  readonly #stream: ServerHttp2Stream | undefined
  /** What the events so far have shown. `aborted` is final. */
  #state: 'unknown' | 'complete' | 'aborted' = 'unknown'
  #isDestroyedByApp = false

  constructor(exchange: HttpExchange, req: RawRequest, res: RawResponse) {
    this.#exchange = exchange
    this.#req = req
    this.#res = res
    this.#stream = req.httpVersionMajor === 2 ? (res as Http2ServerResponse).stream : undefined
  }

  /** The response may be over before we first see it, or be of a kind that never emits `close`. */
  checkInitialState(): void {
    const res = this.#res
    const stream = this.#stream
    const socket = stream ? undefined : res.socket
    // Those kinds: queued behind a pipelined response, and HEAD over HTTP/2.
    const mayNotClose = stream ? this.#req.method === 'HEAD' : !socket
    const transport = mayNotClose ? (stream ?? this.#req.socket) : undefined

    if (stream) trackSession(Object.assign(stream, { [EXCHANGE]: this.#exchange }))
    if (this.#isUpgrade() && this.#req.socket)
      this.#exchange.requestHold.markAsUpgrade(watchUpgrade(this.#req.socket, res))

    if (wasEnded(res) && res.writableFinished) {
      this.#state = 'complete'
      this.#endNextTurn()
    } else if (res.destroyed || stream?.destroyed || transport?.destroyed) {
      this.#end()
    } else if (transport?.once) {
      watchTransport(transport, res, this.#end.bind(this))
    } else if (socket?.destroyed) {
      this.#abort()
    }
  }

  /** Reads an event ahead of its listeners. Pass any result to `after` when they have run. */
  before(event: string | symbol): EndTiming | undefined {
    if (event === 'finish') {
      const timing = this.#beforeFinish()
      if (this.#state !== 'aborted') this.#exchange.responseFinished()
      return timing
    }
    if (event === 'close') return this.#beforeClose()
    // It reveals an `end()` that bypassed the patch for late responses.
    if (event === 'prefinish') this.#exchange.answered()
    return undefined
  }

  after(timing: EndTiming): void {
    if (timing === 'now') this.#report()
    else if (timing === 'next turn' || this.#res.socket) this.#endNextTurn()
  }

  /** `pipeline` also destroys a response whose client has disconnected. */
  beforeDestroy(): void {
    const transport = this.#stream ?? this.#req.socket
    if (!transport?.destroyed && transport?.writable !== false) this.#isDestroyedByApp = true
  }

  #beforeFinish(): EndTiming | undefined {
    if (this.#stream) {
      this.#abortUnlessComplete()
      return undefined
    }
    const { socket } = this.#res
    // Node emits `finish` also when the last write failed.
    if (socket?.destroyed || socket?.errored) this.#abort()
    else if (this.#state === 'unknown') this.#state = 'complete'
    // A response that the app made for an upgrade, with `assignSocket`, emits `close` only when its socket does.
    if (this.#isUpgrade() && socket instanceof Socket && !socket.closed) {
      socket.once('close', () => this.#endNextTurn())
      return undefined
    }
    // Node's server detaches the socket on `finish`, and then emits `close`. Emulations of it may do neither.
    return socket ? 'next turn, unless detached' : 'next turn'
  }

  #beforeClose(): EndTiming {
    const res = this.#res
    // serverless-http can emit `close` just ahead of `finish`. Node's server does that only on a dead socket.
    const isAheadOfFinish =
      this.#state === 'unknown' && !this.#stream && wasEnded(res) && res.socket?.destroyed !== true && !res.destroyed
    if (isAheadOfFinish) return 'next turn'
    this.#abortUnlessComplete()
    return 'now'
  }

  #abortUnlessComplete(): void {
    const stream = this.#stream
    if (stream ? this.#res.headersSent && !stream.aborted && !stream.rstCode : this.#state === 'complete') return
    // After an upgrade the handler writes to the socket, so there is no response to wait for on `res`.
    if (this.#isUpgrade()) this.#exchange.answered()
    this.#abort()
  }

  #abort(): void {
    this.#state = 'aborted'
    // Express destroys the socket, and not the response, for an error that comes after the headers.
    const isCutShort = !this.#stream && this.#res.headersSent && wasDestroyedByApp(this.#req.socket)
    const hasFailed = this.#isDestroyedByApp || isCutShort
    this.#exchange.abortSignal(hasFailed ? 'failed' : 'disconnected')
  }

  #isUpgrade(): boolean {
    return (this.#req as { upgrade?: boolean }).upgrade === true
  }

  #report(): void {
    this.#exchange.responseEnded(this.#state === 'aborted' ? 'aborted' : 'complete')
  }

  #end(): void {
    this.#abortUnlessComplete()
    this.#report()
  }

  #endNextTurn(): void {
    realTimers.setImmediate(this.#end.bind(this))
  }
}

/** Returns a test of whether the upgrade has happened. A WebSocket server writes its handshake to the socket itself. */
function watchUpgrade(socket: Socket, res: RawResponse): () => boolean {
  // express-ws routes a request after the handshake, with a response that has no socket.
  if (!res.socket) return () => socket.writable && socket.bytesWritten > 0
  const { bytesWritten } = socket
  return () => socket.writable && (res.headersSent ? res.statusCode === 101 : socket.bytesWritten > bytesWritten)
}
