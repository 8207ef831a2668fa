// Express has no hook between one handler and the next, and does not tell when an async one settles. So this file
// wraps the methods by which a layer calls its handler. They get a stand-in for the layer, whose handler is wrapped,
// and the app's own layers stay as they are. For a request that has no scope, each only passes the call on.
import { bindNext, type Exchange, exchangeOf, isObserved } from '@request-scope/core/adapter'
import type { Request } from 'express'
import { type Hold, holdAwaited, holdIgnored } from '../handler-promises.js'
import { noteLayer } from '../route-pattern.js'
import { isTraced, withOriginals } from './tracing-channel.js'

export type Step = (this: unknown, ...args: unknown[]) => unknown
type Next = ((error?: unknown) => unknown) & { [ORIGINAL]?: Next }

export interface Layer {
  handle: Step
  route?: unknown
  /** From router 2.3. */
  rawPath?: unknown
  [STAND_IN]?: { handle: Step; layer: Layer }
}

const ORIGINAL = Symbol('request-scope.next')
const STAND_IN = Symbol('request-scope.stand-in')
const FOLLOWED = Symbol.for('request-scope.express.layers')

/** Wraps the layers of one installed copy of the router, and tells how their promises are held. */
export function followLayers(prototype: Record<PropertyKey, Step | undefined>): Hold {
  const isExpress4 = 'handle_request' in prototype
  const hold = isExpress4 ? holdIgnored : holdAwaited
  if (FOLLOWED in prototype) return hold
  Object.defineProperty(prototype, FOLLOWED, { value: true })
  const [forRequests, forErrors] = isExpress4 ? ['handle_request', 'handle_error'] : ['handleRequest', 'handleError']
  const onRequest = prototype[forRequests] as Step
  const onError = prototype[forErrors] as Step

  function handleRequest(this: Layer, req: Request, res: unknown, next: Next): unknown {
    const exchange = exchangeOf(req)
    if (!exchange) return onRequest.call(this, req, res, next)
    if (!exchange.isEntered()) return exchange.run(handleRequest.bind(this), req, res, next)
    const layer = prepare(this, req, hold)
    if (isTraced()) return withOriginals(this, layer, onRequest.bind(layer, req, res, nextFor(req, exchange, next)))
    return onRequest.call(layer, req, res, nextFor(req, exchange, next))
  }

  function handleError(this: Layer, error: unknown, req: Request, res: unknown, next: Next): unknown {
    const exchange = exchangeOf(req)
    if (!exchange) return onError.call(this, error, req, res, next)
    const layer = prepare(this, req, hold)
    const call = onError.bind(layer, error, req, res, nextFor(req, exchange, next))
    return isTraced() ? exchange.run(withOriginals, this, layer, call) : exchange.run(call)
  }

  prototype[forRequests] = handleRequest as Step
  prototype[forErrors] = handleError as Step
  return hold
}

/** `res.format`, `res.render` and `res.sendFile` use `req.next`, which must stay the function that handlers get. */
function nextFor(req: Request, exchange: Exchange, next: Next): Next {
  const current = req.next as Next | undefined
  if (current?.[ORIGINAL] === next) return current
  const bound: Next = bindNext(exchange, next)
  if (current === next) {
    bound[ORIGINAL] = next
    req.next = bound
  }
  return bound
}

/** The layer's stand-in. Tracers replace `handle`, so it is made again if that has changed. */
function prepare(layer: Layer, req: Request, hold: Hold): Layer {
  if (isObserved()) noteLayer(req, layer.rawPath)
  const { handle } = layer
  const known = layer[STAND_IN]
  if (known?.handle === handle) return known.layer

  // Not `Object.create(layer)`: V8 gives each prototype a hidden class of its own, which would slow the router down.
  const standIn: Layer = Object.create(Object.getPrototypeOf(layer), {
    ...Object.getOwnPropertyDescriptors(layer),
    handle: { value: wrapHandler(handle, hold), enumerable: true, writable: true, configurable: true },
  })
  Reflect.defineProperty(layer, STAND_IN, { value: { handle, layer: standIn }, configurable: true })
  return standIn
}

/** The router goes by `length`, and tracers by `name`. */
function wrapHandler(handle: Step, hold: Hold): Step {
  const { name, length } = handle
  if (length > 4) return handle
  const after = (result: unknown, req: unknown) => (result ? hold(result, req as Request, handle) : result)
  const wrapper: Step =
    length === 4
      ? (error, req, res, next) => after(handle(error, req, res, next), req)
      : (req, res, next) => after(handle(req, res, next), req)
  // As a plain value, `length` is quicker to read than a function's own, and the router reads it at every call.
  return Object.defineProperties(wrapper, { name: { value: name }, length: { value: length, writable: true } })
}
