import { RequestScopeError, type Scope } from '@request-scope/core'
import {
  checkFunction,
  checkOptions,
  isObject,
  LAZY_TRANSACTIONS,
  type OptionRule,
  optionRules,
  show,
} from '@request-scope/core/internal'
import { openDatabase } from './open-database.js'
import type { DrizzleDatabase, DrizzleDriver, DrizzleOptions } from './orms/drizzle.js'
import type { BuiltInDriver } from './pool/driver.js'
import type { HeldConnection } from './pool/holders.js'
import type { Moment } from './transaction/after-end.js'
import type { Driver } from './transaction/callback.js'
import { checkSameOptions } from './transaction/modes.js'
import { createCurrentClient } from './transaction/proxies/current-client.js'
import { guardClient } from './transaction/proxies/guarded-client.js'

/** Inside a transaction: `'join'` it, open a `'nested'` savepoint in it, open a `'new'` one beside it, or use `'none'`. */
export type Propagation = 'join' | 'nested' | 'new' | 'none'

/** The options of `createTransactional`. */
export interface TransactionalOptions<Client> {
  /**
   * Whether to patch the client's pool in place, so that every query inside a transaction joins it, through whatever
   * repository, model or prepared statement. Defaults to `true`. With `false`, only queries on `db.current` and `db.client`
   * join, and any other survives a rollback. A driver of your own needs `false`.
   */
  intercept?: boolean | undefined
  /** Whether a deadline also ends a wait for the pool, and cancels a lone read outside any transaction. Defaults to `false`. */
  cancelStatements?: boolean | undefined
  /**
   * The PostgreSQL settings of each statement, from the scope that sends it. They hold for that statement alone, and cost
   * no round trip. A statement outside any scope, or for which it throws, is not sent. It needs pg.
   *
   * @example
   * settings: (scope) => ({ 'app.tenant': scope.require(tenant) })
   */
  settings?: ((scope: Scope) => Record<string, string | number | bigint | boolean | null | undefined>) | undefined
  /** How often the outermost call runs its work again after a deadlock or a serialization failure. Defaults to 0. */
  retries?: number | undefined
  /** Awaited first in each real transaction that `transaction` opens, with the caller's values. */
  onBegin?: ((client: Client) => unknown) | undefined
}

/** The options of `transaction`: `propagation`, and those that go to the driver. */
export type TransactionOptions<Options> = Partial<Options> & { propagation?: Propagation | undefined }

/** A database whose transaction follows the work. */
export interface Transactional<Client, Options = AnyOptions> {
  /** The current transaction's client, or else the pool. Throws `ERR_TRANSACTION_ENDED` for work that outlived one. */
  readonly current: Client
  /** One object that may be kept for ever. Each use of it goes to what `current` is at that moment. */
  readonly client: Client
  /** Whether the caller is in an open transaction of this database. */
  readonly inTransaction: boolean
  /** Runs `fn` in a transaction, and resolves with its result after the commit. If `fn` fails, it rolls back. */
  transaction<T>(fn: () => T | PromiseLike<T>, options?: TransactionOptions<Options>): Promise<T>
  /**
   * Runs `fn` after the real commit, and never after a rollback. Outside any transaction, it runs `fn` at once. Throws if the
   * request has a transaction open that was begun by hand, since the caller may or may not be part of that.
   */
  afterCommit(fn: () => unknown): void
  /** Runs `fn` when the real transaction is over, if the caller's work was rolled back. Outside one, it never does. */
  afterRollback(fn: () => unknown): void
  /**
   * Runs `fn` in a branch whose statements carry none of the option `settings`, for migrations, health checks and signing
   * in. It keeps the caller's id, values and transaction. Outside a request it opens a scope of its own.
   *
   * @example
   * await db.withoutSettings(() => pool.query('select 1'))
   */
  withoutSettings<T>(fn: () => T): T extends PromiseLike<infer Result> ? Promise<Result> : T
  /** The connections that are checked out, oldest first. With `intercept: false`, only those of `transaction`. */
  connections(): HeldConnection[]
  /** For tests: until `rollback()`, all work on this database runs in a transaction that is never committed. */
  sandbox(): Promise<Sandbox>
}

/** What `db.sandbox()` resolves with. */
export interface Sandbox extends AsyncDisposable {
  /**
   * Undoes all that was done in the sandbox. It waits for a statement in flight, and rejects if a real database would
   * have given the test other rows.
   */
  rollback(): Promise<void>
}

// biome-ignore lint/suspicious/noExplicitAny: `unknown` could not be passed on as an ORM's own options
type AnyOptions = Record<string, any>

const propagationRule: OptionRule = [
  (value) => value === 'join' || value === 'nested' || value === 'new' || value === 'none',
  "'join', 'nested', 'new' or 'none'",
]

const propagationRules = { propagation: propagationRule }

const rules: Record<keyof TransactionalOptions<never>, OptionRule> = {
  intercept: optionRules.boolean,
  cancelStatements: optionRules.boolean,
  retries: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number that is not negative'],
  onBegin: optionRules.function,
  settings: optionRules.function,
}

/**
 * Wraps a pool or an ORM, so that code at any depth uses the transaction that its caller opened.
 *
 * @example
 * const db = createTransactional(pool, pgDriver)
 * await db.transaction(async () => { await debit(from); await credit(to) })
 */
export function createTransactional<Client extends DrizzleDatabase>(
  client: Client,
  driver: DrizzleDriver,
  options?: TransactionalOptions<NoInfer<Client>>,
): Transactional<Client, DrizzleOptions<Client>>
/** Wraps a pool or an ORM, so that code at any depth uses the transaction that its caller opened. */
export function createTransactional<Client, Options = AnyOptions>(
  client: Client,
  driver: BuiltInDriver<NoInfer<Client>, Options> | Driver<NoInfer<Client>, Options>,
  options?: TransactionalOptions<NoInfer<Client>>,
): Transactional<Client, Options>
export function createTransactional<Client extends object, Options>(
  client: Client,
  driver: BuiltInDriver<Client, Options> | Driver<Client, Options>,
  config: TransactionalOptions<Client> = {},
): Transactional<Client, Options> {
  if (!isObject(client)) {
    throw new RequestScopeError(
      'ERR_INVALID_ARGUMENT',
      `createTransactional() needs a client, but got ${show(client)}.`,
    )
  }
  checkOptions('createTransactional()', config, rules)
  const { database, createOverrides, sandbox, prepareForRequests } = openDatabase(client, driver, config)
  const { traits } = database

  function transaction<T>(fn: () => T | PromiseLike<T>, options?: TransactionOptions<Options>): Promise<T> {
    try {
      const committing = database.pending?.findCommitToAwait()
      return committing ? committing.then(() => transaction(fn, options)) : propagate(fn, options)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  function propagate<T>(fn: () => T | PromiseLike<T>, given: TransactionOptions<Options> = {}): Promise<T> {
    checkFunction('The first argument of transaction()', fn)
    checkOptions(
      'transaction()',
      typeof given === 'object' && given !== null ? { propagation: given.propagation } : given,
      propagationRules,
    )
    const { propagation = 'join', ...options } = given
    if (propagation === 'none') {
      checkOptions("transaction() with { propagation: 'none' }", options, propagationRules)
      return database.runOutside('no transaction', fn)
    }
    const starting = propagation === 'new' ? undefined : database.start()
    if (starting) return database.awaitStart(starting).then(() => propagate(fn, given))
    const outer = propagation === 'new' ? undefined : database.current
    if (!outer) return database.begin(fn, options)

    outer.checkActive()
    checkSameOptions(options, outer.options)
    return propagation === 'nested' ? database.nest(outer, fn) : database.join(outer, fn)
  }

  function addCallback(moment: Moment, fn: () => unknown): void {
    checkFunction(`The argument of ${moment}()`, fn)
    database.addCallersCallback(moment, fn)
  }

  // Merely to look at `db.client`, as `await` and loggers do, is no error after the end.
  function currentOrEnded(): Client {
    const own = database.current
    if (!own) return client
    return own.isActive ? (own.client as Client) : guardClient(client, traits, own)
  }

  const db: Transactional<Client, Options> = {
    get current() {
      const own = database.current
      return own ? (own.client as Client) : client
    },
    client: createCurrentClient(currentOrEnded, client, traits, createOverrides?.(currentOrEnded)),
    get inTransaction() {
      return database.isInTransaction
    },
    transaction,
    afterCommit: (fn) => addCallback('afterCommit', fn),
    afterRollback: (fn) => addCallback('afterRollback', fn),
    withoutSettings(fn) {
      checkFunction('The argument of withoutSettings()', fn)
      return database.withoutSettings(fn) as never
    },
    connections: () => database.holders.list(),
    sandbox,
  }
  return Object.defineProperty(db, LAZY_TRANSACTIONS, { value: prepareForRequests })
}
