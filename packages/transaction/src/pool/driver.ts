import type { OptionRule } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import type { Checkout, Connection } from '../connection/connection.js'
import type { ISOLATION_LEVELS } from '../sql/dialect.js'
import type { Database } from '../transaction/database.js'
import type { ClientTraits } from '../transaction/proxies/traits.js'
import type { Session } from '../transaction/session.js'

export type Work = (transaction: unknown) => Promise<unknown>

/** How one library lends a connection and begins on it. The rest is the same for all, and is in built-in.ts. */
export interface Library<Client, Options> {
  /** The driver's name and what it takes, as errors tell them. */
  readonly name: string
  readonly needs: string
  /** The rules for the options, or `undefined` if the driver cannot work with this client. */
  rules(client: Client): Record<string, OptionRule> | undefined
  /** Calls `open` as soon as it has a connection. Resolves with `undefined` for one of a kind that we do not know. */
  checkOut(
    client: Client,
    open: (adapter: ConnectionAdapter) => Connection,
    options: Options,
  ): Promise<Checkout | undefined>
  createSession(client: Client, connection: Connection, options: Options): Session
  /** Has every checkout of the client's pool pass through pool/checkout.ts. */
  intercept?(client: Client, database: Database): void
  /** Whether all of the client's connections are pg's, which the option `settings` needs. */
  usesPg?(client: Client): boolean
  readonly traits?: ClientTraits
  /** Finds the connection of a transaction's client that a driver of the user's own has opened, if it is this library's. */
  findAdapter?(client: object): Promise<ConnectionAdapter | undefined> | ConnectionAdapter | undefined
  readonly requiresIntercept?: boolean
  /** Members of `db.client` that make a new client, which must join transactions too. */
  overrides?(client: Client, database: Database, current: () => Client): object
  /** Runs `fn` outside the library's own notion of a current transaction. */
  leaveTransaction?<T>(client: Client, fn: () => T): T
}

const LIBRARY = Symbol('request-scope.library')

/** Puts a built-in driver's description on it, by which `createTransactional` uses the library directly. */
export function describeDriver<Client, Options>(driver: object, library: Library<Client, Options>): void {
  Object.defineProperty(driver, LIBRARY, { value: { driver, library } })
}

/** `undefined` for a driver of the user's own, even if that is a proxy for one of ours. */
export function libraryOf(driver: object): Library<object, object> | undefined {
  const description = Reflect.get(driver, LIBRARY)
  return description?.driver === driver ? description.library : undefined
}

export function oneOf(values: readonly string[]): OptionRule {
  return [(value) => values.includes(value as string), `one of ${values.join(', ')}`]
}

export type IsolationLevel = (typeof ISOLATION_LEVELS)[number]
