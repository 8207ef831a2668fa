// For `@prisma/adapter-pg` 6.16 and 7. Given a configuration, it makes a pool each time that Prisma connects, and the engine
// keeps that in a private field. So no request enters the engine until we have found the pool that it uses, and intercepted it.
import { AsyncLocalStorage } from 'node:async_hooks'
import { RequestScopeError, runOutsideScope, type Scope } from '@request-scope/core'
import type { Method } from '@request-scope/core/internal'
import { currentScope } from '@request-scope/core/internal'
import { checkOutPg, interceptPgPool, isPgPool } from '../../clients/pg/pool.js'
import { poolsOfPrismaDriver } from '../../clients/pg/prisma-on-pool.js'
import type { ConnectionAdapter } from '../../connection/adapter.js'
import { ignore } from '../../connection/call.js'
import type { Checkout, Connection } from '../../connection/connection.js'
import { patchForGood } from '../../connection/patch.js'
import { settlesWithin } from '../../connection/timers.js'
import { cannotIntercept } from '../../errors.js'
import { claimPools } from '../../pool/checkout.js'
import type { Database } from '../../transaction/database.js'
import { batchByBranch } from './batching.js'
import { type Engine, NO_TIMEOUT, type Prisma } from './internals.js'

interface PgAdapter {
  client: object
  startTransaction(...args: unknown[]): Promise<{ cleanup?(): void }>
  dispose(): Promise<void>
}

interface Loan {
  readonly handle: object
  transaction?: { cleanup?(): void }
}

const pools = new WeakMap<Prisma, PrismaPool>()

export function poolOf(prisma: Prisma): PrismaPool | undefined {
  return pools.get(prisma._originalClient)
}

/** Not with other adapters, nor with version 6's Rust engine, whose queries reach the pool without their caller's scope. */
export function usesPgPool({ _originalClient: prisma }: Prisma): boolean {
  return prisma._engineConfig?.adapter?.adapterName === '@prisma/adapter-pg' && prisma._engine.name === 'ClientEngine'
}

export function interceptPrismaPool(prisma: Prisma, database: Database): void {
  batchByBranch(prisma)
  const given = prisma._engineConfig?.adapter?.externalPool
  if (given) poolsOfPrismaDriver.add(given)
  try {
    if (given) claimPools(given)
  } catch (error) {
    // Another client has it. This one can still join above the pool, where it has no settings of its own.
    if (database.settingsSource) throw error
    return
  }
  pools.set(prisma, new PrismaPool(prisma, database, given))
}

/** The pool of one client, whichever that is at the moment. */
export class PrismaPool {
  readonly database: Database
  readonly #prisma: Prisma
  readonly #intercepted = new WeakSet<object>()
  /** By the branch of the transaction that is about to begin. */
  readonly #loans = new Map<Scope | undefined, Loan>()
  /** A promise while we look for it. */
  #current: { pool: object } | Promise<void> | undefined

  /** `given` is the app's own pool, which has been claimed. */
  constructor(prisma: Prisma, database: Database, given: object | undefined) {
    this.database = database
    this.#prisma = prisma
    if (given) this.#intercept(given)

    const engine = prisma._engine
    const whenIntercepted = (original: Method, args: unknown[]) => this.#withPool(() => original(...args))
    patchForGood(engine, 'request', whenIntercepted)
    patchForGood(engine, 'requestBatch', whenIntercepted)
    patchForGood(engine, 'transaction', (original, args) =>
      args[0] === 'start' && !probing.getStore() ? whenIntercepted(original, args) : original(...args),
    )
    patchForGood(engine, 'stop', (original) => {
      this.#current = undefined
      return original()
    })
    // Prisma would make an error of its own from any that has a code.
    patchForGood(prisma._requestHandler, 'handleRequestError', (original, args) => {
      const { error } = args[0] as { error?: Error }
      if (error instanceof RequestScopeError || error?.name === 'TimeoutError' || error?.name === 'AbortError')
        throw error
      return original(...args)
    })
  }

  /** `maxWaitMs` does not count the time that the engine takes to connect, as in Prisma. */
  checkOut(open: (adapter: ConnectionAdapter) => Connection, maxWaitMs: number): Promise<Checkout | undefined> {
    return this.#withPool(async (pool) => {
      const checkingOut = checkOutPg(pool, open)
      if (await settlesWithin(Math.min(maxWaitMs, NO_TIMEOUT), checkingOut)) return checkingOut
      checkingOut.then(releaseUnused).catch(ignore)
      const message = 'Transaction API error: Unable to start a transaction in the given time.'
      return this.#prisma._requestHandler.handleRequestError({ error: { code: 'P2028', message } })
    }) as Promise<Checkout | undefined>
  }

  /** The first transaction that Prisma starts in the caller's branch gets `handle` in place of a connection from the pool. */
  async lend<T>(handle: object, transact: () => Promise<T>): Promise<T> {
    const scope = currentScope()
    const loan: Loan = { handle }
    this.#loans.set(scope, loan)
    try {
      return await transact()
    } finally {
      this.#loans.delete(scope)
      // Prisma 6 leaves its listener on the connection when a COMMIT or a ROLLBACK fails.
      loan.transaction?.cleanup?.()
    }
  }

  /** Calls `use` at a moment when the engine is connected, and uses this pool. */
  #withPool(use: (pool: object) => unknown): unknown {
    this.#current ??= this.#find()
    return 'pool' in this.#current ? use(this.#current.pool) : this.#current.then(() => this.#withPool(use))
  }

  #find(): Promise<void> {
    const { _engine: engine, _engineConfig: config } = this.#prisma
    const finding = runOutsideScope(() => findAdapter(engine, config?.adapter as object))
      .then((adapter) => {
        // `$disconnect()` may have been called since.
        if (this.#current !== finding) return
        if (!this.#intercepted.has(adapter.client)) {
          claimPools(adapter.client)
          this.#intercept(adapter.client)
        }
        patchForGood(adapter, 'startTransaction', (original, args) => this.#start(adapter, args) ?? original(...args))
        this.#current = { pool: adapter.client }
      })
      .finally(() => {
        if (this.#current === finding) this.#current = undefined
      })
    return finding
  }

  #intercept(pool: object): void {
    poolsOfPrismaDriver.add(pool)
    interceptPgPool(pool, this.database)
    this.#intercepted.add(pool)
  }

  #start(adapter: PgAdapter, args: unknown[]): Promise<unknown> | undefined {
    const scope = currentScope()
    const loan = this.#loans.get(scope)
    if (!loan) return undefined
    this.#loans.delete(scope)
    const borrower = Object.create(adapter, { client: { value: { connect: async () => loan.handle } } })
    const { startTransaction } = Object.getPrototypeOf(Object.getPrototypeOf(adapter)) as PgAdapter
    return startTransaction.apply(borrower, args).then((transaction) => {
      loan.transaction = transaction
      return transaction
    })
  }
}

function releaseUnused(checkout: Checkout | undefined): unknown {
  checkout?.connection.detach()
  return checkout?.release()
}

/** It is enabled only while a probe runs, since each storage costs every promise of the process something. */
const probing = new AsyncLocalStorage<{ adapter?: PgAdapter }>()
let probes = 0
const probedClasses = new WeakSet<PgAdapter>()

/** Connects the engine, and has it ask its adapter for a transaction, which is refused before anything is sent. */
async function findAdapter(engine: Engine, factory: object): Promise<PgAdapter> {
  await answerProbes(factory)
  const found: { adapter?: PgAdapter } = {}
  probes++
  try {
    const started = await probing.run(found, () => engine.transaction('start', {}, { maxWait: 1000, timeout: 1000 }))
    await engine.transaction('rollback', {}, started).catch(ignore)
  } catch (error) {
    if (!found.adapter) throw error
  } finally {
    if (--probes === 0) probing.disable()
  }
  if (!isPgPool(found.adapter?.client)) throw cannotIntercept("the pool of Prisma's adapter could not be found.")
  return found.adapter as PgAdapter
}

/** The adapter's class is not exported. We get it from a sample, whose pool never connects. */
async function answerProbes(factory: object): Promise<void> {
  let base = factory
  while ('connect' in Object.getPrototypeOf(base)) base = Object.getPrototypeOf(base)
  const sample: PgAdapter = await Reflect.get(base, 'connect').call({ config: {} })
  await sample.dispose()
  const prototype: PgAdapter = Object.getPrototypeOf(sample)
  if (probedClasses.has(prototype)) return
  probedClasses.add(prototype)
  const { startTransaction } = prototype
  prototype.startTransaction = function (...args) {
    const found = probing.getStore()
    if (!found) return startTransaction.apply(this, args)
    found.adapter = this
    return Promise.reject(new Error('request-scope has found the pool, and needs no transaction.'))
  }
}
