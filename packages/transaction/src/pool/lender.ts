// What all of our drivers have in common.
import type { Scope } from '@request-scope/core'
import { checkOptions, currentScope } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { runIn } from '../connection/call.js'
import { begin, commit, release, runInSavepoint } from '../connection/commit.js'
import { type Checkout, Connection } from '../connection/connection.js'
import { unfitClient } from '../errors.js'
import type { TransactionModes } from '../sql/dialect.js'
import { markCheckout } from '../transaction/branches.js'
import { Database } from '../transaction/database.js'
import { unwrapClient } from '../transaction/proxies/guarded-client.js'
import type { Options, Session, SessionFactory } from '../transaction/session.js'
import type { Stop } from '../transaction/stop.js'
import { Transaction } from '../transaction/transaction.js'
import type { Library, Work } from './driver.js'
import { holdersOf } from './holders.js'
import { plainConnectionOf } from './plain-connection.js'
import { type CheckoutCallback, type WatchForStop, waitForPool } from './wait.js'

/** The transactions of one client of a library that has a built-in driver. */
export class LibrarySessions implements SessionFactory {
  readonly #library: Library<object, Options>
  readonly #client: object

  constructor(library: Library<object, Options>, client: object) {
    this.#library = library
    this.#client = client
  }

  /** Without a scope, it is for the sandbox. The pool's hooks and events run in the caller's scope. */
  checkOut(scope: Scope | undefined, stop: Stop | undefined, options: Options, database: object): Promise<Checkout> {
    const library = this.#library
    const rules = library.rules(this.#client)
    if (!rules) throw unfitClient(library.name, library.needs)
    checkOptions(library.name, options, rules)

    const holders = holdersOf(database)
    const holder = holders.add(scope)
    const watchForStop: WatchForStop = (listener) => void stop?.on(listener)
    const endCheckout = scope && markCheckout(scope, database, watchForStop)
    // A pool that we do not intercept would serve its next waiter in the scope of whoever releases.
    const releaser = (database as Database).isIntercepting ? scope?.parent : undefined
    const request = { acquire: (done: CheckoutCallback<Checkout>) => this.#acquire(scope, options, done), release }
    return new Promise((resolve, reject) => {
      waitForPool(request, scope, watchForStop, (error, checkout) => {
        endCheckout?.()
        if (!checkout) {
          holders.remove(holder)
          return reject(error)
        }
        holders.assign(holder, checkout.connection)
        function giveBack(): unknown {
          holders.remove(holder)
          return runIn(releaser, (checkout as Checkout).release)
        }
        resolve({ connection: checkout.connection, release: giveBack })
      })
    })
  }

  createTransaction(_scope: Scope, options: Options, connection: Connection | undefined): Session {
    return this.#library.createSession(this.#client, connection as Connection, options)
  }

  createSavepoint(_scope: Scope, client: unknown, connection: Connection | undefined, onUndo: () => void): Session {
    return { transact: (body) => runInSavepoint(connection as Connection, () => body(client), onUndo) }
  }

  leaveTransaction<T>(fn: () => T): T {
    return this.#library.leaveTransaction ? this.#library.leaveTransaction(this.#client, fn) : fn()
  }

  #acquire(scope: Scope | undefined, options: Options, done: CheckoutCallback<Checkout>): undefined {
    const library = this.#library
    // Its last user may have released it with a statement in flight, which our deadline must not reach.
    let draining: Promise<unknown> | undefined
    function open(adapter: ConnectionAdapter): Connection {
      draining = plainConnectionOf(adapter.target)?.lend()
      return new Connection(adapter, scope, true)
    }
    library.checkOut(this.#client, open, options).then((checkout) => {
      if (!checkout) done(unfitClient(library.name, library.needs))
      else if (draining) draining.then(() => done(undefined, checkout))
      else done(undefined, checkout)
    }, done)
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
  const caller = currentScope()
  const wrapper = caller && wrappingDatabases.get(caller)
  if (wrapper) return wrapper.beginOnce((own) => work(own.client), options as Options, sessions)
  // Called directly, it leaves the work in the caller's scope, and knows of no deadline.
  const database = new Database({ sessions, traits: library.traits ?? {} })
  return database.beginOnce((own) => runIn(caller, () => work(own.client)), options as Options, sessions, true)
}
