import type { Scope } from '@request-scope/core'
import { checkOptions } from '@request-scope/core/internal'
import { runIn } from '../connection/call.js'
import { release } from '../connection/commit.js'
import { type Checkout, Connection } from '../connection/connection.js'
import { unfitClient } from '../errors.js'
import { markCheckout } from '../transaction/branches.js'
import type { Lender, Session } from '../transaction/session.js'
import type { Stop } from '../transaction/stop.js'
import type { Options } from '../transaction/transaction.js'
import type { ManagedDriver, OpenConnection } from './driver.js'
import type { Holders } from './holders.js'
import { plainConnectionOf } from './plain-connection.js'
import { type CheckoutCallback, type WatchForStop, waitForPool } from './wait.js'

/** Checks a connection out of one library's pool for a managed transaction, whichever the driver is. */
export class PoolLender implements Lender {
  readonly #driver: ManagedDriver<object, Options>
  readonly #client: object
  readonly #holders: Holders
  readonly #isIntercepted: boolean

  constructor(driver: ManagedDriver<object, Options>, client: object, holders: Holders, isIntercepted: boolean) {
    this.#driver = driver
    this.#client = client
    this.#holders = holders
    this.#isIntercepted = isIntercepted
  }

  checkOptions(options: Options): void {
    const driver = this.#driver
    const rules = driver.rules(this.#client)
    if (!rules) throw unfitClient(driver.name, driver.needs)
    checkOptions(driver.name, options, rules)
  }

  /** Without a scope, it is for the sandbox. The pool's hooks and events run in the caller's scope. */
  checkOut(scope: Scope | undefined, stop: Stop | undefined, options: Options): Promise<Checkout> {
    this.checkOptions(options)
    const holders = this.#holders
    const holder = holders.add(scope)
    const watchForStop: WatchForStop = (listener) => void stop?.on(listener)
    const endCheckout = scope && markCheckout(scope, watchForStop)
    // A pool that we do not intercept would serve its next waiter in the scope of whoever releases.
    const releaser = this.#isIntercepted ? scope?.parent : undefined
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

  createSession(connection: Connection, options: Options): Session {
    return this.#driver.createSession(this.#client, connection, options)
  }

  leaveTransaction<T>(fn: () => T): T {
    return this.#driver.leaveTransaction ? this.#driver.leaveTransaction(this.#client, fn) : fn()
  }

  #acquire(scope: Scope | undefined, options: Options, done: CheckoutCallback<Checkout>): undefined {
    const driver = this.#driver
    // Its last user may have released it with a statement in flight, which our deadline must not reach.
    let draining: Promise<unknown> | undefined
    const open: OpenConnection = (adapter, Kind = Connection) => {
      draining = plainConnectionOf(adapter.target)?.lend()
      return new Kind(adapter, scope)
    }
    driver.checkOut(this.#client, open, options).then((checkout) => {
      if (!checkout) done(unfitClient(driver.name, driver.needs))
      else if (draining) draining.then(() => done(undefined, checkout))
      else done(undefined, checkout)
    }, done)
  }
}
