export const OTHER = '(other)'

/** The first names to come, up to a limit. Names can be made from user input. */
export class Names {
  readonly #max: number
  readonly #known: Set<string>

  constructor(max: number, known: Iterable<string> = []) {
    this.#max = max
    this.#known = new Set(known)
  }

  /** The row that `name` is counted in. */
  admit(name: string): string {
    if (this.#known.size < this.#max) this.#known.add(name)
    return this.#known.has(name) ? name : OTHER
  }
}
