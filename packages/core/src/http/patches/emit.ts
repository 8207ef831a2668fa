// Runs the listeners of `req` and `res` in the scope. It wraps `emit`, which reaches listeners whenever they were
// added, and leaves them as they are for `removeListener` to find. All requests share the wrappers.
import type { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import { bindCallbacks } from '../../propagation/bind-callbacks.js'
import { enter, tryGetScope } from '../../scope/current.js'
import { lifetimeOf } from '../../scope/lifetime.js'
import type { Scope } from '../../scope/types.js'
import type { RawRequest, RawResponse } from '../../support/messages.js'
import type { HttpExchange } from '../exchange.js'
import { checkForeignScope } from '../foreign-scope.js'
import { Ending } from '../response-end.js'
import { followSocket } from './socket.js'
import { type WriteHead, writeHeadBesideId } from './write-head.js'

type Destroy = (this: EventEmitter, error?: Error) => ServerResponse
type Emit = (this: EventEmitter, event: string | symbol, ...rest: unknown[]) => boolean

const FOLLOWED = Symbol('request-scope.followed')
const TAKE_CALLBACKS = ['write', 'writeContinue', 'writeProcessing', 'writeEarlyHints'] as const

/** What the shared wrappers know of one request. */
interface Followed {
  readonly exchange: HttpExchange
  readonly ending: Ending
  readonly requestEmit: Emit
  readonly responseEmit: Emit
  readonly writeHead: WriteHead
  readonly destroy: Destroy
  /** Called with `reply` and the arguments of `res.writeHead`, just before it. */
  readonly beforeHead: BeforeHead | undefined
  readonly reply: unknown
  /** The branch that began to read the body. */
  reader: Scope | undefined
}

export type BeforeHead = (reply: unknown, exchange: HttpExchange, args: unknown[]) => void

type Carrier = EventEmitter & { [FOLLOWED]: Followed }

export function followEvents(
  exchange: HttpExchange,
  req: RawRequest,
  res: RawResponse,
  beforeHead: BeforeHead | undefined,
  reply: unknown,
): void {
  const followed: Followed = {
    exchange,
    ending: new Ending(exchange, req, res),
    requestEmit: req.emit as Emit,
    responseEmit: res.emit as Emit,
    writeHead: res.writeHead as WriteHead,
    destroy: res.destroy as Destroy,
    beforeHead,
    reply,
    reader: undefined,
  }
  const request = req as unknown as Carrier
  const response = res as Carrier & ServerResponse
  response[FOLLOWED] = followed
  // Test helpers pass plain objects.
  if (followed.responseEmit !== undefined) response.emit = emitOnResponse
  if (followed.writeHead !== undefined) response.writeHead = writeHead as typeof response.writeHead
  if (followed.destroy !== undefined) response.destroy = destroy as typeof response.destroy
  if (followed.requestEmit !== undefined) {
    request[FOLLOWED] = followed
    request.emit = emitOnRequest
    if (mayHaveBody(req)) followReaders(request)
  }
  if (req.httpVersionMajor === 1) followSocket(req.socket)
  // A pipelined response is written out when the one before it finishes, in that one's context.
  if (res.socket === null) {
    bindCallbacks(
      res as ServerResponse,
      TAKE_CALLBACKS.filter((name) => typeof response[name] === 'function'),
    )
  }
  followed.ending.checkStart()
}

// These two only ever spread `rest`, so that V8 need not build the array.
function emitOnRequest(this: Carrier, event: string | symbol, ...rest: unknown[]): boolean {
  const { exchange, reader, requestEmit } = this[FOLLOWED]
  const scope = reader === undefined || lifetimeOf(reader).closed ? exchange.liveLatest() : reader
  if (needsNoEntry(this, event, scope)) return requestEmit.call(this, event, ...rest)
  return enter(scope, requestEmit.bind(this), event, ...rest)
}

function emitOnResponse(this: Carrier, event: string | symbol, ...rest: unknown[]): boolean {
  const { exchange, ending, responseEmit } = this[FOLLOWED]
  if (event === 'pipe') exchange.piped(...rest)
  const sequel = ending.before(event)
  try {
    if (needsNoEntry(this, event, exchange.scope)) return responseEmit.call(this, event, ...rest)
    return enter(exchange.scope, responseEmit.bind(this), event, ...rest)
  } finally {
    if (sequel) ending.after(sequel)
  }
}

function needsNoEntry(emitter: EventEmitter, event: string | symbol, scope: Scope): boolean {
  return tryGetScope() === scope || (emitter.listenerCount?.(event) === 0 && event !== 'error')
}

/** Every answer over HTTP/1 passes through here once. */
function writeHead(this: Carrier & ServerResponse, ...args: unknown[]): unknown {
  const followed = this[FOLLOWED]
  const { exchange } = followed
  checkForeignScope(exchange.scope, writeHead)
  exchange.answered()
  followed.beforeHead?.(followed.reply, exchange, args)
  if (args.length < 2 || !exchange.responseHeader) return Reflect.apply(followed.writeHead, this, args)
  return writeHeadBesideId(this, followed.writeHead, exchange.responseHeader, args)
}

/** Node does not call this when the client leaves, so it is the app that gives up on the response. */
function destroy(this: Carrier, error?: Error): ServerResponse {
  const followed = this[FOLLOWED]
  followed.exchange.answered()
  return followed.destroy.call(this, error)
}

/** Not by `headers`, which may be built only when it is first read. */
function mayHaveBody({ method, rawHeaders, httpVersionMajor }: RawRequest): boolean {
  return method !== 'GET' || httpVersionMajor === 2 || rawHeaders?.some(announcesBody) === true
}

function announcesBody(name: string): boolean {
  return (name.length === 14 || name.length === 17) && /^(?:content-length|transfer-encoding)$/i.test(name)
}

/** Notes the branch that starts to listen for the body. `pipe` and `once` go through `on`. */
function followReaders(req: Carrier): void {
  req.on = notingReader(req.on)
  req.addListener = notingReader(req.addListener)
}

function notingReader(original: Carrier['on']): Carrier['on'] {
  return function on(this: Carrier, event, listener) {
    if (event === 'data' || event === 'readable') noteReader(this[FOLLOWED])
    return original.call(this, event, listener)
  }
}

function noteReader(followed: Followed): void {
  const { reader, exchange } = followed
  const current = tryGetScope()
  if (!current?.parent || lifetimeOf(current).root.scope !== exchange.scope) return
  if (reader === undefined || lifetimeOf(reader).closed || isWithin(current, reader)) followed.reader = current
}

function isWithin(inner: Scope, outer: Scope): boolean {
  for (let scope = inner.parent; scope; scope = scope.parent) if (scope === outer) return true
  return false
}
