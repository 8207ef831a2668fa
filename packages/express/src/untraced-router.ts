// Express 4, and Express 5 with a router before 2.3, have no hook between one handler and the next. When `next` is
// called from a shared pool's callback, the handlers after it would run in another request's scope. So this file
// wraps the router's calls of them. For a request that has no scope, each wrapper only passes the call on.
import { exchangeOf, isObserved } from '@request-scope/core/adapter'
import type { Request } from 'express'
import { noteLayer } from './route-pattern.js'

type Step = (this: unknown, ...args: unknown[]) => unknown

interface Router {
  stack?: { handle?: Router }[]
  params?: Record<string, Step[]>
}

/** The methods of a layer that call its handler, and the place of `req` among their arguments. */
const LAYER_METHODS = { handle_request: 0, handle_error: 1, handleRequest: 0, handleError: 1 }

const seen = new WeakSet<object>()

/** Follows the routers that `app` has now, and with them all others from the same copy of Express. */
export function followUntracedRouters(app: object | undefined): void {
  if (!app || !isNew(app)) return
  // In Express 4, reading `router` throws.
  const routers = [('_router' in app ? app._router : (app as { router?: unknown }).router) as Router | undefined]
  for (const router of routers) {
    if (!Array.isArray(router?.stack) || !isNew(router)) continue
    for (const layer of router.stack) routers.push(layer.handle)
    const [layer] = router.stack
    // `rawPath` came with the tracing channel.
    if (!layer || 'rawPath' in layer) continue
    wrapLayers(Object.getPrototypeOf(layer))
    for (const callbacks of Object.values(router.params ?? {})) {
      for (const [index, callback] of callbacks.entries()) callbacks[index] = wrap(callback, 0)
    }
  }
}

function wrapLayers(prototype: Record<string, Step | undefined>): void {
  if (!isNew(prototype)) return
  for (const [name, reqIndex] of Object.entries(LAYER_METHODS)) {
    const method = prototype[name]
    if (method) prototype[name] = wrap(method, reqIndex)
  }
}

function wrap(step: Step, reqIndex: number): Step {
  return function inRequestScope(...args) {
    const req = args[reqIndex] as Request
    const exchange = exchangeOf(req)
    if (!exchange) return step.apply(this, args)
    if (isObserved()) noteLayer(req)
    const next = args[reqIndex + 2] as Step
    const nextInScope = (error: unknown) => exchange.run(next, error)
    args[reqIndex + 2] = nextInScope
    return exchange.run(Reflect.apply, step, this, args)
  }
}

function isNew(object: object): boolean {
  if (seen.has(object)) return false
  seen.add(object)
  return true
}
