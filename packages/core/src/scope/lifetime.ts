import { Activity } from '../summary/activity.js'
import type { Summary } from '../summary/types.js'
import { tryCall } from '../support/try-call.js'
import type { AnyKey } from '../values/key.js'
import { includesKey, type LostKeys, summarizeKeys } from '../values/lost-keys.js'
import { Store } from '../values/store.js'
import { abortAll, followsParent, type StopListener } from './abort.js'
import type { Boundary } from './boundaries.js'
import { type AbortCause, Cancellation, outcomeOf, PURGED } from './cancellation.js'
import { Disposers } from './disposers.js'
import { addLive, removeLive } from './live-list.js'
import { observers } from './observers.js'
import { reportError } from './report-error.js'
import { Retention } from './retention.js'
import type { ScopeSettings } from './settings.js'
import { isShuttingDown, SHUTTING_DOWN } from './shutdown.js'
import { enter } from './storage.js'
import type { Scope } from './types.js'

type OnEnd = (summary: Summary, error: unknown) => unknown

/** `purged` is open still, but only until its disposers have run: it ignores holds. */
type Phase = 'open' | 'purged' | 'closed'

/**
 * What the opener of a scope, such as a request or the function of `runInScope`, holds: the `scope`, only its `values`,
 * or nothing. An opener that was `abandoned` still has work pending, for which the scope has stopped waiting.
 */
type OpenerHold = 'scope' | 'values' | 'abandoned' | 'released'

/**
 * A scope's place in the tree of branches, and the rule for its end, which is `#advance`: when neither its opener, nor
 * a hold, nor an open branch holds it, its disposers run, and it closes. Its values go then, unless they are retained.
 */
export class Lifetime {
  readonly scope: Scope
  readonly settings: ScopeSettings
  readonly parent: Lifetime | undefined
  readonly root: Lifetime
  /** That of the top-level scope. */
  readonly activity: Activity
  boundary: Boundary | undefined
  /** The links of the list of live scopes. */
  older: Lifetime | undefined
  newer: Lifetime | undefined
  /** Whatever opened a top-level scope may keep its own state here, as a request does. */
  opener: object | undefined

  /** The ancestor that cannot close before this branch does. */
  readonly #heldAncestor: Lifetime | undefined
  #controller: Lifetime
  #phase: Phase = 'open'
  #openerHold: OpenerHold = 'scope'
  #holds = 0
  #isInterrupted = false

  // Each of these is made on first use.
  #store: Store | undefined
  #lostKeys: LostKeys | undefined
  /** For a scope that was opened for the late work of an ended one: the keys whose values that work has lost. */
  keysLostEarlier: LostKeys | undefined
  #disposers: Disposers | undefined
  #cancellation: Cancellation | undefined
  /** On the root. Each scope has its own signal, so that listeners run in their scope, and go with it. */
  #shutdown: Cancellation | undefined
  /** On the root. */
  #retention: Retention | undefined
  #branches: Set<Lifetime> | undefined
  #stopListeners: Set<StopListener> | undefined
  #onEnd: OnEnd | undefined
  /** The first error of the scope's own work, kept only for `onEnd`. */
  #failure: { readonly error: unknown } | undefined
  #onClose: (() => void) | undefined

  /** `inherited` is the store that a branch lays its own over. */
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
    return this.closed && this.values === undefined
  }

  /** Whether it has closed, or is under a scope that has, and would have ended but for `lingerMs`. */
  get onlyLingers(): boolean {
    if (!this.settings.lingerMs) return false
    for (let each: Lifetime | undefined = this; each; each = each.parent)
      if (each.closed && !this.root.#retention?.isForOwnWork(each)) return true
    return false
  }

  get interrupted(): boolean {
    return this.#isInterrupted || (this.#openerHold === 'abandoned' && !this.closed)
  }

  get isHeldByOpener(): boolean {
    return this.#openerHold === 'scope' || this.#openerHold === 'values'
  }

  /** Whether a hold or an open branch keeps the scope open. */
  get isHeldByWork(): boolean {
    return (this.#holds > 0 && !this.purged) || (this.#branches !== undefined && this.#branches.size > 0)
  }

  /** The store, if it has been made and is not gone. */
  get values(): Store | undefined {
    return this.#store ?? (this.closed ? this.root.#retention?.find(this) : undefined)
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

  /** Calls `listener` once, when the work must stop: see stop.ts. The close removes it. */
  addStopListener(listener: StopListener): void {
    this.#stopListeners ??= new Set()
    this.#stopListeners.add(listener)
  }

  removeStopListener(listener: StopListener): void {
    this.#stopListeners?.delete(listener)
  }

  /** Has `onEnd` run like a disposer, after all others. */
  reportEndTo(onEnd: OnEnd | undefined): void {
    this.#onEnd = onEnd
  }

  recordError(error: unknown): void {
    if (this.#onEnd) this.#failure ??= { error }
  }

  /** Records how the work of a top-level scope ended, unless an abort has come first. */
  complete(outcome: 'completed' | 'failed'): void {
    if (this.parent) return
    // The deadline's timer has had no turn if the work did not yield.
    this.activity.setOutcome(this.#cancellation?.isOverdue ? 'timed-out' : outcome)
  }

  /** Ends a top-level scope's deadline, since its work is complete. A branch keeps a deadline of its own. */
  endDeadline(): void {
    if (this.parent || !this.#cancellation) return
    if (this.#cancellation.isOverdue) this.activity.setOutcome('timed-out')
    this.#cancellation.endDeadline()
  }

  /** Gives up on work in this scope. In a branch, that includes the branches which the work has opened and not detached. */
  interrupt(): void {
    const inner = this.parent ? this.#tree(followsParent).slice(1) : []
    for (let above: Lifetime | undefined = this; above; above = above.#heldAncestor) {
      if (!above.closed) above.#isInterrupted = true
    }
    for (const branch of inner) branch.#isInterrupted = true
    for (const branch of inner) branch.releaseOpener()
  }

  /** Returns the store of a scope that has not ended. */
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

  /** With `'values'` the scope may close, but keeps its values until `releaseOpener`. */
  setOpenerHold(hold: 'scope' | 'values'): void {
    if (this.isHeldByOpener) this.#openerHold = hold
    this.#advance()
  }

  /** Stops waiting for the opener's work. The scope ends as interrupted, unless `releaseOpener` comes before its close. */
  abandonOpener(): void {
    if (this.isHeldByOpener) this.#openerHold = 'abandoned'
    this.#advance()
  }

  /** Says that the opener's work is over. A second call does nothing. */
  releaseOpener(): void {
    this.#openerHold = 'released'
    this.#advance()
  }

  /** Releases the opener's hold. If that leaves only disposers to wait for, returns a promise of their end. */
  releaseOpenerAndWait(): Promise<void> | undefined {
    this.releaseOpener()
    if (this.closed || (this.#isHeld() && !this.#disposers?.isRunning)) return undefined
    return this.whenClosed()
  }

  /** Resolves at the close. Only the opener may call it, since it serves one caller. */
  whenClosed(): Promise<void> {
    return new Promise((resolve) => {
      if (this.closed) resolve()
      else this.#onClose = resolve
    })
  }

  /** Stops waiting for whatever this scope and its branches wait for now, a stuck disposer included. */
  purge(): void {
    if (this.closed) return
    const tree = this.#tree(() => true)
    for (const lifetime of tree) {
      if (lifetime.#isHeld()) lifetime.#isInterrupted = true
      lifetime.#phase = 'purged'
      lifetime.#disposers?.abandonRunning()
    }
    this.#ensureRetention().stopKeepingAfterAbort()
    if (!this.parent) this.activity.setOutcome('purged')
    abortAll(tree, PURGED, true)
    for (const lifetime of tree.reverse()) lifetime.#advance()
  }

  /** Aborts the signal, and those of the branches that are not detached. With `stopsWork`, also calls their stop listeners. */
  abort(cause: AbortCause, stopsWork = true): void {
    if (this.closed) return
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

  #ensureRetention(): Retention {
    this.root.#retention ??= new Retention(this.root)
    return this.root.#retention
  }

  /** Whether the scope must stay open, or, once it has closed, must keep its retained values. */
  #isHeld(): boolean {
    if (this.isHeldByWork) return true
    return this.closed ? this.isHeldByOpener : this.#openerHold === 'scope' && !this.purged
  }

  /** Closes the scope if nothing holds it, and then each ancestor that only it held. Recursion could overflow the stack. */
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
    if (!onEnd) return false
    const error = this.#failure?.error
    this.#onEnd = this.#failure = undefined
    this.ensureDisposers().add(() => onEnd(this.scope.summary(), error))
    return true
  }

  #close(): void {
    this.#isInterrupted = this.interrupted
    if (this.#phase === 'purged') {
      this.#openerHold = 'released'
      this.#holds = 0
    }
    this.#retainValues()
    if (this.#store) this.#lostKeys = summarizeKeys(this.#store.ownKeys())
    this.#phase = 'closed'
    this.#store = this.#disposers = this.#branches = this.#stopListeners = undefined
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

  /** Lists this one and the open branches below it that pass `test`, parents first. */
  #tree(test: (branch: Lifetime) => boolean): Lifetime[] {
    const tree: Lifetime[] = [this]
    for (const lifetime of tree) for (const branch of lifetime.#branches ?? []) if (test(branch)) tree.push(branch)
    return tree
  }

  /** Returns the lifetime that new work must hold: this one, or the root if this one has only retained values. */
  #holder(): Lifetime {
    if (!this.closed) return this
    this.root.#retention?.pin()
    return this.root
  }

  #retainValues(): void {
    const { lingerMs, graceMs } = this.settings
    if (lingerMs || this.#openerHold === 'values') this.#ensureRetention().linger(this)
    if (graceMs && this.root.#cancellation?.cause) this.#ensureRetention().keepAfterAbort(this, graceMs)
  }

  #unpinValues(): void {
    if (this.#retention && !this.#isHeld()) this.#retention.unpin()
  }
}
