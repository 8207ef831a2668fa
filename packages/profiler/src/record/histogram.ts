/** Each bucket is this much wider than the last, so its middle is within 1% of all that it holds. */
const GROWTH = 1.02
const SMALLEST_MS = 0.001

/** Percentiles of any number of durations in bounded memory: a year is 1,570 buckets from a microsecond. */
export class Histogram {
  readonly #counts = new Map<number, number>()
  #total = 0
  #min = Infinity
  #max = 0

  add(ms: number): void {
    const bucket = Math.round(Math.log(Math.max(ms, SMALLEST_MS)) / Math.log(GROWTH))
    this.#counts.set(bucket, (this.#counts.get(bucket) ?? 0) + 1)
    this.#total++
    this.#min = Math.min(this.#min, ms)
    this.#max = Math.max(this.#max, ms)
  }

  merge(other: Histogram): void {
    for (const [bucket, count] of other.#counts) this.#counts.set(bucket, (this.#counts.get(bucket) ?? 0) + count)
    this.#total += other.#total
    this.#min = Math.min(this.#min, other.#min)
    this.#max = Math.max(this.#max, other.#max)
  }

  /** By nearest rank: the least duration that `percent` in a hundred do not exceed. */
  percentile(percent: number): number {
    let left = Math.ceil((this.#total * percent) / 100)
    for (const [bucket, count] of [...this.#counts].sort(([a], [b]) => a - b)) {
      left -= count
      if (left <= 0) return Math.min(Math.max(GROWTH ** bucket, this.#min), this.#max)
    }
    return 0
  }
}
