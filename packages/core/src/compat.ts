// Several copies of core can be loaded in one process: ESM beside CommonJS, or two releases. They share the current
// scope (see support/shared.ts), so each copy meets objects that another one made. This file lists every member that
// released copies use on such objects. None may be renamed or removed. A member is optional if some release lacks it.
import { LIFETIME } from './scope/members.js'
import type { Scope } from './scope/types.js'
import type { Activity } from './summary/activity.js'
import type { Store } from './values/store.js'

export { LIFETIME } from './scope/members.js'

/** On Node's request object, and on its HTTP/2 stream: its `Exchange`. */
export const EXCHANGE = Symbol.for('request-scope.exchange')

/** What a scope takes over from the options of whatever opened it. */
export interface ScopeSettings {
  readonly requestHeader: string
  readonly timeoutHeader?: string | undefined
  readonly lingerMs?: number | undefined
  readonly graceMs?: number | undefined
  /** Whether the scope is from `startTestScope`, and so is not in the list of live scopes. */
  readonly isTestScope?: boolean | undefined
  readonly onError: ((error: unknown, scope: Scope) => unknown) | undefined
}

/** Why a scope was aborted. It is not the exception itself, whose stack trace can reach the request. */
export interface AbortCause {
  readonly name: 'AbortError' | 'TimeoutError'
  readonly message: string
}

export type StopListener = (cause: AbortCause) => void

/** A branch's place among the boundaries. An `exit` is one that leaves behind whatever is tied to the scopes above it. */
export interface Boundary {
  readonly kind: 'inside' | 'boundary' | 'exit'
  /** The nearest boundary that it was opened under. */
  readonly above: Scope | undefined
  readonly tied: object | undefined
}

/** The lifetime of a scope that any copy may have opened. `Lifetime` describes the members. */
export interface SharedLifetime {
  readonly scope: Scope
  readonly settings: ScopeSettings
  readonly parent: SharedLifetime | undefined
  readonly root: SharedLifetime
  readonly purged: boolean
  /** The links of the list of live scopes, which every copy writes. */
  older: SharedLifetime | undefined
  newer: SharedLifetime | undefined
  purge(): void
  attempt(fn: () => unknown, scope?: Scope): Promise<unknown> | undefined
  report(error: unknown): void

  /** Every copy writes it, also on the lifetime of a release that knows nothing of it. */
  boundary?: Boundary | undefined
  readonly closed?: boolean
  readonly isRequest?: boolean
  readonly isIdleUpgrade?: boolean
  readonly stopsOnDisconnect?: boolean
  readonly values?: Pick<Store, 'logged'> | undefined
  readonly controller?: {
    readonly cancellation: { readonly deadline: number } | undefined
    abort(cause: AbortCause): void
  }
  /** Assigned to, and never read. */
  onStop?: StopListener
  addStopListener?(listener: StopListener): void
  removeStopListener?(listener: StopListener): void
  notifyShutdown?(): void
  interrupt?(): void
  countDrain?(change: 1 | -1): void
  ensureValues?(): object
  /** On a top-level scope. */
  readonly activity?: Pick<Activity, 'startCall' | 'readCalls' | 'addRouteReader' | 'responder'> | undefined
}

export function lifetimeOf(scope: Scope): SharedLifetime {
  return (scope as Scope & { [LIFETIME]: SharedLifetime })[LIFETIME]
}

/** Keeps a request's scope open until `release` is called, once. */
export interface Hold {
  release(): void
}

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
  /** Whether the caller is in `nextScope()` already, and so does not need `run`. */
  isEntered(): boolean
  /** Calls `fn` in `nextScope()`. */
  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T
  /** The framework starts to await some work. Call `release` once when that work settles. Prefer `acquireHold`. */
  hold(): void
  release(): void
  /** The handler has finished, for frameworks that then do not call `res.end()` if the client has disconnected. */
  answered(): void
  /** The handler may respond on the socket itself, where `res` does not see it. */
  hijacked(): void

  /** After the response, keeps the scope open for one more turn of the event loop. */
  postponeEnd?(): void
  /** The option `graceMs` of the adapter that opened the scope. */
  readonly graceMs?: number
  /** Whether the adapter must find the route's pattern, for `onEnd`. */
  readonly needsRoute?: boolean
  /** Call it through `acquireHold`. */
  acquire?(): Hold
  /** Holds the scope until a promise settles, without marking the promise as handled. */
  holdQuietly?(promise: object): void
  /** Holds the scope for a native promise that the framework awaits before its next step. Call it again at that step. */
  holdStep?(promise: Promise<unknown> | undefined): void
}

/** What `bindNext` of any copy stores on an exchange. */
export interface NextCache<Next> {
  lastNext?: Next | undefined
  lastBound?: Next | undefined
}

/**
 * Holds a request's scope for work that the framework awaits. Keep the result only where that work can reach it: if
 * the work can never settle, the hold is garbage collected with it, and the scope ends.
 */
export function acquireHold(exchange: Exchange): Hold {
  if (exchange.acquire) return exchange.acquire()
  exchange.hold()
  return exchange
}

/** An exchange of a released core postpones its end at each release. */
export function postponeEnd(exchange: Exchange): void {
  if (exchange.postponeEnd) exchange.postponeEnd()
  else acquireHold(exchange).release()
}
