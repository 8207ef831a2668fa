import { getScope, type Scope } from '@request-scope/core'
import { isThenable, realTimers } from '@request-scope/core/internal'
import { savepointWaitTimedOut } from '../errors.js'
import type { ManagedTransaction } from '../transaction/managed.js'

/** How long others wait for a transaction that was begun by hand, and that does nothing. */
const MAX_IDLE_MS = 5000
const CHECK_INTERVAL_MS = 250

/** A library's own transaction inside ours: a nested call whose work lasts from its BEGIN to its COMMIT or ROLLBACK. */
export class LibrarySavepoint {
  /** Resolves when it is its turn and the savepoint is set. */
  readonly opened: Promise<void>
  readonly #parent: ManagedTransaction
  readonly #closed: Promise<void>
  #open: { scope: Scope; transaction: ManagedTransaction; resolve(): void; reject(error: unknown): void } | undefined
  /** Statements and callbacks that are known to be part of it, and that have not finished. */
  #busyCount = 0
  #idleMs = 0

  constructor(parent: ManagedTransaction, mayBeByHand: boolean) {
    this.#parent = parent
    const { database } = parent
    let onOpen: () => void
    let timer: NodeJS.Timeout | undefined
    const work = () =>
      new Promise<void>((resolve, reject) => {
        this.#open = { scope: getScope(), transaction: database.current as ManagedTransaction, resolve, reject }
        this.#open.transaction.isOpenedByHand = mayBeByHand
        timer = realTimers.setTimeout(() => {
          this.#checkIdle()
          timer?.refresh()
        }, CHECK_INTERVAL_MS)
        onOpen()
      })
    this.#closed = database.nest(parent, work).finally(() => realTimers.clearTimeout(timer))
    this.opened = new Promise((resolve, reject) => {
      onOpen = resolve
      this.#closed.catch((error) => (this.#open ? this.#open.reject(error) : reject(error)))
    })
  }

  get transaction(): ManagedTransaction | undefined {
    return this.#open?.transaction
  }

  commit(): Promise<void> {
    this.#open?.resolve()
    return this.#closed
  }

  /** It never rejects. If the savepoint cannot be rolled back, the whole transaction fails. */
  rollBack(): Promise<void> {
    this.#open?.reject(new Error('The library rolled its own transaction back.'))
    return this.#closed.catch(() => {})
  }

  /** Returns the function to call when that statement or callback has finished. */
  startActivity(): () => void {
    this.#busyCount++
    return () => {
      this.#busyCount--
      this.#idleMs = 0
    }
  }

  /** Runs the callback of the library's transaction, by which we know all the code that is part of it. */
  runCallback<T>(fn: () => T): T {
    if (this.#open) this.#open.transaction.isOpenedByHand = false
    return this.run(fn)
  }

  /** Runs a callback or a hook of the library in the savepoint's branch, so that what it does nests in there. */
  run<T>(fn: () => T): T {
    const open = this.#open
    if (!open || this.#parent.database.current?.isWithin(open.transaction)) return fn()
    return open.scope.run(() => {
      const result = fn()
      return (isThenable(result) ? Promise.resolve(result).finally(this.startActivity()) : result) as T
    })
  }

  /** Without a callback, we cannot tell what is part of it. A call that is, and that waits for its turn, would hang. */
  #checkIdle(): void {
    this.#idleMs = this.#busyCount > 0 ? 0 : this.#idleMs + CHECK_INTERVAL_MS
    if (this.#idleMs < MAX_IDLE_MS) return
    const error = savepointWaitTimedOut(MAX_IDLE_MS)
    this.#parent.savepoints.rejectOlderThan(MAX_IDLE_MS, error)
    if (this.#parent.isWaitingForCalls) this.#parent.fail(error)
  }
}
