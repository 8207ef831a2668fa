// What a transaction needs of its driver, be that one of ours or a function of the user's own.

import type { Scope } from '@request-scope/core'
import type { ConnectionAdapter } from '../connection/adapter.js'
import type { Checkout, Connection } from '../connection/connection.js'
import type { Stop } from './stop.js'

export type Options = Readonly<Record<string, unknown>>

/**
 * Runs the work with the transaction's client. A driver of the user's own also passes the connection that it was found to
 * use, and a new branch if it calls again to retry.
 */
export type Body = (client: unknown, connection?: Connection, branch?: Scope) => Promise<unknown>

/** One transaction or savepoint of a library. */
export interface Session {
  /** Begins, awaits `body`, and commits. On a connection that we have checked out, it need not roll back. */
  transact(body: Body): PromiseLike<unknown>
  /** A library's hooks that must run inside the transaction, where the app's own handles can join it. */
  readonly hooks?:
    | { beforeWork(): PromiseLike<unknown>; afterWork(): PromiseLike<unknown>; afterFailure(): PromiseLike<unknown> }
    | undefined
  /** Called when the connection is back in its pool. `runOutside` leaves the transaction's branch. */
  afterRelease?(hasCommitted: boolean | undefined, runOutside: RunOutside): Promise<void>
}

export type RunOutside = <T>(name: string, fn: () => T | PromiseLike<T>) => Promise<T>

export interface SessionFactory {
  /** Rejects at the deadline. A driver of the user's own has none: it gets its connection inside `transact`. */
  checkOut?(scope: Scope, stop: Stop, options: Options, database: object): Promise<Checkout>
  createTransaction(scope: Scope, options: Options, connection: Connection | undefined): Session
  /** `client` is what the enclosing session gave to its body. It may call `onUndo` when its rollback is queued. */
  createSavepoint(scope: Scope, client: unknown, connection: Connection | undefined, onUndo: () => void): Session
  /** Runs `fn` outside the library's own notion of a current transaction, if it has one. */
  leaveTransaction<T>(fn: () => T): T
}

/**
 * Lends a connection of the sandbox that work in `scope` must use, if there is one. `ownsScope` is true if `scope` is the
 * branch of the transaction that will run on the connection.
 */
export type SandboxHook = (
  scope: Scope | undefined,
  ownsScope: boolean,
) => { adapter: ConnectionAdapter; release(): unknown } | undefined
