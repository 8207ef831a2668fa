import type { Lifetime } from '../scope/lifetime.js'
import { lifetimeOf, realmOf } from '../scope/members.js'
import { currentScope, enter } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import type { RawResponse } from '../support/messages.js'
import { realTimers } from '../support/timers.js'
import type { Next } from './bind-next.js'
import { DisconnectHandler } from './disconnect.js'
import { GracePeriod } from './grace-period.js'
import type { RequestSettings } from './options.js'
import { PendingWork } from './pending-work.js'
import { holdUntilSettled } from './polled-promises.js'
import { RequestHold } from './request-hold.js'
import type { RequestTransaction } from './transaction/request-transaction.js'
import type { Exchange, Hold } from './types.js'
import { EXCHANGE } from './types.js'

type ResponseState = 'open' | 'complete' | 'aborted'

/** One request and its response. It holds the request's scope open, and `#check` is the rule for when it stops. */
export class HttpExchange implements Exchange {
  readonly scope: Scope
  readonly responseHeader: string | false
  readonly graceMs: number
  /** Whether the adapter must find the route's pattern, for `onEnd`. */
  readonly needsRoute: boolean
  /** The latest argument and result of `bindNext`. A framework hands one function to all the steps of a chain. */
  lastNext: Next | undefined
  lastBound: Next | undefined
  /** After a disconnect, the scope reaches the request's route only through this. */
  routeReader: object | undefined
  pendingSetup: Promise<void> | undefined
  /** Set by `requestTransaction`. */
  transaction: RequestTransaction | undefined
  readonly requestHold: RequestHold
  readonly #lifetime: Lifetime
  readonly #work = new PendingWork(this)
  readonly #res: RawResponse
  /** Made on first use. Most requests have responded by the time that they could need it. */
  #disconnect: DisconnectHandler | undefined
  #hasResponded = false
  #response: ResponseState = 'open'
  /** The scope in which the framework took its latest step. */
  #latestScope: Scope
  #stepCount = 0
  #beforeRelease: (() => void)[] | undefined
  #grace: GracePeriod | undefined
  #scheduledCheck: NodeJS.Immediate | undefined

  constructor(
    lifetime: Lifetime,
    res: RawResponse,
    settings: Pick<RequestSettings<never>, 'responseHeader' | 'graceMs' | 'onEnd'>,
  ) {
    this.scope = this.#latestScope = lifetime.scope
    this.responseHeader = settings.responseHeader
    this.graceMs = settings.graceMs
    this.needsRoute = settings.onEnd !== undefined
    this.#lifetime = lifetime
    lifetime.reportEndTo(settings.onEnd)
    this.#res = res
    this.requestHold = new RequestHold(lifetime)
  }

  /** Whether the framework awaits any work now. */
  get busy(): boolean {
    return this.#work.count > (this.#disconnect?.isWaitingForResponse ? 1 : 0)
  }

  /** Whether the handler has responded, even if a client disconnect has kept that from reaching `res`. */
  get hasResponded(): boolean {
    return this.#hasResponded
  }

  get stepCount(): number {
    return this.#stepCount
  }

  /** Returns the scope for the framework's next step: the request's own, or a live branch of it that was entered on purpose. */
  nextScope(): Scope {
    return this.isEntered() ? (currentScope() as Scope) : this.latestOpenScope()
  }

  /** Whether the caller is in `nextScope()` already, and so does not need `run`. */
  isEntered(): boolean {
    const current = currentScope()
    this.#stepCount++
    if (current === undefined) return false
    const { transaction } = this
    if (transaction && current === transaction.outside) return true
    if (transaction?.excludes(current)) return false
    if (current !== this.scope && current !== transaction?.scope) {
      const { root, closed, scope } = lifetimeOf(current)
      // A resource's view would keep what the next steps set from the request.
      if (root !== this.#lifetime || closed || scope !== current) return false
      // A middleware that signs in under `db.withoutSettings` must not pass that on to the routes.
      if (realmOf(current) !== realmOf(this.scope)) return false
    }
    this.#latestScope = current
    return true
  }

  /** Returns the scope of the latest step, or its nearest ancestor that has not closed. */
  latestOpenScope(): Scope {
    while (this.#latestScope !== this.scope && lifetimeOf(this.#latestScope).closed) {
      this.#latestScope = lifetimeOf(this.#latestScope).parent?.scope ?? this.scope
    }
    return this.transaction?.confine(this.#latestScope) ?? this.#latestScope
  }

  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T {
    return enter(this.nextScope(), fn, ...args)
  }

  /** Like `run`, but outside the request's transaction. It is for error handlers. */
  runOutsideTransaction<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T {
    return enter(this.transaction?.outside ?? this.nextScope(), fn, ...args)
  }

  /** Holds the scope for work that the framework awaits, until the result is released or garbage collected. */
  acquire(): Hold {
    return this.#work.acquire()
  }

  /** Takes back a hold whose `Hold` the caller cannot reach, until `resumeHold`. */
  suspendHold(): void {
    this.#work.suspend()
  }

  resumeHold(): void {
    this.#work.resume()
  }

  /** Holds the scope until a promise settles, without marking the promise as handled. */
  holdQuietly(promise: object): void {
    // Most promises have settled by then, and need no polling.
    this.beforeRelease(() => holdUntilSettled(this, promise))
  }

  /** Holds the scope for a native promise that the framework awaits before its next step. Call it again at that step. */
  holdStep(promise: Promise<unknown> | undefined): void {
    this.#work.setStep(promise)
    if (this.#response !== 'open') this.#work.awaitStep()
  }

  failed(error: unknown): void {
    this.recordError(error)
    this.transaction?.fail(error)
  }

  /** Keeps an error for `onEnd`. Unlike `failed`, it leaves the request's transaction alone. */
  recordError(error: unknown): void {
    this.#lifetime.recordError(error)
  }

  answered(): void {
    this.#hasResponded = true
    this.#disconnect?.responded()
  }

  hijacked(): void {
    this.#disconnectHandler()?.hijacked()
  }

  /** Calls `fn` once the response is over, in time for it to hold the scope. */
  beforeRelease(fn: () => void): void {
    this.#beforeRelease ??= []
    this.#beforeRelease.push(fn)
    this.scheduleCheck()
  }

  headWritten(status: number): void {
    this.#lifetime.activity.setStatus(status, currentScope())
  }

  /** Aborts the signal: the client has disconnected, or the app has destroyed the response. Its last event may be yet to come. */
  abortSignal(cause: 'disconnected' | 'failed'): void {
    this.#lifetime.activity.endResponse()
    if (cause === 'failed') this.requestHold.complete('failed')
    this.requestHold.abort()
  }

  /** Ends the deadline ahead of the listeners of `finish`, since the whole response has been sent. */
  responseFinished(): void {
    this.#lifetime.endDeadline()
  }

  /** Records that the response's last event has been emitted, or never will be. */
  responseEnded(state: Exclude<ResponseState, 'open'>): void {
    if (this.#response !== 'open') return
    this.#response = state
    this.#work.awaitStep()
    if (state === 'aborted') {
      this.#disconnectHandler()?.disconnected()
      this.routeReader = this.#lifetime.activity.weakenRoute()
      this.#grace = new GracePeriod(this)
      this.#grace.start(this.graceMs)
    } else {
      this.#lifetime.activity.endResponse()
      this.#lifetime.activity.fixRoute()
      this.#lifetime.endDeadline()
      this.requestHold.complete('completed')
    }
    this.scheduleCheck()
  }

  graceExpired(): void {
    this.#releaseScope(this.#hasPendingWork() ? 'pending' : 'settled')
  }

  /** Has `#check` run a turn later, so that the callbacks, immediates and promises of this turn have the values. */
  scheduleCheck(): void {
    if (this.#response === 'open') return
    if (this.#scheduledCheck) realTimers.clearImmediate(this.#scheduledCheck)
    // Not shared with other requests: disposers would run in the tracing context of the first.
    // Not unref'd: the event loop would not wake up for it. It delays an exit by one turn at most.
    this.#scheduledCheck = realTimers.setImmediate(HttpExchange.#check, this)
  }

  /** Releases the scope if no work is pending. It runs only once the response is over. */
  static #check(exchange: HttpExchange): void {
    const { requestHold } = exchange
    exchange.#scheduledCheck = undefined
    if (!exchange.#hasPendingWork()) {
      // If `waitUntil` has kept the scope open past `graceMs`, the handler was not interrupted after all.
      exchange.#releaseScope('settled')
    } else if (requestHold.awaitHandlers()) {
      exchange.#work.watchForAbandonment(releaseScope.bind(undefined, requestHold, exchange.#grace, 'settled'))
    }
  }

  #disconnectHandler(): DisconnectHandler | undefined {
    if (!this.#hasResponded) this.#disconnect ??= new DisconnectHandler(this, this.#res)
    return this.#disconnect
  }

  #hasPendingWork(): boolean {
    const due = this.#beforeRelease
    this.#beforeRelease = undefined
    if (due) for (const fn of due) fn()
    return this.#work.count > 0
  }

  #releaseScope(work: 'settled' | 'pending'): void {
    this.#work.stopWatching()
    releaseScope(this.requestHold, this.#grace, work)
  }
}

function releaseScope(hold: RequestHold, grace: GracePeriod | undefined, work: 'settled' | 'pending'): void {
  grace?.cancel()
  hold.release(work)
}

interface Carrier {
  [EXCHANGE]?: HttpExchange
  raw?: Carrier
  req?: Carrier
}

/** The exchange of a raw or Express `req`, a Koa `ctx` or a Fastify `request`, if it has one. */
export function exchangeOf(request: object): HttpExchange | undefined {
  const carrier = request as Carrier | undefined
  return carrier?.[EXCHANGE] ?? carrier?.raw?.[EXCHANGE] ?? carrier?.req?.[EXCHANGE]
}

/**
 * The scope of a raw or Express `req`, a Koa `ctx` or a Fastify `request`, from any context. `undefined` if the
 * request has none.
 *
 * @example
 * morgan.token('id', (req) => scopeOf(req)?.id)
 */
export function scopeOf(request: object): Scope | undefined {
  return exchangeOf(request)?.scope
}
