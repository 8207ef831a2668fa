import { enter, tryGetScope } from '../scope/current.js'
import { type Lifetime, lifetimeOf } from '../scope/lifetime.js'
import type { Scope } from '../scope/types.js'
import { type RawResponse, wasEnded } from '../support/messages.js'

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
  /** The handler is through, for frameworks that then do not call `res.end()` if the client has left. */
  answered(): void
  /** The handler may answer on the socket itself, where `res` does not see it. */
  hijacked(): void
}

/**
 * Awaited work that outlasts a complete response has no time limit. But some never settles, such as a wrapped Connect
 * middleware that answers without calling `next`. Once nothing can reach the exchange, nothing can release it.
 */
const abandoned = new FinalizationRegistry<Lifetime>((lifetime) => lifetime.release())

/**
 * The rule for when a request lets go of its scope: when the response is over, the framework awaits no work, and no
 * handler still owes an answer to a client that left. After a client has left, `graceMs` limits the last two.
 */
export class HttpExchange implements Exchange {
  readonly scope: Scope
  readonly responseHeader: string | false
  /** The scope of the framework's latest step. */
  latest: Scope
  readonly #lifetime: Lifetime
  readonly #res: RawResponse
  readonly #graceMs: number
  #work = 0
  #answered = false
  #cutOff = false
  #stage: 'responding' | 'over' | 'lingering' | 'done' = 'responding'
  #bytesAtHijack: number | undefined
  #graceTimer: NodeJS.Timeout | undefined

  constructor(scope: Scope, res: RawResponse, settings: { responseHeader: string | false; graceMs: number }) {
    this.scope = this.latest = scope
    this.responseHeader = settings.responseHeader
    this.#lifetime = lifetimeOf(scope)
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
    const isOwn = current === this.scope || (current?.ended === false && lifetimeOf(current).root === this.#lifetime)
    if (isOwn) this.latest = current
    return isOwn
  }

  /** The scope of the latest step, or the nearest one above it that has not ended. */
  liveLatest(): Scope {
    while (this.latest !== this.scope && this.latest.ended) this.latest = this.latest.parent ?? this.scope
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

  answered(): void {
    if (this.#answered) return
    this.#answered = true
    this.#settleSoon()
  }

  hijacked(): void {
    this.#bytesAtHijack ??= this.#res.socket?.bytesWritten
    if (this.#bytesAtHijack === undefined) this.answered()
  }

  /** The response will never be complete. */
  cutOff(): void {
    this.#cutOff = true
    this.#lifetime.abort('The connection closed before the response was complete.')
  }

  /** The response's last event has been emitted, or will never be. */
  responseOver(): void {
    if (this.#stage !== 'responding') return
    this.#stage = 'over'
    if (!this.#cutOff) {
      this.#answered = true
      this.#settle()
      return
    }

    const res = this.#res
    const usedSocket = this.#bytesAtHijack !== undefined && this.#bytesAtHijack !== res.socket?.bytesWritten
    if (res.headersSent || wasEnded(res) || usedSocket) this.#answered = true
    else this.#watchForAnswer(res)
    if (this.#graceMs !== Infinity) this.#graceTimer = setTimeout(() => this.#finish(), this.#graceMs).unref()
    this.#settleSoon()
  }

  /** On a dead connection `res.end()` emits no `finish`. */
  #watchForAnswer(res: RawResponse): void {
    const { end } = res
    res.end = ((...args: unknown[]) => {
      this.answered()
      return Reflect.apply(end, res, args)
    }) as typeof end & (() => never)
  }

  /** A turn later, so that the listeners and promise chains that this turn set off still have the values. */
  #settleSoon(): void {
    // Not unref'd: the event loop would not wake up for it. It delays an exit by one turn at most.
    if (this.#stage === 'over' || this.#stage === 'lingering') setImmediate(() => this.#settle())
  }

  #settle(): void {
    if (!this.busy && this.#answered) {
      this.#finish()
    } else if (this.#stage === 'over' && !this.#cutOff) {
      this.#stage = 'lingering'
      abandoned.register(this, this.#lifetime, this)
    }
  }

  #finish(): void {
    if (this.#stage === 'done') return
    if (this.#stage === 'lingering') abandoned.unregister(this)
    this.#stage = 'done'
    if (this.#graceTimer) clearTimeout(this.#graceTimer)
    this.#lifetime.release()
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
