import type { RequestScopeOptions } from '@request-scope/core'
import { createMount, type Exchange, runForRequest } from '@request-scope/core/adapter'
import type { Request, RequestHandler } from 'express'
import { makeCheapToExtend } from './patches/object-shapes.js'
import { patchRouters } from './patches/router.js'
import { routePattern } from './route-pattern.js'

/**
 * Express middleware that gives each request a scope. Mount it before the code that reads the scope.
 *
 * @example
 * app.use(requestScope({ trustHeader: true }))
 */
export function requestScope(options?: RequestScopeOptions<Request>): RequestHandler {
  const mount = createMount({ name: 'requestScope()', route: routePattern }, options)

  return function requestScope(req, res, next) {
    makeCheapToExtend(req, res)
    patchRouters(req.app)
    let exchange: Exchange
    try {
      exchange = mount(req, req, res)
    } catch (error) {
      runForRequest(req, () => next(error))
      return
    }
    exchange.run<[], void>(next)
  }
}
