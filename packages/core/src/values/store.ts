import { type AnyKey, namespaceOf } from './key.js'
import type { Namespace } from './key-info.js'

/** What `read` returns for a key without a value. As a branch's own value, it hides the parent's. */
export const ABSENT = Symbol.for('request-scope.absent')

/** The values of one scope, laid over those of its parent. */
export class Store {
  readonly #parent: Store | undefined
  // Many scopes hold one value, so the first needs no Map.
  #firstKey: AnyKey = ABSENT
  #firstValue: unknown = ABSENT
  #others: Map<AnyKey, unknown> | undefined

  constructor(parent?: Store) {
    this.#parent = parent
  }

  read(key: AnyKey): unknown {
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) {
      if (store.#firstKey === key) return store.#firstValue
      const value = store.#others?.get(key)
      if (value !== undefined || store.#others?.has(key)) return value
    }
    return ABSENT
  }

  write(key: AnyKey, value: unknown): void {
    if (this.#firstKey === ABSENT || this.#firstKey === key) {
      this.#firstKey = key
      this.#firstValue = value
    } else {
      this.#others ??= new Map()
      this.#others.set(key, value)
    }
  }

  remove(key: AnyKey): boolean {
    if (this.read(key) === ABSENT) return false
    if (this.#parent || !this.#others?.delete(key)) this.write(key, ABSENT)
    return true
  }

  list(namespace?: Namespace): Map<AnyKey, unknown> {
    const layers: Store[] = []
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) layers.push(store)

    const values = new Map<AnyKey, unknown>()
    const add = (value: unknown, key: AnyKey) => {
      if (value === ABSENT) values.delete(key)
      else if (!namespace || namespaceOf(key) === namespace) values.set(key, value)
    }
    for (const layer of layers.reverse()) {
      add(layer.#firstValue, layer.#firstKey)
      layer.#others?.forEach(add)
    }
    return values
  }
}
