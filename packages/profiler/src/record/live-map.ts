const DELETIONS_BETWEEN_COPIES = 32

/**
 * A map for entries that come and go with each request. Once a `Map` is old, V8 makes each of its next tables in the old
 * generation, and leaves the entries in the one before. Every request would then be kept until a full collection, for a
 * third of a server's CPU. So this one moves to a young copy now and then.
 */
export class LiveMap<Key, Value> {
  #map = new Map<Key, Value>()
  #deletions = 0

  get size(): number {
    return this.#map.size
  }

  get(key: Key): Value | undefined {
    return this.#map.get(key)
  }

  set(key: Key, value: Value): void {
    this.#map.set(key, value)
  }

  delete(key: Key): void {
    if (!this.#map.delete(key) || ++this.#deletions < DELETIONS_BETWEEN_COPIES + this.#map.size) return
    this.#map = new Map(this.#map)
    this.#deletions = 0
  }

  clear(): void {
    this.#map.clear()
  }

  /** The entries as they are now, oldest first. */
  list(): [Key, Value][] {
    return [...this.#map]
  }
}
