// Fastify has no hook between one hook and the next, and does not tell when an async one settles. Its tracing channel
// covers the handler alone. So this file finds the functions that a route runs, in Fastify's own record of the route,
// and wraps them in place on the route's first request. It is the only file that reads Fastify's private state.
import { copyFunctionProperties, warn } from '@request-scope/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Step, wrapEarlyHook, wrapHandler, wrapHook } from './hooks.js'
import { followReplies } from './reply.js'

const BEFORE_ANSWER = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const
const AFTER_ANSWER = ['preSerialization', 'onSend', 'onResponse', 'onError', 'onTimeout', 'onRequestAbort'] as const

const TAKE_PAYLOAD: readonly string[] = ['preParsing', 'preSerialization', 'onSend', 'onError']

type Hooks = { [Name in (typeof BEFORE_ANSWER)[number] | (typeof AFTER_ANSWER)[number]]?: Step[] | null }

interface Route extends Hooks {
  handler: Step
  server?: object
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
  // `reply.callNotFound()` goes on with a second route, which may start while a hook of the first is still at work.
  const symbol = findSymbol(route, 'fastify.404ContextKey')
  const notFound: Route | undefined = symbol && Reflect.get(route, symbol)
  if (notFound) wrapRoute(notFound, false)
  wrapRoute(route, !request.is404)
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

function wrapRoute(route: Route, isInOrder: boolean): void {
  seen.add(route)
  route.handler = once(route.handler, (handler) => wrapHandler(handler, 0, isInOrder))
  const hooksSymbol = route.server && findSymbol(route.server, 'fastify.hooks')
  const unbound: Hooks | undefined = hooksSymbol && Reflect.get(route.server as object, hooksSymbol)
  for (const name of [...BEFORE_ANSWER, ...AFTER_ANSWER]) {
    const count = name === 'onRequestAbort' ? 2 : TAKE_PAYLOAD.includes(name) ? 4 : 3
    const isAfterAnswer = AFTER_ANSWER.some((other) => other === name)
    route[name]?.forEach((hook, index, hooks) => {
      // Our own hook enters the scope itself. Fastify has bound it, so its name is all that tells it.
      if (hook.name === 'bound enterRequestScope') return
      const holdsUntilDone = isAfterAnswer && canReachDone(hook, count, unbound?.[name]?.[index])
      hooks[index] = once(hook, () =>
        isInOrder && !isAfterAnswer && count === 3 ? wrapEarlyHook(hook) : wrapHook(hook, count, holdsUntilDone),
      )
    })
  }
  for (
    let link = route.errorHandler;
    link && 'func' in Object.getPrototypeOf(link);
    link = Object.getPrototypeOf(link)
  ) {
    link.func = once(link.func, (handler) => wrapHandler(handler, 1))
  }
}

/**
 * A hook that cannot get at `done` would hold the scope until it is collected. `length` alone does not tell, as tracers
 * pass their arguments on unnamed. The source does, where Fastify has kept the function from before it was bound.
 */
function canReachDone(hook: Step, count: number, unbound: Step | undefined): boolean {
  if (hook.length >= count) return true
  const source = unbound && hook.name === `bound ${unbound.name}` ? Function.prototype.toString.call(unbound) : ''
  if (source === '' || source.includes('[native code]')) return hook.length === 0
  // A rest parameter, a parameter with a default, or `arguments`.
  return /^[^)]*?(?:\.\.\.|=(?!>))|\barguments\b/.test(source.replace(/^\w+\s*=>[\s\S]*/, ''))
}

/** Routes share their error handlers, and the hooks of the not-found route. */
function once(step: Step, wrap: (step: Step) => Step): Step {
  if (seen.has(step)) return step
  const wrapper = copyFunctionProperties(wrap(step), step)
  seen.add(wrapper)
  return wrapper
}
