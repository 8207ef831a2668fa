import { CallLog, roundMs } from './call-log.js'
import type { MeasuredCall, ScopeOutcome, Summary } from './types.js'

/** What a request's summary is read from, for as long as it can change. */
export interface ResponseSource {
  readonly headersSent: boolean
  readonly statusCode: number
}

type RouteReader = () => string | undefined

/** What one top-level scope has done: all of its summary but the id, the name and the fields. */
export class Activity {
  readonly #startedAt = performance.now()
  #endedAt: number | undefined
  #outcome: ScopeOutcome = 'running'
  #calls: CallLog | undefined
  #method: string | undefined
  #response: ResponseSource | undefined
  #status: number | undefined
  /** The scope or branch that wrote the head of the response. */
  #responder: object | undefined
  #responseEndedAt: number | undefined
  #route: string | undefined
  #readRoute: RouteReader | undefined

  get outcome(): ScopeOutcome {
    return this.#outcome
  }

  get responder(): object | undefined {
    return this.#responder
  }

  setRequest(method: string, response: ResponseSource): void {
    this.#method = method
    this.#response = response
  }

  /** Records the status of the head that was written. `statusCode` can still be assigned to, as error handlers do. */
  setStatus(status: number, responder?: object): void {
    if (!this.#response || this.#status !== undefined) return
    this.#status = status
    this.#responder = responder
  }

  /** Adds a way to read the route. An adapter that is mounted further in may know it where the outer one does not. */
  addRouteReader(read: RouteReader): void {
    const outer = this.#readRoute
    if (this.#endedAt === undefined) this.#readRoute = outer ? () => read() ?? outer() : read
  }

  /** Records the outcome, unless there is one already. */
  setOutcome(outcome: ScopeOutcome): void {
    if (this.#outcome === 'running') this.#outcome = outcome
  }

  /** Fixes the status and the response time, once. What the handler sets after this never reached the client. */
  endResponse(): void {
    if (!this.#response) return
    this.#status = this.#readStatus()
    if (this.#status !== undefined) this.#responseEndedAt = performance.now()
    this.#response = undefined
  }

  /** Lets go of the request, through which an open scope would keep its abandoned work from being collected. */
  fixRoute(): void {
    if (!this.#readRoute) return
    this.#route = this.#readRoute() ?? this.#route
    this.#readRoute = undefined
  }

  /** Like `fixRoute`, for a request that may yet match a route. That is seen for as long as the caller keeps the result. */
  weakenRoute(): object | undefined {
    const read = this.#readRoute
    this.fixRoute()
    if (read) this.#readRoute = callIfAlive.bind(undefined, new WeakRef(read))
    return read
  }

  end(): void {
    this.endResponse()
    this.fixRoute()
    this.#endedAt = performance.now()
    this.#responder = undefined
    this.#calls?.compact()
  }

  /** Starts a call, or returns `undefined` after the end. */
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
    const status = this.#readStatus()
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

  /** Returns the status that was sent. It also asks the response, since a mock may never call `writeHead`. */
  #readStatus(): number | undefined {
    return this.#status ?? (this.#response?.headersSent ? this.#response.statusCode : undefined)
  }
}

function callIfAlive(read: WeakRef<RouteReader>): string | undefined {
  return read.deref()?.()
}
