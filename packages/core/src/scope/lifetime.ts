import { guard } from '../support/guard.js'
import { warn } from '../support/warnings.js'
import type { Store } from '../values/store.js'
import { AbortState } from './abort-state.js'
import { enter } from './current.js'
import type { Instances } from './instances.js'
import { addLive, removeLive } from './live-list.js'
import { observers } from './observers.js'
import type { Scope } from './types.js'

/** What a scope takes over from the options of whatever opened it. */
export interface ScopeSettings {
  readonly requestHeader: string
  readonly onError: ((error: unknown, scope: Scope) => unknown) | undefined
}

export const LIFETIME = Symbol.for('request-scope.lifetime')

export function lifetimeOf(scope: Scope): Lifetime {
  return (scope as Scope & { [LIFETIME]: Lifetime })[LIFETIME]
}

/**
 * All that a scope owns, and the rule for its end: when nothing holds it and it has no live branch, its disposers
 * run, and then it lets go of everything. It starts with one hold, which belongs to whoever opened it.
 */
export class Lifetime {
  readonly scope: Scope
  readonly settings: ScopeSettings
  readonly parent: Lifetime | undefined
  readonly root: Lifetime
  ended = false
  purged = false
  older: Lifetime | undefined
  newer: Lifetime | undefined

  // Each of these is made on first use.
  store: Store | undefined
  instances: Instances | undefined
  disposers: (() => unknown)[] | undefined
  #branches: Set<Lifetime> | undefined
  #abortState: AbortState | undefined

  #holds = 1
  /** The disposer that is running or being awaited. */
  #disposing: object | undefined
  #onEnd: (() => void) | undefined

  constructor(scope: Scope, settings: ScopeSettings, parent: Lifetime | undefined) {
    this.scope = scope
    this.settings = settings
    this.parent = parent
    this.root = parent?.root ?? this
    if (parent) {
      parent.#branches ??= new Set()
      parent.#branches.add(this)
    } else {
      addLive(this)
    }
  }

  get signal(): AbortSignal {
    const { root } = this
    root.#abortState ??= new AbortState()
    return root.ended ? root.#abortState.retiredSignal : root.#abortState.signal
  }

  abort(reason: string): void {
    if (this.ended) return
    this.#abortState ??= new AbortState()
    const state = this.#abortState
    enter(this.scope, () => state.abort(reason))
  }

  hold(): void {
    this.#holds++
  }

  release(): void {
    this.#holds--
    this.#advance()
  }

  /** Releases a hold. If that leaves only disposers to wait for, returns a promise of the end. */
  releaseAndWait(): Promise<void> | undefined {
    this.release()
    if (this.ended || (this.#isHeld() && !this.#disposing)) return undefined
    return new Promise((resolve) => {
      this.#onEnd = resolve
    })
  }

  /** Stops waiting for whatever this scope and its branches wait for now, a stuck disposer included. */
  purge(): void {
    const tree: Lifetime[] = [this]
    for (const lifetime of tree) {
      lifetime.purged = true
      lifetime.#disposing = undefined
      for (const branch of lifetime.#branches ?? []) tree.push(branch)
    }
    this.abort('The scope was purged.')
    for (const lifetime of tree.reverse()) lifetime.#advance()
  }

  defer(disposer: () => unknown): void {
    if (this.ended) {
      this.attempt(disposer)
      return
    }
    this.disposers ??= []
    this.disposers.push(disposer)
  }

  /** Runs `fn` in the scope and reports its failure. If `fn` is async, returns a promise that never rejects. */
  attempt(fn: () => unknown): Promise<unknown> | undefined {
    return enter(this.scope, guard, fn, (error) => this.report(error))
  }

  report(error: unknown): void {
    const { scope, settings } = this
    const { onError } = settings
    const warnOfError = () => warn('WARN_UNHANDLED_ERROR', `Work for the scope ${scope.id} failed.`, error)
    if (!onError) {
      warnOfError()
      return
    }
    const warnOfBoth = (failure: unknown) => {
      warnOfError()
      warn('WARN_UNHANDLED_ERROR', 'onError itself failed.', failure)
    }
    enter(scope, guard, () => onError(error, scope), warnOfBoth)
  }

  #isHeld(): boolean {
    return (this.#holds > 0 && !this.purged) || (this.#branches !== undefined && this.#branches.size > 0)
  }

  /** A loop, since the end of one branch can end a chain of parents that is longer than the call stack. */
  #advance(): void {
    for (let lifetime: Lifetime | undefined = this; lifetime; lifetime = lifetime.parent) {
      if (!lifetime.#dispose()) return
      lifetime.#end()
    }
  }

  /** Runs disposers for as long as nothing is in the way, and tells whether the scope can end now. */
  #dispose(): boolean {
    while (!this.ended && !this.#disposing && !this.#isHeld()) {
      const disposer = this.disposers?.pop()
      if (!disposer) return true
      this.#disposing = disposer
      const pending = this.attempt(disposer)
      this.#disposing = pending
      pending?.then(() => {
        if (this.#disposing !== pending) return
        this.#disposing = undefined
        this.#advance()
      })
    }
    return false
  }

  #end(): void {
    this.ended = true
    this.store = this.instances = this.disposers = this.#branches = undefined
    this.#abortState?.retire()
    if (this.parent) this.parent.#branches?.delete(this)
    else removeLive(this)
    // A copy, since an observer may remove itself when it hears of the end.
    if (observers.length > 0) for (const observer of [...observers]) observer.ended(this.scope)
    this.#onEnd?.()
    this.#onEnd = undefined
  }
}
