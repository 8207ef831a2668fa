import { Activity } from '../summary/activity.js'
import type { Summary } from '../summary/types.js'
import { tryCall } from '../support/try-call.js'
import type { AnyKey } from '../values/key.js'
import { includesKey, type LostKeys, summarizeKeys } from '../values/lost-keys.js'
import { Store } from '../values/store.js'
import type { StopListener } from './abort.js'
import { abortAll, followsParent } from './abort.js'
import type { Boundary } from './boundaries.js'
import type { AbortCause } from './cancellation.js'
import { Cancellation, DISCONNECTED, outcomeOf, PURGED } from './cancellation.js'
import { Disposers } from './disposers.js'
import { addLive, removeLive } from './live-list.js'
import { lifetimeOf } from './members.js'
import { observers } from './observers.js'
import { reportError } from './report-error.js'
import { isTooMuchRetained, RetainedValues } from './retained-values.js'
import type { ScopeSettings } from './settings.js'
import { isShuttingDown, SHUTTING_DOWN } from './shutdown.js'
import { currentScope, enter } from './storage.js'
import type { Scope } from './types.js'

/** `purged` is open still, but only until its disposers have run: it ignores holds. */
type Phase = 'open' | 'purged' | 'closed'

/**
 * The hold of whatever opened the scope. It is `awaiting` once a request's response is over and only the handlers'
 * promises are left. One of those may be awaiting `drain()`, which must not wait for its own caller.
 */
type OpenerHold = 'held' | 'awaiting' | 'released'

/** What the scope has stopped waiting for. That of the opener is taken back if its work ends before the scope does. */
type Interruption = 'none' | 'opener' | 'final'

/**
 * A scope's place in the tree of branches, and the rule for its end: when nothing holds it and it has no open branch,
 * its disposers run, and it closes. Its values go when it closes, unless they are retained.
 */
export class Lifetime {
  readonly scope: Scope
  readonly settings: ScopeSettings
  readonly parent: Lifetime | undefined
  readonly root: Lifetime
  /** That of the top-level scope. */
  readonly activity: Activity
  boundary: Boundary | undefined
  older: Lifetime | undefined
  newer: Lifetime | undefined

  /** The ancestor that cannot close before this branch does. */
  readonly #heldAncestor: Lifetime | undefined
  #controller: Lifetime
  #phase: Phase = 'open'
  #opener: OpenerHold = 'held'
  #holds = 0
  #ownDrains = 0
  #interruption: Interruption = 'none'
  /** Set for requests alone. */
  #retainAfterAbortMs: number | undefined
  /** With the option `cancelOnDisconnect`, for as long as the response is open. */
  #stopsOnDisconnect = false
  /** For a request that asks for an upgrade, until it releases the scope: whether its socket is open as a WebSocket. */
  #isUpgraded: (() => boolean) | undefined

  // Each of these is made on first use.
  #store: Store | undefined
  #lostKeys: LostKeys | undefined
  #disposers: Disposers | undefined
  #cancellation: Cancellation | undefined
  /** On the root. Each scope has its own signal, so that listeners run in their scope, and go with it. */
  #shutdown: Cancellation | undefined
  #branches: Set<Lifetime> | undefined
  /** On the root: the values that `lingerMs` retains, for every reader. */
  #lingering: RetainedValues | undefined
  /** On the root: the values that are retained after a disconnect or a deadline, for readers inside the scope. */
  #afterAbort: RetainedValues | undefined
  #stopListeners: Set<StopListener> | undefined
  #onEnd: ((summary: Summary) => unknown) | undefined
  #onClose: (() => void) | undefined

  constructor(scope: Scope, settings: ScopeSettings, parent: Lifetime | undefined, inherited?: Store) {
    this.scope = scope
    this.settings = settings
    this.parent = parent
    this.root = parent?.root ?? this
    this.activity = parent?.activity ?? new Activity()
    this.#controller = parent?.controller ?? this
    if (parent) {
      this.#store = new Store(inherited)
      this.#heldAncestor = parent.#holder()
      this.#heldAncestor.#branches ??= new Set()
      this.#heldAncestor.#branches.add(this)
    } else if (!settings.isTestScope) {
      addLive(this)
      if (isShuttingDown()) this.ensureShutdown().abort(SHUTTING_DOWN)
    }
  }

  get closed(): boolean {
    return this.#phase === 'closed'
  }

  get purged(): boolean {
    return this.#phase === 'purged'
  }

  /** Whether the values are gone, for the code that asks. */
  get ended(): boolean {
    return this.closed && this.#retainedValues() === undefined
  }

  get interrupted(): boolean {
    return this.#interruption !== 'none'
  }

  get isRequest(): boolean {
    return this.#retainAfterAbortMs !== undefined
  }

  /** Whether nothing but an open WebSocket holds the scope. */
  get isIdleUpgrade(): boolean {
    return this.#isUpgraded?.() === true && this.#holds === 0 && !this.#branches?.size
  }

  /** The store, if it has been made and is not gone. */
  get values(): Store | undefined {
    return this.#store ?? (this.closed ? this.#retainedValues() : undefined)
  }

  /** The keys that have a value in this very scope, or had one when it closed. */
  get ownKeys(): LostKeys {
    return this.#lostKeys ?? this.#store?.ownKeys() ?? []
  }

  /** The lifetime whose signal and deadline apply: this one, or an ancestor. */
  get controller(): Lifetime {
    return this.#controller
  }

  get cancellation(): Cancellation | undefined {
    return this.#cancellation
  }

  get stopListeners(): Set<StopListener> | undefined {
    return this.#stopListeners
  }

  /** Whether a client disconnect would now stop the work of this scope. */
  get stopsOnDisconnect(): boolean {
    if (!this.root.#stopsOnDisconnect || this.closed) return false
    for (let branch: Lifetime = this; branch.parent; branch = branch.parent) if (!followsParent(branch)) return false
    return true
  }

  /** `listener` is called once, when the work must stop: see stop.ts. The close removes it. */
  addStopListener(listener: StopListener): void {
    this.#stopListeners ??= new Set()
    this.#stopListeners.add(listener)
  }

  removeStopListener(listener: StopListener): void {
    this.#stopListeners?.delete(listener)
  }

  /** Has `onEnd` run like a disposer, after all others. */
  reportEndTo(onEnd: ((summary: Summary) => unknown) | undefined): void {
    this.#onEnd = onEnd
  }

  /** The work of a top-level scope is over, if nothing else has happened first. */
  complete(outcome: 'completed' | 'failed'): void {
    if (this.parent) return
    this.#stopsOnDisconnect = false
    // The deadline's timer has had no turn if the work did not yield.
    this.activity.setOutcome(this.#cancellation?.isOverdue ? 'timed-out' : outcome)
  }

  /** The work of a top-level scope is complete. What it leaves running has no deadline, but for a branch's own. */
  endDeadline(): void {
    if (this.parent || !this.#cancellation) return
    if (this.#cancellation.isOverdue) this.activity.setOutcome('timed-out')
    this.#cancellation.endDeadline()
  }

  markAsRequest(retainAfterAbortMs: number): void {
    this.#retainAfterAbortMs = retainAfterAbortMs
  }

  markAsUpgrade(isUpgraded: () => boolean): void {
    this.#isUpgraded = isUpgraded
  }

  /** It does nothing once the client has disconnected. */
  stopOnDisconnect(): void {
    this.#stopsOnDisconnect = this.#cancellation?.cause !== DISCONNECTED
  }

  /** Whether `graceMs` has run out with the opener's work still pending. */
  setOpenerInterrupted(interrupted: boolean): void {
    if (this.#phase === 'open' && this.#interruption !== 'final') this.#interruption = interrupted ? 'opener' : 'none'
  }

  /** Gives up on work in this scope. In a branch, that includes the branches which the work has opened and not detached. */
  interrupt(): void {
    const inner = this.parent ? this.#tree(followsParent).slice(1) : []
    for (let above: Lifetime | undefined = this; above; above = above.#heldAncestor) {
      if (!above.closed) above.#interruption = 'final'
    }
    for (const branch of inner) branch.#interruption = 'final'
    for (const branch of inner) branch.releaseOpener()
  }

  /** The store of a scope that has not ended. */
  ensureValues(): Store {
    if (!this.closed) this.#store ??= new Store()
    return this.values as Store
  }

  /** Records a key that was set after the close, so that a late reader learns that its value is lost too. */
  addLostKey(key: AnyKey): void {
    if (!includesKey(this.ownKeys, { key })) this.#lostKeys = summarizeKeys([...this.ownKeys, key])
  }

  ensureDisposers(): Disposers {
    this.#disposers ??= new Disposers(this, () => this.#advance())
    return this.#disposers
  }

  ensureCancellation(): Cancellation {
    this.#cancellation ??= this.#createCancellation()
    return this.#cancellation
  }

  ensureShutdown(): Cancellation {
    this.#shutdown ??= this.#createCancellation()
    return this.#shutdown
  }

  notifyShutdown(): void {
    enter(this.scope, () => this.ensureShutdown().abort(SHUTTING_DOWN))
  }

  /** Gives a branch a signal and a deadline of its own, in place of its parent's. */
  takeControl(): Cancellation {
    this.#controller = this
    return this.ensureCancellation()
  }

  /** Keeps the scope open, or its values if they are retained, until `release` is called on the result. */
  hold(): Lifetime {
    const holder = this.#holder()
    holder.#holds++
    return holder
  }

  release(): void {
    if (this.#holds > 0) this.#holds--
    this.#advance()
  }

  /** Tells whether the opener has a hold still. */
  markOpenerAwaiting(): boolean {
    if (this.#opener === 'released') return false
    this.#opener = 'awaiting'
    this.#advance()
    return true
  }

  /** It is idempotent. */
  releaseOpener(): void {
    this.#opener = 'released'
    this.#isUpgraded = undefined
    this.#advance()
  }

  /** Releases the opener's hold. If that leaves only disposers to wait for, returns a promise of their end. */
  releaseOpenerAndWait(): Promise<void> | undefined {
    this.releaseOpener()
    if (this.closed || (this.#isHeld() && !this.#disposers?.isRunning)) return undefined
    return this.whenClosed()
  }

  /** For one caller alone: whatever opened the scope. */
  whenClosed(): Promise<void> {
    return new Promise((resolve) => {
      if (this.closed) resolve()
      else this.#onClose = resolve
    })
  }

  /** Counts the pending calls of `drain` that were made in this scope. */
  countDrain(change: 1 | -1): void {
    this.#ownDrains += change
    this.#advance()
  }

  /** Stops waiting for whatever this scope and its branches wait for now, a stuck disposer included. */
  purge(): void {
    if (this.closed) return
    const tree = this.#tree(() => true)
    for (const lifetime of tree) {
      if (lifetime.#isHeld()) lifetime.#interruption = 'final'
      lifetime.#phase = 'purged'
      lifetime.#disposers?.abandonRunning()
    }
    this.#stopRetainingAfterAbort()
    if (!this.parent) this.activity.setOutcome('purged')
    abortAll(tree, PURGED, true)
    for (const lifetime of tree.reverse()) lifetime.#advance()
  }

  /** Aborts the signal, and those of the branches that are not detached. */
  abort(cause: AbortCause): void {
    if (this.closed) return
    const stopsWork = cause !== DISCONNECTED || this.#stopsOnDisconnect
    if (cause === DISCONNECTED) this.#stopsOnDisconnect = false
    if (!this.parent) this.activity.setOutcome(outcomeOf(cause))
    abortAll(this.#tree(followsParent), cause, stopsWork)
  }

  /** Runs `fn` in the scope, or in a view of it, and reports its failure. If `fn` is async, returns a promise that never rejects. */
  attempt(fn: () => unknown, scope = this.scope): Promise<unknown> | undefined {
    return enter(scope, tryCall, fn, (error) => this.report(error))
  }

  report(error: unknown): void {
    reportError(error, this.scope, this.settings)
  }

  #createCancellation(): Cancellation {
    const cancellation = new Cancellation()
    if (this.closed) cancellation.retire()
    return cancellation
  }

  #isHeld(): boolean {
    if (this.#branches !== undefined && this.#branches.size > 0) return true
    if (this.#phase === 'purged') return false
    if (this.#holds > 0 || this.#opener === 'held') return true
    return this.#opener === 'awaiting' && (this.#ownDrains === 0 || this.closed)
  }

  /** A loop, since the end of one branch can end a chain of parents that is longer than the call stack. */
  #advance(): void {
    for (let lifetime: Lifetime | undefined = this; lifetime; lifetime = lifetime.#heldAncestor) {
      if (lifetime.closed) lifetime.#unpinValues()
      if (!lifetime.#runDisposers()) return
      lifetime.#close()
    }
  }

  /** Runs disposers for as long as nothing holds the scope, and tells whether it can close now. */
  #runDisposers(): boolean {
    while (!this.closed && !this.#disposers?.isRunning && !this.#isHeld()) {
      if (!this.#disposers?.runNext() && !this.#scheduleOnEnd()) return true
    }
    return false
  }

  #scheduleOnEnd(): boolean {
    const onEnd = this.#onEnd
    this.#onEnd = undefined
    if (onEnd) this.ensureDisposers().add(() => onEnd(this.scope.summary()))
    return onEnd !== undefined
  }

  #close(): void {
    if (this.#phase === 'purged') {
      this.#opener = 'released'
      this.#holds = 0
    }
    this.#retainValues()
    if (this.#store) this.#lostKeys = summarizeKeys(this.#store.ownKeys())
    this.#phase = 'closed'
    this.#store = this.#disposers = this.#branches = this.#stopListeners = this.#isUpgraded = undefined
    this.#cancellation?.retire()
    this.#shutdown?.retire()
    this.#unpinValues()
    if (!this.parent) this.activity.end()
    if (this.#heldAncestor) this.#heldAncestor.#branches?.delete(this)
    else if (!this.settings.isTestScope) removeLive(this)
    // A copy, since an observer may remove itself when it hears of the end.
    if (observers.length > 0) for (const observer of [...observers]) observer.ended(this.scope)
    this.#onClose?.()
    this.#onClose = undefined
  }

  /** This one and the open branches below it that pass `test`, parents first. */
  #tree(test: (branch: Lifetime) => boolean): Lifetime[] {
    const tree: Lifetime[] = [this]
    for (const lifetime of tree) for (const branch of lifetime.#branches ?? []) if (test(branch)) tree.push(branch)
    return tree
  }

  /** The lifetime that new work must hold: this one, or the root if this one has only retained values. */
  #holder(): Lifetime {
    if (!this.closed) return this
    this.root.#lingering?.pin()
    this.root.#afterAbort?.pin()
    return this.root
  }

  #retainValues(): void {
    const { root } = this
    const { lingerMs = 0 } = this.settings
    // A handler that awaits `drain()` goes on after the close, and keeps its values until it settles.
    if (lingerMs > 0 || this.#opener === 'awaiting') {
      root.#lingering ??= new RetainedValues(lingerMs)
      root.#lingering.add(this, this.ensureValues())
    }
    if (!root.#retainAfterAbortMs || !root.#cancellation?.cause) return
    if (this === root && (this.interrupted || isTooMuchRetained(root.#retainAfterAbortMs))) {
      this.#stopRetainingAfterAbort()
    } else {
      root.#afterAbort ??= new RetainedValues(root.#retainAfterAbortMs)
      root.#afterAbort.add(this, this.ensureValues())
    }
  }

  #stopRetainingAfterAbort(): void {
    this.#retainAfterAbortMs &&= 0
    this.#afterAbort = undefined
  }

  #retainedValues(): Store | undefined {
    const { root } = this
    const lingering = root.#lingering?.get(this)
    if (lingering || !root.#afterAbort) return lingering
    const reader = currentScope()
    return reader && lifetimeOf(reader).root === root ? root.#afterAbort.get(this) : undefined
  }

  #unpinValues(): void {
    if (this.#isHeld()) return
    this.#lingering?.unpin()
    this.#afterAbort?.unpin()
  }
}
