import { checkOptions, optionRules } from '../support/check-options.js'
import { invalidArgument } from '../support/errors.js'
import { realTimers } from '../support/timers.js'
import { tryGetScope } from './current.js'
import { type Lifetime, lifetimeOf } from './lifetime.js'
import { idleListeners, listLive } from './live-list.js'
import type { Scope } from './types.js'

/** The options of `drain`. */
export interface DrainOptions {
  /** How long to wait at most. By default there is no limit. */
  timeoutMs?: number | undefined
}

/**
 * The live top-level scopes, oldest first: for finding leaks.
 *
 * @example
 * const stuck = activeScopes().filter((scope) => Date.now() - scope.startedAt > 60_000)
 */
export function activeScopes(): Scope[] {
  return listActive().map((lifetime) => lifetime.scope)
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
  const overdue = listActive().filter(({ scope, purged }) => !purged && scope.startedAt < cutoff)
  for (const lifetime of overdue) lifetime.purge()
  return overdue.length
}

/**
 * For shutdown: resolves when every scope has ended and its disposers have finished, or at the timeout, with the
 * number of scopes that are left. Called by a handler, it does not wait for that handler's promise.
 *
 * @example
 * server.close()
 * const left = await drain({ timeoutMs: 10_000 })
 */
export async function drain(options: DrainOptions = {}): Promise<number> {
  checkOptions('drain()', options, { timeoutMs: optionRules.delay })
  const { timeoutMs = Infinity } = options
  if (listLive().length === 0) return 0

  const caller = tryGetScope()
  const own = caller && lifetimeOf(caller).root
  return new Promise((resolve) => {
    // If a test has faked the timers, the limit is up when either clock says so.
    const clocks = setTimeout === realTimers.setTimeout ? [realTimers] : [realTimers, { setTimeout, clearTimeout }]
    const timers = timeoutMs === Infinity ? [] : clocks.map((clock) => clock.setTimeout(finish, timeoutMs))
    for (const timer of timers) timer.unref?.()
    idleListeners.add(finish)
    // The timer does not keep the process alive, so it could otherwise exit with this promise still pending.
    process.once('beforeExit', giveLastChance)
    // A scope of an older copy of core lacks this method.
    own?.countDrain?.(1)

    /** Other listeners of the event may yet end a scope. */
    function giveLastChance() {
      realTimers.setImmediate(() => {})
      process.once('beforeExit', finish)
    }

    function finish() {
      if (!idleListeners.delete(finish)) return
      for (const [index, timer] of timers.entries()) clocks[index]?.clearTimeout(timer)
      process.off('beforeExit', giveLastChance).off('beforeExit', finish)
      resolve(listActive().length)
      own?.countDrain?.(-1)
    }
  })
}

function listActive(): Lifetime[] {
  return listLive() as Lifetime[]
}
