import { Histogram } from './histogram.js'
import type { Span } from './span.js'

/** The median and the 99th percentile, in milliseconds, each within 1%. */
export interface Percentiles {
  p50: number
  p99: number
}

/** The scopes of one route pattern or name, or the branches of one name within them. */
export interface ReportRow {
  name: string
  count: number
  totalBusyMs: number
  /** The longest of any of them. */
  longestBlockMs: number
  busyMs: Percentiles
  wallMs: Percentiles
}

/** The figures of one row. */
export class Tally {
  count = 0
  totalBusyMs = 0
  readonly #busy = new Histogram()
  readonly #wall = new Histogram()
  #longestBlockMs = 0

  add({ busyMs, wallMs, longestBlockMs }: Span): void {
    this.count++
    this.totalBusyMs += busyMs
    this.#longestBlockMs = Math.max(this.#longestBlockMs, longestBlockMs)
    this.#busy.add(busyMs)
    this.#wall.add(wallMs)
  }

  merge(other: Tally): void {
    this.count += other.count
    this.totalBusyMs += other.totalBusyMs
    this.#longestBlockMs = Math.max(this.#longestBlockMs, other.#longestBlockMs)
    this.#busy.merge(other.#busy)
    this.#wall.merge(other.#wall)
  }

  toRow(name: string): ReportRow {
    return {
      name,
      count: this.count,
      totalBusyMs: this.totalBusyMs,
      longestBlockMs: this.#longestBlockMs,
      busyMs: { p50: this.#busy.percentile(50), p99: this.#busy.percentile(99) },
      wallMs: { p50: this.#wall.percentile(50), p99: this.#wall.percentile(99) },
    }
  }
}

export function tallyIn(tallies: Map<string, Tally>, name: string): Tally {
  const tally = tallies.get(name) ?? new Tally()
  tallies.set(name, tally)
  return tally
}
