import type { Scope } from '../scope/types.js'

/** On Node's request object, and on its HTTP/2 stream: its exchange. */
export const EXCHANGE = Symbol.for('request-scope.exchange')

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
  /** While an async `setup` is running, its promise. Go on when it resolves, and hand a rejection to the error handling. */
  readonly pendingSetup: Promise<void> | undefined
  /** Calls `fn` in the request's scope, or in the live branch of it in which the framework took its latest step. */
  run<Args extends unknown[], T>(fn: (...args: Args) => T, ...args: Args): T
  /** Says that an error has reached the framework's error handling. `onEnd` gets the first. */
  failed(error: unknown): void
  /** Says that the handler has finished, for frameworks that then do not call `res.end()` if the client has disconnected. */
  answered(): void
  /** Says that the handler may respond on the socket itself, where `res` does not see it. */
  hijacked(): void
}
