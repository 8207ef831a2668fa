// For Express 4.18 to 5, and router 1 and 2. Finds the routers that a request may pass through, by their private `stack`,
// and wraps their `param` callbacks, which a router calls without going through a layer.
import { bindNext } from '@request-scope/core/adapter'
import { copyFunctionProperties, exchangeOf } from '@request-scope/core/internal'
import type { Request } from 'express'
import type { HoldResult } from '../handler-promises.js'
import { type Handler, patchLayers, reportAndThrow, warnOfUnknownExpress } from './layer.js'
import { findLoadedCopies } from './loaded-copies.js'

interface Router {
  stack: { handle?: unknown }[]
  params?: Record<string, Handler[]>
  handle: Handler
}

const WRAPPED = Symbol.for('request-scope.express.wrapped')

const seenApps = new WeakSet<object>()
const seenRouters = new WeakSet<object>()
const NO_APP = {}

/** Patches the routers of `app`, and with them all others from every loaded copy of Express. */
export function patchRouters(app: object = NO_APP): void {
  if (seenApps.has(app)) return
  seenApps.add(app)
  const found = new Set<unknown>([app])
  for (const each of found) {
    if (isRouter(each)) {
      patchRouter(each)
      for (const layer of each.stack) found.add(layer.handle)
    } else if (isApp(each)) {
      // In Express 4, reading `router` throws.
      const router = 'lazyrouter' in each ? each._router : each.router
      if (each === app && !isRouter(router)) warnOfUnknownExpress("the app's router")
      found.add(router).add(each.parent)
    }
  }
  for (const { layerPrototype, routerPrototype } of findLoadedCopies()) {
    const holdResult = patchLayers(layerPrototype as Record<string, Handler>)
    if (holdResult && routerPrototype) patchRouterPrototype(routerPrototype, holdResult)
  }
}

function isApp(value: unknown): value is { _router?: unknown; router?: unknown; parent?: unknown } {
  return typeof value === 'function' && 'handle' in value && 'set' in value
}

function isRouter(value: unknown): value is Router {
  return typeof value === 'function' && Array.isArray((value as Partial<Router>).stack) && 'handle' in value
}

function patchRouter(router: Router): void {
  const [layer] = router.stack
  if (!layer) return
  const holdResult = patchLayers(Object.getPrototypeOf(layer))
  if (!holdResult) {
    // Connect's layers are plain objects, and such an app may be mounted in an Express app.
    if ('route' in router && typeof router.route === 'function')
      warnOfUnknownExpress("the methods of a router's layers")
    return
  }
  if (!router.params) warnOfUnknownExpress("a router's param callbacks")
  seenRouters.add(router)
  wrapParams(router, holdResult)
  patchRouterPrototype(Object.getPrototypeOf(router), holdResult)
}

/** Wraps the `param` callbacks of routers that cannot be found from the app, and those that are added later. */
function patchRouterPrototype(prototype: object, holdResult: HoldResult): void {
  let owner = prototype as Pick<Router, 'handle'> | null
  while (owner && !Object.hasOwn(owner, 'handle')) owner = Object.getPrototypeOf(owner)
  if (!owner || Object.hasOwn(owner, WRAPPED)) return
  Object.defineProperty(owner, WRAPPED, { value: true })
  const original = owner.handle
  owner.handle = function handle(this: Router, req: Request, res: unknown, done: unknown) {
    // The outermost router starts before its request has a scope.
    if (hasKeys(this.params) && (seenRouters.has(this) || exchangeOf(req))) wrapParams(this, holdResult)
    return original.call(this, req, res, done)
  } as Handler
}

function hasKeys(object: object | undefined): boolean {
  for (const _key in object) return true
  return false
}

/** Wraps the `param` callbacks in place, since a router calls them itself. */
function wrapParams({ params }: Router, holdResult: HoldResult): void {
  for (const name in params) {
    const callbacks = params[name] as Handler[]
    for (let index = 0; index < callbacks.length; index++) {
      const callback = callbacks[index] as Handler
      if (!(WRAPPED in callback)) callbacks[index] = wrapParam(callback, holdResult)
    }
  }
}

function wrapParam(callback: Handler, holdResult: HoldResult): Handler {
  const wrapper: Handler = (req, res, next, value, name) => {
    const exchange = exchangeOf(req as Request)
    if (!exchange) return callback(req, res, next, value, name)
    try {
      return exchange.run(() =>
        holdResult(callback(req, res, bindNext(exchange, next as Handler), value, name), req as Request, callback),
      )
    } catch (error) {
      return reportAndThrow(req as Request, error)
    }
  }
  return Object.defineProperty(copyFunctionProperties(wrapper, callback), WRAPPED, { value: true })
}
