import { type Scope, tryGetScope } from '@request-scope/core'
import type { ObservedRequest, Observer } from '@request-scope/core/adapter'
import { Clock } from './clock.js'
import { addServerTiming } from './server-timing.js'
import { Span } from './span.js'

/** A top-level scope that has ended. */
export interface Recording {
  readonly id: string
  /** The route's pattern for a request, and otherwise the scope's name. */
  readonly group: string
  readonly span: Span
  readonly droppedBranches: number
}

interface Settings {
  readonly sampleRate: number
  readonly serverTiming: boolean
  readonly maxBranches: number
  onRecording(recording: Recording): void
}

/** What the spans of one top-level scope share. */
interface Tree {
  branchCount: number
  route?: () => string | undefined
}

/** Keeps a span for each live scope that was sampled. */
export class Recorder implements Observer {
  readonly #settings: Settings
  /** A branch beyond the cap does not own its span: it borrows its parent's. */
  readonly #live = new Map<Scope, { span: Span; tree: Tree; ownsSpan: boolean }>()
  readonly #clock = new Clock(() => this.#spanOf(tryGetScope()))

  constructor(settings: Settings) {
    this.#settings = settings
  }

  opened(scope: Scope): void {
    if (!scope.parent) {
      if (Math.random() >= this.#settings.sampleRate) return
      this.#live.set(scope, { span: new Span(scope.name), tree: { branchCount: 0 }, ownsSpan: true })
      return
    }
    const parent = this.#live.get(scope.parent)
    if (!parent) return
    const ownsSpan = ++parent.tree.branchCount <= this.#settings.maxBranches
    this.#live.set(scope, {
      span: ownsSpan ? new Span(scope.name, parent.span) : parent.span,
      tree: parent.tree,
      ownsSpan,
    })
  }

  mounted(scope: Scope, { res, route }: ObservedRequest): void {
    const entry = this.#live.get(scope)
    if (!entry) return
    const outerRoute = entry.tree.route
    entry.tree.route = () => route() ?? outerRoute?.()
    if (outerRoute || !this.#settings.serverTiming) return
    addServerTiming(res, () => {
      this.#clock.flush()
      return this.#live.get(scope)?.span
    })
  }

  entered(scope: Scope | undefined): void {
    this.#clock.enter(this.#spanOf(scope))
  }

  exited(): void {
    this.#clock.exit()
  }

  ended(scope: Scope): void {
    const entry = this.#live.get(scope)
    this.#live.delete(scope)
    if (!entry?.ownsSpan) return
    const { span, tree } = entry
    span.end = this.#clock.flush()
    if (scope.parent) return
    this.#settings.onRecording({
      id: scope.id,
      group: tree.route ? (tree.route() ?? '(unmatched)') : span.name,
      span,
      droppedBranches: Math.max(0, tree.branchCount - this.#settings.maxBranches),
    })
  }

  stop(): void {
    this.#clock.stop()
    this.#live.clear()
  }

  /** What an ended branch left running is still its parent's cost. */
  #spanOf(scope: Scope | undefined): Span | undefined {
    let live = scope
    while (live?.ended) live = live.parent
    return live && this.#live.get(live)?.span
  }
}
