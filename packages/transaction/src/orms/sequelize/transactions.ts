// For Sequelize 6. Its hooks and queries get a `Transaction` of Sequelize in their options, as they do with `useCLS`, and its
// own transactions nest in ours. `query`, `transaction` and each model's `runHooks` are wrapped, on one instance alone.

import { RequestScopeError } from '@request-scope/core'
import { isObject } from '@request-scope/core/internal'
import { setMethod } from '../../connection/patch.js'
import {
  borrowConnection,
  runInSavepointOn,
  runOwnCallback,
  savepointOn,
  transactionUsing,
} from '../../pool/library-transactions.js'
import type { Database } from '../../transaction/database.js'
import type { ManagedTransaction } from '../../transaction/managed.js'

interface SequelizeTransaction {
  id: string
  parent?: SequelizeTransaction
  connection?: object
  finished?: string
  afterCommit(hook: SequelizeWork): void
}

type SequelizeWork = (transaction: SequelizeTransaction) => unknown
interface Options {
  transaction?: SequelizeTransaction | null | undefined
  /** Ours. `findOrCreate` passes a `transaction` of `null` itself, to look again for a row that may be our transaction's. */
  isFindOrCreate?: true
}

/** As under Sequelize's own CLS, `null` asks for no transaction. */
const staysOutside = (options: Options | undefined) => options?.transaction === null && !options.isFindOrCreate

/** Whether the caller is in a transaction of ours, perhaps a request's that has not started, and asks to stay outside it. */
function mustLeave(database: Database, options: Options | undefined): boolean {
  return staysOutside(options) && (database.current ?? database.pending) !== undefined
}

interface Model {
  runHooks(...args: unknown[]): Promise<void>
  findOrCreate(options?: Options, ...rest: unknown[]): Promise<unknown>
  findCreateFind(options?: Options): Promise<unknown>
}

export interface Instance {
  models: Record<string, Model>
  addHook(name: 'afterDefine', hook: (model: Model) => void): void
  query(sql: unknown, options?: Options): Promise<unknown>
  transaction(options?: Options | SequelizeWork, callback?: SequelizeWork): Promise<unknown>
}

/** Sequelize has not copied the options of the others, which may be the app's own object. */
const HOOKS_OF_QUERIES = /validat|create|destroy|restore|update|save|upsert|find|count/i

/** What stands for each of our transactions and savepoints in Sequelize. */
const counterparts = new WeakMap<ManagedTransaction, SequelizeTransaction>()

export function shareTransactions(sequelize: Instance, database: Database): void {
  function findCurrent(): SequelizeTransaction | undefined {
    const { current } = database
    return current?.isActive ? (counterparts.get(current) ?? createCounterpart(sequelize, current)) : undefined
  }
  passToQueries(sequelize, database, findCurrent)
  runCallbacksInSavepoints(sequelize, database)
  for (const model of Object.values(sequelize.models)) passToModel(model, database, findCurrent)
  sequelize.addHook('afterDefine', (model) => passToModel(model, database, findCurrent))
}

function createCounterpart(sequelize: Instance, transaction: ManagedTransaction): SequelizeTransaction {
  const { Transaction: Own } = sequelize.constructor as unknown as {
    Transaction: new (sequelize: Instance, options: object) => SequelizeTransaction
  }
  const own = new Own(sequelize, transaction.options)
  own.connection = Object.assign(borrowConnection(transaction), { uuid: own.id })
  Object.defineProperty(own, 'finished', {
    get: () => (transaction.outcome === 'pending' ? undefined : finishedAs(transaction)),
    // Sequelize sets it after a deadlock on MySQL, which we see for ourselves.
    set() {},
  })
  const refuse = (method: string) => async () => {
    const error = new RequestScopeError(
      'ERR_TRANSACTION_ROLLED_BACK',
      `${method}() was called on the Sequelize transaction that stands for db.transaction(). Return to commit, or throw to roll back.`,
    )
    transaction.fail(error)
    throw error
  }
  Object.assign(own, { commit: refuse('commit'), rollback: refuse('rollback') })
  counterparts.set(transaction, own)
  return deferCommitHooks(own)
}

function finishedAs({ outcome }: ManagedTransaction): string {
  return outcome === 'committed' ? 'commit' : 'rollback'
}

function passToQueries(
  sequelize: Instance,
  database: Database,
  findCurrent: () => SequelizeTransaction | undefined,
): void {
  const inherited = Object.getPrototypeOf(sequelize) as Instance
  // A tracer may patch the class later.
  const own = Object.hasOwn(sequelize, 'query') ? sequelize.query : undefined
  sequelize.query = function queryInTransaction(sql, options): Promise<unknown> {
    const query = own ?? inherited.query
    const { current } = database
    if (mustLeave(database, options))
      return database.runOutside('no transaction', () => query.call(sequelize, sql, options))
    const starting = options?.transaction ? undefined : database.start()
    if (starting) return starting.then(() => queryInTransaction(sql, options))
    if (!current?.isActive) return query.call(sequelize, sql, options)
    const transaction = options?.transaction ?? findCurrent()
    // With a transaction it makes no checkout, by which the commit would know to wait for it.
    return current.track(() => query.call(sequelize, sql, { ...options, transaction }))
  }
}

function passToModel(model: Model, database: Database, findCurrent: () => SequelizeTransaction | undefined): void {
  const { findOrCreate, findCreateFind } = model
  passToHooks(model, database, findCurrent)
  model.findOrCreate = function findOrCreateInTransaction(options, ...rest): Promise<unknown> {
    if (mustLeave(database, options))
      return database.runOutside('no transaction', () => findOrCreate.call(this, options, ...rest))
    const starting = options?.transaction ? undefined : database.start()
    if (starting) return starting.then(() => findOrCreateInTransaction.call(this, options, ...rest))
    const joins = options && findCurrent()
    return findOrCreate.call(this, joins ? { ...options, isFindOrCreate: true } : options, ...rest)
  }
  // Only with a transaction in its options does it insert in a way whose conflict does not abort that transaction.
  model.findCreateFind = function findCreateFindInTransaction(options): Promise<unknown> {
    const starting = options?.transaction === undefined ? database.start() : undefined
    if (starting) return starting.then(() => findCreateFindInTransaction.call(this, options))
    const transaction = options && options.transaction === undefined ? findCurrent() : undefined
    return findCreateFind.call(this, transaction ? { ...options, transaction } : options)
  }
}

function passToHooks(model: Model, database: Database, findCurrent: () => SequelizeTransaction | undefined): void {
  const { runHooks } = model
  model.runHooks = function runHooksInTransaction(...args): Promise<void> {
    const [name, first, second = first] = args
    const options = (isObject(second) ? second : {}) as Options
    const joins = !options.transaction && !staysOutside(options) && HOOKS_OF_QUERIES.test(String(name))
    const starting = joins ? database.start() : undefined
    if (starting) return starting.then(() => runHooksInTransaction.apply(this, args))
    const current = joins ? findCurrent() : undefined
    if (current) options.transaction = current
    // `findOrCreate` opens a transaction with no callback, and the hooks that it runs get that in their options.
    return runInSavepointOn(options.transaction?.connection, () => runHooks.apply(this, args))
  }
}

function runCallbacksInSavepoints(sequelize: Instance, database: Database): void {
  const original = sequelize.transaction.bind(sequelize)
  sequelize.transaction = (first, second) => {
    const [options, callback] = typeof first === 'function' ? [undefined, first] : [first, second]
    if (mustLeave(database, options))
      return database.runOutside('no transaction', () => sequelize.transaction(first, second))
    if (!callback) return original(options).then((own) => adopt(own as SequelizeTransaction))
    const inSavepoint: SequelizeWork = (own) => runOwnCallback(own.connection, () => callback(adopt(own)))
    const handle = options?.transaction?.connection
    return runInSavepointOn(handle, () => {
      const parent = transactionUsing(handle)
      // Sequelize's own savepoints would not take turns, and we would not know what they undo.
      const nestsInOurs = parent !== undefined && parent === database.current
      return original(nestsInOurs ? { ...options, transaction: undefined } : options, inSavepoint)
    })
  }
}

/** For a transaction that Sequelize has begun, which may be inside ours. */
function adopt(own: SequelizeTransaction): SequelizeTransaction {
  if (!transactionUsing(own.connection)) return own
  const savepoint = own.parent ? undefined : savepointOn(own.connection)?.transaction
  if (savepoint) counterparts.set(savepoint, own)
  return deferCommitHooks(own)
}

/** Inside our transaction a commit only releases a savepoint, and an email must not go out for work that is then undone. */
function deferCommitHooks(own: SequelizeTransaction): SequelizeTransaction {
  const afterCommit = own.afterCommit.bind(own)
  setMethod(own, 'afterCommit', (hook) => {
    const transaction = transactionUsing(own.connection)
    if (typeof hook !== 'function' || own.finished || !transaction) return afterCommit(hook)
    // It may be a savepoint of Sequelize's own inside ours, whose rollback we do not see.
    const run = () => own.finished === 'commit' && hook.call(own, own)
    transaction.database.addCallback('afterCommit', run, transaction)
  })
  return own
}
