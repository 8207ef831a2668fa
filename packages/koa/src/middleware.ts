import type { RequestScopeOptions } from '@request-scope/core'
import { acquireHold, createMount } from '@request-scope/core/adapter'
import { checkCalled } from '@request-scope/core/internal'
import type { Context, Middleware } from 'koa'
import { bindBody } from './patches/body-stream.js'
import { patchContext } from './patches/context.js'
import { patchAppMiddleware } from './patches/middleware-lists.js'
import { patchRespond } from './patches/respond.js'

/**
 * Koa middleware that gives each request a scope. Mount it before the code that reads the scope.
 *
 * @example
 * app.use(requestScope({ trustHeader: true }))
 */
export function requestScope(options?: RequestScopeOptions<Context>, ...none: never[]): Middleware {
  checkCalled(none)
  const mount = createMount({ name: 'requestScope()', route: routePattern, awaitsSetup: true }, options)

  return function requestScope(ctx, next) {
    // A unit test may pass a plain object.
    if (ctx.app?.context && Object.prototype.isPrototypeOf.call(ctx.app.context, ctx)) {
      patchContext(ctx)
      patchRespond(ctx)
      patchAppMiddleware(ctx, requestScope)
    }
    const exchange = mount(ctx, ctx.req, ctx.res)
    const hold = acquireHold(exchange)
    function leave(): void {
      bindBody(ctx, exchange.scope)
      hold.release()
    }
    let chain: Promise<unknown>
    try {
      chain = exchange.pendingSetup?.then(() => exchange.run(next)) ?? Promise.resolve(exchange.run(next))
    } catch (error) {
      chain = Promise.reject(error)
    }
    // Koa gets the new promise, so that a rejection which earlier middleware ignores is still unhandled.
    return chain.then(
      (result) => {
        leave()
        return result
      },
      (error) => {
        exchange.failed(error)
        leave()
        throw error
      },
    )
  }
}

/** Where @koa/router leaves the pattern. */
function routePattern(ctx: Context): string | undefined {
  return ctx._matchedRoute === undefined ? undefined : String(ctx._matchedRoute)
}
