// For TypeORM 0.3 and 1. Has the transactions that TypeORM opens inside ours run as savepoints, with their callbacks and
// their subscribers.
import { borrowConnection, runInSavepointOn, savepointOn, transactionUsing } from '../api.js'

export interface Manager {
  queryRunner?: Runner
  /** Its name since TypeORM 1. */
  dataSource?: DataSource
  connection: DataSource
  transaction(...args: unknown[]): Promise<unknown>
}

export interface Runner {
  manager: Manager
  broadcaster: { broadcast(event: string, ...args: unknown[]): Promise<unknown> }
  databaseConnection: object | undefined
  isTransactionActive: boolean
  transactionDepth: number
  connect(): Promise<unknown>
  release(): Promise<void>
}

export interface DataSource {
  options: { type: string }
  manager: Manager
  subscribers: unknown[]
  driver: {
    master?: { options?: { stream?: unknown } }
    slaves?: object[]
    pool?: object
    obtainMasterConnection(): Promise<unknown>
    obtainSlaveConnection(): Promise<unknown>
  }
  createQueryRunner(mode?: string): Runner
  createEntityManager(runner?: Runner): Manager
}

const runnersWithHooks = new WeakSet<Runner>()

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
    const runner = runHooksInSavepoint(createRunnerOn(source, borrowConnection(parent)))
    return transactOn(runner.manager, args).finally(() => runner.release())
  }
  return Object.defineProperty(manager, 'transaction', { value: transaction, writable: true, configurable: true })
}

function inSavepoint(callback: (own: Manager) => unknown): (own: Manager) => unknown {
  return (own) => runInSavepointOn(own.queryRunner?.databaseConnection, () => callback(own))
}

/** Subscribers and entity listeners are called by the runner's broadcaster. */
export function runHooksInSavepoint(runner: Runner): Runner {
  if (runnersWithHooks.has(runner)) return runner
  runnersWithHooks.add(runner)
  runner.broadcaster = new Proxy(runner.broadcaster, {
    get(broadcaster, name) {
      const member = Reflect.get(broadcaster, name)
      const savepoint = typeof member === 'function' ? savepointOn(runner.databaseConnection) : undefined
      if (!savepoint) return member
      return (...args: unknown[]) => {
        const result = savepoint.run(() => member.apply(broadcaster, args))
        // Most methods leave the promises of the hooks in their first argument.
        const { promises } = Object(args[0])
        if (promises?.length > 0) Promise.allSettled(promises).then(savepoint.startActivity())
        return result
      }
    },
  })
  return runner
}
