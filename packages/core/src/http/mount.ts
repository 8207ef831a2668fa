import { enter } from '../current.js'
import { show } from '../errors.js'
import { OpenedScope } from '../scope.js'
import { shared } from '../shared.js'
import { isThenable } from '../thenable.js'
import { followEvents } from './events.js'
import { EXCHANGE, type Exchange, HttpExchange } from './exchange.js'
import type { RawRequest, RawResponse } from './messages.js'
import { type RequestScopeOptions, readOptions } from './options.js'

/** How a framework differs from the others. */
export interface Framework<Request> {
  /** The function that users call, as errors name it. */
  name: string
  /** The pattern of the route that the request matched, if any. */
  route?(request: Request): string | undefined
}

/**
 * Opens the request's scope, or finds the one that it has. If one of the user's functions throws, so does this, and
 * `exchangeOf` tells whether there is a scope for the error handlers to run in.
 */
export type Mount<Request> = (request: Request, req: RawRequest, res: RawResponse) => Exchange

type Marked = RawRequest & { [EXCHANGE]?: Exchange; originalUrl?: string }

/** Checks the options, and returns the function that an adapter calls for each request. */
export function createMount<Request>(
  framework: Framework<Request>,
  options: RequestScopeOptions<Request> = {},
): Mount<Request> {
  const settings = readOptions(framework.name, options)
  const { setup, responseHeader } = settings

  function open(request: Request, req: Marked, res: RawResponse): Exchange {
    const id = settings.chooseId(request, req)
    const scope = new OpenedScope(settings, id, req.method ?? 'GET', req.originalUrl ?? req.url)
    const exchange = new HttpExchange(scope, res, settings)
    req[EXCHANGE] = exchange
    followEvents(exchange, req, res)
    announce(exchange, request, req, res)
    if (responseHeader && !res.headersSent) res.setHeader(responseHeader, scope.id)
    if (setup) {
      const result = enter(scope, setup, scope, request)
      if (isThenable(result)) scope.waitUntil(result)
    }
    return exchange
  }

  function announce({ scope }: Exchange, request: Request, { method }: RawRequest, res: RawResponse): void {
    if (shared.observers.length === 0) return
    const route = () => {
      const pattern = framework.route?.(request)
      return pattern === undefined ? undefined : `${method} ${pattern}`
    }
    for (const observer of shared.observers) observer.mounted(scope, { res, route })
  }

  return function mount(request, req: Marked, res) {
    const exchange = req[EXCHANGE]
    if (exchange) {
      announce(exchange, request, req, res)
      return exchange
    }
    try {
      return open(request, req, res)
    } catch (error) {
      // Frameworks read a falsy error as success, and Express reads some strings as directions.
      throw typeof error === 'object' && error ? error : new Error(`${framework.name} caught ${show(error)}.`)
    }
  }
}

/** Calls `fn` in the request's scope, or in none if it has none: never in the scope that happens to be current. */
export function runForRequest<T>(req: RawRequest, fn: () => T): T {
  return enter((req as Marked)[EXCHANGE]?.nextScope(), fn)
}
