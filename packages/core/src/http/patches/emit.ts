// For Node 20 to 26, through public methods alone. Wraps `emit` of `req` and `res`, which reaches listeners whenever they
// were added, and leaves them as they are for `removeListener` to find. All requests share the wrapper functions.
import type { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import { currentScope, enter } from '../../scope/storage.js'
import type { Scope } from '../../scope/types.js'
import type { RawRequest, RawResponse } from '../../support/messages.js'
import { type WriteHead, writeHeadWithId } from './write-head.js'

type Destroy = (this: EventEmitter, error?: Error) => unknown
type Emit = (this: EventEmitter, event: string | symbol, ...rest: unknown[]) => boolean

/** What the wrappers ask about, and report on, one request. */
export interface MessageObserver<Timing = unknown> {
  /** Where the response's listeners run. */
  readonly scope: Scope
  readonly idHeader: string | false
  /** Where the request's listeners run. */
  scopeOfBodyReader(): Scope
  onBodyListener(): void
  onPipe(source?: unknown): void
  /** Any result is passed to `afterResponseEvent` when the listeners have run. */
  beforeResponseEvent(event: string | symbol): Timing | undefined
  afterResponseEvent(timing: Timing): void
  /** `callee` is the function that the app called. */
  beforeWriteHead(args: unknown[], callee: WriteHead): void
  afterWriteHead(status: number): void
  beforeDestroy(): void
}

/** From Node 24.16, `req` has a `signal`. Later releases abort it in `req.destroy`, and outside any event of `req`. */
const hasRequestSignal = 'signal' in process.getBuiltinModule('node:http').IncomingMessage.prototype

const PATCH = Symbol('request-scope.patch')

interface Patch {
  readonly observer: MessageObserver
  readonly requestEmit: Emit
  readonly responseEmit: Emit
  readonly writeHead: WriteHead
  readonly destroy: Destroy
  readonly requestDestroy: Destroy | undefined
}

type Patched = EventEmitter & { [PATCH]: Patch }

export function patchMessages(req: RawRequest, res: RawResponse, observer: MessageObserver): void {
  const patch: Patch = {
    observer,
    requestEmit: req.emit as Emit,
    responseEmit: res.emit as Emit,
    writeHead: res.writeHead as WriteHead,
    destroy: res.destroy as Destroy,
    requestDestroy: hasRequestSignal ? (req.destroy as Destroy) : undefined,
  }
  const request = req as unknown as Patched
  const response = res as Patched & ServerResponse
  response[PATCH] = patch
  // Mocks of `req` and `res` in unit tests may lack any of these methods.
  if (patch.responseEmit !== undefined) response.emit = emitOnResponse
  if (patch.writeHead !== undefined) response.writeHead = writeHead as typeof response.writeHead
  if (patch.destroy !== undefined) response.destroy = destroy as typeof response.destroy
  if (patch.requestEmit === undefined) return
  request[PATCH] = patch
  request.emit = emitOnRequest
  if (patch.requestDestroy) req.destroy = destroyRequest as never
  if (mayHaveBody(req)) {
    // `pipe` and `once` go through `on`.
    request.on = reportBodyListeners(request.on)
    request.addListener = reportBodyListeners(request.addListener)
  }
}

// These two only ever spread `rest`, so that V8 need not build the array.
function emitOnRequest(this: Patched, event: string | symbol, ...rest: unknown[]): boolean {
  const { observer, requestEmit } = this[PATCH]
  const scope = isHeard(this, event) ? observer.scopeOfBodyReader() : undefined
  if (!scope || scope === currentScope()) return requestEmit.call(this, event, ...rest)
  return enter(scope, requestEmit.bind(this), event, ...rest)
}

function emitOnResponse(this: Patched, event: string | symbol, ...rest: unknown[]): boolean {
  const { observer, responseEmit } = this[PATCH]
  if (event === 'pipe') observer.onPipe(...rest)
  const timing = observer.beforeResponseEvent(event)
  try {
    if (!isHeard(this, event) || observer.scope === currentScope()) return responseEmit.call(this, event, ...rest)
    return enter(observer.scope, responseEmit.bind(this), event, ...rest)
  } finally {
    if (timing) observer.afterResponseEvent(timing)
  }
}

/** Whether an event runs any code. Most of a request's events have no listener, and need no scope. */
function isHeard(emitter: EventEmitter, event: string | symbol): boolean {
  return emitter.listenerCount?.(event) !== 0 || event === 'error'
}

/** Reports the head of the response. Every HTTP/1 response passes through here once. */
function writeHead(this: Patched & ServerResponse, ...args: unknown[]): unknown {
  const { observer, writeHead: original } = this[PATCH]
  observer.beforeWriteHead(args, writeHead as WriteHead)
  const result =
    args.length < 2 || !observer.idHeader
      ? Reflect.apply(original, this, args)
      : writeHeadWithId(this, original, observer.idHeader, args)
  observer.afterWriteHead(this.statusCode)
  return result
}

function destroy(this: Patched, error?: Error): unknown {
  const patch = this[PATCH]
  patch.observer.beforeDestroy()
  return patch.destroy.call(this, error)
}

function destroyRequest(this: Patched & RawRequest, error?: Error): unknown {
  const { observer, requestDestroy } = this[PATCH]
  // A request that has been read to its end aborts nothing.
  if (this.readableEnded && this.complete) return requestDestroy?.call(this, error)
  return enter(observer.scope, () => requestDestroy?.call(this, error))
}

/** Whether the request may have a body. It reads `rawHeaders`, because Node builds `headers` only on first use. */
function mayHaveBody({ method, rawHeaders, httpVersionMajor }: RawRequest): boolean {
  if (method !== 'GET' || httpVersionMajor === 2) return true
  for (let name = 0; name < rawHeaders?.length; name += 2) if (announcesBody(rawHeaders[name] as string)) return true
  return false
}

function announcesBody(name: string): boolean {
  return (name.length === 14 || name.length === 17) && /^(?:content-length|transfer-encoding)$/i.test(name)
}

function reportBodyListeners(original: Patched['on']): Patched['on'] {
  return function on(this: Patched, event, listener) {
    if (event === 'data' || event === 'readable') this[PATCH].observer.onBodyListener()
    return original.call(this, event, listener)
  }
}
