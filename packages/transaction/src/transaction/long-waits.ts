// A transaction's work shares one connection, so some of it waits where it would not without us. Such a wait may yet end
// by itself, so it goes on, with a warning.
import { runOutsideScope } from '@request-scope/core'
import { realTimers, show } from '@request-scope/core/internal'
import type { Connection } from '../connection/connection.js'
import { warnOfLongWait } from '../warnings.js'

const WARN_AFTER_MS = 5000
const CHECK_INTERVAL_MS = 500

export interface Waits {
  readonly isActive: boolean
  /** Whether the work has returned. */
  readonly isWaitingForCalls: boolean
  readonly awaitedEnd: string | undefined
  /** Who waits for a savepoint to close, if anyone. */
  findSavepointWaiter(): 'savepoint' | 'commit' | undefined
}

/** Call it when a wait may begin. It watches until the transaction has ended. `name` is that of the request or job. */
export function watchForLongWaits(waits: Waits, connection: Connection, database: object, name: string): void {
  let progress: unknown
  let stalledMs = 0

  function check(): void {
    if (!waits.isActive) return
    const wait = findWait(waits, connection)
    stalledMs = wait && connection.progress === progress ? stalledMs + CHECK_INTERVAL_MS : 0
    progress = wait && connection.progress
    if (wait && stalledMs >= WARN_AFTER_MS)
      warnOfLongWait(database, wait.cause, `In ${show(name)}, ${wait.sides}`, wait.remedy)
    timer.refresh()
  }
  const timer = runOutsideScope(() => realTimers.setTimeout(check, CHECK_INTERVAL_MS).unref())
}

function findWait(waits: Waits, connection: Connection): { cause: string; sides: string; remedy: string } | undefined {
  const { running, next, latest } = connection
  if (running) {
    if (!running.isStream || !(next || waits.isWaitingForCalls)) return undefined
    return {
      cause: 'stream',
      sides: `${next ? show(next.statement.name) : 'the commit'} waits for the open stream of ${show(running.statement.name)}`,
      remedy: "Read the stream to its end or close it first, or open it with { propagation: 'none' }.",
    }
  }
  const waiter = waits.findSavepointWaiter()
  if (!waiter && waits.awaitedEnd) {
    return {
      cause: 'end',
      sides: `code awaits ${waits.awaitedEnd}, which waits for the real commit`,
      remedy: 'Do not await it inside db.transaction().',
    }
  }
  if (!waiter) return undefined
  return {
    cause: 'savepoint',
    sides:
      `${waiter === 'commit' ? 'the commit' : 'a nested transaction'} waits for another nested transaction that is open. ` +
      `The last statement was ${show(latest?.name ?? 'none')}`,
    remedy: "Do not have one await the other. Run them one after the other, or give one { propagation: 'new' }.",
  }
}
