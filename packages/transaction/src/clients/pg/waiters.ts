// For pg-pool 3.6 and later: its private queue of waiters, and the events that it emits for them.
import type { Scope } from '@request-scope/core'
import type { Method } from '@request-scope/core/internal'
import { currentScope } from '@request-scope/core/internal'
import { runIn } from '../../connection/call.js'
import { patchForGood } from '../../connection/patch.js'
import { cannotIntercept } from '../../errors.js'
import type { InterceptedPool } from '../../pool/checkout.js'
import { asPoolHook, setUpConnection } from './sender.js'

const SCOPE = Symbol('request-scope.waiter')
const GAVE_UP = Symbol('request-scope.gave-up')

interface Waiter {
  /** The pool gives such a waiter's connection straight back. */
  timedOut?: boolean
  [SCOPE]?: Scope | undefined
  [GAVE_UP]?: true
}

interface Pool {
  rawListeners(event: string): Method[]
  options?: { verify?: Method }
  _pendingQueue?: Waiter[]
  _clients?: { _connected?: boolean }[]
}

const patchedPools = new WeakSet<object>()

/** The waiter that a patched pool has last taken, and its queue. */
let latest: { waiter: Waiter; queue: Waiter[] } | undefined

/** Calls `connect`, and returns the function that withdraws the waiter which that has added to a patched pool. */
export function trackPgWaiter(connect: () => void): (() => void) | undefined {
  latest = undefined
  connect()
  const added = latest as { waiter: Waiter; queue: Waiter[] } | undefined
  latest = undefined
  return added && withdraw.bind(undefined, added.waiter, added.queue)
}

function withdraw(waiter: Waiter, queue: Waiter[]): void {
  waiter.timedOut = waiter[GAVE_UP] = true
  const index = queue.indexOf(waiter)
  if (index !== -1) queue.splice(index, 1)
}

/**
 * Runs the pool's events in the scope of the waiter that they are for. The pool serves a waiter in the context of whoever has
 * released a connection, so a listener for `acquire` would read that request's tenant. A second call does nothing.
 */
export function patchPgWaiters(given: object, intercepted: InterceptedPool): void {
  const pool = given as Pool
  if (patchedPools.has(pool)) return
  const { database } = intercepted
  // A client that is checked out already would go on without the settings.
  if (database.settingsSource)
    for (const client of pool._clients ?? []) if (client._connected) intercepted.watch(client)
  const queue = pool._pendingQueue
  if (!queue || !('_acquireClient' in pool && 'newClient' in pool)) {
    if (!('_clients' in pool)) return
    throw cannotIntercept(
      "this version of pg's pool keeps its queue in a way that we do not know, so its events could run in another " +
        "request's scope. Upgrade request-scope, or pass { intercept: false }.",
    )
  }

  patchedPools.add(pool)

  /** The new clients whose waiter had given up. Their set-up runs for the first waiter that gets them. */
  const notSetUp = new WeakSet<object>()
  let mutedClient: unknown
  const scopeOf = (waiter: Waiter) => (SCOPE in waiter ? waiter[SCOPE] : currentScope())
  function remember(waiter: Waiter): void {
    if (SCOPE in waiter) return
    waiter[SCOPE] = currentScope()
    latest = { waiter, queue: queue as Waiter[] }
  }

  function push(waiter: Waiter): number {
    remember(waiter)
    return Array.prototype.push.call(queue, waiter)
  }
  Object.defineProperty(queue, 'push', { value: push, configurable: true, writable: true })
  patchForGood(pool, 'newClient', (original, [waiter]) => {
    remember(waiter as Waiter)
    return runIn(scopeOf(waiter as Waiter), () => original(waiter))
  })
  patchForGood(pool, '_acquireClient', (original, args) => {
    const [client, waiter, idleListener, isNew] = args as [object, Waiter, unknown, boolean]
    intercepted.watch(client)
    mutedClient = waiter[GAVE_UP] && client
    if (mutedClient && isNew) notSetUp.add(client)
    const needsSetUp = !mutedClient && (isNew || notSetUp.delete(client))
    try {
      return runIn(scopeOf(waiter), () => original(client, waiter, idleListener, needsSetUp))
    } finally {
      mutedClient = undefined
    }
  })
  patchForGood(pool, 'emit', (emit, args) => {
    if (mutedClient && args.includes(mutedClient)) return false
    return database.settingsSource ? emitUnderSettings(pool, emit, args) : emit(...args)
  })

  const { options } = pool
  const verify = database.settingsSource && options?.verify
  if (options && verify) options.verify = (...args) => setUpConnection(args[0], () => verify.apply(options, args))
}

/** It calls the listeners for `connect` itself, so that their branch lasts until an async one has settled. */
function emitUnderSettings(pool: Pool, emit: Method, [event, ...args]: unknown[]): unknown {
  if (event === 'acquire' || event === 'release') return asPoolHook(() => emit(event, ...args))
  const listeners = event === 'connect' ? pool.rawListeners(event) : []
  if (listeners.length === 0) return emit(event, ...args)
  setUpConnection(args[0], () => Promise.all(listeners.map((listener) => listener.apply(pool, args))))
  return true
}
