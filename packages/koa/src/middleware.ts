import type { RequestScopeOptions } from '@request-scope/core'
import { createMount, type Exchange } from '@request-scope/core/adapter'
import type { Context, Middleware } from 'koa'
import { bindBody } from './patches/body-stream.js'
import { followApp } from './patches/context.js'

/**
 * Koa middleware that gives each request a scope. Mount it before the code that reads the scope.
 *
 * @example
 * app.use(requestScope({ trustHeader: true }))
 */
export function requestScope(options?: RequestScopeOptions<Context>): Middleware {
  const mount = createMount({ name: 'requestScope()', route: routePattern }, options)

  return function requestScope(ctx, next) {
    followApp(ctx)
    const exchange = mount(ctx, ctx.req, ctx.res)
    exchange.hold()
    let chain: Promise<unknown>
    try {
      chain = Promise.resolve(exchange.run(next))
    } catch (error) {
      chain = Promise.reject(error)
    }
    // Koa gets the new promise, so that a rejection which earlier middleware ignores is still unhandled.
    return chain.then(
      (result) => {
        leave(ctx, exchange)
        return result
      },
      (error) => {
        leave(ctx, exchange)
        throw error
      },
    )
  }
}

function leave(ctx: Context, exchange: Exchange): void {
  bindBody(ctx, exchange.scope)
  exchange.release()
}

/** Where @koa/router leaves the pattern. */
function routePattern(ctx: Context): string | undefined {
  return ctx._matchedRoute === undefined ? undefined : String(ctx._matchedRoute)
}
