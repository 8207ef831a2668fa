// For Fastify 4.28 to 5. Fastify has no hook between one hook and the next, and does not tell when an async one settles.
// Its tracing channel covers the handler alone. So this file finds the functions that a route runs, in Fastify's private
// record of the route, and wraps them in place on the route's first request.
import { copyFunctionProperties } from '@request-scope/core/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  type DoneUse,
  outsideTransaction,
  type Step,
  wrapErrorHandler,
  wrapHandler,
  wrapHook,
  wrapSequentialHook,
} from './hooks.js'
import { findSymbol, readPrivate, warnOfMissing } from './private-state.js'
import { patchReplies } from './reply.js'

const BEFORE_RESPONSE = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const
const AFTER_RESPONSE = ['preSerialization', 'onSend', 'onResponse', 'onError', 'onTimeout', 'onRequestAbort'] as const

const TAKE_PAYLOAD: readonly string[] = ['preParsing', 'preSerialization', 'onSend', 'onError']
const REPORT_FAILURE: readonly string[] = ['onError', 'onTimeout', 'onRequestAbort']

type HookName = (typeof BEFORE_RESPONSE)[number] | (typeof AFTER_RESPONSE)[number]
type Hooks = { [Name in HookName]?: Step[] | null }

interface Route extends Hooks {
  handler?: Step
  server?: object
  /** Inherits from the error handler of the enclosing plugin, and in the end from one that all apps share. */
  errorHandler?: { func: Step }
}

const patched = new WeakSet<object>()
/** Each installed copy of Fastify has a symbol of its own. */
const routeSymbols: symbol[] = []

export function patchRoute(request: FastifyRequest, reply: FastifyReply): void {
  const route = findRoute(request)
  if (!route || patched.has(route)) return
  patchReplies(reply)
  // `reply.callNotFound()` continues with a second route, which may start while a hook of the first is still running.
  const notFound = readPrivate<Route | null>(route, 'fastify.404ContextKey')
  if (notFound) wrapRoute(notFound, false)
  wrapRoute(route, !request.is404)
  for (const name of [...BEFORE_RESPONSE, ...AFTER_RESPONSE]) {
    if (!(name in route) && !request.is404) warnOfMissing(`a route's ${name} hooks`)
  }
}

function findRoute(request: FastifyRequest): Route | undefined {
  for (const symbol of routeSymbols) {
    const route = (request as unknown as Record<symbol, Route | undefined>)[symbol]
    if (route) return route
  }
  const symbol = findSymbol(request, 'fastify.context')
  if (symbol) routeSymbols.push(symbol)
  return symbol && Reflect.get(request, symbol)
}

/** `isCalledByFastify` is false where the app can call the handler itself, and so may use the promise that it returns. */
function wrapRoute(route: Route, isCalledByFastify: boolean): void {
  patched.add(route)
  if (route.handler) route.handler = wrapOnce(route.handler, (handler) => wrapHandler(handler, 0, isCalledByFastify))
  else warnOfMissing("a route's handler")
  wrapHooks(route, isCalledByFastify)
  wrapErrorHandlers(route)
}

function wrapHooks(route: Route, isCalledByFastify: boolean): void {
  if (!route.server) warnOfMissing("a route's server")
  const unbound = route.server && readPrivate<Hooks>(route.server, 'fastify.hooks')
  for (const name of [...BEFORE_RESPONSE, ...AFTER_RESPONSE]) {
    const argumentCount = name === 'onRequestAbort' ? 2 : TAKE_PAYLOAD.includes(name) ? 4 : 3
    // A hook before the response may reply and never call `done`. The open response holds the scope anyway.
    const isAfterResponse = AFTER_RESPONSE.some((other) => other === name)
    route[name]?.forEach((hook, index, hooks) => {
      // Our own hook enters the scope itself. Fastify has bound it, so only its name identifies it.
      if (hook.name === 'bound enterRequestScope') return
      const doneUse = isAfterResponse ? findDoneUse(hook, argumentCount, unbound?.[name]?.[index]) : 'ignore'
      const isSequential = isCalledByFastify && !isAfterResponse && argumentCount === 3
      hooks[index] = wrapOnce(hook, () => {
        const wrapped = isSequential ? wrapSequentialHook(hook) : wrapHook(hook, argumentCount, doneUse)
        return REPORT_FAILURE.includes(name) ? outsideTransaction(wrapped, name === 'onError') : wrapped
      })
    })
  }
}

function wrapErrorHandlers({ errorHandler }: Route): void {
  if (!errorHandler || !('func' in errorHandler)) {
    warnOfMissing("a route's error handler")
    return
  }
  for (let link = errorHandler; 'func' in Object.getPrototypeOf(link); link = Object.getPrototypeOf(link)) {
    link.func = wrapOnce(link.func, wrapErrorHandler)
  }
}

/**
 * A hook that cannot reach `done` must not hold the scope for it. `length` alone does not tell, as tracers pass their
 * arguments on unnamed. The source does, where Fastify has kept the function from before it was bound.
 */
function findDoneUse(hook: Step, argumentCount: number, unbound: Step | undefined): DoneUse {
  if (hook.length >= argumentCount) return 'declared'
  const source = unbound && hook.name === `bound ${unbound.name}` ? Function.prototype.toString.call(unbound) : ''
  if (source === '' || source.includes('[native code]')) return hook.length === 0 ? 'possible' : 'ignore'
  // A rest parameter, a parameter with a default, or `arguments`.
  const takesMore = /^[^)]*?(?:\.\.\.|=(?!>))|\barguments\b/.test(source.replace(/^\w+\s*=>[\s\S]*/, ''))
  return takesMore ? 'possible' : 'ignore'
}

/** Routes share their error handlers, and the hooks of the not-found route. */
function wrapOnce(step: Step, wrap: (step: Step) => Step): Step {
  if (patched.has(step)) return step
  const wrapper = copyFunctionProperties(wrap(step), step)
  patched.add(wrapper)
  return wrapper
}
