// Fastify has no hook between one hook and the next, and does not tell when an async one settles. Its tracing channel
// covers the handler alone. So this file finds the functions that a route runs, in Fastify's own record of the route,
// and wraps them in place on the route's first request. It is the only file that reads Fastify's private state.
import { warn } from '@request-scope/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { followReplies } from './reply.js'
import { type Step, wrapHandler, wrapHook } from './steps.js'

const BEFORE_ANSWER = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const
const AFTER_ANSWER = ['preSerialization', 'onSend', 'onResponse', 'onError', 'onTimeout', 'onRequestAbort'] as const

type Hooks = { [Name in (typeof BEFORE_ANSWER)[number] | (typeof AFTER_ANSWER)[number]]?: Step[] | null }

interface Route extends Hooks {
  handler: Step
  /** Inherits from the error handler of the enclosing plugin, and in the end from one that all apps share. */
  errorHandler?: { func: Step }
}

const seen = new WeakSet<object>()
/** Each installed copy of Fastify has a symbol of its own. */
const routeSymbols: symbol[] = []

export function followRoute(request: FastifyRequest, reply: FastifyReply): void {
  const route = routeOf(request)
  if (!route || seen.has(route)) return
  followReplies(Object.getPrototypeOf(reply))
  wrapRoute(route)
  // `reply.callNotFound()` goes on with this one.
  const notFound = findSymbol(route, 'fastify.404ContextKey')
  if (notFound && Reflect.get(route, notFound)) wrapRoute(Reflect.get(route, notFound))
}

function routeOf(request: FastifyRequest): Route | undefined {
  for (const symbol of routeSymbols) {
    const route = (request as unknown as Record<symbol, Route | undefined>)[symbol]
    if (route) return route
  }
  const symbol = findSymbol(request, 'fastify.context')
  if (symbol) {
    routeSymbols.push(symbol)
    return Reflect.get(request, symbol)
  }
  if (!seen.has(request.server)) {
    seen.add(request.server)
    warn('WARN_UNKNOWN_FASTIFY', 'This Fastify hides its hooks, so a scope may end before them. Upgrade request-scope.')
  }
  return undefined
}

function findSymbol(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description)
}

function wrapRoute(route: Route): void {
  seen.add(route)
  route.handler = once(route.handler, (handler) => wrapHandler(handler, 0))
  for (const name of BEFORE_ANSWER) wrapAll(route[name], (hook) => wrapHook(hook, false))
  for (const name of AFTER_ANSWER) wrapAll(route[name], (hook) => wrapHook(hook, true))
  for (
    let link = route.errorHandler;
    link && 'func' in Object.getPrototypeOf(link);
    link = Object.getPrototypeOf(link)
  ) {
    link.func = once(link.func, (handler) => wrapHandler(handler, 1))
  }
}

function wrapAll(hooks: Step[] | null | undefined, wrap: (hook: Step) => Step): void {
  hooks?.forEach((hook, index) => {
    // Our own hook enters the scope itself. Fastify has bound it, so its name is all that tells it.
    if (hook.name !== 'bound enterRequestScope') hooks[index] = once(hook, wrap)
  })
}

/** Routes share their error handlers, and the hooks of the not-found route. */
function once(step: Step, wrap: (step: Step) => Step): Step {
  if (seen.has(step)) return step
  const wrapper = wrap(step)
  seen.add(wrapper)
  return wrapper
}
