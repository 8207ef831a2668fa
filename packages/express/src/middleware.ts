import type { RequestScopeOptions } from '@request-scope/core'
import { bindNext, createMount, type Exchange, runForRequest } from '@request-scope/core/adapter'
import { checkCalled } from '@request-scope/core/internal'
import type { NextFunction, Request, RequestHandler } from 'express'
import { makeCheapToExtend } from './patches/object-shapes.js'
import { patchRouters } from './patches/router.js'
import { routePattern } from './route-pattern.js'

/**
 * Express middleware that gives each request a scope. Mount it before the code that reads the scope.
 *
 * @example
 * app.use(requestScope({ trustHeader: true }))
 */
export function requestScope(options?: RequestScopeOptions<Request>, ...none: never[]): RequestHandler {
  checkCalled(none)
  const mount = createMount({ name: 'requestScope()', route: routePattern, awaitsSetup: true }, options)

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
    if (exchange.pendingSetup) continueAfter(exchange.pendingSetup, exchange, next)
    else exchange.run<[], void>(next)
  }
}

function continueAfter(setup: Promise<void>, exchange: Exchange, next: NextFunction): void {
  const goOn = bindNext(exchange, next)
  setup.then(() => goOn(), goOn)
}
