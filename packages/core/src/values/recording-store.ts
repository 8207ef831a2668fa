import type { AnyKey } from './key.js'
import type { Namespace } from './key-info.js'
import { Store } from './store.js'

/** A store that has the values of its parent, and records which of them are read. */
export class RecordingStore extends Store {
  readonly #reads = new Map<AnyKey, unknown>()
  #hasReadAll = false

  override read(key: AnyKey): unknown {
    const value = super.read(key)
    this.#reads.set(key, value)
    return value
  }

  override list(namespace?: Namespace): Map<AnyKey, unknown> {
    const values = super.list(namespace)
    if (namespace) for (const [key, value] of values) this.#reads.set(key, value)
    else this.#hasReadAll = true
    return values
  }

  /** The keys that were read with their values, or `'all'`. */
  get reads(): ReadonlyMap<AnyKey, unknown> | 'all' {
    return this.#hasReadAll ? 'all' : this.#reads
  }
}
