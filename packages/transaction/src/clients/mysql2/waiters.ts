// For mysql2 3.9 and later: the private queue of a pool with callbacks, and the events that it emits for a waiter.
import type { EventEmitter } from 'node:events'
import { patchForGood } from '../../connection/patch.js'

/** A Denque. */
interface Queue {
  length: number
  get(index: number): object
  removeOne(index: number): unknown
}

type Pool = EventEmitter & { _connectionQueue?: Queue; _allConnections?: Queue }

/** The new connections whose waiter had given up. `muted` lasts until they are back in the pool. */
const notSetUp = new WeakMap<object, 'muted' | 'waiting'>()

/** Calls `getConnection`, and returns the function that withdraws the waiter which that has added. */
export function trackMysqlWaiter(given: object, getConnection: () => void): (() => void) | undefined {
  const { _connectionQueue: queue, _allConnections: all } = given as Pool
  const [waiting, connected] = [queue?.length, all?.length]
  getConnection()
  if (all && all.length !== connected) {
    const connection = all.get(-1)
    return () => void notSetUp.set(connection, 'muted')
  }
  if (!queue || queue.length === waiting) return undefined
  const waiter = queue.get(-1)
  return () => {
    for (let index = 0; index < queue.length; index++)
      if (queue.get(index) === waiter) return void queue.removeOne(index)
  }
}

/** Holds back the events of a connection whose waiter has given up. They would run in a scope that has ended. */
export function deferMysqlSetUp(pool: Pool): void {
  patchForGood(pool, 'emit', (emit, args) => {
    const [event, connection] = args as [string, object]
    if (event === 'acquire') setUpIfDeferred(pool, connection)
    return notSetUp.get(connection) === 'muted' ? false : emit(...args)
  })
}

export function noteBackInPool(connection: object): void {
  if (notSetUp.has(connection)) notSetUp.set(connection, 'waiting')
}

/** Call it in the scope of the waiter that is about to get the connection. */
export function setUpIfDeferred(pool: Pool, connection: object): void {
  if (notSetUp.get(connection) !== 'waiting') return
  notSetUp.delete(connection)
  pool.emit('connection', connection)
}
