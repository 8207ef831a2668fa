// For Sequelize 6, on sequelize-pool 7: its private queue of waiters.
import type { Scope } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'
import { patchForGood } from '../../connection/patch.js'
import { holdScopeDuring } from '../../pool/wait.js'

interface Waiter {
  reject(error: Error): void
}

interface Pool {
  _pendingAcquires?: Waiter[]
  _factory?: object
  /** With replication, it is a pair of pools. */
  read?: Pool
  write?: Pool
}

const scopes = new WeakMap<Waiter, Scope | undefined>()
const patchedPools = new WeakSet<Pool>()

/** Returns the function that withdraws a waiter of the caller's scope. Sequelize adds that only after its hooks. */
export function trackSequelizeWaiter(given: object): () => void {
  const { read, write = given as Pool } = given as Pool
  const pools = read ? [read, write] : [write]
  for (const pool of pools) if (!patchedPools.has(pool)) noteScopes(pool)
  const scope = currentScope()
  return () => {
    for (const { _pendingAcquires: queue = [] } of pools) {
      const index = queue.findIndex((waiter) => scopes.get(waiter) === scope)
      if (index !== -1) return queue.splice(index, 1)[0]?.reject(new Error('The waiter has given up.'))
    }
  }
}

function noteScopes(pool: Pool): void {
  patchedPools.add(pool)
  if (pool._factory) holdScopeDuring(pool._factory, 'create')
  patchForGood(pool, 'acquire', (acquire) => {
    const waiting = pool._pendingAcquires?.length ?? 0
    const connection = acquire()
    const waiter = pool._pendingAcquires?.[waiting]
    if (waiter) scopes.set(waiter, currentScope())
    return connection
  })
}
