// Finds the installed copies of the router that a request may pass through, and follows their `param` callbacks.
import { createRequire } from 'node:module'
import { bindNext, copyFunctionProperties, exchangeOf } from '@request-scope/core/adapter'
import type { Request } from 'express'
import type { Hold } from '../handler-promises.js'
import { followLayers, type Step } from './layer.js'

interface Router {
  stack: { handle?: unknown }[]
  params?: Record<string, Step[]>
  handle: Step
}

const WRAPPED = Symbol.for('request-scope.express.wrapped')
const ROUTER_MODULE = /[\\/](?:node_modules|lib)[\\/]router[\\/]index\.js$/

const seenApps = new WeakSet<object>()
const seenRouters = new WeakSet<object>()
const NO_APP = {}

/** Follows the routers of `app`, and with them all others from the same copies of Express. */
export function followRouters(app: object = NO_APP): void {
  if (seenApps.has(app)) return
  seenApps.add(app)
  const found = new Set<unknown>([app, ...loadedRouters()])
  for (const each of found) {
    if (isRouter(each)) {
      followRouter(each)
      for (const layer of each.stack) found.add(layer.handle)
    } else if (typeof each === 'function' && 'handle' in each && 'set' in each) {
      const { _router, parent } = each as { _router?: unknown; parent?: unknown }
      // In Express 4, reading `router` throws.
      found.add('lazyrouter' in each ? _router : (each as { router?: unknown }).router).add(parent)
    }
  }
}

/** A sample from each loaded copy. A mounted sub-app is hidden in a closure, and a router may run without any app. */
function loadedRouters(): unknown[] {
  try {
    const { cache } = createRequire(process.execPath)
    return Object.keys(cache)
      .filter((file) => ROUTER_MODULE.test(file))
      .map((file) => cache[file]?.exports)
      .filter((create) => typeof create === 'function' && ('Route' in create || 'process_params' in create))
      .map((create) => create().use(() => {}))
  } catch {
    // Not every runtime and bundler has a module cache. The app's own copy is found without it.
    return []
  }
}

function isRouter(value: unknown): value is Router {
  return typeof value === 'function' && Array.isArray((value as Partial<Router>).stack) && 'handle' in value
}

function followRouter(router: Router): void {
  const [layer] = router.stack
  if (!layer || !('handle_request' in layer || 'handleRequest' in layer)) return
  const hold = followLayers(Object.getPrototypeOf(layer))
  seenRouters.add(router)
  wrapParams(router, hold)

  let owner = Object.getPrototypeOf(router)
  while (owner && !Object.hasOwn(owner, 'handle')) owner = Object.getPrototypeOf(owner)
  if (!owner || Object.hasOwn(owner, WRAPPED)) return
  Object.defineProperty(owner, WRAPPED, { value: true })
  const original: Step = owner.handle
  owner.handle = function handle(this: Router, req: Request, res: unknown, done: unknown) {
    // The outermost router starts before its request has a scope.
    if (hasKeys(this.params) && (seenRouters.has(this) || exchangeOf(req))) wrapParams(this, hold)
    return original.call(this, req, res, done)
  }
}

function hasKeys(object: object | undefined): boolean {
  for (const _key in object) return true
  return false
}

/** In place, since a router calls these itself. */
function wrapParams({ params }: Router, hold: Hold): void {
  for (const name in params) {
    const callbacks = params[name] as Step[]
    for (let index = 0; index < callbacks.length; index++) {
      const callback = callbacks[index] as Step
      if (!(WRAPPED in callback)) callbacks[index] = wrapParam(callback, hold)
    }
  }
}

function wrapParam(callback: Step, hold: Hold): Step {
  const wrapper: Step = (req, res, next, value, name) => {
    const exchange = exchangeOf(req as Request)
    if (!exchange) return callback(req, res, next, value, name)
    return exchange.run(() =>
      hold(callback(req, res, bindNext(exchange, next as Step), value, name), req as Request, callback),
    )
  }
  return Object.defineProperty(copyFunctionProperties(wrapper, callback), WRAPPED, { value: true })
}
