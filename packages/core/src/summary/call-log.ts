import type { CallTotals, MeasuredCall, PendingCall, RepeatedCall } from './types.js'

// Kinds and names can be made from user input, so all of these are bounded.
const MAX_KINDS = 32
const MAX_KIND_LENGTH = 64
const MAX_NAMES = 200
const MAX_NAME_LENGTH = 1000
const MAX_PENDING_LISTED = 100
const OTHER_KINDS = '(other)'

const MIN_REPEATS = 5
/** Their names are too coarse for a repeat to mean anything. */
const NEVER_REPEATED: readonly string[] = ['db.pool', 'http']

interface Kind extends CallTotals {
  readonly names: Map<string, RepeatedCall>
}

/** The calls that one top-level scope and its branches have made. */
export class CallLog {
  readonly #kinds = new Map<string, Kind>()
  readonly #pending = new Set<Call>()
  #nameCount = 0

  /** A call that is not `counted`, such as COMMIT, adds to `ms` alone. */
  start(givenKind: string, givenName: string, counted: boolean): MeasuredCall {
    const kind = this.#admitKind(shorten(givenKind, MAX_KIND_LENGTH))
    const name = shorten(givenName, MAX_NAME_LENGTH)
    const totals = this.#kinds.get(kind) as Kind
    const tracksRepeats = counted && kind !== OTHER_KINDS && !NEVER_REPEATED.includes(kind)
    const repeats = tracksRepeats ? this.#findName(totals, kind, name) : undefined
    if (counted) totals.count++
    if (repeats) repeats.count++
    return new Call(kind, name, this.#pending, { totals, repeats, counted })
  }

  read(): { calls: Record<string, CallTotals>; repeated: RepeatedCall[]; pending: PendingCall[] } {
    const calls: [string, CallTotals][] = []
    const repeated: RepeatedCall[] = []
    for (const [kind, { count, ms, failed, names }] of this.#kinds) {
      calls.push([kind, { count, ms: roundMs(ms), failed }])
      for (const call of names.values()) if (call.count >= MIN_REPEATS) repeated.push({ ...call, ms: roundMs(call.ms) })
    }
    const pending: PendingCall[] = []
    for (const { kind, name, startedAt } of this.#pending) {
      if (pending.push({ kind, name, ms: roundMs(performance.now() - startedAt) }) === MAX_PENDING_LISTED) break
    }
    return { calls: Object.fromEntries(calls), repeated: repeated.sort((a, b) => b.count - a.count), pending }
  }

  /** Drops what no summary will show, since a timer may keep an ended scope in memory. */
  compact(): void {
    for (const { names } of this.#kinds.values()) {
      for (const [name, { count }] of names) if (count < MIN_REPEATS) names.delete(name)
    }
  }

  #admitKind(given: string): string {
    const kind = this.#kinds.has(given) || this.#kinds.size < MAX_KINDS ? given : OTHER_KINDS
    if (!this.#kinds.has(kind)) this.#kinds.set(kind, { count: 0, ms: 0, failed: 0, names: new Map() })
    return kind
  }

  #findName({ names }: Kind, kind: string, name: string): RepeatedCall | undefined {
    let repeats = names.get(name)
    if (!repeats && this.#nameCount < MAX_NAMES) {
      this.#nameCount++
      repeats = { kind, name, count: 0, ms: 0 }
      names.set(name, repeats)
    }
    return repeats
  }
}

/** Where a call's time and its failure are added. */
interface Tally {
  readonly totals: CallTotals
  readonly repeats: RepeatedCall | undefined
  readonly counted: boolean
}

class Call implements MeasuredCall {
  readonly kind: string
  readonly name: string
  readonly startedAt = performance.now()
  readonly #pending: Set<Call>
  readonly #tally: Tally

  constructor(kind: string, name: string, pending: Set<Call>, tally: Tally) {
    this.kind = kind
    this.name = name
    this.#pending = pending.add(this)
    this.#tally = tally
  }

  end(hasFailed: boolean): void {
    if (!this.#pending.delete(this)) return
    const { totals, repeats, counted } = this.#tally
    const ms = performance.now() - this.startedAt
    totals.ms += ms
    if (repeats) repeats.ms += ms
    if (hasFailed && counted) totals.failed++
  }
}

/** Keeps both ends, because long statements often differ only in their last clauses. `join` copies, and a slice would not. */
function shorten(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : [text.slice(0, maxLength / 2), text.slice(1 - maxLength / 2)].join('…')
}

export function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000
}
