import { Histogram } from './histogram.js'
import type { Recording } from './recorder.js'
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

/** What the profiler has seen since it was started. */
export interface Report {
  /** The costliest first. A group's `branches` are those at any depth, and their time is part of the group's. */
  groups: (ReportRow & { branches: ReportRow[] })[]
  /** How often each cap was reached. All are 0 while the report is whole. */
  capped: {
    /** Scopes and branches that were counted under `(other)`, because of `maxGroups`. */
    groups: number
    /** Branches that were counted as part of their parent, because of `maxBranches`. */
    branches: number
    /** Profiles that are in the figures but not on the timeline, because of `maxProfiles`. */
    profiles: number
  }
}

class Tally {
  readonly branches = new Map<string, Tally>()
  readonly #busy = new Histogram()
  readonly #wall = new Histogram()
  #count = 0
  #totalBusyMs = 0
  #longestBlockMs = 0

  add({ busyMs, wallMs, longestBlockMs }: Span): void {
    this.#count++
    this.#totalBusyMs += busyMs
    this.#longestBlockMs = Math.max(this.#longestBlockMs, longestBlockMs)
    this.#busy.add(busyMs)
    this.#wall.add(wallMs)
  }

  toRow(name: string): ReportRow {
    return {
      name,
      count: this.#count,
      totalBusyMs: this.#totalBusyMs,
      longestBlockMs: this.#longestBlockMs,
      busyMs: { p50: this.#busy.percentile(50), p99: this.#busy.percentile(99) },
      wallMs: { p50: this.#wall.percentile(50), p99: this.#wall.percentile(99) },
    }
  }
}

/** Sums up recordings, and keeps the costliest whole. */
export class Summary {
  /** The costliest first. */
  readonly kept: Recording[] = []
  readonly #groups = new Map<string, Tally>()
  readonly #capped = { groups: 0, branches: 0, profiles: 0 }
  readonly #maxProfiles: number
  /** Counted apart, so that a flood of branch names leaves room for routes. */
  readonly #room: { scopes: number; branches: number }

  constructor(maxGroups: number, maxProfiles: number) {
    this.#room = { scopes: maxGroups, branches: maxGroups }
    this.#maxProfiles = maxProfiles
  }

  add(recording: Recording): void {
    const group = this.#tally(this.#groups, recording.group, 'scopes')
    for (const { span, depth } of recording.span.flatten()) {
      const tally = depth === 0 ? group : this.#tally(group.branches, span.name, 'branches')
      tally.add(span)
    }
    this.#capped.branches += recording.droppedBranches

    const place = this.kept.findLastIndex(({ span }) => span.busyMs >= recording.span.busyMs) + 1
    this.kept.splice(place, 0, recording)
    if (this.kept.length <= this.#maxProfiles) return
    this.kept.pop()
    this.#capped.profiles++
  }

  report(): Report {
    const byCost = (a: ReportRow, b: ReportRow) => b.totalBusyMs - a.totalBusyMs
    const groups = Array.from(this.#groups, ([name, group]) => ({
      ...group.toRow(name),
      branches: Array.from(group.branches, ([name, branch]) => branch.toRow(name)).sort(byCost),
    }))
    return { groups: groups.sort(byCost), capped: { ...this.#capped } }
  }

  #tally(tallies: Map<string, Tally>, name: string, kind: 'scopes' | 'branches'): Tally {
    const known = tallies.get(name)
    if (known) return known
    const fits = this.#room[kind] > 0
    if (fits) this.#room[kind]--
    else this.#capped.groups++
    const key = fits ? name : '(other)'
    const tally = tallies.get(key) ?? new Tally()
    tallies.set(key, tally)
    return tally
  }
}
