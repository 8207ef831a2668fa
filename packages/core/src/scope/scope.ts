import { randomUUID } from 'node:crypto'
import { copyFields } from '../summary/fields.js'
import { measure } from '../summary/measure.js'
import type { Summary } from '../summary/types.js'
import { checkOptions, optionRules, timeoutRule } from '../support/check-options.js'
import { checkFunction, checkName, invalidArgument, RequestScopeError, show } from '../support/errors.js'
import { isThenable } from '../support/thenable.js'
import { warnOfLateUse, warnOnce } from '../support/warnings.js'
import { type AnyKey, checkKey, checkNamespace, isNamesake, showKey, type ValueOf } from '../values/key.js'
import type { Namespace } from '../values/key-info.js'
import { includesKey } from '../values/lost-keys.js'
import { ABSENT, type Store } from '../values/store.js'
import { inheritBoundary, leaveBoundaries, type Place } from './boundaries.js'
import { applyDeadline, remainingMs } from './deadline.js'
import { hasLost } from './late-use.js'
import { enterWithResult } from './lazy-results.js'
import { Lifetime } from './lifetime.js'
import { LIFETIME, lifetimeOf, PLACE, REALM, type Realm, setRealm, VALUES, VIEW } from './members.js'
import { observers } from './observers.js'
import { useResource } from './resource-instances.js'
import { hasLostTenant } from './resource-partitions.js'
import { runToEnd } from './run-to-end.js'
import type { ScopeSettings } from './settings.js'
import { currentScope } from './storage.js'
import type { BranchOptions, Resource, Returned, Scope } from './types.js'

/** The scheme and host of a proxy-style target, and the query or fragment of any. */
const AROUND_PATH = /^[a-z][\w+.-]*:\/\/[^/?#]*|[?#].*/gis

/** A read walks up the branches, and each keeps those above it in memory. */
const DEPTH_TO_WARN_AT = 1000

const LINGER_ADVICE = 'For work that nobody awaits, set the option lingerMs.'

const branchRules = { timeoutMs: timeoutRule, detached: optionRules.boolean }

/** The object that users get. Its state is in its `Lifetime`, and its members are described on `Scope`. */
export class ScopeHandle implements Scope {
  #id: string | undefined
  #name: string
  /** A request's URL, until its path is added to the name on first read. */
  #url: string | undefined
  readonly #startedAt: number
  readonly #lifetime: Lifetime
  readonly #parent: ScopeHandle | undefined
  /** A view's own store, under that of its lifetime, so that both last equally long. */
  #view: WeakMap<Store, Store> | undefined
  #realm: Realm | 'inherited' | undefined
  #place: Place | undefined
  #depth = 0

  /** Without an `id`, a top-level scope makes one on first read. With `viewed`, it is a view and opens no lifetime. */
  constructor(
    settings: ScopeSettings,
    id: string | undefined,
    name: string,
    url?: string,
    parent?: ScopeHandle,
    viewed?: Lifetime,
  ) {
    this.#id = id
    this.#name = name
    this.#url = url
    this.#parent = parent
    this.#realm = parent?.[REALM] && 'inherited'
    this.#startedAt = viewed ? viewed.scope.startedAt : Date.now()
    this.#lifetime = viewed ?? new Lifetime(this, settings, parent?.[LIFETIME], parent?.[VALUES])
    // Nothing can then shadow `id`, which the prototype defines for good.
    Object.preventExtensions(this)
    if (observers.length > 0 && !viewed) for (const observer of observers) observer.opened(this)
  }

  get id(): string {
    this.#id ??= this.#lifetime.root.scope === this ? randomUUID() : this.#lifetime.root.scope.id
    return this.#id
  }

  get name(): string {
    if (this.#url !== undefined) {
      this.#name += ` ${this.#url.replace(AROUND_PATH, '') || '/'}`
      this.#url = undefined
    }
    return this.#name
  }

  get startedAt(): number {
    return this.#startedAt
  }

  get parent(): Scope | undefined {
    return this.#parent
  }

  get ended(): boolean {
    return this.#lifetime.ended
  }

  get interrupted(): boolean {
    return this.#lifetime.interrupted
  }

  get remainingMs(): number {
    return remainingMs(this.#lifetime)
  }

  get signal(): AbortSignal {
    return this.#lifetime.controller.ensureCancellation().signal
  }

  get shutdownSignal(): AbortSignal {
    return this.#lifetime.root.ensureShutdown().signal
  }

  get [LIFETIME](): Lifetime {
    return this.#lifetime
  }

  get [VALUES](): Store | undefined {
    if (!this.#lifetime.closed) this.#lifetime.ensureValues()
    return this.#values()
  }

  get [REALM](): Realm | undefined {
    return this.#realm === 'inherited' ? this.#parent?.[REALM] : this.#realm
  }

  set [REALM](realm: Realm | undefined) {
    this.#realm = realm
  }

  get [PLACE](): Place {
    return this.#place ?? this.#lifetime
  }

  set [PLACE](place: Place) {
    this.#place = place
  }

  [VIEW](values: Store, realm: Realm | undefined): Scope {
    const lifetime = this.#lifetime
    const view = new ScopeHandle(lifetime.settings, this.#id, this.#name, this.#url, this.#parent, lifetime)
    view.#view = new WeakMap([[lifetime.ensureValues(), values]])
    view.#realm = realm
    view.#place = this.#place
    return view
  }

  get<K extends AnyKey>(key: K): ValueOf<K> | undefined {
    const value = this.#read(key)
    if (value !== ABSENT) return value as ValueOf<K>
    const lost = this.#lifetime.root.keysLostEarlier
    if (lost && includesKey(lost, { key })) throw this.#endedError(`get(${showKey(key)})`, LINGER_ADVICE)
    if (!this.ended) return undefined
    // An ORM drops a filter that is `undefined`, and would then read or delete the rows of every tenant.
    if (this.#isCallerLate() && hasLost(this, { key })) this.#checkLive(`get(${showKey(key)})`)
    warnOfLateUse(`The key ${showKey(key)}`)
    return undefined
  }

  require<K extends AnyKey>(key: K): ValueOf<K> {
    const value = this.#read(key)
    if (value !== ABSENT) return value as ValueOf<K>
    this.#checkLive(`require(${showKey(key)})`)
    const advice = [...this.getAll().keys()].some((other) => isNamesake(key, other))
      ? 'Another key of that name has one. Each call of createKey() makes a different key, and a bundle or a hot reload ' +
        'can run a module twice. Keep one key for the process: globalThis.userKey ??= createKey(…), or use a string.'
      : 'Set it before this code runs, or use get() where it is optional. A value that is set inside a branch, ' +
        'such as db.transaction(), ends with that branch: return it, and set it outside.'
    throw new RequestScopeError(
      'ERR_MISSING_VALUE',
      `The key ${showKey(key)} has no value in the scope ${show(this.name)}. ${advice}`,
    )
  }

  set<K extends AnyKey>(key: K, value: ValueOf<K>): void {
    checkKey(key)
    const values = this[VALUES]
    if (this.#realm) this.#updateRealm(key)
    if (this.#lifetime.closed) this.#lifetime.addLostKey(key)
    if (values) values.write(key, value)
    else warnOfLateUse(`The key ${showKey(key)}`)
  }

  has(key: AnyKey): boolean {
    if (this.#read(key) !== ABSENT) return true
    if (this.ended && hasLost(this, { key })) warnOfLateUse(`The key ${showKey(key)}`)
    return false
  }

  delete(key: AnyKey): boolean {
    checkKey(key)
    return this.#values()?.remove(key) ?? false
  }

  getAll(namespace?: Namespace): Map<AnyKey, unknown> {
    checkNamespace(namespace)
    return this.#values()?.list(namespace) ?? new Map()
  }

  clear(namespace?: Namespace): void {
    for (const key of this.getAll(namespace).keys()) this.delete(key)
  }

  use<T>(resource: Resource<T>): T {
    const { root } = this.#lifetime
    if (root.closed || this.ended || hasLostTenant(this)) {
      throw this.#endedError(`use(${show(resource?.name)})`, 'Its resources are closed, whatever lingerMs says.')
    }
    // A loader runs as whoever calls it, and that may be a branch which acts as another tenant than this scope.
    const caller = currentScope()
    const isOfRequest = caller && !caller.ended && !hasLostTenant(caller) && lifetimeOf(caller).root === root
    return useResource(isOfRequest ? caller : this, resource)
  }

  defer(fn: () => unknown): void {
    checkFunction('The argument of defer()', fn)
    if (this.#lifetime.closed) this.#lifetime.attempt(fn, this)
    else this.#lifetime.ensureDisposers().add(this.#view ? () => this.#lifetime.attempt(fn, this) : fn)
  }

  waitUntil(work: PromiseLike<unknown> | ((branch: Scope) => unknown)): void {
    if (isThenable(work)) this.#holdFor(work)
    else if (typeof work === 'function') this.#runInBackground(work)
    else throw invalidArgument('The argument of waitUntil()', 'a function or a promise', work)
  }

  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T {
    checkFunction('The first argument of run()', fn)
    return enterWithResult(this, fn, ...args)
  }

  bind<This, Args extends unknown[], T>(fn: (this: This, ...args: Args) => T): (this: This, ...args: Args) => T {
    checkFunction('The argument of bind()', fn)
    const scope = this
    function bound(this: This, ...args: Args): T {
      return enterWithResult(scope, () => fn.apply(this, args))
    }
    return Object.defineProperty(bound, 'length', { value: fn.length })
  }

  branch<T>(name: string, fn: (child: Scope) => T, options?: BranchOptions): Returned<T> {
    checkName("A branch's name", name)
    checkFunction('The second argument of branch()', fn)
    if (options !== undefined) checkOptions('branch()', options, branchRules)
    if (this.ended) this.#checkLive(`branch(${show(name)})`)
    return runToEnd(this.#openBranch(name, options).#lifetime, fn)
  }

  measure<T>(kind: string, name: string, fn: () => T): Returned<T> {
    checkName('The kind of a measured call', kind)
    checkName('The name of a measured call', name)
    checkFunction('The third argument of measure()', fn)
    return measure(this, kind, name, fn) as Returned<T>
  }

  summary(): Summary {
    const { scope, activity } = this.#lifetime.root
    return activity.summarize(scope.id, scope.name, copyFields(scope.getAll()))
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { id: this.id, name: this.name, startedAt: this.startedAt, ended: this.ended }
  }

  #openBranch(name: string, options: BranchOptions | undefined): ScopeHandle {
    const child = new ScopeHandle(this.#lifetime.settings, this.#id, name, undefined, this)
    child.#depth = this.#depth + 1
    if (child.#depth === DEPTH_TO_WARN_AT + 1) warnOfDepth(name)
    inheritBoundary(child, this)
    applyDeadline(child.#lifetime, options?.timeoutMs, options?.detached)
    return child
  }

  #updateRealm(key: AnyKey): void {
    const realm = this[REALM]
    const next = realm?.afterSet(this, key)
    if (next === realm) return
    this.#realm = next
    // An alias sets the values of the scope that it shows.
    if (this.#values() === this.#lifetime.values) setRealm(this.#lifetime.scope, next)
  }

  #holdFor(promise: PromiseLike<unknown>): void {
    const lifetime = this.#lifetime
    // Watched first, so that its rejection is reported even if the scope has ended.
    const settled = lifetime.attempt(() => promise, this)
    this.#checkLive('waitUntil()')
    const holder = lifetime.hold()
    Promise.resolve(settled).then(() => holder.release())
  }

  #runInBackground(fn: (branch: Scope) => unknown): void {
    this.#checkLive('waitUntil()')
    const branch = this.#openBranch('waitUntil', { detached: true })
    leaveBoundaries(branch)
    runToEnd(branch.#lifetime, () => branch.#lifetime.attempt(() => fn(branch)))
  }

  #values(): Store | undefined {
    const { values } = this.#lifetime
    return this.#view && values ? this.#view.get(values) : values
  }

  /** Whether the caller still runs in this scope, or in another part of its request that has ended. */
  #isCallerLate(): boolean {
    const caller = currentScope()
    return caller?.ended === true && lifetimeOf(caller).root === this.#lifetime.root
  }

  #read(key: AnyKey): unknown {
    const store = this.#values()
    const value = store === undefined ? ABSENT : store.read(key)
    if (value === ABSENT) checkKey(key)
    return value
  }

  #checkLive(call: string): void {
    if (this.ended) throw this.#endedError(call, LINGER_ADVICE)
  }

  #endedError(call: string, advice: string): RequestScopeError {
    return new RequestScopeError(
      'ERR_SCOPE_ENDED',
      `${call} was called after the scope ${show(this.name)} had ended. ` +
        `Await the work, or pass it to scope.waitUntil() while the scope is live. ${advice}`,
    )
  }
}

Object.defineProperty(ScopeHandle.prototype, 'id', { configurable: false })

function warnOfDepth(name: string): void {
  warnOnce(
    'WARN_DEEP_BRANCHES',
    name,
    `The branch ${show(name)} is nested more than ${DEPTH_TO_WARN_AT} deep, and each level makes reads slower. ` +
      'In a loop or a poller, open each branch from one outer scope, and not from getScope() inside the last.',
  )
}
