// Hands out the handles of one transaction's checkouts.
//
// Kysely runs `onCreateConnection` for each connection object that is new to it, which would undo `onBegin`. So a handle
// that has been released serves the next checkout. A checkout waits for that while the connection is busy, since its
// statement would wait anyway.
import { AsyncResource } from 'node:async_hooks'
import type { Connection } from '../connection/connection.js'
import { nextTurn } from '../connection/timers.js'
import type { ManagedTransaction } from '../transaction/managed.js'
import { checkActive, SharedCheckout } from './shared-checkout.js'
import type { CheckoutCallback } from './wait.js'

/** The holder may be polling for what the waiter is about to do. */
const MAX_ROUNDS = 10

/** Calls back with a handle on the transaction's connection. Throws if the transaction has ended. */
export function checkOutShared(
  transaction: ManagedTransaction,
  reusesHandles: boolean,
  callback: CheckoutCallback,
): void {
  checkActive(transaction)
  if (!reusesHandles) {
    process.nextTick(callback, undefined, new SharedCheckout(transaction.connection).lendTo(transaction))
    return
  }
  const { root } = transaction
  root.handles ??= new SharedHandles(root.connection)
  ;(root.handles as SharedHandles).checkOut(transaction, callback)
}

class SharedHandles {
  readonly #connection: Connection
  readonly #free: SharedCheckout[] = []
  readonly #waiters: ((checkout: SharedCheckout) => void)[] = []
  #rounds = 0
  #isWaiting = false

  constructor(connection: Connection) {
    this.#connection = connection
    this.#free.push(this.#create())
  }

  checkOut(borrower: ManagedTransaction, callback: CheckoutCallback): void {
    const free = this.#free.pop()
    if (free) {
      process.nextTick(callback, undefined, free.lendTo(borrower))
      return
    }
    const stopHolding = borrower.hold()
    const lend = (checkout: SharedCheckout) => {
      process.nextTick(callback, undefined, checkout.lendTo(borrower))
      stopHolding()
    }
    const context = new AsyncResource('request-scope.checkout')
    this.#waiters.push((checkout) => context.runInAsyncScope(lend, undefined, checkout))
    if (!this.#isWaiting) this.#waitForRelease()
  }

  #create(): SharedCheckout {
    return new SharedCheckout(this.#connection, (checkout) => {
      this.#rounds = 0
      const waiter = this.#waiters.shift()
      if (waiter) waiter(checkout)
      else this.#free.push(checkout)
    })
  }

  /** If the holders keep their handles, each waiter gets a new one. */
  async #waitForRelease(): Promise<void> {
    const connection = this.#connection
    this.#isWaiting = true
    this.#rounds = 0
    do {
      if (!connection.isStreaming) await connection.nextAnswer()
      await nextTurn()
    } while (this.#waiters.length > 0 && connection.running && !connection.isStreaming && ++this.#rounds < MAX_ROUNDS)
    this.#isWaiting = false
    for (const waiter of this.#waiters.splice(0)) waiter(this.#create())
  }
}
