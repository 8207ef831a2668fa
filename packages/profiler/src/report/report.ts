import type { CallTotals } from '@request-scope/core'
import { Names, OTHER } from '../record/names.js'
import type { Recording } from '../record/recorder.js'
import { type ReportRow, Tally, tallyIn } from '../record/tally.js'
import { type RepeatedRow, Waits } from './waits.js'

/** What the profiler has seen since it was started. */
export interface Report {
  /** The costliest first. A group's `branches` are those at any depth, and their time is part of the group's. */
  groups: (ReportRow & {
    branches: ReportRow[]
    /** By kind, the sums of the calls in its scopes' summaries. */
    calls: Record<string, CallTotals>
    /** Likely N+1 queries, the costliest first. */
    repeated: RepeatedRow[]
  })[]
  /** The rest of the loop's busy time: work outside any scope, and that of the scopes that were not sampled. */
  outsideBusyMs: number
  /** How often each cap was reached. All are 0 while the report is whole. */
  capped: {
    /** Scopes and branches that were counted under `(other)`, because of `maxGroups`. */
    groups: number
    /** Branches that are in the figures but not in their scope's profile, because of `maxBranches`. */
    branches: number
    /** Profiles that are in the figures but not on the timeline, because of `maxProfiles`. */
    profiles: number
  }
}

class Group extends Tally {
  readonly branches = new Map<string, Tally>()
  readonly waits = new Waits()
}

/** Sums up recordings, and keeps the costliest whole. */
export class ReportBuilder {
  /** The costliest first. */
  readonly kept: Pick<Recording, 'id' | 'span'>[] = []
  /** Apart from the groups' names, so that a flood of branch names leaves room for routes. */
  readonly branchNames: Names
  readonly #groupNames: Names
  readonly #groups = new Map<string, Group>()
  readonly #capped = { groups: 0, branches: 0, profiles: 0 }
  readonly #maxGroups: number
  readonly #maxProfiles: number

  constructor(maxGroups: number, maxProfiles: number, earlier?: ReportBuilder) {
    this.#maxGroups = maxGroups
    this.#maxProfiles = maxProfiles
    this.branchNames = earlier?.branchNames ?? new Names(maxGroups)
    this.#groupNames = new Names(maxGroups, earlier ? earlier.#groups.keys() : [])
    if (!earlier) return
    Object.assign(this.#capped, earlier.#capped)
    for (const [name, group] of earlier.#groups) {
      this.#group(name).merge(group)
      this.#group(name).waits.add(group.waits.read())
      for (const [row, tally] of group.branches) tallyIn(this.#group(name).branches, row).merge(tally)
    }
  }

  add(recording: Recording): void {
    this.#count(recording)
    const { id, span } = recording
    const place = this.kept.findLastIndex((other) => other.span.busyMs >= span.busyMs) + 1
    this.kept.splice(place, 0, { id, span })
    if (this.kept.length <= this.#maxProfiles) return
    this.kept.pop()
    this.#capped.profiles++
  }

  /** Scopes that are still open are counted in a copy, since they will be added when they end. */
  report(open: Recording[], loopBusyMs: number): Report {
    const all = open.length === 0 ? this : new ReportBuilder(this.#maxGroups, 0, this)
    for (const recording of open) all.#count(recording)

    const byCost = (a: ReportRow, b: ReportRow) => b.totalBusyMs - a.totalBusyMs
    const groups = Array.from(all.#groups, ([name, group]) => ({
      ...group.toRow(name),
      branches: Array.from(group.branches, ([name, branch]) => branch.toRow(name)).sort(byCost),
      ...group.waits.read(),
    }))
    const outsideBusyMs = groups.reduce((rest, group) => rest - group.totalBusyMs, loopBusyMs)
    return { groups: groups.sort(byCost), outsideBusyMs: Math.max(0, outsideBusyMs), capped: { ...all.#capped } }
  }

  #count({ group: name, span: root, omitted, waits }: Recording): void {
    const row = this.#groupNames.admit(name)
    const group = this.#group(row)
    group.add(root)
    if (waits) group.waits.add(waits)
    if (row !== name) this.#capped.groups++
    for (const { span } of root.branches.length === 0 ? [] : root.flatten().slice(1)) {
      const row = this.branchNames.admit(span.name)
      tallyIn(group.branches, row).add(span)
      if (row !== span.name) this.#capped.groups++
    }
    for (const [row, tally] of omitted ?? []) {
      tallyIn(group.branches, row).merge(tally)
      this.#capped.branches += tally.count
      if (row === OTHER) this.#capped.groups += tally.count
    }
  }

  #group(name: string): Group {
    const group = this.#groups.get(name) ?? new Group()
    this.#groups.set(name, group)
    return group
  }
}
