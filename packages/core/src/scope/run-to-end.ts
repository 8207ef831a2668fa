import { types } from 'node:util'
import { RequestScopeError, show } from '../support/errors.js'
import { isThenable } from '../support/thenable.js'
import type { Lifetime } from './lifetime.js'
import { enter } from './storage.js'
import type { Returned, Scope } from './types.js'

/** Runs `fn` as a new scope's own work, and releases the opener's hold when that work settles. */
export function runToEnd<T>(lifetime: Lifetime, fn: (scope: Scope) => T): Returned<T> {
  let promise: Promise<unknown> | undefined
  let outcome: 'completed' | 'failed' = 'failed'
  try {
    const result = enter(lifetime.scope, () => {
      const value = fn(lifetime.scope)
      // A lazy thenable, such as a query builder, starts its work when it is adopted, so that happens in the scope.
      if (isThenable(value)) promise = Promise.resolve(value)
      else checkResult(lifetime.scope, value)
      return value
    })
    outcome = 'completed'
    return (promise ? releaseWhenSettled(lifetime, promise) : result) as Returned<T>
  } catch (error) {
    lifetime.recordError(error)
    throw error
  } finally {
    if (!promise) {
      lifetime.endDeadline()
      lifetime.complete(outcome)
      lifetime.releaseOpener()
    }
  }
}

async function releaseWhenSettled(lifetime: Lifetime, work: Promise<unknown>): Promise<unknown> {
  try {
    const result = await work
    checkResult(lifetime.scope, result)
    lifetime.complete('completed')
    return result
  } catch (error) {
    lifetime.recordError(error)
    lifetime.complete('failed')
    throw error
  } finally {
    lifetime.endDeadline()
    const disposing = lifetime.releaseOpenerAndWait()
    if (disposing) await disposing
  }
}

function checkResult({ name }: Scope, result: unknown): void {
  if (typeof result !== 'object' || !types.isGeneratorObject(result)) return
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `The function of the scope ${show(name)} returned a generator. Its body runs when it is iterated, which is ` +
      'outside that scope, with the values of whoever iterates it. Iterate it inside the function: ' +
      'async () => { for await (const item of generate()) use(item) }',
  )
}
