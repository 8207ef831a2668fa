import type { Names } from './names.js'

/** At most 16 bytes each, so 64 MB. */
const MAX_STRETCHES = 4_000_000
const TICKS_PER_MS = 2000
const MAX_TICKS = 2 ** 32 - 1
/** A scope's stretches with no more than this between them are one: the gap is Node going from callback to callback. */
const MAX_GAP_TICKS = 0.005 * TICKS_PER_MS

/**
 * Which scope ran when. It holds only numbers, outside the heap, since objects would keep the collector busy. The system
 * gives it memory as it is written to.
 */
export class SwitchLog {
  readonly #startedAt = performance.now()
  /** For each stretch its start, its end, and the number of its scope. */
  readonly #stretches = new Uint32Array(3 * MAX_STRETCHES)
  /** By the number of a scope, that of its group. A request's route is known only later. */
  readonly #groupOfScope = new Uint32Array(MAX_STRETCHES + 1)
  readonly #groups = new Map<string, number>()
  readonly #names: Names
  readonly #onFull: () => void
  #length = 0
  #scopes = 0
  /** The time up to which the log is whole. */
  wholeUntil = Infinity

  constructor(names: Names, onFull: () => void) {
    this.#names = names
    this.#onFull = onFull
  }

  /** Adds a stretch of the scope with this number, or of a new one if that is 0, and returns the number. */
  add(scope: number, startMs: number, endMs: number): number {
    const stretches = this.#stretches
    const length = this.#length
    const start = Math.max(0, this.#toTicks(startMs))
    const end = this.#toTicks(endMs)
    if (length === stretches.length || end > MAX_TICKS) {
      if (this.wholeUntil === Infinity) this.#onFull()
      this.wholeUntil = Math.min(this.wholeUntil, startMs)
      return scope
    }
    if (length > 0 && stretches[length - 1] === scope && start - (stretches[length - 2] as number) < MAX_GAP_TICKS) {
      stretches[length - 2] = end
      return scope
    }
    const number = scope || ++this.#scopes
    stretches[length] = start
    stretches[length + 1] = end
    stretches[length + 2] = number
    this.#length += 3
    return number
  }

  name(scope: number, name: string): void {
    const group = this.#names.admit(name)
    if (!this.#groups.has(group)) this.#groups.set(group, this.#groups.size)
    this.#groupOfScope[scope] = this.#groups.get(group) as number
  }

  /** Returns a function that tells the group that ran at a time. Each call must ask for a later time than the last. */
  reader(): (timeMs: number) => string | undefined {
    const groups = [...this.#groups.keys()]
    const read = (index: number) => this.#stretches[index] as number
    let index = 0
    return (timeMs) => {
      const time = this.#toTicks(timeMs)
      while (index < this.#length && read(index + 1) < time) index += 3
      return index < this.#length && read(index) <= time
        ? groups[this.#groupOfScope[read(index + 2)] as number]
        : undefined
    }
  }

  #toTicks(timeMs: number): number {
    return (timeMs - this.#startedAt) * TICKS_PER_MS
  }
}
