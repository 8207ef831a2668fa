// The sandbox has one connection, on which open transactions form a stack of savepoints. This decides whose turn it is.
import { runOutsideScope, type Scope } from '@request-scope/core'
import { realTimers, rootOf } from '@request-scope/core/adapter'
import { sandboxWaitTimedOut } from '../errors.js'
import { isWithin } from '../transaction/branches.js'

/** After this long, a transaction that sends nothing is taken to be waiting for other work of its own top-level scope. */
const YIELD_AFTER_MS = 200
const MAX_WAIT_MS = 5000

export interface SandboxUser {
  readonly scope: Scope | undefined
  /** Whether `scope` is the branch of this user's transaction, so that all work in it is known to be part of that. */
  readonly ownsScope: boolean
}

interface Step {
  readonly user: SandboxUser
  run(): Promise<void>
  /** Absent for a step that must run in the end, such as a rollback. */
  readonly reject: ((error: unknown) => void) | undefined
}

export class SandboxTurns {
  readonly #open: SandboxUser[] = []
  #waiting: Step[] = []
  #running: { user: SandboxUser; done: Promise<void> } | undefined
  #isHolderIdle = false
  #timers: NodeJS.Timeout[] = []

  /** How many transactions are open. */
  get depth(): number {
    return this.#open.length
  }

  get running(): { user: SandboxUser; done: Promise<void> } | undefined {
    return this.#running
  }

  isInTransaction(user: SandboxUser): boolean {
    return this.#open.includes(user)
  }

  add(step: Step): void {
    this.#waiting.push(step)
    this.#advance()
  }

  push(user: SandboxUser): void {
    this.#open.push(user)
    this.#resetTimers()
  }

  pop(): void {
    this.#open.pop()
  }

  /** Fails the waiting steps of one user, or of all. */
  reject(error: unknown, user?: SandboxUser): void {
    const rejected = this.#waiting.filter((step) => step.reject && (!user || step.user === user))
    this.#waiting = this.#waiting.filter((step) => !rejected.includes(step))
    for (const step of rejected) step.reject?.(error)
    if (this.#waiting.length === 0) this.#resetTimers()
  }

  /** Ends all transactions, so that the steps which are left can run. */
  clear(): void {
    this.#open.length = 0
    this.#resetTimers()
    this.#advance()
  }

  #advance(): void {
    if (this.#running) return
    const index = this.#waiting.findIndex(({ user }) => this.#mayRun(user))
    const [step] = index === -1 ? [] : this.#waiting.splice(index, 1)
    if (!step) {
      this.#startTimers()
      return
    }
    if (step.user === this.#open.at(-1)) this.#resetTimers()
    // The microtask lets `running` be set first.
    const done = Promise.resolve()
      .then(step.run)
      .finally(() => {
        this.#running = undefined
        this.#advance()
      })
    this.#running = { user: step.user, done }
  }

  #mayRun(user: SandboxUser): boolean {
    const holder = this.#open.at(-1)
    if (!holder || holder === user) return true
    // Its statements would be undone with the savepoint above its own.
    if (this.#open.includes(user)) return false
    if (holder.ownsScope && holder.scope && isWithin(user.scope, holder.scope)) return true
    return this.#isHolderIdle && (user.scope && rootOf(user.scope)) === (holder.scope && rootOf(holder.scope))
  }

  #startTimers(): void {
    if (this.#waiting.length === 0 || this.#timers.length > 0) return
    const yieldTurn = () => {
      this.#isHolderIdle = true
      this.#advance()
    }
    const giveUp = () => {
      this.reject(sandboxWaitTimedOut(MAX_WAIT_MS))
      this.#resetTimers()
    }
    this.#timers = runOutsideScope(() => [
      realTimers.setTimeout(yieldTurn, YIELD_AFTER_MS),
      realTimers.setTimeout(giveUp, MAX_WAIT_MS),
    ])
  }

  #resetTimers(): void {
    for (const timer of this.#timers.splice(0)) realTimers.clearTimeout(timer)
    this.#isHolderIdle = false
  }
}
