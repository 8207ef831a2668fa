// For Koa 2.15 to 3, through public members alone. Koa handles errors after the middleware chain has settled, and has no
// hook for that. So this file overrides members of each app's own `context`. Without a scope, they act as before.
import { checkForeignScope, exchangeOf, type HttpExchange } from '@request-scope/core/internal'
import type { Context } from 'koa'
import { patchRouters } from './middleware-lists.js'

const PATCHED = Symbol.for('request-scope.koa.context')

export function patchContext(ctx: Context): void {
  if (PATCHED in ctx) return
  const context = ctx.app.context as Context
  Object.defineProperty(context, PATCHED, { value: true })
  patchErrorHandler(context)
  patchErrorEvent(ctx.app)
  patchRouters(context)
  patchBodySetter(context)
  patchBodySetter(ctx.app.response)
}

function patchErrorHandler(context: Context): void {
  const { onerror } = context
  context.onerror = function (this: Context, error) {
    // Koa calls this at the end of every response, with no error.
    const exchange = error == null ? undefined : exchangeOf(this.req)
    if (!exchange) return onerror.call(this, error)
    // It also calls this with the socket's error, while the chain may still be running.
    if (error !== this.req.socket?.errored) {
      exchange.transaction?.fail(error)
      if (!exchange.busy) exchange.answered()
    }
    return exchange.runOutsideTransaction(() => keepingIdHeader(this, exchange, () => onerror.call(this, error)))
  }
}

/** Reports the errors that Koa, or the app's own error middleware, emits. A listener would turn off Koa's default one. */
function patchErrorEvent(app: Context['app']): void {
  const original = app.emit
  function emit(this: Context['app'], event: string | symbol, ...args: [error?: unknown, ctx?: object]): boolean {
    const [error, ctx] = args
    const exchange = event === 'error' && ctx ? exchangeOf(ctx) : undefined
    const { req, res } = (ctx ?? {}) as Partial<Context>
    // A client disconnect does not decide the request's transaction, and nothing would replace a response that has begun.
    if (error === req?.socket?.errored || res?.headersSent) exchange?.recordError(error)
    else exchange?.failed(error)
    return original.call(this, event, ...args)
  }
  Object.defineProperty(app, 'emit', { value: emit, writable: true, configurable: true })
}

/** Koa's error handler removes all headers and sends the response in one go. */
function keepingIdHeader({ res }: Context, { responseHeader }: HttpExchange, handleError: () => void): void {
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

/** In Koa an app responds by setting the body, so that is where a callback in another request's scope shows. */
function patchBodySetter(target: object): void {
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
