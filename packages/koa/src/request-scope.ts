import type { RequestScopeOptions } from '@request-scope/core'
import { createMount } from '@request-scope/core/adapter'
import type { Context, Middleware } from 'koa'
import { followApp } from './after-chain.js'
import { bindBody } from './body.js'

/**
 * Koa middleware that gives each request a scope. Mount it before the code that reads the scope.
 *
 * @example
 * app.use(requestScope({ trustHeader: true }))
 */
export function requestScope(options?: RequestScopeOptions<Context>): Middleware {
  const mount = createMount({ name: 'requestScope()', route: routeOf }, options)

  return function requestScope(ctx, next) {
    followApp(ctx)
    const exchange = mount(ctx, ctx.req, ctx.res)
    const leave = () => {
      bindBody(ctx, exchange.scope)
      exchange.release()
    }
    exchange.hold()
    const chain = exchange.run(next)
    chain.then(leave, leave)
    return chain
  }
}

/** Where @koa/router leaves the pattern. */
function routeOf(ctx: Context): string | undefined {
  return ctx._matchedRoute === undefined ? undefined : String(ctx._matchedRoute)
}
