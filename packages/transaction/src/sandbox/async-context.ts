import { AsyncResource } from 'node:async_hooks'

/**
 * For a statement that has to wait. A tracer takes a query's parent span from the context in which it is sent, and that
 * would be the context of whichever statement came before.
 */
export function bindToCaller<T>(fn: () => T): () => T {
  const context = new AsyncResource('request-scope.statement')
  return () => context.runInAsyncScope(fn)
}
