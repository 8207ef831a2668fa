// For pg-pool 3.6 and later, and the pools that are built on it. `connect` is replaced, through which `query` goes too.
import type { Scope } from '@request-scope/core'
import { currentScope, warnOfUnknownInternals } from '@request-scope/core/internal'
import {
  type Checkout,
  type Connection,
  type ConnectionAdapter,
  cannotIntercept,
  cannotUseSettings,
  type Database,
  InterceptedPool,
  ignore,
  isPatchLayer,
  type Method,
  type PoolKind,
  patchForGood,
  postgres,
  readStatement,
  runIn,
} from '../api.js'
import { adapterFor } from '../find-adapter.js'
import type { PgClient } from './internals.js'
import { asPoolHook, bindSender, findSender, passingSender, type Sender } from './sender.js'

type ConnectCallback = (error: unknown, connection: PgClient | undefined, release: PgClient['release']) => void

interface Pool {
  connect(callback?: ConnectCallback): unknown
  query: Method
  listeners(event: string): { name: string }[]
  rawListeners(event: string): Method[]
  options?: { stream?: unknown; verify?: Method }
  Promise?: PromiseConstructor
  _pendingQueue?: object[]
  _clients?: { _connected?: boolean }[]
  /** Neon's. While it is false, `query` may go over HTTP. */
  hasFetchUnsupportedListeners?: boolean
}

const SCOPE = Symbol('request-scope.waiter')
type Waiter = { [SCOPE]?: Scope | undefined }

const poolsWithBoundEvents = new WeakSet<object>()

export function isPgPool(client: unknown): boolean {
  return 'totalCount' in Object(client)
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
    const sender = passingSender()
    const onClient = sender ? bindSender(sender, callback as Method) : callback
    return intercepted.checkOut(
      (done) => connectWith(pool, original, done),
      (error, client) =>
        (client ? onClient : callback)(error, client as PgClient, (client as PgClient | undefined)?.release ?? ignore),
      kind,
    )
  }
  patchForGood(pool, 'connect', (original, [callback]) => {
    if (callback) return connect(original, callback as ConnectCallback)
    return new (pool.Promise ?? Promise)((resolve, reject) =>
      connect(original, (error, client) => (client ? resolve(client) : reject(error))),
    )
  })
  runEventsInWaitersScope(pool, intercepted)
  const { settingsSource } = database
  const check = hasQueryOfItsOwn(pool) ? checkThatQueriesConnect(pool, database, () => checkouts) : undefined
  if (!check && !settingsSource) return
  patchForGood(pool, 'query', (original, args) => {
    // The scope's values may change, or be gone, by the time that it has a connection.
    const sender = settingsSource && findSender(settingsSource)
    const query = sender ? bindSender(sender, original) : original
    return check ? check(query, args, sender) : query(...args)
  })
}

/** The pools whose Prisma client keeps the queries of two requests apart, as prismaDriver has it do. */
export const poolsOfPrismaDriver = new WeakSet<object>()

/** Prisma would send one query for two transactions or tenants. Its adapter shows only by the listener that it adds when it connects. */
function mergesRequests(pool: Pool): boolean {
  return !poolsOfPrismaDriver.has(pool) && pool.listeners('error').some(({ name }) => name === 'onIdleClientError')
}

function sharedWithPrisma(): Error {
  return cannotIntercept(
    'Prisma uses this pool, and merges the queries of several requests, so one could read the rows of another. ' +
      'Use createTransactional(prisma, prismaDriver) instead, and give the options to that.',
  )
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

/**
 * The pool serves a waiter in the context of whoever has released a connection, so a listener for `acquire` would read
 * that request's tenant. It is idempotent.
 */
export function runEventsInWaitersScope(given: object, intercepted: InterceptedPool): void {
  const pool = given as Pool
  if (poolsWithBoundEvents.has(pool)) return
  poolsWithBoundEvents.add(pool)
  if (intercepted.database.settingsSource) {
    exemptHooks(pool, intercepted.database)
    // A client that is checked out already would go on without them.
    for (const client of pool._clients ?? []) if (client._connected) intercepted.watch(client)
  }
  if (!pool._pendingQueue || !('_acquireClient' in pool && 'newClient' in pool)) {
    if ('_clients' in pool)
      warnOfUnknownInternals(
        'WARN_UNKNOWN_POOL',
        "the queue of pg's pool",
        "its events may run in another request's scope",
      )
    return
  }
  const scopeOf = (waiter: unknown) => (SCOPE in Object(waiter) ? (waiter as Waiter)[SCOPE] : currentScope())
  const remember = (waiter: unknown) => Reflect.set(waiter as Waiter, SCOPE, scopeOf(waiter))
  const queue = pool._pendingQueue
  const push = (waiter: object) => remember(waiter) && Array.prototype.push.call(queue, waiter)
  Object.defineProperty(queue, 'push', { value: push, configurable: true, writable: true })
  patchForGood(pool, 'newClient', (original, args) => {
    remember(args[0])
    return runIn(scopeOf(args[0]), () => original(...args))
  })
  patchForGood(pool, '_acquireClient', (original, args) => {
    intercepted.watch(args[0] as object)
    return runIn(scopeOf(args[1]), () => original(...args))
  })
}

/** The set-up of a connection belongs to no tenant. Its branch lasts until an async listener has settled. */
function exemptHooks(pool: Pool, database: Database): void {
  patchForGood(pool, 'emit', (emit, [event, ...args]) => {
    if (event === 'acquire' || event === 'release') return asPoolHook(() => emit(event, ...args))
    const listeners = event === 'connect' ? pool.rawListeners(event) : []
    if (listeners.length === 0) return emit(event, ...args)
    database.withoutSettings(() => Promise.all(listeners.map((listener) => listener.apply(pool, args))))
    return true
  })
  const { options } = pool
  const verify = options?.verify
  if (verify) options.verify = (...args) => database.withoutSettings(() => verify.apply(options, args))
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
    const transaction = database.current
    const needsSettings = sender !== undefined && sender.settings.size > 0
    const refusal = sender?.error ?? (needsSettings && goesAround ? queryGoesAround() : undefined)
    const callback = args.at(-1)
    if (refusal) return typeof callback === 'function' ? process.nextTick(callback, refusal) : Promise.reject(refusal)
    if (!transaction && !database.checkOutFromSandbox && !needsSettings) return original(...args)
    const before = countCheckouts()
    const result = withoutFetch(pool, () => original(...args))
    const text = Object(args[0]).text ?? args[0]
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
