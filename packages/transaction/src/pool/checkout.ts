// What the option `intercept` does with a checkout. Each driver only finds the place where its library makes one.
import { runOutsideScope, type Scope, tryGetScope } from '@request-scope/core'
import { onCancel } from '@request-scope/core/adapter'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { userOf } from '../connection/handle.js'
import { cannotIntercept } from '../errors.js'
import type { Database } from '../transaction/database.js'
import { checkInPlain, PlainCheckout } from './plain-checkout.js'
import { borrowConnection } from './shared-checkout.js'
import { waitForPool } from './wait.js'

export type CheckoutCallback = (error: unknown, connection?: object) => void

/** A library's real pool, for one checkout. */
export interface RealPool {
  acquire(callback: CheckoutCallback): void
  release(connection: object): void
  adapt(connection: object): ConnectionAdapter | undefined
}

const INTERCEPTED = Symbol.for('request-scope.intercepted-pool')

/** Throws if any of the pools is intercepted already, and otherwise marks them all. */
export function claimPools(...pools: object[]): void {
  if (pools.some((pool) => Object.hasOwn(pool, INTERCEPTED))) {
    throw cannotIntercept('another createTransactional() intercepts this pool. Make one, and share it.')
  }
  for (const pool of pools) Object.defineProperty(pool, INTERCEPTED, { value: true })
}

/** Calls back, in the caller's scope, with the transaction's connection, the sandbox's, or one from the pool. */
export function checkOut(database: Database, pool: RealPool, callback: CheckoutCallback): void {
  const scope = tryGetScope()
  let shared: object | undefined
  try {
    shared = findSharedConnection(database, scope)
  } catch (error) {
    process.nextTick(callback, error)
    return
  }
  if (shared) process.nextTick(callback, undefined, shared)
  else if (scope) checkOutPlain(pool, scope, callback)
  else pool.acquire((error, connection) => runOutsideScope(() => callback(error, connection)))
}

export function checkOutAsync(
  database: Database,
  pool: Omit<RealPool, 'acquire'>,
  acquire: () => PromiseLike<object>,
): Promise<object> {
  const withCallback = (callback: CheckoutCallback) =>
    void acquire().then((connection) => callback(undefined, connection), callback)
  return new Promise((resolve, reject) => {
    checkOut(database, { ...pool, acquire: withCallback }, (error, connection) =>
      connection ? resolve(connection) : reject(error),
    )
  })
}

/** For a library that gives a connection back through its pool. `release` is not called for one that is shared. */
export function checkIn(connection: object, isBroken: boolean, release: () => void): void {
  const user = userOf(connection)
  checkInPlain(connection, user ? () => user.onRelease?.(isBroken) : release)
}

function findSharedConnection(database: Database, scope: Scope | undefined): object | undefined {
  const transaction = database.current
  if (transaction) return borrowConnection(transaction)
  const adapter = database.checkOutFromSandbox?.(scope, false)?.adapter
  if (adapter && scope) new PlainCheckout(adapter, scope)
  return adapter?.target
}

function checkOutPlain(pool: RealPool, scope: Scope, callback: CheckoutCallback): void {
  // A new socket would keep the current scope for life.
  const acquire = (done: CheckoutCallback) => runOutsideScope(() => pool.acquire(done))
  waitForPool<object>(
    { acquire, release: pool.release },
    scope,
    (stop) => onCancel(scope, stop),
    (error, connection) => {
      const adapter = connection && pool.adapt(connection)
      if (adapter) new PlainCheckout(adapter, scope)
      scope.run(callback, error, connection)
    },
  )
}
