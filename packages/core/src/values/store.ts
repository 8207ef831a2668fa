import { shared } from '../support/shared.js'
import { type AnyKey, namespaceOf } from './key.js'
import type { KeyInfo, Namespace } from './key-info.js'
import { findPortable, portableName } from './portable-names.js'

/** What `read` returns for a key without a value. As a branch's own value, it hides the parent's. */
export const ABSENT = Symbol.for('request-scope.absent')
const NO_ENTRY = Symbol('no entry')

/** After this many deletions, a branch drops the records of those that hide nothing. */
const DELETIONS_BETWEEN_SWEEPS = 1000

/** The key of a value that came from another process. Any portable key of its name reads it. */
class RestoredKey {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }
}

export type Restored = RestoredKey
export const Restored = shared('restored key', () => RestoredKey)

export type Slot = AnyKey | Restored

/** The values of one scope, laid over those of its parent. */
class LayeredStore {
  /** The results of `memoize` for these values, by function. */
  memoized: WeakMap<object, object> | undefined
  readonly #parent: Store | undefined
  readonly #root: Store
  // Many scopes hold one value, so the first needs no Map.
  #firstKey: Slot = NO_ENTRY
  #firstValue: unknown = ABSENT
  #others: Map<Slot, unknown> | undefined
  #restored: Map<string, Restored> | undefined
  #deletions = 0
  #changes = 0
  /** In the root: goes up when a value that may be logged changes anywhere in the tree. */
  #logVersion = 0
  #logCache: { version: number; fields: object } | undefined

  constructor(parent?: Store) {
    this.#parent = parent
    this.#root = parent ? parent.#root : this
  }

  /** A number that goes up whenever a value of this store, or of one above it, changes. */
  get revision(): number {
    let changes = 0
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) changes += store.#changes
    return changes
  }

  read(key: AnyKey): unknown {
    const value = this.#find(key)
    if (value !== NO_ENTRY) return value
    const restored = this.#restoredFor(key)
    return restored ? this.#valueOf(restored) : ABSENT
  }

  write(key: AnyKey, value: unknown): void {
    if (!Object.is(this.#find(key), value)) this.#changes++
    if (typeof key === 'object' && (key.log || key.portable)) this.#root.#logVersion++
    this.#put(key, value)
  }

  restore(name: string, value: unknown): void {
    const slot = new Restored(name)
    this.#restored ??= new Map()
    this.#restored.set(name, slot)
    this.#put(slot, value)
  }

  remove(key: AnyKey): boolean {
    if (this.read(key) === ABSENT) return false
    this.#changes++
    this.#root.#logVersion++
    const restored = this.#restoredFor(key)
    if (restored) this.#put(restored, ABSENT)
    if (this.#parent || !this.#others?.delete(key)) this.#put(key, ABSENT)
    if (this.#parent && ++this.#deletions > Math.max(DELETIONS_BETWEEN_SWEEPS, (this.#others?.size ?? 0) / 2)) {
      this.#sweep(this.#parent)
    }
    return true
  }

  /** Lists the values. A restored one is under the newest key of its name, unless such a key has been set since. */
  list(namespace?: Namespace): Map<AnyKey, unknown> {
    const values = new Map<AnyKey, unknown>()
    const add = (value: unknown, slot: Slot) => {
      const key = slot instanceof Restored ? findPortable(slot.name) : slot
      if (key === undefined) return
      const replaced = slot === key && this.#restoredFor(key)
      const stale = replaced && findPortable(replaced.name)
      if (stale && stale !== key && this.#find(stale) === NO_ENTRY) values.delete(stale)
      if (value === ABSENT) values.delete(key)
      else if (!namespace || namespaceOf(key) === namespace) values.set(key, value)
    }
    for (const layer of this.#layers()) {
      add(layer.#firstValue, layer.#firstKey)
      layer.#others?.forEach(add)
    }
    return values
  }

  /** Returns a store with the values that this one has now, and with no parent. */
  copy(): Store {
    const copy = new Store()
    copy.#restored = this.#root.#restored
    for (const layer of this.#layers()) {
      if (layer.#firstKey !== NO_ENTRY) copy.#put(layer.#firstKey, layer.#firstValue)
      for (const [slot, value] of layer.#others ?? []) copy.#put(slot, value)
    }
    return copy
  }

  /** Returns what `build` makes of the values, which is kept until one that may be logged changes. */
  logged<Source, Fields extends object>(build: (source: Source) => Fields, source: Source): Fields {
    const version = this.#root.#logVersion
    // Whether a restored value is logged depends on a key that may be made later.
    if (this.#root.#restored) return build(source)
    if (this.#logCache?.version !== version) this.#logCache = { version, fields: build(source) }
    return this.#logCache.fields as Fields
  }

  /** The keys that have a value in this layer itself. */
  ownKeys(): Slot[] {
    const keys = this.#firstValue === ABSENT ? [] : [this.#firstKey]
    if (this.#others) for (const [key, value] of this.#others) if (value !== ABSENT) keys.push(key)
    return keys
  }

  /** This store and those above it, the root first. */
  #layers(): Store[] {
    const layers: Store[] = []
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) layers.push(store)
    return layers.reverse()
  }

  #find(slot: Slot): unknown {
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) {
      if (store.#firstKey === slot) return store.#firstValue
      const value = store.#others?.get(slot)
      if (value !== undefined || store.#others?.has(slot)) return value
    }
    return NO_ENTRY
  }

  #valueOf(slot: Slot): unknown {
    const value = this.#find(slot)
    return value === NO_ENTRY ? ABSENT : value
  }

  #put(slot: Slot, value: unknown): void {
    if (this.#firstKey === NO_ENTRY || this.#firstKey === slot) {
      this.#firstKey = slot
      this.#firstValue = value
    } else {
      this.#others ??= new Map()
      this.#others.set(slot, value)
    }
  }

  #restoredFor(key: AnyKey): Restored | undefined {
    const restored = this.#root.#restored
    return restored && (key as KeyInfo | undefined)?.portable ? restored.get(portableName(key as KeyInfo)) : undefined
  }

  #sweep(parent: Store): void {
    this.#deletions = 0
    for (const [slot, value] of this.#others ?? []) {
      if (value === ABSENT && parent.#valueOf(slot) === ABSENT) this.#others?.delete(slot)
    }
  }
}

export type Store = LayeredStore
/** One class for all copies of core, since a store reads the private members of its parent, which any copy may have made. */
export const Store = shared('store', () => LayeredStore)
