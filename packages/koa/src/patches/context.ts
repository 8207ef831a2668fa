// Koa sends the response and handles errors after the middleware chain has settled, and has no hook for either. So
// this file defines three members on each app's own `context`. For a request that has no scope, they act as before.
import {
  checkForeignScope,
  type Exchange,
  exchangeOf,
  isObserved,
  noteEntry,
  runForRequest,
  storage,
} from '@request-scope/core/adapter'
import type { Context } from 'koa'

const FOLLOWED = Symbol.for('request-scope.koa.followed')
const RESPOND = Symbol('request-scope.koa.respond')

type Responding = Context & { [RESPOND]?: boolean | undefined }

export function followApp(ctx: Context): void {
  if (FOLLOWED in ctx) return
  const context = ctx.app?.context as Context | undefined
  // A unit test may pass a plain object.
  if (!context || !Object.prototype.isPrototypeOf.call(context, ctx)) return
  Object.defineProperty(context, FOLLOWED, { value: true })
  followErrors(context)
  followRespond(context, context.respond)
  // Earlier middleware may have set it on this first request.
  if (Object.hasOwn(ctx, 'respond')) followRespond(ctx, ctx.respond, true)
  followBody(context)
  followBody(ctx.app.response)
}

function followErrors(context: Context): void {
  const { onerror } = context
  context.onerror = function (this: Context, error) {
    // Koa calls this at the end of every response, with no error.
    const exchange = error == null ? undefined : exchangeOf(this.req)
    if (!exchange) return onerror.call(this, error)
    // It also calls this with the socket's error, while the chain may still be at work.
    if (error !== this.req.socket?.errored && !exchange.busy) exchange.answered()
    return runForRequest(this.req, () => keepingHeader(this, exchange, () => onerror.call(this, error)))
  }
}

/** Koa's error handler removes all headers and sends the response in one go. */
function keepingHeader({ res }: Context, { responseHeader }: Exchange, handleError: () => void): void {
  const { removeHeader } = res
  const kept = responseHeader === false ? undefined : responseHeader.toLowerCase()
  res.removeHeader = (name) => {
    if (name.toLowerCase() !== kept) removeHeader.call(res, name)
  }
  try {
    handleError()
  } finally {
    res.removeHeader = removeHeader
  }
}

/** Koa reads `respond` just before it answers. If the client has left, Koa 2 then does nothing else that shows. */
function followRespond(target: Responding, value: boolean | undefined, enumerable = false): void {
  Object.defineProperty(target, RESPOND, { value, configurable: true })
  Object.defineProperty(target, 'respond', { get: getRespond, set: setRespond, configurable: true, enumerable })
}

function getRespond(this: Responding): boolean | undefined {
  const respond = this[RESPOND]
  if (respond !== false) noteAnswer(this)
  return respond
}

function setRespond(this: Responding, value: boolean): void {
  followRespond(this, value, true)
}

function noteAnswer(ctx: Context): void {
  const exchange = ctx.req && exchangeOf(ctx.req)
  if (!exchange || exchange.busy || ctx.res.writableEnded) return
  exchange.answered()
  // Serialising the body is this request's cost.
  if (isObserved()) noteEntry(exchange.scope)
  // It may also call the app's `toJSON` and getters. Koa does it in a promise callback of its own, which nothing can
  // wrap, and with whose end this entry ends. The response's events then follow in the scope, at no further cost.
  storage.enterWith(exchange.scope)
}

/** In Koa, to answer is to set the body. */
function followBody(target: object): void {
  let owner: object | null = target
  while (owner && !Object.hasOwn(owner, 'body')) owner = Object.getPrototypeOf(owner)
  const descriptor = owner ? Object.getOwnPropertyDescriptor(owner, 'body') : undefined
  const original = descriptor?.set
  if (!original) return
  function set(this: Context, body: unknown): void {
    const exchange = this.req && exchangeOf(this.req)
    if (exchange) checkForeignScope(exchange.scope, set)
    original?.call(this, body)
  }
  Object.defineProperty(target, 'body', { ...descriptor, set, enumerable: owner === target })
}
