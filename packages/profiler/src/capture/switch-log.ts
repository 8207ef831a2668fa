/** Stands for a top-level scope. A request's route is known only later, so the name is filled in then. */
export interface Label {
  name: string
}

/** Some 24 bytes each. */
const MAX_STRETCHES = 1_000_000
/** A scope's stretches with no more than this between them are one: the gap is Node going from callback to callback. */
const MAX_GAP_MS = 0.01

/** Which scope ran when, on the clock of `performance.now()`. */
export class SwitchLog {
  readonly #labels: Label[] = []
  /** The start and the end of each stretch. */
  readonly #times: number[] = []
  readonly #onFull: () => void
  #cursor = 0

  constructor(onFull: () => void) {
    this.#onFull = onFull
  }

  /** The time up to which the log is whole. */
  get wholeUntil(): number {
    return this.#labels.length < MAX_STRETCHES ? Infinity : (this.#times.at(-1) as number)
  }

  add(label: Label, start: number, end: number): void {
    const count = this.#labels.length
    if (count === MAX_STRETCHES) return
    if (this.#labels[count - 1] === label && start - (this.#times[2 * count - 1] as number) < MAX_GAP_MS) {
      this.#times[2 * count - 1] = end
      return
    }
    this.#times.push(start, end)
    if (this.#labels.push(label) === MAX_STRETCHES) this.#onFull()
  }

  /** The scope that ran at `time`. Each call must ask for a later time than the one before. */
  next(time: number): Label | undefined {
    while ((this.#times[2 * this.#cursor + 1] ?? Infinity) < time) this.#cursor++
    return (this.#times[2 * this.#cursor] ?? Infinity) <= time ? this.#labels[this.#cursor] : undefined
  }
}
