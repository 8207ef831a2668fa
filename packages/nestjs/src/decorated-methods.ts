// What the decorators have been put on, so that an app can check each use when it starts.
import { RequestScopeError } from '@request-scope/core'
import type { Databases } from './databases.js'

/** Throws if the decorator is used wrongly. */
export type Check = (databases: Databases) => void

export const HOW_TO_UNIT_TEST =
  'In a test with no database, import RequestScopeModule.forRoot({ db: createTransactional({}, (client, work) => work(client)) }).'

const byPrototype = new WeakMap<object, Check[]>()
/** For instances that a factory has made, and that Nest therefore injects nothing into. */
const databasesOfInstances = new WeakMap<object, Databases>()
const openApps = new Set<Databases>()

export function addCheck(prototype: object, check: Check): void {
  byPrototype.set(prototype, [...(byPrototype.get(prototype) ?? []), check])
}

/** Checks the decorated methods of a provider, and has them use `databases`. */
export function adoptInstance(instance: object, databases: Databases): void {
  for (let owner: object | null = instance; owner; owner = Object.getPrototypeOf(owner)) {
    for (const check of byPrototype.get(owner) ?? []) {
      check(databases)
      databasesOfInstances.set(instance, databases)
    }
  }
}

/** Returns the function to call when the app has closed. */
export function addOpenApp(databases: Databases): () => void {
  openApps.add(databases)
  return () => openApps.delete(databases)
}

/** Finds the databases for an instance that Nest has not injected into. With one app in the process, they are that one's. */
export function findDatabases(instance: unknown, method: string): Databases {
  const found = databasesOfInstances.get(instance as object) ?? (openApps.size === 1 ? [...openApps][0] : undefined)
  if (found) return found
  if (openApps.size === 0) {
    throw new RequestScopeError(
      'ERR_INVALID_ARGUMENT',
      `@Transactional() on ${method} cannot tell which app's database to use, since Nest has not made this instance, and ` +
        `no app with RequestScopeModule is running. ${HOW_TO_UNIT_TEST} Then call init() on the testing module.`,
    )
  }
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `@Transactional() on ${method} cannot tell which app's database to use, since Nest has not made this instance, and ` +
      `${openApps.size} apps with RequestScopeModule are running. Make it a provider, or call db.transaction() yourself.`,
  )
}
