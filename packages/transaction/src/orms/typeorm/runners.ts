// For TypeORM 0.3 and 1. Has the transactions that TypeORM opens inside ours run as savepoints, with their callbacks.
import { borrowConnection, runOwnCallback, transactionUsing } from '../../pool/library-transactions.js'
import type { Database } from '../../transaction/database.js'
import { hideItsTransaction, mayBePublished, routeEvents } from './events.js'
import type { DataSource, Manager, Runner } from './internals.js'

/** Each opens a transaction, unless its manager is in one. */
const PERSISTING_METHODS = ['save', 'remove', 'softRemove', 'recover']

export function createRunnerOn(source: DataSource, handle: object): Runner {
  const runner = source.createQueryRunner()
  runner.databaseConnection = handle
  nestItsTransactions(source, runner.manager)
  return runner
}

/** Calls TypeORM's own `transaction`. */
export function transactOn(manager: Manager, args: unknown[]): Promise<unknown> {
  return Object.getPrototypeOf(manager).transaction.apply(manager, args)
}

/** The savepoints of one runner would not take turns, and we would not know what they undo. So each gets a runner. */
export function nestItsTransactions(source: DataSource, manager: Manager): Manager {
  async function transaction(...given: unknown[]): Promise<unknown> {
    const args = given.map((arg) => (typeof arg === 'function' ? inSavepoint(arg as (own: Manager) => unknown) : arg))
    const outer = manager.queryRunner
    const parent = outer && outer.transactionDepth > 0 ? transactionUsing(outer.databaseConnection) : undefined
    if (!parent) return transactOn(manager, args)
    const runner = routeEvents(createRunnerOn(source, borrowConnection(parent)))
    return transactOn(runner.manager, args).finally(() => runner.release())
  }
  return define(manager, 'transaction', transaction)
}

/** For a manager that has no runner. Its `save` keeps its savepoint, since the app may catch its failure and go on. */
export function joinItsWrites(source: DataSource, manager: Manager, database: Database): Manager {
  const inherited = Object.getPrototypeOf(manager)
  for (const name of PERSISTING_METHODS) {
    if (Object.hasOwn(manager, name)) continue
    define(manager, name, function persist(this: Manager, ...args): Promise<unknown> {
      const starting = this.queryRunner ? undefined : database.start()
      if (starting) return starting.then(() => persist.apply(this, args))
      const parent = database.current
      if (!parent?.isActive || this.queryRunner) return inherited[name].apply(this, args)
      const runner = hideItsTransaction(createRunnerOn(source, borrowConnection(parent, true)))
      return parent.track(async () => {
        try {
          return await inherited[name].apply(runner.manager, args)
        } catch (error) {
          // Only the rollback of the enclosing transaction tells a subscriber to drop the rows that were undone.
          return await (mayBePublished(runner) ? parent.join(() => Promise.reject(error)) : Promise.reject(error))
        } finally {
          await runner.release()
        }
      })
    })
  }
  return manager
}

function define(
  manager: Manager,
  name: string,
  value: (this: Manager, ...args: unknown[]) => Promise<unknown>,
): Manager {
  return Object.defineProperty(manager, name, { value, writable: true, configurable: true })
}

function inSavepoint(callback: (own: Manager) => unknown): (own: Manager) => unknown {
  return (own) => runOwnCallback(own.queryRunner?.databaseConnection, () => callback(own))
}
