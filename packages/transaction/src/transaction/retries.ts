import { setTimeout as sleep } from 'node:timers/promises'
import type { Scope } from '@request-scope/core'
import { currentScope, onCancel } from '@request-scope/core/internal'
import { isConflict } from '../sql/error-codes.js'

const FIRST_WAIT_MS = 10
const MAX_WAIT_MS = 250

/** Calls `attempt` again after a conflict, until the work must stop. */
export async function withRetries<T>(retries: number, attempt: () => Promise<T>): Promise<T> {
  const scope = currentScope()
  let stop: { error: unknown } | undefined
  // An attempt does not hear of a client disconnect that came before it began.
  const stopWatching =
    scope &&
    onCancel(scope, (error) => {
      stop = { error }
    })
  try {
    for (let failures = 0; !stop; failures++) {
      try {
        return await attempt()
      } catch (error) {
        if (failures >= retries || !isConflict(error)) throw error
      }
      await backOff(scope, failures)
    }
    throw stop.error
  } finally {
    stopWatching?.()
  }
}

/** Random, so that the two sides of a conflict do not meet again. */
function backOff(scope: Scope | undefined, failures: number): Promise<void> {
  const waitMs = Math.random() * Math.min(MAX_WAIT_MS, FIRST_WAIT_MS * 2 ** failures)
  const waiting = sleep(Math.min(waitMs, scope?.remainingMs ?? Infinity))
  if (scope && !scope.ended) scope.waitUntil(waiting)
  return waiting
}
