import type { EventEmitter } from 'node:events'
import type { Http2ServerResponse, ServerHttp2Stream } from 'node:http2'
import { enter, tryGetScope } from '../scope/current.js'
import type { Scope } from '../scope/types.js'
import { type RawRequest, type RawResponse, wasEnded } from '../support/messages.js'
import type { HttpExchange } from './exchange.js'
import { watchTransport } from './transport.js'

type EmitArgs = [event: string | symbol, ...rest: unknown[]]
type Emit = (this: EventEmitter, ...args: EmitArgs) => boolean

/**
 * Runs the listeners of `req` and `res` in the scope, and tells the exchange how the response ends. It wraps `emit`,
 * which reaches listeners whenever they were added, and leaves them as they are for `removeListener` to find.
 */
export function followEvents(exchange: HttpExchange, req: RawRequest, res: RawResponse): void {
  const requestEmit = req.emit as Emit | undefined
  const responseEmit = res.emit as Emit
  const ending = new Ending(exchange, req, res)

  function emitOnRequest(this: EventEmitter, ...args: EmitArgs): boolean {
    const scope = exchange.liveLatest()
    if (needsNoEntry(scope, this, args[0])) return (requestEmit as Emit).apply(this, args)
    return emitIn(scope, this, requestEmit as Emit, ...args)
  }

  function emitOnResponse(this: EventEmitter, ...args: EmitArgs): boolean {
    const event = args[0]
    if (event === 'finish') return ending.finish(responseEmit, ...args)
    if (event === 'close') return ending.close(responseEmit, ...args)
    // `prefinish` tells of an `end()` that went round the exchange's wrapper. A pipe never ends a dead response.
    if (event === 'prefinish' || event === 'pipe') exchange.answered()
    return emitIn(exchange.scope, this, responseEmit, ...args)
  }

  // Declared above and not here: V8 puts a function literal that is assigned to a property straight into the old
  // generation, from where it keeps the whole request alive until the next full collection.
  res.emit = emitOnResponse
  // Test helpers pass plain objects as requests.
  if (requestEmit) req.emit = emitOnRequest
  ending.checkStart()
}

function emitIn(scope: Scope, emitter: EventEmitter, emit: Emit, ...args: EmitArgs): boolean {
  if (needsNoEntry(scope, emitter, args[0])) return emit.apply(emitter, args)
  return enter(scope, emit.bind(emitter), ...args)
}

function needsNoEntry(scope: Scope, emitter: EventEmitter, event: string | symbol): boolean {
  return tryGetScope() === scope || (emitter.listenerCount(event) === 0 && event !== 'error')
}

/** Reads from a response's events whether it is over, and whether it was complete. */
class Ending {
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
    else if (transport) watchTransport(transport, res, this.#end.bind(this))
    else if (socket?.destroyed) this.#exchange.cutOff()
  }

  finish(emit: Emit, ...args: EmitArgs): boolean {
    const res = this.#res
    if (this.#stream) {
      this.#judge()
      return emitIn(this.#exchange.scope, res, emit, ...args)
    }
    const { socket } = res
    // Node emits `finish` also when the last write failed.
    if (socket?.destroyed || socket?.errored) this.#exchange.cutOff()
    this.#finished = true
    try {
      return emitIn(this.#exchange.scope, res, emit, ...args)
    } finally {
      // Node's server detaches the socket on `finish`, and then emits `close`. Stand-ins for it may do neither.
      if (!socket || res.socket) this.#endSoon()
    }
  }

  close(emit: Emit, ...args: EmitArgs): boolean {
    const res = this.#res
    // serverless-http can emit `close` just ahead of `finish`. Node's server does that only on a dead socket.
    const isEarly =
      !this.#finished && !this.#stream && wasEnded(res) && res.socket?.destroyed !== true && !res.destroyed
    if (!isEarly) this.#judge()
    try {
      return emitIn(this.#exchange.scope, res, emit, ...args)
    } finally {
      if (isEarly) this.#endSoon()
      else this.#exchange.responseOver()
    }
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
    setImmediate(this.#end.bind(this))
  }
}
