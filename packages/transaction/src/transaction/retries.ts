import { setTimeout as sleep } from 'node:timers/promises'
import { tryGetScope } from '@request-scope/core'
import { isConflict } from '../sql/error-codes.js'

const FIRST_WAIT_MS = 10
const MAX_WAIT_MS = 250

/** Calls `attempt` again after a conflict. Once the deadline is up, the next attempt fails before it begins. */
export async function withRetries<T>(retries: number, attempt: () => Promise<T>): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await attempt()
    } catch (error) {
      if (failures >= retries || !isConflict(error)) throw error
    }
    // Random, so that the two sides of a conflict do not meet again.
    const waitMs = Math.random() * Math.min(MAX_WAIT_MS, FIRST_WAIT_MS * 2 ** failures)
    const scope = tryGetScope()
    const waiting = sleep(Math.min(waitMs, scope?.remainingMs ?? Infinity))
    if (scope && !scope.ended) scope.waitUntil(waiting)
    await waiting
  }
}
