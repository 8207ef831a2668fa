const MAX_STRONGLY_HELD = 1000

/** A link of the list. Both ends are `undefined` once it has been deleted. */
export interface PendingEntry<Call extends object> {
  readonly call: Call | WeakRef<Call> | undefined
  older: PendingEntry<Call> | undefined
  newer: PendingEntry<Call> | undefined
}

const collected = new FinalizationRegistry<() => void>((remove) => remove())

/**
 * The calls that have not returned, oldest first. Beyond the first thousand they are held weakly, so that a long-lived
 * scope forgets calls that nothing can end any more, such as one that awaits an abandoned promise. It is a ring, since
 * a `Set` rebuilds its table each time that it becomes empty.
 */
export class PendingCalls<Call extends object> {
  readonly #ends: PendingEntry<Call> = { call: undefined, older: undefined, newer: undefined }
  #size = 0

  /** Returns what to pass to `delete`. */
  add(call: Call): PendingEntry<Call> {
    const ends = this.#ends
    const newest = ends.older ?? ends
    const entry = { call: this.#size++ < MAX_STRONGLY_HELD ? call : new WeakRef(call), older: newest, newer: ends }
    newest.newer = ends.older = entry
    if (entry.call !== call) collected.register(call, this.delete.bind(this, entry))
    return entry
  }

  /** Tells whether the call was pending. */
  delete(entry: PendingEntry<Call>): boolean {
    const { older, newer } = entry
    if (!older || !newer) return false
    older.newer = newer
    newer.older = older
    entry.older = entry.newer = undefined
    this.#size--
    return true
  }

  oldest(count: number): Call[] {
    const calls: Call[] = []
    for (let entry = this.#ends.newer; entry?.call && calls.length < count; entry = entry.newer) {
      const call = entry.call instanceof WeakRef ? entry.call.deref() : entry.call
      if (call) calls.push(call)
    }
    return calls
  }
}
