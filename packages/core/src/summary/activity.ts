import { CallLog, roundMs } from './call-log.js'
import type { MeasuredCall, ScopeOutcome, Summary } from './types.js'

/** What a request's summary is read from, for as long as it can change. */
export interface ResponseSource {
  readonly headersSent: boolean
  readonly statusCode: number
}

/** What one top-level scope has done: all of its summary but the id, the name and the fields. */
export class Activity {
  readonly #startedAt = performance.now()
  #endedAt: number | undefined
  #outcome: ScopeOutcome = 'running'
  #calls: CallLog | undefined
  #method: string | undefined
  #response: ResponseSource | undefined
  #status: number | undefined
  #responseEndedAt: number | undefined
  #route: string | undefined
  #readRoute: (() => string | undefined) | undefined

  get outcome(): ScopeOutcome {
    return this.#outcome
  }

  setRequest(method: string, response: ResponseSource): void {
    this.#method = method
    this.#response = response
  }

  /** An adapter that is mounted further in may know a route where the outer one does not. */
  addRouteReader(read: () => string | undefined): void {
    const outer = this.#readRoute
    if (this.#endedAt === undefined) this.#readRoute = outer ? () => read() ?? outer() : read
  }

  /** The first outcome wins. */
  setOutcome(outcome: ScopeOutcome): void {
    if (this.#outcome === 'running') this.#outcome = outcome
  }

  /** What the handler sets after this never reached the client. It is idempotent. */
  endResponse(): void {
    if (this.#response?.headersSent) {
      this.#status = this.#response.statusCode
      this.#responseEndedAt = performance.now()
    }
    this.#response = undefined
  }

  /** Lets go of the request, through which an open scope would keep its abandoned work from being collected. */
  fixRoute(): void {
    this.#route = this.#readRoute?.() ?? this.#route
    this.#readRoute = undefined
  }

  end(): void {
    this.endResponse()
    this.fixRoute()
    this.#endedAt = performance.now()
    this.#calls?.compact()
  }

  /** `undefined` after the end. */
  startCall(kind: string, name: string, counted: boolean): MeasuredCall | undefined {
    if (this.#endedAt !== undefined) return undefined
    this.#calls ??= new CallLog()
    return this.#calls.start(kind, name, counted)
  }

  readCalls(): Pick<Summary, 'calls' | 'repeated' | 'pending'> | undefined {
    return this.#calls?.read()
  }

  summarize(requestId: string, name: string, fields: Summary['fields']): Summary {
    const now = this.#endedAt ?? performance.now()
    const route = this.#readRoute?.() ?? this.#route
    const status = this.#response?.headersSent ? this.#response.statusCode : this.#status
    const summary = { requestId, name } as Summary
    if (this.#method !== undefined) summary.method = this.#method
    if (route !== undefined) summary.route = route
    summary.outcome = this.#outcome
    if (status !== undefined) {
      summary.status = status
      summary.responseMs = roundMs((this.#responseEndedAt ?? now) - this.#startedAt)
    }
    const log = this.readCalls()
    summary.durationMs = roundMs(now - this.#startedAt)
    summary.fields = fields
    summary.calls = log?.calls ?? {}
    summary.repeated = log?.repeated ?? []
    summary.pending = log?.pending ?? []
    return summary
  }
}
