import { DISCONNECTED } from '../scope/cancellation.js'
import type { Lifetime } from '../scope/lifetime.js'
import { lifetimeOf } from '../scope/members.js'
import type { Scope } from '../scope/types.js'

/** A request is `awaiting` once its response is over and only its handlers' promises are left. */
type Phase = 'responding' | 'awaiting' | 'released'

/**
 * A request's hold on its scope, and all that the scope knows of its request. It does not refer to the exchange: an open
 * scope would then keep work that can never settle from being garbage collected, which is how that work is given up.
 */
export class RequestHold {
  readonly #lifetime: Lifetime
  #phase: Phase = 'responding'
  /** The pending calls of `drain` that were made in this request. */
  #ownDrains = 0
  #cancelsOnDisconnect = false
  /** For a request that asks for an upgrade: whether its socket is open as a WebSocket. */
  #isUpgraded: (() => boolean) | undefined
  #onRelease: ((work: 'settled' | 'pending') => void) | undefined

  constructor(lifetime: Lifetime) {
    this.#lifetime = lifetime
    lifetime.opener = this
  }

  /** Whether the request has the option `cancelOnDisconnect`, and its response is still open. */
  get cancelsOnDisconnect(): boolean {
    return this.#cancelsOnDisconnect
  }

  /** Whether nothing but an open WebSocket holds the scope. */
  get isIdleUpgrade(): boolean {
    return this.#isUpgraded?.() === true && !this.#lifetime.isHeldByWork
  }

  /** Has a client disconnect stop the request's work, unless the client has disconnected already. */
  cancelOnDisconnect(): void {
    this.#cancelsOnDisconnect = this.#lifetime.cancellation?.cause !== DISCONNECTED
  }

  markAsUpgrade(isUpgraded: () => boolean): void {
    this.#isUpgraded = isUpgraded
  }

  /** Records that the response is complete, or that the app has destroyed it. No disconnect can follow. */
  complete(outcome: 'completed' | 'failed'): void {
    this.#cancelsOnDisconnect = false
    this.#lifetime.complete(outcome)
  }

  /** Aborts the signal, since the response will never be complete. */
  abort(): void {
    const stopsWork = this.#cancelsOnDisconnect
    this.#cancelsOnDisconnect = false
    this.#lifetime.abort(DISCONNECTED, stopsWork)
  }

  /** Goes on holding for the handlers' promises alone. Returns `false` if the scope no longer waits for the request. */
  awaitHandlers(): boolean {
    if (this.#phase === 'released' || !this.#lifetime.isHeldByOpener) return false
    this.#phase = 'awaiting'
    this.#yieldToDrain()
    return true
  }

  countDrain(change: 1 | -1): void {
    this.#ownDrains += change
    this.#yieldToDrain()
  }

  /** Calls `listener` just before `release`. Remove it when the response begins, since it may refer to the request. */
  onRelease(listener: ((work: 'settled' | 'pending') => void) | undefined): void {
    this.#onRelease = listener
    if (this.#phase === 'released') listener?.('pending')
  }

  /** Lets go of the scope. If the work is `pending`, the scope is interrupted, unless that work ends before it does. */
  release(work: 'settled' | 'pending'): void {
    this.#onRelease?.(work)
    this.#phase = 'released'
    this.#isUpgraded = undefined
    if (work === 'pending') this.#lifetime.abandonOpener()
    else this.#lifetime.releaseOpener()
  }

  /** Lets the scope close under a handler that awaits `drain()`, which would otherwise wait for its own caller. */
  #yieldToDrain(): void {
    if (this.#phase === 'awaiting') this.#lifetime.setOpenerHold(this.#ownDrains > 0 ? 'values' : 'scope')
  }
}

/** Returns the hold of the request that a scope or a branch belongs to, or `undefined` for a job's. */
export function requestHoldOf(scope: Scope): RequestHold | undefined {
  return lifetimeOf(scope).root.opener as RequestHold | undefined
}
