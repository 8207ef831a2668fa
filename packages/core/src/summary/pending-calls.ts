const MAX_STRONGLY_HELD = 1000

type Entry<Call extends object> = Call | WeakRef<Call>

const collected = new FinalizationRegistry<{ entries: Set<object>; entry: object }>(({ entries, entry }) => {
  entries.delete(entry)
})

/**
 * The calls that have not returned, oldest first. Beyond the first thousand they are held weakly, so that a long-lived
 * scope forgets calls that nothing can end any more, such as one that awaits an abandoned promise.
 */
export class PendingCalls<Call extends object> {
  readonly #entries = new Set<Entry<Call>>()

  /** Returns what to pass to `delete`. */
  add(call: Call): object {
    const entry = this.#entries.size < MAX_STRONGLY_HELD ? call : new WeakRef(call)
    if (entry !== call) collected.register(call, { entries: this.#entries, entry })
    this.#entries.add(entry)
    return entry
  }

  /** Tells whether the call was pending. */
  delete(entry: object): boolean {
    return this.#entries.delete(entry as Entry<Call>)
  }

  oldest(count: number): Call[] {
    const calls: Call[] = []
    for (const entry of this.#entries) {
      const call = entry instanceof WeakRef ? entry.deref() : entry
      if (call && calls.push(call) === count) break
    }
    return calls
  }
}
