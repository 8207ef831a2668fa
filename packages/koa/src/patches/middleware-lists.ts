// For Koa 2.15 to 3, and @koa/router. A middleware that hands `next` to a shared queue has it called in another request's
// scope. koa-compose makes each `next` out of our reach, but reads its list of middleware as it goes. So this file wraps
// the entries of `app.middleware`, and those of a router's layers, which each enter the scope of their `ctx`.
import { copyFunctionProperties, exchangeOf } from '@request-scope/core/internal'
import type { Context, Middleware } from 'koa'

const ENTERS_SCOPE = Symbol.for('request-scope.koa.enters-scope')
const ROUTE = Symbol.for('request-scope.koa.route')

type Entry = Middleware & { [ENTERS_SCOPE]?: true }

interface RoutedContext {
  /** The layers whose paths match, of every router so far. */
  matched?: { stack?: Entry[] }[]
  [ROUTE]?: unknown
}

/** Wraps the app's middleware that comes after `ours`, or all of it if `ours` is mounted further in. */
export function patchAppMiddleware({ app }: Context, ours: Middleware): void {
  const list: Entry[] = app.middleware
  // An app can add middleware while it serves.
  const last = list[list.length - 1]
  if (last !== ours && !last?.[ENTERS_SCOPE]) wrapEntries(list, list.indexOf(ours) + 1)
}

/** A router sets its private `_matchedRoute` once it has listed its layers in `ctx.matched`, and before it runs them. */
export function patchRouters(context: Context): void {
  Object.defineProperty(context, '_matchedRoute', { ...matchedRoute, enumerable: false })
}

const matchedRoute: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: RoutedContext) {
    return this[ROUTE]
  },
  set(this: RoutedContext, route: unknown) {
    // It becomes a property of the `ctx` itself, as it does without us.
    if (!(ROUTE in this)) Object.defineProperty(this, '_matchedRoute', matchedRoute)
    this[ROUTE] = route
    if (!Array.isArray(this.matched)) return
    for (const layer of this.matched) if (Array.isArray(layer?.stack)) wrapEntries(layer.stack, 0)
  },
}

function wrapEntries(list: Entry[], start: number): void {
  for (let index = start; index < list.length; index++) {
    const entry = list[index]
    if (typeof entry === 'function' && !entry[ENTERS_SCOPE]) list[index] = inScopeOfContext(entry)
  }
}

function inScopeOfContext(middleware: Middleware): Entry {
  const wrapper: Middleware = (ctx, next) => {
    const exchange = ctx?.req && exchangeOf(ctx.req)
    return !exchange || exchange.isEntered() ? middleware(ctx, next) : exchange.run(middleware, ctx, next)
  }
  return Object.defineProperty(copyFunctionProperties(wrapper, middleware), ENTERS_SCOPE, { value: true })
}
