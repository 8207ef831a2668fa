// For Koa 2.15 to 3. Koa sends the response after the middleware chain has settled, and so outside the scope, though that
// calls the app's `toJSON` and getters. Koa 2 then does nothing visible if the client has disconnected. This file wraps
// the app's private `handleRequest`, which calls `middleware(ctx).then(respond)`, to run that last step in the scope.
import { types } from 'node:util'
import {
  callerName,
  exchangeOf,
  type HttpExchange,
  isObserved,
  noteEntry,
  storage,
  type ThenCallback,
  warnOfUnknownInternals,
} from '@request-scope/core/internal'
import type { Context } from 'koa'

type Middleware = (ctx: Context) => Promise<unknown>

interface App {
  handleRequest?(ctx: Context, middleware: Middleware): unknown
  [PATCHED]?: true
}

const PATCHED = Symbol('request-scope.koa.patched')
const WRAPPED = Symbol('request-scope.koa.wrapped')

export function patchRespond(ctx: Context & { [WRAPPED]?: true }): void {
  if (ctx[WRAPPED]) return
  const app = ctx.app as App
  if (!app[PATCHED]) patchHandleRequest(app)
  ctx[WRAPPED] = true
  patchRequestInProgress(ctx)
}

function patchHandleRequest(app: App): void {
  Object.defineProperty(app, PATCHED, { value: true })
  const isOwn = Object.hasOwn(app, 'handleRequest')
  const own = app.handleRequest
  if (typeof own !== 'function') {
    warnOfUnknownInternals('WARN_UNKNOWN_KOA', 'app.handleRequest', 'a body may be serialized outside the scope')
    return
  }
  function handleRequest(this: App, ctx: Context & { [WRAPPED]?: true }, middleware: Middleware): unknown {
    // Looked up on each call, since a tracer may patch the class later.
    const original = isOwn ? own : Object.getPrototypeOf(app).handleRequest
    ctx[WRAPPED] = true
    return original.call(this, ctx, (ctx: Context) => new Chain(ctx, middleware(ctx)))
  }
  Object.defineProperty(app, 'handleRequest', { value: handleRequest, writable: true, configurable: true })
}

/** A proxy for the promise of the middleware chain. */
class Chain {
  readonly #ctx: Context
  readonly #promise: Promise<unknown>

  constructor(ctx: Context, promise: Promise<unknown>) {
    this.#ctx = ctx
    this.#promise = promise
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a proxy for a promise
  then(respond?: ThenCallback, onError?: ThenCallback): Promise<unknown> {
    const ctx = this.#ctx
    return this.#promise.then((result) => {
      const exchange = exchangeOf(ctx.req)
      if (!exchange || !respond) return respond ? respond(result) : result
      if (ctx.respond !== false) noteResponse(exchange)
      return exchange.runOutsideTransaction(respond, result)
    }, onError)
  }
}

// It inherits `catch` and `finally`, for a subclass of Koa that calls those.
Object.setPrototypeOf(Chain.prototype, Promise.prototype)

/**
 * An app's first requests are inside `handleRequest` before we can wrap it. For those, Koa's own read of `ctx.respond`
 * is the only sign. The stack tells it from a read by any other code, which must stay in its own scope.
 */
function patchRequestInProgress(ctx: Context): void {
  let value = ctx.respond
  function get(): boolean | undefined {
    const exchange = exchangeOf(ctx.req)
    if (!exchange || value === false || callerName(get) !== 'respond') return value
    noteResponse(exchange)
    // The entry ends with a native promise's callback. Bluebird runs those of other requests in the same context.
    if (!types.isPromise(Promise.resolve())) return value
    if (isObserved()) noteEntry(exchange.scope)
    storage.enterWith(exchange.scope)
    return value
  }
  function set(next: boolean): void {
    value = next
    Object.defineProperty(ctx, 'respond', { enumerable: true })
  }
  Object.defineProperty(ctx, 'respond', { get, set, configurable: true, enumerable: Object.hasOwn(ctx, 'respond') })
}

function noteResponse(exchange: HttpExchange): void {
  if (!exchange.busy) exchange.answered()
}
