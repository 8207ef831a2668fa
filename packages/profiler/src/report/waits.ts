import type { CallTotals, RepeatedCall } from '@request-scope/core'
import { Names, OTHER } from '../record/names.js'

const MAX_KINDS = 32
const MAX_REPEATED = 20

/** A call that scopes of one group have made five times or more each. `count` and `ms` are their sums. */
export interface RepeatedRow extends RepeatedCall {
  /** How many scopes did so. */
  scopes: number
}

/** The calls of one group's scopes, summed up. */
export class Waits {
  readonly #kinds = new Names(MAX_KINDS)
  readonly #calls = new Map<string, CallTotals>()
  readonly #repeated = new Map<string, RepeatedRow>()

  add(waits: { calls: Record<string, CallTotals>; repeated: (RepeatedCall & { scopes?: number })[] }): void {
    for (const [given, { count, ms, failed }] of Object.entries(waits.calls)) {
      const kind = this.#kinds.admit(given)
      const sum = this.#calls.get(kind) ?? { count: 0, ms: 0, failed: 0 }
      this.#calls.set(kind, { count: sum.count + count, ms: sum.ms + ms, failed: sum.failed + failed })
    }
    for (const call of waits.repeated) this.#addRepeated(call, call.scopes ?? 1)
  }

  /** The repeated calls come with the costliest first. */
  read(): { calls: Record<string, CallTotals>; repeated: RepeatedRow[] } {
    const calls = Object.fromEntries(Array.from(this.#calls, ([kind, totals]) => [kind, { ...totals }]))
    const repeated = Array.from(this.#repeated.values(), (row) => ({ ...row }))
    return { calls, repeated: repeated.sort((a, b) => b.ms - a.ms) }
  }

  #addRepeated(call: RepeatedCall, scopes: number): void {
    const keyOf = ({ kind, name }: Pick<RepeatedCall, 'kind' | 'name'>) => `${kind.length} ${kind}${name}`
    const rest = { kind: OTHER, name: OTHER }
    const namedCount = this.#repeated.size - Number(this.#repeated.has(keyOf(rest)))
    const { kind, name } = this.#repeated.has(keyOf(call)) || namedCount < MAX_REPEATED ? call : rest
    const sum = this.#repeated.get(keyOf({ kind, name })) ?? { count: 0, ms: 0, scopes: 0 }
    this.#repeated.set(keyOf({ kind, name }), {
      kind,
      name,
      count: sum.count + call.count,
      ms: sum.ms + call.ms,
      scopes: sum.scopes + scopes,
    })
  }
}
