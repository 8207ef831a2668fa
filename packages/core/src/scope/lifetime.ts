import { tryCall } from '../support/try-call.js'
import { warn } from '../support/warnings.js'
import { type LostKeys, summarizeKeys } from '../values/lost-keys.js'
import { Store } from '../values/store.js'
import { Cancellation, type Cause, PURGED, TIMED_OUT } from './cancellation.js'
import { enter } from './current.js'
import { addLive, removeLive } from './live-list.js'
import { observers } from './observers.js'
import type { ResourceInstances } from './resource-instances.js'
import { currentGeneration, type Generation, Remains } from './retained-values.js'
import type { Scope } from './types.js'

/** What a scope takes over from the options of whatever opened it. */
export interface ScopeSettings {
  readonly requestHeader: string
  readonly timeoutHeader?: string | undefined
  readonly lingerMs?: number | undefined
  readonly onError: ((error: unknown, scope: Scope) => unknown) | undefined
}

export const LIFETIME = Symbol.for('request-scope.lifetime')

export function lifetimeOf(scope: Scope): Lifetime {
  return (scope as Scope & { [LIFETIME]: Lifetime })[LIFETIME]
}

/**
 * All that a scope owns, and the rule for its end: when nothing holds it and it has no live branch, its disposers
 * run, and it closes. It starts with one hold, which belongs to whoever opened it. Its values go when it closes,
 * unless they linger.
 */
export class Lifetime {
  readonly scope: Scope
  readonly settings: ScopeSettings
  readonly parent: Lifetime | undefined
  readonly root: Lifetime
  /** The one that this one keeps open. */
  readonly #keeps: Lifetime | undefined
  /** The one whose signal and deadline apply: itself, or one above it. */
  controller: Lifetime
  closed = false
  purged = false
  interrupted = false
  isRequest = false
  older: Lifetime | undefined
  newer: Lifetime | undefined

  // Each of these is made on first use.
  store: Store | undefined
  lostKeys: LostKeys | undefined
  instances: ResourceInstances | undefined
  disposers: (() => unknown)[] | undefined
  cancellation: Cancellation | undefined
  /** Told when the work must stop: at the deadline or by `purge`, but not at a hang-up. */
  onStop: ((cause: Cause) => void) | undefined
  #branches: Set<Lifetime> | undefined
  #remains: Remains | undefined
  #generation: Generation | undefined

  #holds = 1
  /** Whether the opener's hold is for nothing but promises, one of which may be waiting for `drain`. */
  #isAwaiting = false
  #drains = 0
  /** The disposer that is running or being awaited. */
  #disposing: object | undefined
  #onClose: (() => void) | undefined

  constructor(scope: Scope, settings: ScopeSettings, parent: Lifetime | undefined) {
    this.scope = scope
    this.settings = settings
    this.parent = parent
    this.root = parent?.root ?? this
    this.controller = parent?.controller ?? this
    if (parent) {
      const holder = parent.#holder()
      this.#keeps = holder
      holder.#branches ??= new Set()
      holder.#branches.add(this)
    } else {
      addLive(this)
    }
  }

  /** Whether the values are gone. */
  get ended(): boolean {
    return this.closed && this.#lingering() === undefined
  }

  /** The store, if it has been made and is not gone. */
  get values(): Store | undefined {
    return this.store ?? (this.closed ? this.#lingering() : undefined)
  }

  /** The store of a scope that has not ended. */
  ensureValues(): Store {
    if (!this.closed) this.store ??= new Store()
    return this.values as Store
  }

  /** Keeps the scope open, or its values if they linger, until `release` is called on the result. */
  hold(): Lifetime {
    const holder = this.#holder()
    holder.#holds++
    return holder
  }

  release(): void {
    this.#holds--
    this.#advance()
  }

  /** Releases a hold. If that leaves only disposers to wait for, returns a promise of their end. */
  releaseAndWait(): Promise<void> | undefined {
    this.release()
    if (this.closed || (this.#isHeld() && !this.#disposing)) return undefined
    return new Promise((resolve) => {
      this.#onClose = resolve
    })
  }

  /** From now on, and until `stopAwaiting`, the opener's hold gives way to a `drain` that the scope itself calls. */
  startAwaiting(): void {
    this.#isAwaiting = true
    this.release()
  }

  stopAwaiting(): void {
    this.#isAwaiting = false
    this.#advance()
  }

  countDrain(change: 1 | -1): void {
    this.#drains += change
    this.#advance()
  }

  /** Stops waiting for whatever this scope and its branches wait for now, a stuck disposer included. */
  purge(): void {
    const tree = this.#tree(() => true)
    for (const lifetime of tree) {
      if (lifetime.#isHeld()) lifetime.interrupted = true
      lifetime.purged = true
      lifetime.#disposing = undefined
    }
    Lifetime.#abortAll(tree, PURGED)
    for (const lifetime of tree.reverse()) lifetime.#advance()
  }

  /** Aborts the signal, and those of the branches that are not detached. */
  abort(cause: Cause): void {
    if (this.closed) return
    Lifetime.#abortAll(
      this.#tree((branch) => branch.controller !== branch || branch.cancellation?.follows === true),
      cause,
    )
  }

  ensureCancellation(): Cancellation {
    if (!this.cancellation) {
      this.cancellation = new Cancellation()
      if (this.closed) this.cancellation.retire()
    }
    return this.cancellation
  }

  defer(disposer: () => unknown): void {
    if (this.closed) {
      this.attempt(disposer)
      return
    }
    this.disposers ??= []
    this.disposers.push(disposer)
  }

  /** Runs `fn` in the scope and reports its failure. If `fn` is async, returns a promise that never rejects. */
  attempt(fn: () => unknown): Promise<unknown> | undefined {
    return enter(this.scope, tryCall, fn, (error) => this.report(error))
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
    enter(scope, tryCall, () => onError(error, scope), warnOfBoth)
  }

  static #abortAll(tree: Lifetime[], cause: Cause): void {
    for (const lifetime of tree) {
      if (lifetime.controller === lifetime) {
        const own = lifetime.ensureCancellation()
        const above = own.follows ? lifetime.parent?.controller.cancellation : undefined
        if (cause === TIMED_OUT) own.deadline = -Infinity
        enter(lifetime.scope, () => own.abort(cause, above?.cause === cause ? above : undefined))
      }
      if (cause === TIMED_OUT || cause === PURGED) lifetime.onStop?.(cause)
    }
  }

  /** This one and the open branches below it that pass `test`, parents first. */
  #tree(test: (branch: Lifetime) => boolean): Lifetime[] {
    const tree: Lifetime[] = [this]
    for (const lifetime of tree) for (const branch of lifetime.#branches ?? []) if (test(branch)) tree.push(branch)
    return tree
  }

  /** The one that new work must hold: this one, or the root if this one only lingers. */
  #holder(): Lifetime {
    if (!this.closed) return this
    const { root } = this
    root.#remains ??= root.#generation?.remains?.get(root)
    return root
  }

  #lingering(): Store | undefined {
    const { root } = this
    const remains = root.#remains ?? root.#generation?.remains?.get(root)
    return this === root ? remains?.root : remains?.branches?.get(this)
  }

  #isHeld(): boolean {
    if (this.#branches !== undefined && this.#branches.size > 0) return true
    return !this.purged && (this.#holds > 0 || (this.#isAwaiting && (this.#drains === 0 || this.closed)))
  }

  /** A loop, since the end of one branch can end a chain of parents that is longer than the call stack. */
  #advance(): void {
    for (let lifetime: Lifetime | undefined = this; lifetime; lifetime = lifetime.#keeps) {
      if (lifetime.closed) lifetime.#unpin()
      if (!lifetime.#dispose()) return
      lifetime.#close()
    }
  }

  /** Runs disposers for as long as nothing is in the way, and tells whether the scope can close now. */
  #dispose(): boolean {
    while (!this.closed && !this.#disposing && !this.#isHeld()) {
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

  #close(): void {
    if (this.settings.lingerMs || this.#isAwaiting) this.#leaveValues()
    if (this.store) this.lostKeys = summarizeKeys(this.store.ownKeys())
    this.closed = true
    this.store = this.instances = this.disposers = this.#branches = this.onStop = undefined
    this.cancellation?.retire()
    this.#unpin()
    if (this.#keeps) this.#keeps.#branches?.delete(this)
    else removeLive(this)
    // A copy, since an observer may remove itself when it hears of the end.
    if (observers.length > 0) for (const observer of [...observers]) observer.ended(this.scope)
    this.#onClose?.()
    this.#onClose = undefined
  }

  #leaveValues(): void {
    const { root } = this
    const { lingerMs } = this.settings
    root.#remains ??= new Remains()
    if (this !== root) {
      root.#remains.branches ??= new WeakMap()
      root.#remains.branches.set(this, this.ensureValues())
      return
    }
    root.#remains.root = this.ensureValues()
    if (!lingerMs || lingerMs === Infinity) return
    this.#generation = currentGeneration(lingerMs)
    this.#generation.remains?.set(this, root.#remains)
  }

  /** Once no work holds a closed scope, only its generation keeps the values. */
  #unpin(): void {
    if (this.#remains && this.settings.lingerMs !== Infinity && !this.#isHeld()) this.#remains = undefined
  }
}
