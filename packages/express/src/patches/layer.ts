// For Express 4.18 to 5, and router 1 and 2. Express has no hook between one handler and the next, and does not tell when
// an async one settles. So this file wraps the private methods by which a layer calls its handler.
//
// Tracers patch the same methods, and look the layer up by identity. So they get the app's own layer and `next`. Only
// `layer.handle` is swapped, until the router has read it, and it is back in place before the handler starts.
import { bindNext } from '@request-scope/core/adapter'
import {
  copyFunctionProperties,
  exchangeOf,
  type HttpExchange,
  isFailure,
  isObserved,
  type Method,
  warnOfUnknownInternals,
} from '@request-scope/core/internal'
import type { Request } from 'express'
import { type HoldResult, holdAwaited, holdIgnored } from '../handler-promises.js'
import { noteLayer } from '../route-pattern.js'
import { type MountLayer, mountMatcher } from './mount-path.js'
import { isTraced, showingOriginalHandler } from './tracing-channel.js'

export type Handler = Method
type Next = ((error?: unknown) => unknown) & { [ORIGINAL]?: Next; [BOUND]?: Next }

interface Layer extends MountLayer {
  handle: Handler
  [SWAP]?: HandlerSwap
}

const ORIGINAL = Symbol('request-scope.original-next')
const BOUND = Symbol('request-scope.bound-next')
const SWAP = Symbol('request-scope.handler-swap')
const PATCHED = Symbol.for('request-scope.express.layers')

const GENERATIONS = [
  { onRequest: 'handle_request', onError: 'handle_error', holdResult: holdIgnored },
  { onRequest: 'handleRequest', onError: 'handleError', holdResult: holdAwaited },
]

export function warnOfUnknownExpress(missing: string): void {
  warnOfUnknownInternals('WARN_UNKNOWN_EXPRESS', missing, 'a scope may end while a handler is still running')
}

/** Patches the layers of one installed copy of the router. Returns how their promises are held, if it knows them. */
export function patchLayers(prototype: Record<PropertyKey, Handler | undefined>): HoldResult | undefined {
  const generation = GENERATIONS.find(({ onRequest, onError }) => prototype[onRequest] && prototype[onError])
  if (!generation || PATCHED in prototype) return generation?.holdResult
  Object.defineProperty(prototype, PATCHED, { value: true })
  const { holdResult } = generation
  const onRequest = prototype[generation.onRequest] as Handler
  const onError = prototype[generation.onError] as Handler

  function handleRequest(this: Layer, req: Request, res: unknown, next: Next): unknown {
    const exchange = exchangeOf(req)
    if (!exchange) return onRequest.call(this, req, res, next)
    if (!exchange.isEntered()) return exchange.run(handleRequest.bind(this), req, res, next)
    const { transaction } = exchange
    // After an error handler that calls `next()`, a route would otherwise commit each of its statements.
    if (transaction && !transaction.isCallerInside)
      return transaction.scope.run(handleRequest.bind(this), req, res, next)
    // The layer passes it what the handler throws, and Express's final handler must run outside the transaction too.
    if (transaction) next = bindNext(exchange, next)
    const swap = prepare(this, req, exchange, holdResult)
    if (!swap || swap.arity > 3) return onRequest.call(this, req, res, next)
    swap.install()
    try {
      if (isTraced()) return showingOriginalHandler(swap, onRequest.bind(this, req, res, next))
      return onRequest.call(this, req, res, next)
    } finally {
      swap.restore()
    }
  }

  function handleError(this: Layer, error: unknown, req: Request, res: unknown, next: Next): unknown {
    const call = onError.bind(this, error, req, res, next)
    const exchange = exchangeOf(req)
    if (!exchange) return call()
    if (isFailure(error)) exchange.failed(error)
    const swap = prepare(this, req, exchange, holdResult)
    if (swap?.arity !== 4) return exchange.runOutsideTransaction(call)
    swap.install()
    try {
      return exchange.runOutsideTransaction(isTraced() ? () => showingOriginalHandler(swap, call) : call)
    } finally {
      swap.restore()
    }
  }

  prototype[generation.onRequest] = handleRequest as Handler
  prototype[generation.onError] = handleError as Handler
  return holdResult
}

function prepare(layer: Layer, req: Request, exchange: HttpExchange, holdResult: HoldResult): HandlerSwap | undefined {
  if (exchange.needsRoute || isObserved()) noteLayer(req, mountMatcher(layer))
  // dd-trace recognizes its own wrapper in `req.next`.
  const original = (req.next as Next | undefined)?.[ORIGINAL]
  if (original && original[BOUND] === req.next) req.next = original

  const { handle } = layer
  const known = layer[SWAP]
  // Tracers replace `handle`, and the swap is then made again.
  if (known && (known.handler === handle || known.wrapper === handle)) return known
  const swap = typeof handle === 'function' ? new HandlerSwap(layer, handle, holdResult) : undefined
  if (swap && Reflect.defineProperty(layer, SWAP, { value: swap, configurable: true })) return swap
  warnOfUnknownExpress("a way to wrap the handler of a router's layer")
  return undefined
}

/** Reports what a handler threw. With no later layer, the router hands it straight to Express's final handler. */
export function reportAndThrow(req: Request, error: unknown): never {
  if (isFailure(error)) exchangeOf(req)?.failed(error)
  throw error
}

/** Puts a wrapper in `layer.handle`, which removes itself as soon as it is called. */
class HandlerSwap {
  readonly handler: Handler
  readonly wrapper: Handler
  readonly arity: number
  readonly #layer: Layer
  /** express-async-errors makes `handle` an accessor whose setter wraps again, so there it must not be assigned to. */
  readonly #descriptor: PropertyDescriptor | undefined

  constructor(layer: Layer, handler: Handler, holdResult: HoldResult) {
    this.handler = handler
    this.arity = handler.length
    this.#layer = layer
    this.#descriptor = Object.getOwnPropertyDescriptor(layer, 'handle')

    const after = (result: unknown, req: unknown) => (result ? holdResult(result, req as Request, handler) : result)
    const onError: Handler = (error, req, res, next) => after(handler(error, req, res, this.#begin(req, next)), req)
    const onRequest: Handler = (req, res, next) => {
      try {
        return after(handler(req, res, this.#begin(req, next)), req)
      } catch (error) {
        return reportAndThrow(req as Request, error)
      }
    }
    const wrapper = this.arity === 4 ? onError : onRequest
    // As a plain value, `length` is quicker to read than a function's own, and the router reads it at every call.
    const length = { value: this.arity, writable: true }
    this.wrapper = Object.defineProperty(copyFunctionProperties(wrapper, handler), 'length', length)
  }

  install(): void {
    if (this.#descriptor?.writable) this.#layer.handle = this.wrapper
    else Reflect.defineProperty(this.#layer, 'handle', { value: this.wrapper, configurable: true })
  }

  /** Puts the handler back, unless that has been done, or other code has put another there since. */
  restore(): void {
    const layer = this.#layer
    if (layer.handle !== this.wrapper) return
    if (this.#descriptor?.writable) layer.handle = this.handler
    else if (this.#descriptor) Object.defineProperty(layer, 'handle', this.#descriptor)
    else Reflect.deleteProperty(layer, 'handle')
  }

  #begin(req: unknown, next: unknown): unknown {
    this.restore()
    const exchange = exchangeOf(req as Request)
    return exchange ? bindNextOf(req as Request, exchange, next as Next) : next
  }
}

/** `res.format`, `res.render` and `res.sendFile` call `req.next`, so that is bound too, and to the same function. */
function bindNextOf(req: Request, exchange: HttpExchange, next: Next): Next {
  const routerNext = req.next as Next | undefined
  if (typeof routerNext !== 'function') return bindNext(exchange, next)
  let bound = routerNext[BOUND]
  // A tracer's wrapper may have copied the property from the function that it wraps.
  if (bound?.[ORIGINAL] !== routerNext) {
    bound = bindNext(exchange, routerNext) as Next
    bound[ORIGINAL] = routerNext
    routerNext[BOUND] = bound
  }
  req.next = bound
  return next === routerNext ? bound : bindNext(exchange, next)
}
