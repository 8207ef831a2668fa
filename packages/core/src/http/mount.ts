import { applyDeadline } from '../scope/deadline.js'
import { LIFETIME, lifetimeOf } from '../scope/members.js'
import { observers } from '../scope/observers.js'
import { ScopeHandle } from '../scope/scope.js'
import { enter } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import { invalidOption } from '../support/check-options.js'
import { describeType, RequestScopeError, show } from '../support/errors.js'
import type { RawRequest, RawResponse } from '../support/messages.js'
import { isObject } from '../support/objects.js'
import { isThenable } from '../support/thenable.js'
import { HttpExchange } from './exchange.js'
import { type BeforeHead, observeMessages } from './message-events.js'
import { type RequestScopeOptions, readOptions } from './options.js'
import { EXCHANGE, type Exchange } from './types.js'

/** How a framework differs from the others. */
export interface Framework<Request, Reply = undefined> {
  /** The function that users call, as errors name it. */
  name: string
  /** Whether the adapter waits for `exchange.pendingSetup`. Without that, a `setup` that returns a promise is refused. */
  awaitsSetup?: boolean
  /** The valid id that the framework has given the request, if any. It is used unless the app has `generateId`. */
  id?(request: Request): string | undefined
  /** The pattern of the route that the request matched, if any. */
  route?(request: Request): string | undefined
  /** Puts the id on the response, in place of `res.setHeader`. `reply` is the last argument of `mount`. */
  setHeader?(reply: Reply, name: string, id: string): void
  /** Called with the arguments of `res.writeHead`, just before it, if the response is to carry the id. */
  beforeHead?(reply: Reply, exchange: Exchange, args: unknown[]): void
}

/**
 * Opens the request's scope, or finds the one that it has. If one of the user's functions throws, so does this, and
 * `exchangeOf` tells whether there is a scope for the error handlers to run in.
 */
export type Mount<Request, Reply = undefined> = (
  request: Request,
  req: RawRequest,
  res: RawResponse,
  reply?: Reply,
) => Exchange

type Marked = RawRequest & { [EXCHANGE]?: HttpExchange; originalUrl?: string }

/** Checks the options, and returns the function that an adapter calls for each request. */
export function createMount<Request, Reply = undefined>(
  framework: Framework<Request, Reply>,
  options: RequestScopeOptions<Request> = {},
): Mount<Request, Reply> {
  const settings = readOptions(framework.name, options)
  const { setup, responseHeader, chooseTimeout, cancelsOnDisconnect } = settings
  const frameworkId = options.generateId ? undefined : framework.id
  const beforeHead = responseHeader ? (framework.beforeHead as BeforeHead | undefined) : undefined

  function open(request: Request, req: Marked, res: RawResponse, reply: Reply | undefined): HttpExchange {
    const trusted = settings.isTrusted(request)
    const id = frameworkId?.(request) ?? settings.chooseId(request, req, trusted)
    const method = req.method ?? 'GET'
    const scope = new ScopeHandle(settings, id, method, req.originalUrl ?? req.url)
    const lifetime = scope[LIFETIME]
    const exchange = new HttpExchange(lifetime, res, settings)
    req[EXCHANGE] = exchange
    lifetime.activity.setRequest(method, res)
    if (observers.length > 0 || exchange.needsRoute) announce(exchange, request, req, res)
    observeMessages(exchange, req, res, beforeHead, reply)
    if (res.headersSent) {
      lifetime.activity.setStatus(res.statusCode)
    } else if (responseHeader) {
      if (framework.setHeader && reply) framework.setHeader(reply, responseHeader, scope.id)
      else res.setHeader(responseHeader, scope.id)
    }
    if (chooseTimeout) applyDeadline(lifetime, chooseTimeout(request, req, trusted))
    if (cancelsOnDisconnect?.(request)) exchange.requestHold.cancelOnDisconnect()
    if (setup) {
      const result = enter(scope, setup, scope, request)
      if (isThenable(result)) awaitSetup(framework, exchange, result)
    }
    return exchange
  }

  /** Tells the summary and the observers how to find the request's route. */
  function announce({ scope }: HttpExchange, request: Request, { method }: RawRequest, res: RawResponse): void {
    const readPattern = () => framework.route?.(request)
    lifetimeOf(scope).activity.addRouteReader(readPattern)
    const route = () => {
      const pattern = readPattern()
      return pattern === undefined ? undefined : `${method} ${pattern}`
    }
    for (const observer of observers) observer.mounted(scope, { res, route })
  }

  return function mount(request, req: Marked, res, reply) {
    const exchange = req?.[EXCHANGE]
    if (exchange) {
      if (observers.length > 0 || exchange.needsRoute) announce(exchange, request, req, res)
      return exchange
    }
    checkMessages(framework.name, req, res)
    try {
      return open(request, req, res, reply)
    } catch (error) {
      throw toFailure(framework.name, error, req[EXCHANGE])
    }
  }
}

/** Holds the scope for an async `setup` as for a handler, so that `graceMs` limits the wait after a client disconnect. */
function awaitSetup(
  { name, awaitsSetup }: Framework<never, never>,
  exchange: HttpExchange,
  result: PromiseLike<unknown>,
): void {
  const { scope } = exchange
  if (!awaitsSetup) {
    scope.waitUntil(result)
    throw invalidOption(`The option 'setup' of ${name} must be synchronous, since this adapter does not wait for it.`)
  }
  const hold = exchange.acquire()
  exchange.pendingSetup = enter(scope, async () => {
    try {
      await result
      // The handlers would run without the values that `setup` has set, such as the tenant.
      if (lifetimeOf(scope).closed) throw setupTooLate(scope)
    } catch (error) {
      throw toFailure(name, error, exchange)
    } finally {
      exchange.pendingSetup = undefined
      hold.release()
    }
  })
}

function setupTooLate({ name }: Scope): RequestScopeError {
  return new RequestScopeError(
    'ERR_SCOPE_ENDED',
    `The scope ${show(name)} ended while 'setup' was running, by graceMs or purge(), so the request does not go on. ` +
      'Pass scope.signal to the calls that setup makes.',
  )
}

/** Records a failure, and returns it as an object. Frameworks read a falsy error as success, and Express some strings as directions. */
function toFailure(owner: string, thrown: unknown, exchange: Exchange | undefined): unknown {
  const error = typeof thrown === 'object' && thrown ? thrown : new Error(`${owner} caught ${show(thrown)}.`)
  exchange?.failed(error)
  return error
}

/** Throws if an adapter's factory got a second argument, which means that it was mounted in place of its result. */
export function checkCalled(rest: readonly unknown[]): void {
  if (rest.length === 0) return
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'requestScope was used as middleware, but it is the function that makes the middleware. Call it: app.use(requestScope()).',
  )
}

/** Calls `fn` in the request's scope, or in none if it has none: never in the scope that happens to be current. */
export function runForRequest<T>(req: RawRequest, fn: () => T): T {
  return enter((req as Marked)[EXCHANGE]?.nextScope(), fn)
}

/** Throws unless these are Node's `req` and `res`. It accepts mocks that have only a few members, as unit tests pass them. */
export function checkMessages(owner: string, req: unknown, res: unknown): void {
  if ((req as RawRequest | undefined)?.rawHeaders && (res as RawResponse | undefined)?.setHeader) return
  const isWebRequest = isObject(req) && 'bodyUsed' in req
  const isResponse = isObject(res) && ('setHeader' in res || 'emit' in res || 'end' in res)
  if (isObject(req) && isResponse && !isWebRequest) return
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `${owner} needs the req and res of node:http or node:http2, but got ` +
      `${isWebRequest ? 'a Web Request' : describeType(req)} and ${describeType(res)}. ` +
      'Wrap the Node listener that calls a fetch-style handler, or use runInScope() inside the handler.',
  )
}
