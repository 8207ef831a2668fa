import { optionRules } from '@request-scope/core/adapter'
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

/** The options that `knexDriver` takes through `transaction`, as in Knex. */
export interface KnexOptions {
  isolationLevel?: IsolationLevel | undefined
  readOnly?: boolean | undefined
  userParams?: Record<string, unknown> | undefined
}

interface Knex {
  isTransaction?: boolean
  client: { acquireConnection(): Promise<object>; releaseConnection(connection: object): unknown }
  transaction(body: (client: { isCompleted(): boolean }) => Promise<void>, config: never): PromiseLike<unknown>
}

const library: Library<Knex, KnexOptions> = {
  name: 'knexDriver',
  needs: "a Knex instance whose client is 'pg' or 'mysql2'",
  rules(knex) {
    if (!knex.client?.acquireConnection || knex.isTransaction) return undefined
    return {
      isolationLevel: oneOf(ISOLATION_LEVELS),
      readOnly: optionRules.boolean,
      userParams: [(value) => Object(value) === value, 'an object'],
    }
  },
  // Left to itself, Knex returns the connection five seconds into a ROLLBACK, whatever has become of that.
  async lease(knex, options) {
    const connection = await knex.client.acquireConnection()
    const release = () => knex.client.releaseConnection(connection)
    const wire = rawWire(connection)
    if (!wire) return void release()
    const watch = new Watch(wire, true)
    return {
      watch,
      // Knex calls back also if BEGIN has failed.
      transact: (body) =>
        knex.transaction(async (client) => (client.isCompleted() ? undefined : body(client)), {
          ...options,
          connection,
        } as never),
      release() {
        Reflect.deleteProperty(connection, '__knexTxId')
        if (watch.halted) Reflect.set(connection, '__knex__disposed', 'It was closed to roll its transaction back.')
        return release()
      },
    }
  },
}

/**
 * The driver for Knex with the client `pg` or `mysql2`.
 *
 * @example
 * const db = createTransactional(knex({ client: 'pg', connection: url }), knexDriver)
 */
export function knexDriver(
  client: { client: unknown; raw: unknown },
  work: Work,
  options: KnexOptions = {},
): Promise<unknown> {
  return runTransaction(library, client as unknown as Knex, work, options)
}
