import { keyOfName, shorten, shortenName } from './call-names.js'
import { PendingCalls, type PendingEntry } from './pending-calls.js'
import type { CallTotals, MeasuredCall, PendingCall, RepeatedCall } from './types.js'

// Kinds and names can be made from user input, so all of these are bounded.
const MAX_KINDS = 32
const MAX_KIND_LENGTH = 64
const MAX_NAMES = 200
const MAX_PENDING_LISTED = 100
const OTHER_KINDS = '(other)'

const MIN_REPEATS = 5
/** Their names are too coarse for a repeat to mean anything. */
const NEVER_REPEATED: readonly string[] = ['db.pool', 'http']

interface Kind extends CallTotals {
  readonly kind: string
  /** By `keyOfName`. */
  readonly names: Map<string, RepeatedCall>
}

/** The calls that one top-level scope and its branches have made. */
export class CallLog {
  readonly #kinds = new Map<string, Kind>()
  readonly #pending = new PendingCalls<Call>()
  #nameCount = 0

  /** A call that is not `counted`, such as COMMIT, adds only to `ms` and to `failed`. */
  start(givenKind: string, name: string, counted: boolean): MeasuredCall {
    const totals = this.#kinds.get(givenKind) ?? this.#admitKind(givenKind)
    const { kind } = totals
    const tracksRepeats = counted && kind !== OTHER_KINDS && !NEVER_REPEATED.includes(kind)
    const repeats = tracksRepeats ? this.#findName(totals, name) : undefined
    if (counted) totals.count++
    if (repeats) repeats.count++
    return new Call(kind, repeats?.name ?? shortenName(name), this.#pending, { totals, repeats })
  }

  read(): { calls: Record<string, CallTotals>; repeated: RepeatedCall[]; pending: PendingCall[] } {
    const calls: [string, CallTotals][] = []
    const repeated: RepeatedCall[] = []
    for (const [kind, { count, ms, failed, names }] of this.#kinds) {
      calls.push([kind, { count, ms: roundMs(ms), failed }])
      for (const call of names.values()) if (call.count >= MIN_REPEATS) repeated.push({ ...call, ms: roundMs(call.ms) })
    }
    const pending = this.#pending
      .oldest(MAX_PENDING_LISTED)
      .map(({ kind, name, startedAt }) => ({ kind, name, ms: roundMs(performance.now() - startedAt) }))
    return { calls: Object.fromEntries(calls), repeated: repeated.sort((a, b) => b.count - a.count), pending }
  }

  /** Drops what no summary will show, since a timer may keep an ended scope in memory. */
  compact(): void {
    for (const { names } of this.#kinds.values()) {
      for (const [key, { count }] of names) if (count < MIN_REPEATS) names.delete(key)
    }
  }

  #admitKind(given: string): Kind {
    const short = shorten(given, MAX_KIND_LENGTH)
    const kind = this.#kinds.has(short) || this.#kinds.size < MAX_KINDS ? short : OTHER_KINDS
    const totals = this.#kinds.get(kind) ?? { kind, count: 0, ms: 0, failed: 0, names: new Map() }
    this.#kinds.set(kind, totals)
    return totals
  }

  #findName({ kind, names }: Kind, name: string): RepeatedCall | undefined {
    const key = keyOfName(name)
    let repeats = names.get(key)
    if (!repeats && this.#nameCount < MAX_NAMES) {
      this.#nameCount++
      repeats = { kind, name: shortenName(name), count: 0, ms: 0 }
      // The caller's own string may be a slice of a large one.
      names.set(key === name ? repeats.name : key, repeats)
    }
    return repeats
  }
}

/** Where a call's time and its failure are added. */
interface Tally {
  readonly totals: CallTotals
  readonly repeats: RepeatedCall | undefined
}

class Call implements MeasuredCall {
  readonly kind: string
  readonly name: string
  readonly startedAt = performance.now()
  readonly #pending: PendingCalls<Call>
  readonly #entry: PendingEntry<Call> | undefined
  /** `undefined` once the call has ended. */
  #tally: Tally | undefined

  constructor(kind: string, name: string, pending: PendingCalls<Call>, tally: Tally) {
    this.kind = kind
    this.name = name
    this.#pending = pending
    this.#entry = pending.add(this)
    this.#tally = tally
  }

  end(hasFailed: boolean): void {
    if (!this.#tally) return
    const { totals, repeats } = this.#tally
    this.#tally = undefined
    if (this.#entry) this.#pending.delete(this.#entry)
    const ms = performance.now() - this.startedAt
    totals.ms += ms
    if (repeats) repeats.ms += ms
    if (hasFailed) totals.failed++
  }
}

export function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000
}
