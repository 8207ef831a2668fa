// Gives each graphql-ws operation a scope of its own. A subscription's lasts until its stream is closed.
// Add `execute: inScope(execute), subscribe: inScope(subscribe)` to the options of useServer(), and have its `context`
// return the connection's `user`.
import { createKey, runInScope, type Scope } from '@request-scope/core'
import type { ExecutionArgs, ExecutionResult } from 'graphql'

/** Use your app's own key. */
export const user = createKey<unknown>('user')

type Result = ExecutionResult | AsyncGenerator<ExecutionResult, void, void>

export const inScope = (operation: (args: ExecutionArgs) => Result | Promise<Result>) => (args: ExecutionArgs) =>
  new Promise<ExecutionResult | AsyncIterable<ExecutionResult>>((resolve, reject) => {
    async function work(scope: Scope) {
      scope.set(user, (args.contextValue as { user: unknown }).user)
      const result = await operation(args)
      if (!(Symbol.asyncIterator in result)) return resolve(result)
      await new Promise<void>((end) => {
        const stop = scope.bind(() => result.return().finally(end))
        const next = scope.bind(() =>
          result.next().then(
            (step) => (step.done ? stop() : step),
            (error) => stop().then(() => Promise.reject(error)),
          ),
        )
        const stream = { next, return: stop, [Symbol.asyncIterator]: () => stream }
        resolve(stream)
      })
    }
    runInScope(work, { name: args.operationName ?? 'operation' }).catch(reject)
  })
