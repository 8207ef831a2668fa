import { invalidArgument } from '../support/errors.js'
import { listLive } from './live-list.js'
import type { Scope } from './types.js'

/**
 * The live top-level scopes, oldest first: for finding leaks.
 *
 * @example
 * const stuck = activeScopes().filter((scope) => Date.now() - scope.startedAt > 60_000)
 */
export function activeScopes(): Scope[] {
  return listLive().map((lifetime) => lifetime.scope)
}

/**
 * Aborts and ends the live scopes that are older than `maxAgeMs` (all, if it is 0 or less), and returns how many.
 * Their disposers run as at any end.
 *
 * @example
 * setInterval(() => purge(10 * 60_000), 60_000).unref()
 */
export function purge(maxAgeMs: number): number {
  if (typeof maxAgeMs !== 'number' || Number.isNaN(maxAgeMs)) throw invalidArgument('maxAgeMs', 'a number', maxAgeMs)
  const cutoff = maxAgeMs > 0 ? Date.now() - maxAgeMs : Infinity
  const overdue = listLive().filter(({ scope, purged }) => !purged && scope.startedAt < cutoff)
  for (const lifetime of overdue) lifetime.purge()
  return overdue.length
}
