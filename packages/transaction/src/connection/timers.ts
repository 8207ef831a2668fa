import { runOutsideScope } from '@request-scope/core'
import { realTimers } from '@request-scope/core/internal'

/** Resolves when `promise` has settled or the time is up, and tells whether it has settled. */
export function settlesWithin(ms: number, promise: PromiseLike<unknown> | undefined): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = runOutsideScope(() => realTimers.setTimeout(resolve, ms, false))
    const onSettled = () => {
      realTimers.clearTimeout(timer)
      resolve(true)
    }
    Promise.resolve(promise).then(onSettled, onSettled)
  })
}

/** Resolves in the next turn of the event loop, also under fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => realTimers.setImmediate(resolve))
}
