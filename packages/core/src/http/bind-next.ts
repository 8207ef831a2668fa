import type { HttpExchange } from './exchange.js'
import { checkForeignScope } from './foreign-scope.js'
import type { Exchange } from './types.js'

export type Next = (error?: unknown, payload?: unknown) => unknown

/** Whether a framework takes this argument of `next` for an error. To Express, the two strings are directions. */
export function isFailure(error: unknown): boolean {
  return Boolean(error) && error !== 'route' && error !== 'router'
}

/** Returns a `next` or `done` that continues in the request's scope, wherever it is called from, and reports an error. */
export function bindNext(exchange: Exchange, next: Next): Next {
  return bindInScope(exchange as HttpExchange, next)
}

function bindInScope(exchange: HttpExchange, original: Next): Next {
  if (exchange.lastNext === original) return exchange.lastBound as Next
  function next(error: unknown, payload: unknown = undefined): unknown {
    if (!exchange.isEntered()) {
      checkForeignScope(exchange.scope, next)
      return exchange.run(next, error, payload)
    }
    if (isFailure(error)) {
      exchange.failed(error)
      if (exchange.transaction?.isCallerInside) return exchange.runOutsideTransaction(next, error, payload)
    }
    const result = original(error, payload)
    // A router exits by `setImmediate`. The scope must last until that has run.
    exchange.scheduleCheck()
    return result
  }
  exchange.lastNext = original
  exchange.lastBound = next
  return next
}
