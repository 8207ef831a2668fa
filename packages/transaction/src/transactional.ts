import { RequestScopeError, type Scope } from '@request-scope/core'
import { checkFunction, checkOptions, type OptionRule, optionRules, show } from '@request-scope/core/internal'
import { cannotIntercept, cannotUseSettings, unfitClient } from './errors.js'
import type { DrizzleDatabase, DrizzleDriver, DrizzleOptions } from './orms/drizzle.js'
import { type Library, libraryOf } from './pool/driver.js'
import { type HeldConnection, holdersOf } from './pool/holders.js'
import { LibrarySessions } from './pool/lender.js'
import { openSandbox } from './sandbox/open.js'
import { anyTraits, CustomSessions } from './transaction/callback.js'
import type { Driver } from './transaction/callback-driver.js'
import { Database } from './transaction/database.js'
import { checkSameOptions } from './transaction/modes.js'
import { createCurrentClient } from './transaction/proxies/current-client.js'
import { guardClient } from './transaction/proxies/guarded-client.js'
import type { Moment } from './transaction/transaction.js'

/** Inside a transaction: `'join'` it, open a `'nested'` savepoint in it, open a `'new'` one beside it, or use `'none'`. */
export type Propagation = 'join' | 'nested' | 'new' | 'none'

/** The options of `createTransactional`. */
export interface TransactionalOptions<Client> {
  /**
   * Whether to change the client's pool in place, so that every query inside a transaction joins it, through whatever
   * repository, model or prepared statement. Queries then also count in the summary.
   */
  intercept?: boolean | undefined
  /** Whether a deadline also ends a wait for the pool, and cancels a lone read outside any transaction. Defaults to `false`. */
  cancelStatements?: boolean | undefined
  /**
   * The PostgreSQL settings of each statement, from the scope that sends it. They hold for that statement alone, and cost
   * no round trip. A statement outside any scope, or for which it throws, is not sent. It needs `intercept` and pg.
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
  /** Runs `fn` after the real commit, and never after a rollback. Outside `db.transaction`, it runs `fn` at once. */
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
  /** The connections that are checked out, oldest first. Without `intercept`, only those of `transaction`. */
  connections(): HeldConnection[]
  /** For tests, with `intercept`: until `rollback()`, all work on this database runs in a transaction that is never committed. */
  sandbox(): Promise<Sandbox>
}

/** What `db.sandbox()` resolves with. */
export interface Sandbox extends AsyncDisposable {
  /** Undoes all that was done in the sandbox. It waits for a statement in flight, and is idempotent. */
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
 * const db = createTransactional(pool, pgDriver, { intercept: true })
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
  driver: Driver<NoInfer<Client>, Options>,
  options?: TransactionalOptions<NoInfer<Client>>,
): Transactional<Client, Options>
export function createTransactional<Client extends object, Options>(
  client: Client,
  driver: Driver<Client, Options>,
  config: TransactionalOptions<Client> = {},
): Transactional<Client, Options> {
  if (Object(client) !== client) {
    throw new RequestScopeError(
      'ERR_INVALID_ARGUMENT',
      `createTransactional() needs a client, but got ${show(client)}.`,
    )
  }
  checkFunction('The second argument of createTransactional()', driver)
  checkOptions('createTransactional()', config, rules)
  const { intercept = false, cancelStatements = false, retries = 0, onBegin, settings } = config
  const library = libraryOf(driver)
  if (settings) checkSettingsCanHold(library, client, intercept)
  const traits = library ? (library.traits ?? {}) : anyTraits
  const sessions = library ? new LibrarySessions(library, client) : new CustomSessions(driver, client, () => database)
  const database: Database = new Database({
    sessions,
    traits,
    isIntercepting: intercept,
    cancelsStatements: cancelStatements,
    settingsOf: settings,
    retries,
    onBegin,
  })
  if (intercept) interceptPool(library, client, database)
  else if (library?.requiresIntercept)
    throw new RequestScopeError('ERR_INVALID_OPTION', `${library.name} needs ${library.needs}.`)

  function transaction<T>(fn: () => T | PromiseLike<T>, options?: TransactionOptions<Options>): Promise<T> {
    try {
      return propagate(fn, options)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  function propagate<T>(fn: () => T | PromiseLike<T>, given: TransactionOptions<Options> = {}): Promise<T> {
    checkFunction('The first argument of transaction()', fn)
    const isObject = typeof given === 'object' && given !== null
    checkOptions('transaction()', isObject ? { propagation: given.propagation } : given, propagationRules)
    const { propagation = 'join', ...options } = given
    if (propagation === 'none') {
      checkOptions("transaction() with { propagation: 'none' }", options, propagationRules)
      return database.runOutside('no transaction', fn)
    }
    const outer = propagation === 'new' ? undefined : database.current
    if (!outer) return database.begin(fn, options)

    outer.checkActive()
    checkSameOptions(options, outer.settings.options)
    return propagation === 'nested' ? database.nest(outer, fn) : database.join(outer, fn)
  }

  function addCallback(moment: Moment, fn: () => unknown): void {
    checkFunction(`The argument of ${moment}()`, fn)
    database.addCallback(moment, fn)
  }

  // Merely to look at `db.client`, as `await` and loggers do, is no error after the end.
  function currentOrEnded(): Client {
    const own = database.current
    if (!own) return client
    return own.isActive ? (own.client as Client) : guardClient(client, traits, own)
  }

  return {
    get current() {
      const own = database.current
      return own ? (own.client as Client) : client
    },
    client: createCurrentClient(currentOrEnded, client, traits, library?.overrides?.(client, database, currentOrEnded)),
    get inTransaction() {
      return database.current?.isActive === true
    },
    transaction,
    afterCommit: (fn) => addCallback('afterCommit', fn),
    afterRollback: (fn) => addCallback('afterRollback', fn),
    withoutSettings(fn) {
      checkFunction('The argument of withoutSettings()', fn)
      return database.withoutSettings(fn) as never
    },
    connections: () => holdersOf(database).list(),
    sandbox: () =>
      openSandbox(database, () => (sessions as LibrarySessions).checkOut(undefined, undefined, {}, database)),
  }
}

function checkSettingsCanHold(library: Library<object, object> | undefined, client: object, intercept: boolean): void {
  if (!intercept) throw cannotUseSettings("'intercept' is off")
  if (!library?.intercept) {
    const name = library?.name ?? 'a driver of your own'
    throw cannotUseSettings(`${name} cannot reach the pool. Give the option to createTransactional(pool, pgDriver)`)
  }
  if (!library.rules(client)) throw unfitClient(library.name, library.needs)
  if (!library.usesPg?.(client)) throw cannotUseSettings(`this client of ${library.name} has no pool of pg`)
}

function interceptPool(library: Library<object, object> | undefined, client: object, database: Database): void {
  if (!library?.intercept) {
    throw cannotIntercept(
      `${library?.name ?? 'a driver of your own'} cannot reach the pool. Intercept the pool itself, with ` +
        'createTransactional(pool, pgDriver, { intercept: true }) or mysql2Driver, and give that pool to the library.',
    )
  }
  if (!library.rules(client)) throw unfitClient(library.name, library.needs)
  library.intercept(client, database)
}
