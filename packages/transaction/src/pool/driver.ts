import type { OptionRule } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import type { Checkout, Connection } from '../connection/connection.js'
import type { ISOLATION_LEVELS, TransactionModes } from '../sql/dialect.js'
import type { Database } from '../transaction/database.js'
import type { ClientTraits } from '../transaction/proxies/traits.js'
import type { Session } from '../transaction/session.js'

declare const TYPES: unique symbol

/** One of our drivers, for `createTransactional`. It describes how one library lends a connection. */
export interface BuiltInDriver<Client, Options> {
  readonly name: string
  /** It only carries the types. */
  readonly [TYPES]: (client: Client) => Options
}

/** Starts to manage a connection that has been checked out. */
export type OpenConnection = (adapter: ConnectionAdapter, Kind?: typeof Connection) => Connection

/** What a built-in driver is inside. All that they have in common is in lender.ts. */
export interface ManagedDriver<Client, Options> {
  /** The driver's name and what it takes, as errors tell them. */
  readonly name: string
  readonly needs: string
  /** Returns the rules for the options, or `undefined` if the driver cannot work with this client. */
  rules(client: Client): Record<string, OptionRule> | undefined
  /** Calls `open` as soon as it has a connection. Resolves with `undefined` for one of a kind that we do not know. */
  checkOut(client: Client, open: OpenConnection, options: Options): Promise<Checkout | undefined>
  createSession(client: Client, connection: Connection, options: Options): Session
  /** Has every checkout of the client's pool pass through checkout.ts. */
  intercept(client: Client, database: Database): void
  /** Tells whether all of the client's connections are pg's, which the option `settings` needs. */
  usesPg?(client: Client): boolean
  readonly traits?: ClientTraits
  readonly requiresIntercept?: boolean
  /** Returns the members of `db.client` that make a new client, which must join transactions too. */
  overrides?(client: Client, database: Database, current: () => Client): object
  /** Runs `fn` outside the library's own notion of a current transaction. */
  leaveTransaction?<T>(client: Client, fn: () => T): T
}

/** Hides a driver's members, and the private state of its library that their types name, from users. */
export function publishDriver<Client, Options>(driver: ManagedDriver<never, never>): BuiltInDriver<Client, Options> {
  return driver as unknown as BuiltInDriver<Client, Options>
}

/** For a library that leaves BEGIN and COMMIT to us. */
export function createSqlSession(connection: Connection, modes: TransactionModes, client: object): Session {
  return {
    async transact(body) {
      await connection.begin(modes)
      await body(client)
      await connection.commit()
    },
  }
}

export function oneOf(values: readonly string[]): OptionRule {
  return [(value) => values.includes(value as string), `one of ${values.join(', ')}`]
}

export type IsolationLevel = (typeof ISOLATION_LEVELS)[number]
