import type { Method } from '@request-scope/core/internal'
import { currentScope, isObject } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { ignore } from '../../connection/call.js'
import type { Checkout, Connection } from '../../connection/connection.js'
import { userOf } from '../../connection/handle.js'
import { isPatchLayer, patchForGood } from '../../connection/patch.js'
import { cannotIntercept, cannotUseSettings } from '../../errors.js'
import { InterceptedPool } from '../../pool/checkout.js'
import type { PoolKind } from '../../pool/holders.js'
import { postgres } from '../../sql/postgres.js'
import { readStatement } from '../../sql/statement.js'
import type { Database } from '../../transaction/database.js'
import { adapterFor } from '../find-adapter.js'
import type { PgClient } from './internals.js'
import { announceHandle, hasSchemaFromPrisma, mergesRequests, sharedWithPrisma } from './prisma-on-pool.js'
import { bindSender, findSender, noteCheckout, passingSender, type Sender } from './sender.js'
import { patchPgWaiters, trackPgWaiter } from './waiters.js'

type ConnectCallback = (error: unknown, connection: PgClient | undefined, release: PgClient['release']) => void

interface Pool {
  connect(callback?: ConnectCallback): unknown
  query: Method
  listeners(event: string): Method[]
  options?: { stream?: unknown }
  Promise?: PromiseConstructor
  /** Neon's. While it is false, `query` may go over HTTP. */
  hasFetchUnsupportedListeners?: boolean
}

export function isPgPool(client: unknown): boolean {
  return isObject(client) && 'totalCount' in client
}

export function checkOutPg(
  given: object,
  open: (adapter: ConnectionAdapter) => Connection,
): Promise<Checkout | undefined> {
  const pool = given as Pool
  return new Promise((resolve, reject) => {
    // With a callback, since an error can come in the same packet as the greeting, before any promise settles.
    connectWith(pool, pool.connect as Method, (error, connected) => {
      const client = connected as PgClient | undefined
      if (!client) return reject(error)
      const adapter = adapterFor(client, pool.options?.stream)
      if (!adapter) return resolve(void client.release())
      const connection = open(adapter)
      resolve({ connection, release: () => client.release(connection.terminated !== undefined) })
    })
  })
}

export function interceptPgPool(given: object, database: Database, kind?: PoolKind): void {
  const pool = given as Pool
  const intercepted = new InterceptedPool(database, {
    release: (client) => (client as PgClient).release(),
    adapt: (client) => adapterFor(client, pool.options?.stream),
    reusesHandles: true,
  })
  let checkouts = 0
  function connect(original: Method, callback: ConnectCallback): unknown {
    checkouts++
    if (mergesRequests(pool)) return process.nextTick(callback, sharedWithPrisma(), undefined, ignore)
    const scope = database.settingsSource && currentScope()
    const sender = passingSender()
    const onClient = sender ? bindSender(sender, callback as Method) : callback
    return intercepted.checkOut(
      (done) => trackPgWaiter(() => connectWith(pool, original, done)),
      (error, client) => {
        if (!client) return callback(error, undefined, ignore)
        noteCheckout(scope, client as PgClient)
        if (userOf(client)) announceHandle(pool, client)
        onClient(error, client as PgClient, (client as PgClient).release)
      },
      kind,
    )
  }
  patchForGood(pool, 'connect', (original, [callback]) => {
    if (callback) return connect(original, callback as ConnectCallback)
    return new (pool.Promise ?? Promise)((resolve, reject) =>
      connect(original, (error, client) => (client ? resolve(client) : reject(error))),
    )
  })
  patchPgWaiters(pool, intercepted)
  const { settingsSource } = database
  if (settingsSource) settingsSource.ignoresSearchPath ??= (text) => hasSchemaFromPrisma(pool, text)
  const check = hasQueryOfItsOwn(pool) ? checkThatQueriesConnect(pool, database, () => checkouts) : undefined
  if (!check && !settingsSource) return
  patchForGood(pool, 'query', (original, args) => {
    // The scope's values may change, or be gone, by the time that it has a connection.
    const sender = settingsSource && findSender(settingsSource)
    const query = sender ? bindSender(sender, original) : original
    return check ? check(query, args, sender) : query(...args)
  })
}

/** A subclass's `async connect()` may ignore the callback. */
function connectWith(pool: Pool, connect: Method, callback: (error: unknown, client?: object) => void): void {
  let isDone = false
  const done = (error: unknown, client?: object) => {
    if (isDone) return
    isDone = true
    callback(error, client)
  }
  const result = connect.call(pool, done) as PromiseLike<object | undefined> | undefined
  result?.then?.((client) => client && done(undefined, client), done)
}

function hasQueryOfItsOwn(pool: Pool): boolean {
  let owner: object | null = pool
  while (owner && (isPatchLayer(owner) || !Object.hasOwn(owner, 'query'))) owner = Object.getPrototypeOf(owner)
  return owner !== null && !Object.hasOwn(owner, '_pulseQueue')
}

/** A `query` that does not call `connect` would lack its settings, and its write would survive a rollback. */
function checkThatQueriesConnect(pool: Pool, database: Database, countCheckouts: () => number) {
  /** Set once a query has been seen to go around, after which none that needs settings is sent. */
  let goesAround = false
  return (original: Method, args: unknown[], sender: Sender | undefined): unknown => {
    const transaction = database.current ?? (database.isInTransaction ? database.pending : undefined)
    const needsSettings = sender !== undefined && sender.settings.size > 0
    const refusal = sender?.error ?? (needsSettings && goesAround ? queryGoesAround() : undefined)
    const callback = args.at(-1)
    if (refusal) return typeof callback === 'function' ? process.nextTick(callback, refusal) : Promise.reject(refusal)
    if (!transaction && !database.checkOutFromSandbox && !needsSettings) return original(...args)
    const before = countCheckouts()
    const result = withoutFetch(pool, () => original(...args))
    const text = (args[0] as { text?: string } | undefined)?.text ?? args[0]
    // A read may have come from a cache.
    if (countCheckouts() > before) return result
    if (!needsSettings && readStatement(String(text), postgres).effect !== 'write') return result
    function check(): void {
      if (countCheckouts() > before) return
      const error = needsSettings
        ? queryGoesAround()
        : cannotIntercept(
            "this pool's query() does not call connect(), so a write has gone around the transaction, and is committed. " +
              'Use db.current or pool.connect().',
          )
      goesAround = true
      transaction?.fail(error)
      throw error
    }
    const promise = result as Promise<unknown> | undefined
    return promise?.then ? promise.then((rows) => check() ?? rows) : (check() ?? result)
  }
}

function queryGoesAround(): Error {
  return cannotUseSettings("this pool's query() has answered without calling connect()")
}

function withoutFetch<T>(pool: Pool, query: () => T): T {
  if (pool.hasFetchUnsupportedListeners !== false) return query()
  pool.hasFetchUnsupportedListeners = true
  try {
    return query()
  } finally {
    pool.hasFetchUnsupportedListeners = false
  }
}
