// What only a driver of the user's own needs. It may be for any library, so all that we know of each is tried.

import type { Scope } from '@request-scope/core'
import { mysql2Library } from '../clients/mysql2/driver.js'
import { pgLibrary } from '../clients/pg/driver.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { ignore } from '../connection/call.js'
import { Connection } from '../connection/connection.js'
import { userOf } from '../connection/handle.js'
import type { Method } from '../connection/patch.js'
import { drizzleLibrary } from '../orms/drizzle.js'
import { knexLibrary } from '../orms/knex/driver.js'
import { prismaLibrary } from '../orms/prisma/driver.js'
import { typeormLibrary } from '../orms/typeorm/driver.js'
import { holdersOf } from '../pool/holders.js'
import { wrappingDatabases } from '../pool/lender.js'
import { inBranch, setValues } from './branches.js'
import type { Driver } from './callback-driver.js'
import type { Database } from './database.js'
import { unwrapClient } from './proxies/guarded-client.js'
import { isObject } from './proxies/proxy.js'
import { combineTraits } from './proxies/traits.js'
import type { Body, Options, Session, SessionFactory } from './session.js'

const KNOWN = [knexLibrary, pgLibrary, mysql2Library, drizzleLibrary, typeormLibrary, prismaLibrary]

/** Such as the result of `withSchema`. */
const kyselyTraits = { isReusable: (value: object) => 'selectFrom' in value && 'getExecutor' in value }

export const anyTraits = combineTraits([kyselyTraits, ...KNOWN.map(({ traits }) => traits ?? {})])

const UNKNOWN_CONNECTION = { isInTransaction: true, running: undefined, progress: 0 }

/** The connections that we have patched, each for one transaction. */
const patched = new WeakSet<object>()

export class CustomSessions implements SessionFactory {
  readonly #driver: Driver<unknown, Options>
  readonly #client: object
  readonly #getDatabase: () => Database

  constructor(driver: Driver<never, never>, client: object, getDatabase: () => Database) {
    this.#driver = driver as Driver<unknown, Options>
    this.#client = client
    this.#getDatabase = getDatabase
  }

  createTransaction(scope: Scope, options: Options): Session {
    const database = this.#getDatabase()
    const enclosing = database.current
    const transact = (body: Body) => {
      const attempt = allowRetries(scope, body)
      async function work(client: unknown): Promise<unknown> {
        const current = database.current
        // It has wrapped one of our drivers, which has begun this.
        const wrapped = current !== enclosing && current?.isActive ? current.connection : undefined
        const patch = wrapped ? undefined : await patchConnection(client, scope)
        const holders = holdersOf(database)
        const holder = wrapped ? undefined : holders.add(scope)
        if (holder) holders.assign(holder, patch?.connection ?? UNKNOWN_CONNECTION)
        wrappingDatabases.delete(scope)
        try {
          return await attempt(client, wrapped ?? patch?.connection)
        } finally {
          patch?.remove()
          if (holder) holders.remove(holder)
          wrappingDatabases.set(scope, database)
        }
      }
      wrappingDatabases.set(scope, database)
      return this.#driver.call(undefined, this.#client, work, options)
    }
    return { transact }
  }

  createSavepoint(scope: Scope, client: unknown): Session {
    const transact = (body: Body) => {
      const attempt = allowRetries(scope, body)
      return this.#driver.call(undefined, client, (own) => attempt(own), {})
    }
    return { transact }
  }

  leaveTransaction<T>(fn: () => T): T {
    return fn()
  }
}

/** Stray work of an earlier attempt must not find a later one's client, so each retry gets a branch of its own. */
function allowRetries(scope: Scope, body: Body): Body {
  const values = scope.getAll()
  let attempts = 0
  return (client, connection) => {
    if (attempts++ === 0) return body(client, connection)
    const retry = (branch: Scope) => {
      setValues(branch, values)
      return body(client, connection, branch)
    }
    return scope.run(() => inBranch('retry', retry))
  }
}

/** Has the statements of `client` pass through us, if its connection is of a kind that we know. */
async function patchConnection(
  client: unknown,
  scope: Scope,
): Promise<{ connection: Connection; remove(): void } | undefined> {
  if (!isObject(client)) return undefined
  const own = unwrapClient(client)
  const adapter = own.owner ? undefined : await findAdapter(own.client).catch(ignore)
  if (!adapter) return undefined
  const { target } = adapter
  const user = userOf(target)
  // The connection may be that of another database's transaction.
  if (patched.has(target) || (user && !user.onRelease)) return undefined

  const connection = new Connection(adapter, scope, false)
  adapter.control?.prepareCancel?.()
  const stopIntercepting = interceptCalls(connection)
  patched.add(target)
  function remove(): void {
    stopIntercepting()
    patched.delete(target)
    connection.detach()
  }
  return { connection, remove }
}

/** The library has the real connection already, so that is patched, until the result is called. */
function interceptCalls(connection: Connection): () => void {
  const { adapter } = connection
  const target = adapter.target as Record<string, Method>
  let isActive = true
  const restorers = adapter.methods.map((name) => {
    const original = target[name] as Method
    const wasOwn = Object.hasOwn(target, name)
    function intercept(this: unknown, ...args: unknown[]): unknown {
      return isActive ? connection.user.onCall(adapter.toCall(name, args)) : original.apply(this, args)
    }
    target[name] = intercept
    return () => {
      // Other code may have wrapped ours since, and then it stays in place.
      if (target[name] !== intercept) return
      if (wasOwn) target[name] = original
      else delete target[name]
    }
  })
  return () => {
    isActive = false
    for (const restore of restorers) restore()
  }
}

async function findAdapter(client: object): Promise<ConnectionAdapter | undefined> {
  for (const library of KNOWN) {
    const adapter = await library.findAdapter?.(client)
    if (adapter) return adapter
  }
  return undefined
}
