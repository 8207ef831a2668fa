import { Server } from 'node:net'
import { requestHoldOf } from './http/request-hold.js'
import { ServerShutdown } from './http/server-shutdown.js'
import { idleListeners, listLive } from './scope/live-list.js'
import { currentScope } from './scope/storage.js'
import { onBeforeExit } from './support/before-exit.js'
import { checkOptions, type OptionRule, optionRules } from './support/check-options.js'
import { realTimers } from './support/timers.js'

/** The options of `drain`. */
export interface DrainOptions {
  /** HTTP, HTTPS or HTTP/2 servers to shut down gracefully. Do not call their `close()` first. */
  server?: Server | readonly Server[] | undefined
  /** How long to wait at most. By default there is no limit. */
  timeoutMs?: number | undefined
}

const rules: Record<keyof DrainOptions, OptionRule> = {
  server: [
    // A plain `net.Server` has no `setTimeout`.
    (value) => [value].flat().every((server) => server instanceof Server && 'setTimeout' in server),
    "an HTTP, HTTPS or HTTP/2 server, or an array of them (that is what app.listen() returns, or Fastify's app.server)",
  ],
  timeoutMs: optionRules.delay,
}

/**
 * For graceful shutdown: resolves when every scope has ended and its disposers have finished, or at the timeout, with
 * the number of scopes that are left. With `server`, it first stops accepting connections and aborts each scope's
 * `shutdownSignal`, and then also waits for, and counts, requests that have no scope, but not WebSockets. Called by a
 * handler, it does not wait for that handler's promise.
 *
 * @example
 * const left = await drain({ server, timeoutMs: 10_000 })
 */
export async function drain(options: DrainOptions = {}): Promise<number> {
  checkOptions('drain()', options, rules)
  const { server = [], timeoutMs = Infinity } = options
  const servers = [server].flat()
  if (servers.length === 0 && listLive().length === 0) return 0

  const caller = currentScope()
  const own = caller && requestHoldOf(caller)
  return new Promise((resolve) => {
    const shutdown = servers.length > 0 ? new ServerShutdown(servers, check) : undefined
    const cancelTimeout = startTimeout(timeoutMs, finish)
    // The timer does not keep the process alive, so it could otherwise exit with this promise still pending.
    let cancelExitWatch = onBeforeExit(giveLastChance)
    idleListeners.add(check)
    own?.countDrain(1)

    function check() {
      if (shutdown ? shutdown.isDone : listLive().length === 0) finish()
    }

    /** Other listeners of the event may yet end a scope. */
    function giveLastChance() {
      realTimers.setImmediate(() => {})
      cancelExitWatch = onBeforeExit(finish)
    }

    function finish() {
      if (!idleListeners.delete(check)) return
      cancelTimeout()
      cancelExitWatch()
      resolve(shutdown ? shutdown.finish() : listLive().length)
      own?.countDrain(-1)
    }
  })
}

/** If a test has faked the timers, the time is up when either clock says so. */
function startTimeout(timeoutMs: number, onTimeout: () => void): () => void {
  const clocks = setTimeout === realTimers.setTimeout ? [realTimers] : [realTimers, { setTimeout, clearTimeout }]
  const timers = timeoutMs === Infinity ? [] : clocks.map((clock) => clock.setTimeout(onTimeout, timeoutMs))
  for (const timer of timers) timer.unref?.()
  return () => {
    for (const [index, timer] of timers.entries()) clocks[index]?.clearTimeout(timer)
  }
}
