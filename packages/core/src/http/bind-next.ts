import { type Exchange, type NextCache, postponeEnd } from '../compat.js'
import { checkForeignScope } from './foreign-scope.js'

type Next = (error?: unknown, payload?: unknown) => unknown

/** Returns a `next` or `done` that continues in the request's scope, wherever it is called from. */
export function bindNext(exchange: Exchange, original: Next): Next {
  // A framework hands one function to all the steps of a chain.
  const cache = exchange as Exchange & NextCache<Next>
  if (cache.lastNext === original) return cache.lastBound as Next
  function next(error: unknown, payload: unknown = undefined): unknown {
    if (!exchange.isEntered()) {
      checkForeignScope(exchange.scope, next)
      return exchange.run(next, error, payload)
    }
    const result = original(error, payload)
    // A router exits by `setImmediate`. The scope must last until that has run.
    postponeEnd(exchange)
    return result
  }
  cache.lastNext = original
  cache.lastBound = next
  return next
}
