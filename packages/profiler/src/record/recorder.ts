import { activeScopes, type Scope, type Summary } from '@request-scope/core'
import type { RawResponse } from '@request-scope/core/adapter'
import { currentScope, type ObservedRequest, type Observer, originOf, readCalls } from '@request-scope/core/internal'
import { Clock, type Ledger } from './clock.js'
import { LiveMap } from './live-map.js'
import type { Names } from './names.js'
import { Span } from './span.js'
import type { SwitchLog } from './switch-log.js'
import { type Tally, tallyIn } from './tally.js'

/** What was measured of a top-level scope. */
export interface Recording {
  readonly id: string
  /** The route's pattern for a request, and otherwise the scope's name. */
  readonly group: string
  readonly span: Span
  /** By row, the branches beyond `maxBranches`. */
  readonly omitted: Map<string, Tally> | undefined
  /** `undefined` if it has made no calls. */
  readonly waits: Pick<Summary, 'calls' | 'repeated'> | undefined
}

export type Figures = Pick<Recording, 'span' | 'omitted' | 'waits'>

interface Settings {
  readonly sampleRate: number
  /** Called for each sampled request, with a function that reads its figures so far. */
  readonly onRequest: ((res: RawResponse, read: () => Figures | undefined) => void) | undefined
  readonly maxBranches: number
  readonly branchNames: Names
  onRecording(recording: Recording): void
}

/** What a top-level scope and its branches share. */
interface Tree {
  /** Its number in the log of the running capture, or 0. */
  logNumber: number
  hasEnded: boolean
  branchCount: number
  omitted?: Map<string, Tally>
}

interface Account {
  readonly tree: Tree
  /** A scope that was not sampled has an account only during a capture, and no span. */
  readonly span: Span | undefined
}

/** Keeps an account for each live scope that was sampled. */
export class Recorder implements Observer, Ledger<Account> {
  readonly #settings: Settings
  readonly #live = new LiveMap<Scope, Account>()
  /** For each live request, sampled or not, since a capture may begin at any time. */
  readonly #routes = new LiveMap<Scope, ObservedRequest['route']>()
  readonly #clock = new Clock(this)
  #log: SwitchLog | undefined

  constructor(settings: Settings) {
    this.#settings = settings
  }

  opened(scope: Scope): void {
    if (!scope.parent) {
      const isSampled = Math.random() < this.#settings.sampleRate
      if (isSampled || this.#log) this.#open(scope, isSampled)
      return
    }
    const parent = this.#accountOf(scope.parent)
    if (!parent?.span) return
    const { tree } = parent
    const isKept = ++tree.branchCount <= this.#settings.maxBranches
    this.#settings.branchNames.admit(scope.name)
    this.#live.set(scope, { tree, span: new Span(scope.name, parent.span, isKept) })
  }

  mounted(scope: Scope, { res, route }: ObservedRequest): void {
    if (scope.ended) return
    const outerRoute = this.#routes.get(scope)
    this.#routes.set(scope, outerRoute ? () => route() ?? outerRoute() : route)
    if (outerRoute || !this.#live.get(scope)?.span) return
    this.#settings.onRequest?.(res, () => {
      this.#clock.flush()
      const account = this.#live.get(scope)
      return account?.span && { span: account.span, omitted: account.tree.omitted, waits: readCalls(scope) }
    })
  }

  entered(scope: Scope | undefined): void {
    if (this.#clock.isOn) this.#clock.enter(this.#accountOf(scope))
  }

  exited(): void {
    if (this.#clock.isOn) this.#clock.exit()
  }

  ended(scope: Scope): void {
    const account = this.#clock.isOn ? this.#live.get(scope) : undefined
    const recording = account && this.#close(scope, account)
    if (this.#routes.size > 0) this.#routes.delete(scope)
    if (recording) this.#settings.onRecording(recording)
  }

  current(): Account | undefined {
    return this.#accountOf(currentScope())
  }

  charge({ span, tree }: Account, start: number, end: number, turn: number): void {
    span?.charge(start, end, turn)
    if (this.#log && !tree.hasEnded) tree.logNumber = this.#log.add(tree.logNumber, start, end)
  }

  /** The sampled scopes that are still open, as they are now. */
  listOpen(): Recording[] {
    this.#clock.flush()
    const open = new Map<Tree, Recording & { omitted: Map<string, Tally> }>()
    for (const [scope, { tree, span }] of this.#live.list()) {
      if (span && !scope.parent) {
        const omitted = new Map<string, Tally>()
        for (const [row, tally] of tree.omitted ?? []) tallyIn(omitted, row).merge(tally)
        open.set(tree, { id: scope.id, group: this.#groupOf(scope), span, omitted, waits: readCalls(scope) })
      } else if (span && span.drawnOn !== span) {
        const omitted = open.get(tree)?.omitted
        if (omitted) tallyIn(omitted, this.#settings.branchNames.admit(span.name)).add(span)
      }
    }
    return [...open.values()]
  }

  /** From now on every top-level scope's stretches go into `log`, whatever the sample rate. */
  startLog(log: SwitchLog): void {
    this.#log = log
    for (const scope of activeScopes()) if (!this.#live.get(scope)) this.#open(scope, false)
    this.#clock.turn(true)
  }

  stopLog(): void {
    this.#clock.flush()
    for (const [scope, { tree, span }] of this.#live.list()) {
      if (!scope.parent) this.#log?.name(tree.logNumber, this.#groupOf(scope))
      tree.logNumber = 0
      if (!span) this.#live.delete(scope)
    }
    this.#log = undefined
    this.#clock.turn(this.#live.size > 0)
  }

  stop(): void {
    this.#clock.turn(false)
    this.#live.clear()
    this.#routes.clear()
  }

  #open(scope: Scope, isSampled: boolean): void {
    this.#clock.turn(true)
    const tree = { logNumber: 0, hasEnded: false, branchCount: 0 }
    this.#live.set(scope, { tree, span: isSampled ? new Span(scope.name) : undefined })
  }

  #close(scope: Scope, { tree, span }: Account): Recording | undefined {
    const now = this.#clock.flush()
    this.#live.delete(scope)
    this.#clock.turn(this.#live.size > 0 || this.#log !== undefined)
    if (span) span.end = now
    if (!scope.parent) {
      tree.hasEnded = true
      const group = this.#groupOf(scope)
      this.#log?.name(tree.logNumber, group)
      return span && { id: scope.id, group, span, omitted: tree.omitted, waits: readCalls(scope) }
    }
    if (span && span.drawnOn !== span) {
      tree.omitted ??= new Map()
      tallyIn(tree.omitted, this.#settings.branchNames.admit(span.name)).add(span)
    }
    return undefined
  }

  #groupOf(scope: Scope): string {
    const route = this.#routes.get(scope)
    return route ? (route() ?? '(unmatched)') : scope.name
  }

  /** What an ended branch left running is still its parent's cost. */
  #accountOf(scope: Scope | undefined): Account | undefined {
    for (let each = scope; each && this.#clock.isOn; each = each.parent) {
      const account = this.#live.get(originOf(each))
      if (account) return account
    }
    return undefined
  }
}
