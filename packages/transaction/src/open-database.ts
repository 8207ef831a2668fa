// Puts together what stands behind one `createTransactional()`, for either kind of driver.
import { RequestScopeError } from '@request-scope/core'
import { hasMethod, type LazyTransactions, show } from '@request-scope/core/internal'
import { cannotIntercept, cannotUseSettings } from './errors.js'
import { anyTraits } from './orms/any-traits.js'
import type { ManagedDriver } from './pool/driver.js'
import { Holders } from './pool/holders.js'
import { PoolLender } from './pool/lender.js'
import { OwnTransactions } from './pool/own-transactions.js'
import { openSandbox, refuseSandbox } from './sandbox/open.js'
import { callbackTransactions, type Driver } from './transaction/callback.js'
import { Database } from './transaction/database.js'
import { lazyTransactions } from './transaction/lazy-transactions.js'
import { managedTransactions } from './transaction/managed-run.js'
import { needsInterceptedPool } from './transaction/request-errors.js'
import type { Options, Transaction } from './transaction/transaction.js'
import type { Sandbox, TransactionalOptions } from './transactional.js'

interface OpenDatabase {
  readonly database: Database<Transaction>
  /** Returns the members of `db.client` that the driver provides. */
  createOverrides?(current: () => object): object | undefined
  sandbox(): Promise<Sandbox>
  /** For `requestTransaction`. It checks the driver's options. */
  prepareForRequests(options: Options): LazyTransactions
}

type Config = TransactionalOptions<never>

export function openDatabase(client: object, driver: unknown, config: Config): OpenDatabase {
  if (typeof driver === 'function') return withCallbackDriver(client, driver as Driver<unknown, Options>, config)
  if (isBuiltIn(driver)) return withBuiltInDriver(client, driver, config)
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `The second argument of createTransactional() must be one of our drivers or a function, but is ${show(driver)}. ` +
      'Kysely has no driver: pass its pool, with pgDriver or mysql2Driver.',
  )
}

function isBuiltIn(driver: unknown): driver is ManagedDriver<object, Options> {
  return hasMethod(driver, 'checkOut')
}

function withBuiltInDriver(client: object, driver: ManagedDriver<object, Options>, config: Config): OpenDatabase {
  const { intercept = true, settings } = config
  const common = commonOptions(config)
  const lender = new PoolLender(driver, client, common.holders, intercept)
  lender.checkOptions({})
  if (!intercept && driver.requiresIntercept)
    throw new RequestScopeError('ERR_INVALID_OPTION', `${driver.name} cannot work with { intercept: false }.`)
  if (settings && !intercept) throw cannotUseSettings("'intercept' is off")
  if (settings && !driver.usesPg?.(client)) throw cannotUseSettings(`this client of ${driver.name} has no pool of pg`)

  const ownTransactions = intercept ? new OwnTransactions() : undefined
  const database = new Database({
    ...common,
    kind: managedTransactions(lender),
    traits: driver.traits ?? {},
    ownTransactions,
  })
  if (intercept) driver.intercept(client, database)
  return {
    database: database as unknown as Database<Transaction>,
    createOverrides: (current) => driver.overrides?.(client, database, current),
    sandbox: intercept ? () => openSandbox(database, () => lender.checkOut(undefined, undefined, {})) : refuseSandbox,
    prepareForRequests(options) {
      if (!intercept) refuseRequests()
      lender.checkOptions(options)
      return lazyTransactions(database, options)
    },
  }
}

function withCallbackDriver(client: object, driver: Driver<unknown, Options>, config: Config): OpenDatabase {
  const remedy = 'If the library runs on a pool of pg or mysql2, pass that pool with pgDriver or mysql2Driver instead'
  if (config.settings) throw cannotUseSettings(`a driver of your own cannot reach the pool. ${remedy}`)
  if (config.intercept !== false) {
    throw cannotIntercept(
      `a driver of your own cannot reach the pool. ${remedy}. Otherwise pass { intercept: false }. Then only queries on ` +
        'db.current and db.client join a transaction, any other survives its rollback, and there is no sandbox.',
    )
  }
  const kind = callbackTransactions(driver, client)
  const database = new Database({ ...commonOptions(config), kind, traits: anyTraits, ownTransactions: undefined })
  return {
    database: database as unknown as Database<Transaction>,
    sandbox: refuseSandbox,
    prepareForRequests: refuseRequests,
  }
}

function refuseRequests(): never {
  throw needsInterceptedPool()
}

function commonOptions({ cancelStatements = false, retries = 0, onBegin, settings }: Config) {
  return { cancelsStatements: cancelStatements, retries, onBegin, settings, holders: new Holders() }
}
