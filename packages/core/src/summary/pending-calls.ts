/** A long job may make any number of calls that never settle. */
const MAX_KEPT = 5000

/** A link of the list. Both ends are `undefined` once it has been deleted. */
export interface PendingEntry<Call> {
  readonly call: Call | undefined
  older: PendingEntry<Call> | undefined
  newer: PendingEntry<Call> | undefined
}

/** The calls that have not returned, oldest first. It is a ring, since a `Set` rebuilds its table each time it empties. */
export class PendingCalls<Call> {
  readonly #ends: PendingEntry<Call> = { call: undefined, older: undefined, newer: undefined }
  #size = 0

  /** Returns what to pass to `delete`, or `undefined` if the list is full. */
  add(call: Call): PendingEntry<Call> | undefined {
    if (this.#size === MAX_KEPT) return undefined
    const ends = this.#ends
    const newest = ends.older ?? ends
    const entry = { call, older: newest, newer: ends }
    newest.newer = ends.older = entry
    this.#size++
    return entry
  }

  delete(entry: PendingEntry<Call>): void {
    const { older, newer } = entry
    if (!older || !newer) return
    older.newer = newer
    newer.older = older
    entry.older = entry.newer = undefined
    this.#size--
  }

  oldest(count: number): Call[] {
    const calls: Call[] = []
    for (let entry = this.#ends.newer; entry?.call && calls.length < count; entry = entry.newer) calls.push(entry.call)
    return calls
  }
}
