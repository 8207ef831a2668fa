import { rawWire } from '../wire/find-wire.js'
import { Watch } from '../wire/watch.js'
import {
  ISOLATION_LEVELS,
  type IsolationLevel,
  type Library,
  oneOf,
  runTransaction,
  type Work,
} from './run-transaction.js'

/** The options that `typeormDriver` takes through `transaction`. */
export interface TypeormOptions {
  /** Defaults to the data source's setting. */
  isolationLevel?: Uppercase<IsolationLevel> | undefined
}

interface Manager {
  queryRunner?: unknown
  connection: { createQueryRunner(): { manager: Manager; connect(): Promise<unknown>; release(): Promise<void> } }
  transaction(...args: unknown[]): Promise<unknown>
}

const library: Library<Manager, TypeormOptions> = {
  name: 'typeormDriver',
  needs: "the manager of a DataSource whose type is 'postgres', 'mysql' or 'mariadb'",
  rules(manager) {
    if (!manager.connection?.createQueryRunner || manager.queryRunner) return undefined
    return { isolationLevel: oneOf(ISOLATION_LEVELS.map((level) => level.toUpperCase())) }
  },
  // With a query runner of its own making, TypeORM returns the connection also when ROLLBACK has failed.
  async lease(manager, { isolationLevel }) {
    const runner = manager.connection.createQueryRunner()
    const wire = rawWire(await runner.connect())
    if (!wire) return void (await runner.release())
    return {
      watch: new Watch(wire, true),
      transact: (body) => runner.manager.transaction(...(isolationLevel ? [isolationLevel, body] : [body])),
      release: () => runner.release(),
    }
  },
}

/**
 * The driver for TypeORM's `EntityManager`, on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(dataSource.manager, typeormDriver)
 */
export function typeormDriver(
  client: { withRepository: unknown },
  work: Work,
  options: TypeormOptions = {},
): Promise<unknown> {
  return runTransaction(library, client as unknown as Manager, work, options)
}
