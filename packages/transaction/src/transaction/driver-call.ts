// What `transaction()` and our own drivers tell each other, beyond the three arguments that every driver gets.
import type { Scope } from '@request-scope/core'
import type { Connection } from '../connection/connection.js'
import type { Stop } from './stop.js'
import type { TransactionHost } from './transaction.js'

/** A library's hooks that must run inside the transaction, where the app's own handles can join it. */
export interface WorkHooks {
  beforeWork(): PromiseLike<unknown>
  afterWork(): PromiseLike<unknown>
}

export interface DriverCall {
  readonly scope: Scope
  readonly database: TransactionHost
  readonly stop: Stop
  /** The driver has got its connection, which the deadline must reach from now on. */
  onConnection(connection: Connection, hooks: WorkHooks | undefined): void
}

const CALL = Symbol('request-scope.driver-call')
let starting: DriverCall | undefined

/** Calls `callDriver`, in such a way that one of our drivers finds `call`, also from inside a driver of the user's. */
export function withDriverCall<T>(call: DriverCall, work: object, callDriver: () => T): T {
  Reflect.set(work, CALL, call)
  starting = call
  try {
    return callDriver()
  } finally {
    starting = undefined
  }
}

/** `undefined` if the driver was called directly, or later and with a wrapper around the work. */
export function findDriverCall(work: object): DriverCall | undefined {
  const call = Reflect.get(work, CALL) ?? starting
  starting = undefined
  return call
}
