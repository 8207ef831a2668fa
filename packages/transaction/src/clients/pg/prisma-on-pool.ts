// For Prisma 6.16 to 8, which show on a pool of pg only by the listeners that they add.
import type { Method } from '@request-scope/core/internal'
import { cannotIntercept } from '../../errors.js'

interface Pool {
  listeners(event: string): Method[]
}

/** The pools whose Prisma client keeps the queries of two requests apart, as prismaDriver has it do. */
export const poolsOfPrismaDriver = new WeakSet<object>()

/** Prisma would send one query for two transactions or tenants. Its adapter shows only by the listener that it adds when it connects. */
export function mergesRequests(pool: Pool): boolean {
  return !poolsOfPrismaDriver.has(pool) && pool.listeners('error').some(({ name }) => name === 'onIdleClientError')
}

export function sharedWithPrisma(): Error {
  return cannotIntercept(
    'Prisma uses this pool, and merges the queries of several requests, so one could read the rows of another. ' +
      'Use createTransactional(prisma, prismaDriver) instead, and give the options to that.',
  )
}

/**
 * Prisma 8 notes the time at which each client was last released. Once one idle connection has died, it evicts every client
 * for which it has no such time, by closing its socket. A handle never passes through the pool's events, so we call that
 * listener, and none of the app's.
 */
export function announceHandle(pool: Pool, handle: object): void {
  for (const listener of listenersOfPrisma8(pool)) listener(undefined, handle)
}

const NOTES_TIME = /^\(\w+, ?\w+\) ?=> ?this\.#\w+\.set\(\w+, ?\w+\.now\(\)\)$/

function listenersOfPrisma8(pool: Pool): Method[] {
  return pool.listeners('release').filter((listener) => NOTES_TIME.test(String(listener)))
}

/** Prisma 6 and 7 name a schema for every model. Prisma 8 names `public` for one that was given no namespace. */
export function hasSchemaFromPrisma(pool: Pool, text: string): boolean {
  if (poolsOfPrismaDriver.has(pool)) return /\b(?:FROM|INTO|UPDATE) "[^"]+"\."/.test(text)
  return /\b(?:FROM|INTO|UPDATE|JOIN) "public"\."/.test(text) && listenersOfPrisma8(pool).length > 0
}
