import type { Store } from '../values/store.js'
import { DEFAULT_GRACE_MS } from './grace.js'
import type { Lifetime } from './lifetime.js'
import { lifetimeOf } from './members.js'
import { isTooMuchRetained, RetainedValues } from './retained-values.js'
import { currentScope } from './storage.js'

/** Decides which values of a top-level scope and its branches outlast their close, and who may read them. */
export class Retention {
  readonly #root: Lifetime
  /** What `lingerMs` retains, for every reader. */
  #lingering: RetainedValues | undefined
  /** What `graceMs` retains after an abort, for code that still runs in the scope. */
  #afterAbort: RetainedValues | undefined
  #keepsAfterAbort = true

  constructor(root: Lifetime) {
    this.#root = root
  }

  linger(closing: Lifetime): void {
    this.#lingering ??= new RetainedValues(this.#root.settings.lingerMs ?? 0)
    this.#lingering.add(closing, closing.ensureValues())
  }

  keepAfterAbort(closing: Lifetime, graceMs: number): void {
    const durationMs = graceMs === Infinity ? DEFAULT_GRACE_MS : graceMs
    // An interrupted scope has had its time already.
    if (closing === this.#root && (closing.interrupted || isTooMuchRetained(durationMs))) this.stopKeepingAfterAbort()
    if (!this.#keepsAfterAbort) return
    this.#afterAbort ??= new RetainedValues(durationMs)
    this.#afterAbort.add(closing, closing.ensureValues())
  }

  stopKeepingAfterAbort(): void {
    this.#keepsAfterAbort = false
    this.#afterAbort = undefined
  }

  /** Returns the values of a closed scope, if the calling code may still read them. */
  find(closed: Lifetime): Store | undefined {
    const lingering = this.#lingering?.get(closed)
    if (lingering || !this.#afterAbort) return lingering
    const reader = currentScope()
    return reader && lifetimeOf(reader).root === this.#root ? this.#afterAbort.get(closed) : undefined
  }

  /** Whether a closed scope's own work may still be running: after an abort, or in a handler that awaits `drain()`. */
  isForOwnWork(closed: Lifetime): boolean {
    return closed.isHeldByOpener || this.#afterAbort?.get(closed) !== undefined
  }

  /** Keeps the values beyond their time, for work that has begun on them, until `unpin`. */
  pin(): void {
    this.#lingering?.pin()
    this.#afterAbort?.pin()
  }

  unpin(): void {
    this.#lingering?.unpin()
    this.#afterAbort?.unpin()
  }
}
