import type { Readable } from 'node:stream'
import { DISCONNECTED } from '../scope/cancellation.js'
import { enter, tryGetScope } from '../scope/current.js'
import { type Lifetime, lifetimeOf } from '../scope/lifetime.js'
import type { Scope } from '../scope/types.js'
import { type RawResponse, wasEnded } from '../support/messages.js'
import { realTimers } from '../support/timers.js'
import { watchLateAnswer } from './patches/late-response.js'
import { isPending, releaseWhenSettled } from './polled-promises.js'

export const EXCHANGE = Symbol.for('request-scope.exchange')

/** What an adapter tells core about one request. */
export interface Exchange {
  /** The request's top-level scope. */
  readonly scope: Scope
  /** The header that carries the id on the response, or `false`. */
  readonly responseHeader: string | false
  /** Whether the framework awaits any work now. */
  readonly busy: boolean
  /** The scope for the framework's next step: the request's own, or a live branch of it that was entered on purpose. */
  nextScope(): Scope
  /** Whether the caller is in `nextScope()` already, and so can spare itself `run`. */
  isEntered(): boolean
  /** Calls `fn` in `nextScope()`. */
  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T
  /** The framework starts to await some work. Call `release` once when that work settles. */
  hold(): void
  release(): void
  /** Holds for a native promise without marking it as handled. An older copy of core lacks it. */
  holdQuietly?(promise: object): void
  /**
   * Holds for a native promise that the framework awaits before its next step. Call it again at that step, which shows
   * that the promise has settled, for less than a `then` costs. An older copy of core lacks it.
   */
  holdStep?(promise: Promise<unknown> | undefined): void
  /** The handler is through, for frameworks that then do not call `res.end()` if the client has left. */
  answered(): void
  /** The handler may answer on the socket itself, where `res` does not see it. */
  hijacked(): void
}

/**
 * Awaited work that outlasts a complete response has no time limit. But some never settles, such as a wrapped Connect
 * middleware that answers without calling `next`. Once nothing can reach the exchange, nothing can release it.
 */
const abandoned = new FinalizationRegistry<Lifetime>((lifetime) => lifetime.stopAwaiting())

/**
 * The rule for when a request lets go of its scope: when the response is over, the framework awaits no work, and no
 * handler still owes an answer to a client that left. After a client has left, `graceMs` limits the last two.
 */
export class HttpExchange implements Exchange {
  readonly scope: Scope
  readonly responseHeader: string | false
  /** The scope of the framework's latest step. */
  latest: Scope
  /** For `bindNext`. */
  lastNext: unknown
  lastBound: unknown
  readonly #lifetime: Lifetime
  readonly #res: RawResponse
  readonly #graceMs: number
  #work = 0
  #answered = false
  #cutOff = false
  #stage: 'responding' | 'over' | 'awaiting' | 'done' = 'responding'
  /** Counts the framework's steps. */
  #steps = 0
  /** Looked at only when the response is over, by when most have settled. */
  #quietPromises: object[] | undefined
  #step: Promise<unknown> | undefined
  #source: Readable | undefined
  #settling: NodeJS.Immediate | undefined
  #bytesAtHijack: number | undefined
  #graceTimer: NodeJS.Timeout | undefined

  constructor(scope: Scope, res: RawResponse, settings: { responseHeader: string | false; graceMs: number }) {
    this.scope = this.latest = scope
    this.responseHeader = settings.responseHeader
    this.#lifetime = lifetimeOf(scope)
    this.#lifetime.isRequest = true
    this.#res = res
    this.#graceMs = settings.graceMs
  }

  get busy(): boolean {
    return this.#work > 0
  }

  nextScope(): Scope {
    return this.isEntered() ? this.latest : this.liveLatest()
  }

  isEntered(): boolean {
    const current = tryGetScope()
    this.#steps++
    if (current === undefined) return false
    if (current !== this.scope) {
      const { root, closed } = lifetimeOf(current)
      if (root !== this.#lifetime || closed) return false
    }
    this.latest = current
    return true
  }

  /** The scope of the latest step, or the nearest one above it that has not ended. */
  liveLatest(): Scope {
    while (this.latest !== this.scope && lifetimeOf(this.latest).closed) this.latest = this.latest.parent ?? this.scope
    return this.latest
  }

  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T {
    return enter(this.nextScope(), fn, ...args)
  }

  hold(): void {
    this.#work++
  }

  release(): void {
    if (--this.#work <= 0) this.#settleSoon()
  }

  holdQuietly(promise: object): void {
    this.#quietPromises ??= []
    this.#quietPromises.push(promise)
    this.#settleSoon()
  }

  holdStep(promise: Promise<unknown> | undefined): void {
    if (this.#step !== undefined) this.#work--
    if (promise !== undefined) this.#work++
    this.#step = promise
    if (promise !== undefined && this.#stage !== 'responding') this.#watchStep(promise)
  }

  /** There may be no next step now. */
  #watchStep(promise: Promise<unknown>): void {
    const release = this.release.bind(this)
    this.#step = undefined
    promise.then(release, release)
  }

  answered(): void {
    if (this.#answered) return
    this.#answered = true
    this.#settleSoon()
  }

  hijacked(): void {
    this.#bytesAtHijack ??= this.#res.socket?.bytesWritten
    if (this.#bytesAtHijack === undefined) this.answered()
  }

  /** A pipe never ends a dead response. */
  piped(source?: unknown): void {
    this.#source = source as Readable
    this.#answered = true
    this.#settleSoon()
  }

  /** The response will never be complete. */
  cutOff(): void {
    this.#cutOff = true
    this.#lifetime.abort(DISCONNECTED)
  }

  /** The response's last event has been emitted, or will never be. */
  responseOver(): void {
    if (this.#stage !== 'responding') return
    this.#stage = 'over'
    if (this.#step !== undefined) this.#watchStep(this.#step)
    if (this.#cutOff) this.#startGrace()
    else this.#answered = true
    this.#settleSoon()
  }

  #startGrace(): void {
    const res = this.#res
    const usedSocket = this.#bytesAtHijack !== undefined && this.#bytesAtHijack !== res.socket?.bytesWritten
    if (res.headersSent || wasEnded(res) || usedSocket) this.#answered = true
    else watchLateAnswer(res, this.answered.bind(this), this.#noteLook.bind(this))
    if (this.#graceMs === Infinity) return
    this.#graceTimer = setTimeout(() => {
      this.#lifetime.interrupted ||= !this.#lifetime.closed && !this.#isIdle()
      this.#finish()
    }, this.#graceMs)
    this.#graceTimer.unref?.()
  }

  /** A handler that finds the response dead, and then settles with no further step, has dropped its answer. */
  #noteLook(): void {
    if (this.#answered || !this.busy) return
    const steps = this.#steps
    realTimers.setImmediate(() => !this.busy && this.#steps === steps && this.answered())
  }

  /** A turn later, so that the callbacks, immediates and promise chains that this turn set off have the values. */
  #settleSoon(): void {
    if (this.#stage === 'responding' || (this.#stage === 'done' && this.#lifetime.closed)) return
    if (this.#settling) realTimers.clearImmediate(this.#settling)
    // Not shared with other requests: disposers would run in the tracing context of the first.
    // Not unref'd: the event loop would not wake up for it. It delays an exit by one turn at most.
    this.#settling = realTimers.setImmediate(HttpExchange.#settle, this)
  }

  static #settle(exchange: HttpExchange): void {
    const lifetime = exchange.#lifetime
    exchange.#settling = undefined
    if (exchange.#isIdle()) {
      // If `waitUntil` has outlasted the grace, the handler has had its time after all.
      if (!lifetime.purged && !lifetime.closed) lifetime.interrupted = false
      exchange.#finish()
    } else if (exchange.#stage === 'over') {
      exchange.#stage = 'awaiting'
      abandoned.register(exchange, lifetime, exchange)
      lifetime.startAwaiting()
    }
  }

  #isIdle(): boolean {
    if (this.#quietPromises) this.#watchQuietPromises(this.#quietPromises)
    if (this.#source) this.#watchSource(this.#source)
    return !this.busy && this.#answered
  }

  #watchQuietPromises(promises: object[]): void {
    this.#quietPromises = undefined
    for (const promise of promises.filter(isPending)) {
      this.hold()
      releaseWhenSettled(promise, this)
    }
  }

  /** `pipeline` calls back when its source has closed too, which can take a while. */
  #watchSource(source: Readable & { _readableState?: { emitClose?: boolean } }): void {
    this.#source = undefined
    if (!source.destroyed || source.closed !== false || !source._readableState?.emitClose) return
    this.hold()
    source.once('close', () => this.release())
  }

  #finish(): void {
    const stage = this.#stage
    if (stage === 'done') return
    this.#stage = 'done'
    if (this.#graceTimer) clearTimeout(this.#graceTimer)
    if (stage !== 'awaiting') {
      this.#lifetime.release()
      return
    }
    abandoned.unregister(this)
    this.#lifetime.stopAwaiting()
  }
}

interface Carrier {
  [EXCHANGE]?: Exchange
  raw?: Carrier
  req?: Carrier
}

/** The exchange of a raw or Express `req`, a Koa `ctx` or a Fastify `request`, if it has one. */
export function exchangeOf(request: object): Exchange | undefined {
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
