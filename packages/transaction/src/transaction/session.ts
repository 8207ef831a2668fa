// What a managed transaction needs of its library.
import type { Scope } from '@request-scope/core'
import type { Checkout, Connection } from '../connection/connection.js'
import type { Stop } from './stop.js'
import type { Options } from './transaction.js'

/** One transaction of a library, on a connection of ours. */
export interface Session {
  /** Begins, awaits `body` with the transaction's client, and commits. The rollback is ours. */
  transact(body: (client: unknown) => Promise<unknown>): PromiseLike<unknown>
  /** A library's hooks that must run inside the transaction, where the app's own handles can join it. */
  readonly hooks?:
    | { beforeWork(): PromiseLike<unknown>; afterWork(): PromiseLike<unknown>; afterFailure(): PromiseLike<unknown> }
    | undefined
  /** Called when the connection is back in its pool. `runOutside` leaves the transaction's branch. */
  afterRelease?(hasCommitted: boolean | undefined, runOutside: RunOutside): Promise<void>
}

export type RunOutside = <T>(name: string, fn: () => T | PromiseLike<T>) => Promise<T>

export interface Lender {
  /** Rejects when the work must stop. */
  checkOut(scope: Scope, stop: Stop, options: Options): Promise<Checkout>
  createSession(connection: Connection, options: Options): Session
  /** Runs `fn` outside the library's own notion of a current transaction, if it has one. */
  leaveTransaction<T>(fn: () => T): T
}
