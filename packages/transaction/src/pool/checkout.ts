// What the option `intercept` does with a checkout. Each driver only finds the place where its library makes one.
import type { Scope } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { runIn } from '../connection/call.js'
import { userOf } from '../connection/handle.js'
import { cannotIntercept, cannotUseSettings } from '../errors.js'
import { transactionCheckoutOf } from '../transaction/branches.js'
import type { Database } from '../transaction/database.js'
import type { PoolKind } from './holders.js'
import { PlainConnection, plainConnectionOf } from './plain-connection.js'
import { checkOutShared } from './shared-handles.js'
import { type Acquire, type CheckoutCallback, type WatchForStop, waitForPool } from './wait.js'

/** A library's real pool. */
export interface RealPool {
  release(connection: object): unknown
  adapt(connection: object): ConnectionAdapter | undefined
  /** For a pool that other libraries are built on, which may set up each connection object that is new to them. */
  readonly reusesHandles?: boolean
}

const INTERCEPTED = Symbol.for('request-scope.intercepted-pool')

/** Throws if any of the pools is intercepted already, and otherwise marks them all. */
export function claimPools(...pools: object[]): void {
  if (pools.some((pool) => Object.hasOwn(pool, INTERCEPTED))) {
    throw cannotIntercept(
      'another createTransactional() intercepts this pool. Make one, and share it, or give the second { intercept: false }.',
    )
  }
  for (const pool of pools) Object.defineProperty(pool, INTERCEPTED, { value: true })
}

/** For a library whose checkout is a promise. */
export function passOn(checkout: PromiseLike<object>, done: CheckoutCallback): void {
  checkout.then((connection) => done(undefined, connection), done)
}

export class InterceptedPool {
  readonly database: Database
  readonly #pool: RealPool
  readonly #withSettings = new WeakSet<object>()

  constructor(database: Database, pool: RealPool) {
    this.database = database
    this.#pool = pool
  }

  /**
   * Calls back, in the caller's scope, with the transaction's connection, the sandbox's, or one from `acquire`. That runs
   * in the caller's scope too, since the app's hooks may read the tenant there.
   */
  checkOut(acquire: Acquire, callback: CheckoutCallback, pool?: PoolKind): void {
    const scope = currentScope()
    // One of our transactions wants a connection of its own, and measures the wait itself.
    const forTransaction = transactionCheckoutOf(scope)
    const starting = forTransaction ? undefined : this.database.start()
    if (starting) {
      starting.then(
        () => this.checkOut(acquire, callback, pool),
        (error) => process.nextTick(callback, error),
      )
      return
    }
    try {
      if (this.#checkOutShared(scope, forTransaction !== undefined, callback)) return
    } catch (error) {
      process.nextTick(callback, error)
      return
    }
    this.#checkOutPlain(acquire, scope, forTransaction, callback, pool)
  }

  checkOutAsync(acquire: Acquire, pool?: PoolKind): Promise<object> {
    return new Promise((resolve, reject) => {
      this.checkOut(acquire, (error, connection) => (connection ? resolve(connection) : reject(error)), pool)
    })
  }

  /** For a library that gives a connection back through its pool. `release` is not called for one that is shared. */
  checkIn(connection: object, isBroken: boolean, release: () => unknown): unknown {
    const user = userOf(connection)
    const giveBack = user ? () => user.onRelease?.(isBroken) : release
    const plain = plainConnectionOf(connection)
    return plain ? plain.checkIn(giveBack, isBroken) : giveBack()
  }

  /** Starts to watch a connection, unless we do already. Call it ahead of pool hooks that may not await their statements. */
  watch(connection: object): PlainConnection | undefined {
    if (!this.#applySettings(connection)) return undefined
    const known = plainConnectionOf(connection)
    const adapter = known ? undefined : this.#pool.adapt(connection)
    return adapter ? PlainConnection.watch(adapter, this.database) : known
  }

  /** Tells whether the connection may serve. */
  #applySettings(connection: object): boolean {
    const { settingsSource } = this.database
    if (!settingsSource || this.#withSettings.has(connection)) return true
    if (!this.#pool.adapt(connection)?.applySettings?.(settingsSource)) return false
    this.#withSettings.add(connection)
    return true
  }

  /** Tells whether the connection is the transaction's or the sandbox's. */
  #checkOutShared(scope: Scope | undefined, isForTransaction: boolean, callback: CheckoutCallback): boolean {
    const transaction = isForTransaction ? undefined : this.database.current
    if (transaction) {
      checkOutShared(transaction, this.#pool.reusesHandles === true, callback)
      return true
    }
    const adapter = this.database.checkOutFromSandbox?.(scope, isForTransaction)?.adapter
    if (!adapter) return false
    PlainConnection.watch(adapter, this.database).checkOut(
      this.database.holders.add(scope, 'sandbox'),
      scope,
      isForTransaction,
    )
    process.nextTick(callback, undefined, adapter.target)
    return true
  }

  #checkOutPlain(
    acquire: Acquire,
    scope: Scope | undefined,
    forTransaction: WatchForStop | undefined,
    callback: CheckoutCallback,
    pool: PoolKind | undefined,
  ): void {
    const holder = this.database.holders.add(scope, pool)
    const waiter = forTransaction ? undefined : scope
    const watchForStop: WatchForStop | undefined =
      forTransaction ?? (scope && ((stop) => this.database.onCancel(scope, stop)))
    waitForPool({ acquire, release: this.#pool.release }, waiter, watchForStop, (error, connection) => {
      const plain = connection && this.watch(connection)
      if (plain) plain.checkOut(holder, scope, forTransaction !== undefined)
      else this.database.holders.remove(holder)
      if (plain || !connection || !this.database.settingsSource) return runIn(scope, () => callback(error, connection))
      this.#pool.release(connection)
      runIn(scope, () => callback(cannotUseSettings("this pool's connections are not those of pg's JavaScript client")))
    })
  }
}
