// The sandbox has one connection, on which open transactions form a stack of savepoints. This decides whose turn it is.
import { runOutsideScope, type Scope } from '@request-scope/core'
import { realTimers, rootOf, show } from '@request-scope/core/internal'
import type { Call } from '../connection/call.js'
import type { Connection } from '../connection/connection.js'
import { sandboxWaitTimedOut } from '../errors.js'
import { describeScope, warnOfLongWait } from '../warnings.js'
import type { History } from './history.js'
import { find, type Step, WaitingSteps } from './waiting-steps.js'

/** After this long, a transaction that sends nothing is taken to be waiting for other work of its own top-level scope. */
const YIELD_AFTER_MS = 200
const MAX_WAIT_MS = 5000
const CHECK_INTERVAL_MS = 500

export interface SandboxUser {
  readonly scope: Scope | undefined
  /** Whether `scope` is the branch of this user's transaction, so that all work in it is known to be part of that. */
  readonly ownsScope: boolean
  /** That of its open transaction. */
  readonly history: History | undefined
}

export class SandboxTurns {
  readonly #database: object
  readonly #connection: Connection
  readonly #open: SandboxUser[] = []
  readonly #waiting = new WaitingSteps()
  #running: { user: SandboxUser; done: Promise<void> } | undefined
  #isHolderIdle = false
  #timers: NodeJS.Timeout[] = []
  #longWaitTimer: NodeJS.Timeout | undefined

  constructor(database: object, connection: Connection) {
    this.#database = database
    this.#connection = connection
  }

  /** The user whose transaction was opened last. */
  get holder(): SandboxUser | undefined {
    return this.#open.at(-1)
  }

  /** The user whose transaction was opened first. */
  get outermost(): SandboxUser | undefined {
    return this.#open[0]
  }

  /** How many transactions are open. */
  get depth(): number {
    return this.#open.length
  }

  get running(): { user: SandboxUser; done: Promise<void> } | undefined {
    return this.#running
  }

  /** Resolves when no step runs, and none of those that wait can. */
  async idle(): Promise<void> {
    while (this.#running) await this.#running.done
  }

  isInTransaction(user: SandboxUser): boolean {
    return this.#open.includes(user)
  }

  add(step: Step): void {
    this.#waiting.add(step)
    this.#advance()
  }

  push(user: SandboxUser): void {
    this.#open.push(user)
    this.#resetTimers()
  }

  pop(): void {
    this.#open.pop()
  }

  /** Fails the waiting statements, or those that `matches`. */
  reject(createError: (call: Call) => unknown, matches: (call: Call) => boolean = () => true): void {
    const rejected = [...this.#waiting.all].filter(({ call }) => call && matches(call))
    for (const step of rejected) this.#waiting.delete(step)
    for (const { call } of rejected) call?.respond({ error: createError(call) })
    if (!this.#waiting.hasCalls) this.#resetTimers()
    this.#advance()
  }

  /** Ends all transactions, so that the steps which are left can run. */
  clear(): void {
    this.#open.length = 0
    this.#resetTimers()
    this.#advance()
  }

  #advance(): void {
    if (!this.#running) this.#runNext()
    for (const step of [...this.#waiting.rollbacks]) {
      const { user } = step
      const ahead = this.#waiting.findOldest([user], (each) => each === step || each.call !== undefined)
      if (user !== this.#running?.user && ahead === step) step.onBlocked?.()
    }
    if (!this.#waiting.hasCalls) return
    if (!this.#running) this.#startTimers()
    this.#longWaitTimer ??= this.#watchForLongWait()
  }

  #runNext(): void {
    const { holder } = this
    const step = holder ? this.#findNextBeside(holder) : find(this.#waiting.all, () => true)
    if (!step) return
    this.#waiting.delete(step)
    if (step.user === holder || !holder) this.#resetTimers()
    // The microtask lets `running` be set first.
    const done = Promise.resolve()
      .then(step.run)
      .finally(() => {
        this.#running = undefined
        this.#advance()
      })
    this.#running = { user: step.user, done }
  }

  #findNextBeside(holder: SandboxUser): Step | undefined {
    // Whatever ran ahead of the holder's rollback would be undone by it.
    const own = this.#waiting.findOldest([holder])
    if (own && !own.call) return own
    const { scope, ownsScope } = holder
    const scopes = [...(ownsScope && scope ? [scope] : []), ...(this.#isHolderIdle ? [scope && rootOf(scope)] : [])]
    // The statements of an earlier holder would be undone with the savepoint above its own.
    return this.#waiting.findOldest([holder, ...scopes], ({ user }) => user === holder || !this.#open.includes(user))
  }

  #startTimers(): void {
    if (this.#timers.length > 0) return
    const yieldTurn = () => {
      this.#isHolderIdle = true
      this.#advance()
    }
    const giveUp = () => this.reject(() => sandboxWaitTimedOut(MAX_WAIT_MS))
    this.#timers = runOutsideScope(() => [
      realTimers.setTimeout(yieldTurn, YIELD_AFTER_MS),
      realTimers.setTimeout(giveUp, MAX_WAIT_MS),
    ])
  }

  /** For the waits that do not time out: behind a stream, a statement that is blocked, or a transaction that polls. */
  #watchForLongWait(): NodeJS.Timeout {
    const connection = this.#connection
    let last: { blocker: SandboxUser | undefined; progress: number } | undefined
    let stalledMs = 0
    const check = () => {
      const blocker = this.#open[0] ?? this.#running?.user
      const { progress, running, latest } = connection
      const waiter = find(
        this.#waiting.all,
        ({ user, call }) => call !== undefined && user !== (this.#running?.user ?? this.holder),
      )
      const hasMoved = blocker !== last?.blocker || (running && progress !== last?.progress)
      stalledMs = !waiter || hasMoved ? 0 : stalledMs + CHECK_INTERVAL_MS
      last = { blocker, progress }
      if (waiter?.call && stalledMs >= MAX_WAIT_MS) {
        const cause = running?.isStream ? 'open stream' : running ? 'statement' : 'transaction'
        warnOfLongWait(
          this.#database,
          `sandbox ${cause}`,
          `In a sandbox, ${show(waiter.call.statement.name)} of ${describeScope(waiter.user.scope)} waits for the ${cause} ` +
            `of ${describeScope((this.#running?.user ?? this.holder)?.scope)}, which last sent ${show(latest?.name ?? 'nothing')}`,
          `Let the ${cause} end first, or test this without db.sandbox().`,
        )
      }
      if (this.#waiting.hasCalls) timer.refresh()
      else this.#longWaitTimer = undefined
    }
    const timer = runOutsideScope(() => realTimers.setTimeout(check, CHECK_INTERVAL_MS).unref())
    return timer
  }

  #resetTimers(): void {
    for (const timer of this.#timers.splice(0)) realTimers.clearTimeout(timer)
    this.#isHolderIdle = false
  }
}
