// Koa sends the response and handles errors after the middleware chain has settled, and has no hook for either. So
// this file defines two members on each app's own `context`. For a request that has no scope, they act as before.
import { type Exchange, exchangeOf, isObserved, noteEntry, runForRequest } from '@request-scope/core/adapter'
import type { Context } from 'koa'

const FOLLOWED = Symbol.for('request-scope.koa.followed')

export function followApp(ctx: Context): void {
  if (FOLLOWED in ctx) return
  const context: Context = Object.getPrototypeOf(ctx)
  Object.defineProperty(context, FOLLOWED, { value: true })
  followErrors(context)
  followRespond(context)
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
function followRespond(context: Context): void {
  const { respond } = context
  Object.defineProperty(context, 'respond', {
    configurable: true,
    get(this: Context) {
      if (respond !== false) noteAnswer(this)
      return respond
    },
    set(this: Context, value: boolean) {
      Object.defineProperty(this, 'respond', { value, writable: true, enumerable: true, configurable: true })
    },
  })
}

function noteAnswer(ctx: Context): void {
  const exchange = ctx.req && exchangeOf(ctx.req)
  if (!exchange || exchange.busy) return
  exchange.answered()
  // Serialising the body is this request's cost.
  if (isObserved()) noteEntry(exchange.scope)
}
