import { isThenable } from '../support/thenable.js'
import { enter } from './current.js'
import type { Lifetime } from './lifetime.js'
import type { Outcome, Scope } from './types.js'

/** Runs `fn` as a new scope's own work, and gives up the scope's first hold when that work settles. */
export function runToEnd<T>(lifetime: Lifetime, fn: (scope: Scope) => T): Outcome<T> {
  let promise: Promise<unknown> | undefined
  try {
    const result = enter(lifetime.scope, () => {
      const value = fn(lifetime.scope)
      // A lazy thenable, such as a query builder, starts its work when it is adopted, so that happens in the scope.
      if (isThenable(value)) promise = Promise.resolve(value)
      return value
    })
    return (promise ? promise.finally(() => lifetime.releaseAndWait()) : result) as Outcome<T>
  } finally {
    if (!promise) lifetime.release()
  }
}
