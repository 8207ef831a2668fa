import type { EventEmitter } from 'node:events'
import type { Http2ServerResponse } from 'node:http2'
import { enter } from '../current.js'
import type { Scope } from '../types.js'
import type { HttpExchange } from './exchange.js'
import { type RawRequest, type RawResponse, wasEnded } from './messages.js'

type Emit = (this: EventEmitter, ...args: [event: string | symbol, ...rest: unknown[]]) => boolean

/**
 * Runs the listeners of `req` and `res` in the scope, and tells the exchange how the response ends. It wraps `emit`,
 * which reaches listeners whenever they were added, and leaves them as they are for `removeListener` to find.
 */
export function followEvents(exchange: HttpExchange, req: RawRequest, res: RawResponse): void {
  const emitOnRequest = req.emit as Emit | undefined
  const emitOnResponse = res.emit as Emit
  const stream = req.httpVersionMajor === 2 ? (res as Http2ServerResponse).stream : undefined
  let finished = wasEnded(res) && res.writableFinished

  function noteClose(): void {
    // After an upgrade the answer is written to the socket, so there is none to wait for on `res`.
    if ((req as { upgrade?: boolean }).upgrade) exchange.answered()
    const isComplete = stream ? res.headersSent && !stream.aborted && !stream.rstCode : finished
    if (!isComplete) exchange.cutOff()
  }

  function close(): void {
    noteClose()
    exchange.responseOver()
  }

  // Test helpers pass plain objects as requests.
  if (emitOnRequest) {
    req.emit = function emit(this: EventEmitter, ...args: Parameters<Emit>) {
      return emitIn(exchange.liveLatest(), this, emitOnRequest, args)
    }
  }

  res.emit = function emit(this: EventEmitter, ...args: Parameters<Emit>) {
    const event = args[0]
    const socket = (event === 'finish' || event === 'close') && !stream ? res.socket : undefined
    // serverless-http can emit `close` just ahead of `finish`. Node's server does that only on a dead socket.
    const isEarlyClose =
      event === 'close' && !finished && wasEnded(res) && socket && !socket.destroyed && !res.destroyed
    // `prefinish` tells of an `end()` that went round the exchange's wrapper. A pipe never ends a dead response.
    if (event === 'prefinish' || event === 'pipe') exchange.answered()
    else if ((event === 'close' && !isEarlyClose) || (event === 'finish' && stream)) noteClose()
    else if (event === 'finish') {
      // Node emits `finish` also when the last write failed.
      if (socket?.destroyed || socket?.errored) exchange.cutOff()
      finished = true
    }

    try {
      return emitIn(exchange.scope, this, emitOnResponse, args)
    } finally {
      if (isEarlyClose) setImmediate(close)
      else if (event === 'close') exchange.responseOver()
      // Node's server detaches the socket on `finish`, and then emits `close`. Stand-ins for it may do neither.
      else if (event === 'finish' && !stream && (!socket || res.socket)) setImmediate(close)
    }
  }

  // A response that is queued behind a pipelined one, or answers HEAD over HTTP/2, may never emit `close`.
  const mayNotClose = stream ? req.method === 'HEAD' : !res.socket
  const transport = mayNotClose ? (stream ?? req.socket) : undefined
  if (finished) setImmediate(close)
  else if (res.destroyed || stream?.destroyed || transport?.destroyed) close()
  else if (transport) watchTransport(transport, res, close)
  else if (!stream && res.socket?.destroyed) exchange.cutOff()
}

function emitIn(scope: Scope, emitter: EventEmitter, emit: Emit, args: Parameters<Emit>): boolean {
  if (emitter.listenerCount(args[0]) === 0 && args[0] !== 'error') return emit.apply(emitter, args)
  return enter<Parameters<typeof Reflect.apply>, boolean>(scope, Reflect.apply, emit, emitter, args)
}

/** One listener for each socket, however many requests are pipelined on it. */
const closers = new WeakMap<EventEmitter, Set<() => void>>()

function watchTransport(transport: EventEmitter, res: EventEmitter, close: () => void): void {
  const waiting = closers.get(transport) ?? listenForClose(transport)
  waiting.add(close)
  const forget = () => waiting.delete(close)
  res.once('socket', forget).once('finish', forget)
}

function listenForClose(transport: EventEmitter): Set<() => void> {
  const waiting = new Set<() => void>()
  closers.set(transport, waiting)
  transport.once('close', () => {
    for (const close of waiting) close()
    waiting.clear()
  })
  return waiting
}
