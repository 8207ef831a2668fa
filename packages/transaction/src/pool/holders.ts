// Who holds the connections of a database, and who waits for one.
import { runOutsideScope, type Scope } from '@request-scope/core'
import { isClosed, realTimers, rootOf } from '@request-scope/core/internal'
import type { Call } from '../connection/call.js'
import { describeScope, warnOfLeak, warnOfPoolDeadlock } from '../warnings.js'

/** A connection that is checked out, as `db.connections()` lists it. */
export interface HeldConnection {
  /** The id of the scope that checked it out. It is absent for a checkout outside any scope. */
  requestId?: string
  /** The name of that request or job. */
  name?: string
  heldMs: number
  /** It is true for a library's own transaction too. */
  inTransaction: boolean
  /** The name of the statement that is running. It is absent on an idle connection. */
  statement?: string
}

export interface ConnectionState {
  readonly isInTransaction: boolean
  readonly running: Call | undefined
  /** It changes while a stream moves. */
  readonly progress: number
}

/** Where a connection comes from. */
export type PoolKind = 'primary' | 'replica' | 'sandbox'

/** A checkout, or a wait for one. */
export class Holder {
  /** A top-level scope, through which nothing is reachable once it has ended. */
  readonly scope: Scope | undefined
  readonly pool: PoolKind
  /** `undefined` for as long as it waits. */
  connection: ConnectionState | undefined
  index = 0
  /** When it got its connection. Until then, when a check first saw it wait: most waits are too short to read the clock for. */
  since = Number.POSITIVE_INFINITY
  /** When its scope was first seen to have ended. */
  endedAt: number | undefined
  #stream: { progress: number; since: number } | undefined

  constructor(scope: Scope | undefined, pool: PoolKind) {
    this.scope = scope && rootOf(scope)
    this.pool = pool
  }

  /** Whether it runs no statement, or a stream that has not moved for seconds. Call it at each check. */
  checkIdle(now: number): boolean {
    const connection = this.connection as ConnectionState
    if (!connection.running?.isStream) return !connection.running
    const { progress } = connection
    if (this.#stream?.progress !== progress) this.#stream = { progress, since: now }
    return now - this.#stream.since >= DEADLOCK_AFTER_MS
  }
}

const LEAK_AFTER_MS = 10_000
const DEADLOCK_AFTER_MS = 5000
const CHECK_INTERVAL_MS = 250
const MAX_LISTED = 20

export class Holders {
  /** In no order. A `Set` would rebuild its table each time that it became empty. */
  readonly #all: Holder[] = []
  /** One for all checkouts. It stops when a check finds none that has a scope. */
  #timer: NodeJS.Timeout | undefined

  /** Notes that `scope` waits for a connection. Call `remove` when it has given up, or has released it. */
  add(scope: Scope | undefined, pool: PoolKind = 'primary'): Holder {
    const holder = new Holder(scope, pool)
    holder.index = this.#all.push(holder) - 1
    if (scope && !this.#timer) this.#checkSoon()
    return holder
  }

  /** The wait is over. */
  assign(holder: Holder, connection: ConnectionState): void {
    holder.connection = connection
    holder.since = performance.now()
  }

  remove(holder: Holder): void {
    if (this.#all[holder.index] !== holder) return
    const last = this.#all.pop() as Holder
    last.index = holder.index
    if (last !== holder) this.#all[last.index] = last
  }

  removeAll(pool: PoolKind): void {
    for (const holder of this.#all.filter((each) => each.pool === pool)) this.remove(holder)
  }

  /** Oldest first. */
  list(): HeldConnection[] {
    const now = performance.now()
    return this.#checkouts().map(({ scope, connection, since }) => ({
      ...(scope && { requestId: scope.id, name: scope.name }),
      heldMs: Math.round(now - since),
      inTransaction: connection?.isInTransaction === true,
      ...(connection?.running && { statement: connection.running.statement.name }),
    }))
  }

  #checkouts(): Holder[] {
    return this.#all.filter(({ connection }) => connection).sort((a, b) => a.since - b.since)
  }

  #checkSoon(): void {
    this.#timer = runOutsideScope(() => realTimers.setTimeout(() => this.#check(), CHECK_INTERVAL_MS).unref())
  }

  #check(): void {
    const now = performance.now()
    const checkouts = this.#checkouts()
    const idle = new Set(checkouts.filter((holder) => holder.checkIdle(now)))
    // A scope whose connections are at work, or come and go, will release one without needing another.
    const kept = [...idle].filter(({ since }) => now - since >= DEADLOCK_AFTER_MS)
    this.#timer = undefined
    for (const holder of this.#all) {
      const { scope, pool, connection, since } = holder
      if (!scope) continue
      if (!this.#timer) this.#checkSoon()
      if (!connection) {
        holder.since = Math.min(since, now)
        const isOfPool = (each: Holder) => each.pool === pool
        if (now - since >= DEADLOCK_AFTER_MS && kept.some((each) => each.scope === scope && isOfPool(each)))
          warnOfPoolDeadlock(this, scope, () => describeCheckouts(checkouts.filter(isOfPool), now))
      } else if (isClosed(scope)) {
        holder.endedAt ??= now
        if (now - holder.endedAt >= LEAK_AFTER_MS && idle.has(holder)) warnOfLeak(this, scope)
      }
    }
  }
}

function describeCheckouts(checkouts: Holder[], now: number): string {
  const listed = checkouts.slice(0, MAX_LISTED).map(({ scope, connection, since }) => {
    const running = connection?.running
    const state = running?.isStream ? 'with an open stream' : running ? 'running a statement' : 'idle'
    return `${describeScope(scope)} for ${Math.round(now - since)} ms, ${state}`
  })
  return `${listed.join('; ')}${checkouts.length > MAX_LISTED ? `; and ${checkouts.length - MAX_LISTED} more` : ''}`
}
