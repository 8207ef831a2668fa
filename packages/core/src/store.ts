import { type AnyKey, type Namespace, namespaceOf } from './key.js'

/** What `read` returns for a key without a value. In a branch's map, it hides the parent's value. */
export const ABSENT = Symbol.for('request-scope.absent')

/** The values of one scope, laid over those of its parent. */
export class Store {
  readonly #parent: Store | undefined
  readonly #own = new Map<AnyKey, unknown>()

  constructor(parent?: Store) {
    this.#parent = parent
  }

  read(key: AnyKey): unknown {
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) {
      const value = store.#own.get(key)
      if (value !== undefined || store.#own.has(key)) return value
    }
    return ABSENT
  }

  write(key: AnyKey, value: unknown): void {
    this.#own.set(key, value)
  }

  remove(key: AnyKey): boolean {
    if (this.read(key) === ABSENT) return false
    if (this.#parent) this.#own.set(key, ABSENT)
    else this.#own.delete(key)
    return true
  }

  list(namespace?: Namespace): Map<AnyKey, unknown> {
    const layers: Store[] = []
    for (let store: Store | undefined = this; store !== undefined; store = store.#parent) layers.push(store)

    const values = new Map<AnyKey, unknown>()
    for (const layer of layers.reverse()) {
      for (const [key, value] of layer.#own) {
        if (value === ABSENT) values.delete(key)
        else if (!namespace || namespaceOf(key) === namespace) values.set(key, value)
      }
    }
    return values
  }
}
