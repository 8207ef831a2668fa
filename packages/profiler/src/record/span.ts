/** What a scope or a branch cost, in milliseconds. */
export interface Profile {
  id: string
  name: string
  /** From the scope's start to its end. */
  wallMs: number
  /** The time for which its callbacks, and those of its branches, held the event loop. */
  busyMs: number
  /** The most of that time within one turn of the loop. Awaiting a settled promise does not end a turn. */
  longestBlockMs: number
  branches: Profile[]
}

/** A stretch in which a span's own code ran, on the clock of `performance.now()`. */
export interface Stretch {
  start: number
  end: number
}

/** The timeline shows this many of a span's longest stretches, to this precision. The totals take in all of them. */
const MAX_STRETCHES = 50
const RESOLUTION_MS = 0.1

/** The measurements of one scope or branch. It refers to neither, so it can be kept. */
export class Span {
  readonly name: string
  readonly parent: Span | undefined
  readonly branches: Span[] = []
  readonly stretches: Stretch[] = []
  readonly start = performance.now()
  end: number | undefined
  busyMs = 0
  longestBlockMs = 0
  /** The span on whose timeline its stretches are drawn: itself, unless it is left out of the tree. */
  readonly drawnOn: Span
  #turn = -1
  #blockMs = 0

  constructor(name: string, parent?: Span, isKept = true) {
    this.name = name
    this.parent = parent
    this.drawnOn = parent && !isKept ? parent.drawnOn : this
    if (isKept) parent?.branches.push(this)
  }

  get wallMs(): number {
    return (this.end ?? performance.now()) - this.start
  }

  /** Adds a stretch to this span and those above it. Those that have ended are final, and are passed over. */
  charge(start: number, end: number, turn: number): void {
    for (let span: Span | undefined = this; span; span = span.parent) {
      if (span.end !== undefined) continue
      span.busyMs += end - start
      span.#blockMs = (span.#turn === turn ? span.#blockMs : 0) + end - start
      span.#turn = turn
      if (span.#blockMs > span.longestBlockMs) span.longestBlockMs = span.#blockMs
    }
    if (this.end === undefined) this.drawnOn.#addStretch(start, end)
  }

  /** This span and all below it, each before its own branches. */
  flatten(): { span: Span; depth: number }[] {
    const all: { span: Span; depth: number }[] = []
    const stack = [{ span: this as Span, depth: 0 }]
    for (let next = stack.pop(); next; next = stack.pop()) {
      all.push(next)
      for (const span of next.span.branches.toReversed()) stack.push({ span, depth: next.depth + 1 })
    }
    return all
  }

  toProfile(id: string): Profile {
    const { name, wallMs, busyMs, longestBlockMs } = this
    return { id, name, wallMs, busyMs, longestBlockMs, branches: this.branches.map((branch) => branch.toProfile(id)) }
  }

  #addStretch(start: number, end: number): void {
    const { stretches } = this
    const last = stretches.at(-1)
    if (last && start - last.end < RESOLUTION_MS) {
      last.end = end
    } else if (last && last.end - last.start < RESOLUTION_MS) {
      last.start = start
      last.end = end
    } else if (stretches.push({ start, end }) > MAX_STRETCHES + 1) {
      const lengths = stretches.slice(0, -1).map((stretch) => stretch.end - stretch.start)
      stretches.splice(lengths.indexOf(Math.min(...lengths)), 1)
    }
  }
}
