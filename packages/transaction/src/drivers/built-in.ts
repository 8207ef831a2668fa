// What all of our drivers have in common.
import { runOutsideScope, type Scope, tryGetScope } from '@request-scope/core'
import { checkOptions } from '@request-scope/core/adapter'
import { unwrapClient } from '../client/kept-client.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { runIn } from '../connection/call.js'
import { begin, commit, release, runInSavepoint } from '../connection/commit.js'
import { type Checkout, Connection } from '../connection/connection.js'
import { unfitClient } from '../errors.js'
import { waitForPool } from '../pool/wait.js'
import type { TransactionModes } from '../sql/dialect.js'
import { Database } from '../transaction/database.js'
import type { Options, SandboxHook, Session, SessionFactory } from '../transaction/session.js'
import type { Stop } from '../transaction/stop.js'
import { Transaction } from '../transaction/transaction.js'
import type { Library, Work } from './library.js'

/** The transactions of one client of a library that has a built-in driver. */
export class LibrarySessions implements SessionFactory {
  readonly #library: Library<object, Options>
  readonly #client: object

  constructor(library: Library<object, Options>, client: object) {
    this.#library = library
    this.#client = client
  }

  checkOut(
    scope: Scope | undefined,
    stop: Stop | undefined,
    options: Options,
    sandbox?: SandboxHook,
  ): Promise<Checkout> {
    const library = this.#library
    const rules = library.rules(this.#client)
    if (!rules) throw unfitClient(library.name, library.needs)
    checkOptions(library.name, options, rules)

    const open = (adapter: ConnectionAdapter) => new Connection(adapter, scope, true)
    const shared = sandbox?.(scope, true)
    if (shared) return Promise.resolve({ connection: open(shared.adapter), release: shared.release })
    const acquire = (done: (error: unknown, checkout?: Checkout) => void) =>
      // A new socket would keep the current scope for life.
      runOutsideScope(() => library.checkOut(this.#client, open, options)).then(
        (checkout) => done(checkout ? undefined : unfitClient(library.name, library.needs), checkout),
        done,
      )
    return new Promise((resolve, reject) => {
      waitForPool<Checkout>(
        { acquire, release },
        scope,
        (listener) => void stop?.on(listener),
        (error, checkout) => (checkout ? resolve(checkout) : reject(error)),
      )
    })
  }

  createTransaction(_scope: Scope, options: Options, connection: Connection | undefined): Session {
    return this.#library.createSession(this.#client, connection as Connection, options)
  }

  createSavepoint(_scope: Scope, client: unknown, connection: Connection | undefined): Session {
    return { transact: (body) => runInSavepoint(connection as Connection, () => body(client)) }
  }

  leaveTransaction<T>(fn: () => T): T {
    return this.#library.leaveTransaction ? this.#library.leaveTransaction(this.#client, fn) : fn()
  }
}

/** For a library that leaves BEGIN and COMMIT to us. */
export function createSqlSession(connection: Connection, modes: TransactionModes, client: object): Session {
  return {
    async transact(body) {
      await begin(connection, modes)
      await body(client)
      await commit(connection)
    },
  }
}

/** The branches in which a driver of the user's own is running, which may wrap one of ours, with their databases. */
export const wrappingDatabases = new WeakMap<Scope, Database>()

/** A built-in driver as a function: the app has called it directly, or from a driver of its own. */
export async function callDriver<Client extends object, Given>(
  given: Library<Client, Given>,
  client: Client,
  work: Work,
  options: Given,
): Promise<unknown> {
  const { owner } = unwrapClient(client)
  const connection = owner instanceof Transaction ? owner.connection : undefined
  if (connection?.isOwned) return runInSavepoint(connection, () => work(client))

  const library = given as Library<object, unknown>
  const sessions = new LibrarySessions(library, client)
  const caller = tryGetScope()
  const wrapper = caller && wrappingDatabases.get(caller)
  if (wrapper) return wrapper.beginOnce((own) => work(own.client), options as Options, sessions)
  // Called directly, it leaves the work in the caller's scope, and knows of no deadline.
  const database = new Database({ sessions, traits: library.traits ?? {} })
  return database.beginOnce((own) => runIn(caller, () => work(own.client)), options as Options, sessions, true)
}
