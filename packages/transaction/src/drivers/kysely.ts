import { RequestScopeError } from '@request-scope/core'
import { optionRules } from '@request-scope/core/adapter'
import { type KyselyExecutor, kyselyWire } from '../wire/find-wire.js'
import { Watch } from '../wire/watch.js'
import { holdOpen } from './hold-open.js'
import {
  ISOLATION_LEVELS,
  type IsolationLevel,
  type Library,
  oneOf,
  runTransaction,
  type Work,
} from './run-transaction.js'

/** The options that `kyselyDriver` takes through `transaction`. */
export interface KyselyOptions {
  isolationLevel?: IsolationLevel | undefined
  accessMode?: 'read only' | 'read write' | undefined
  /** Another way to say `accessMode`. */
  readOnly?: boolean | undefined
}

interface Builder {
  setIsolationLevel(level: string): Builder
  setAccessMode(mode: string): Builder
  execute(body: (client: Kysely) => Promise<void>): Promise<unknown>
}

interface Kysely {
  isTransaction: boolean
  getExecutor(): KyselyExecutor
  connection(): Pick<Builder, 'execute'>
  transaction(): Builder
}

const library: Library<Kysely, KyselyOptions> = {
  name: 'kyselyDriver',
  needs: 'a Kysely instance for PostgreSQL, MySQL or MariaDB',
  rules(kysely) {
    if (!kysely.getExecutor || kysely.isTransaction) return undefined
    return {
      isolationLevel: oneOf(ISOLATION_LEVELS),
      accessMode: oneOf(['read only', 'read write']),
      readOnly: optionRules.boolean,
    }
  },
  async lease(kysely, options) {
    const mode = accessModeOf(options)
    const { lent, giveBack } = await holdOpen<Kysely>((hold) => kysely.connection().execute(hold))
    const wire = await kyselyWire(lent.getExecutor())
    if (!wire) return void (await giveBack())
    return {
      watch: new Watch(wire, true),
      transact(body) {
        let builder = lent.transaction()
        if (options.isolationLevel) builder = builder.setIsolationLevel(options.isolationLevel)
        return (mode ? builder.setAccessMode(mode) : builder).execute(body)
      },
      release: giveBack,
    }
  },
}

/**
 * The driver for Kysely on PostgreSQL, MySQL or MariaDB.
 *
 * @example
 * const db = createTransactional(new Kysely<Tables>({ dialect }), kyselyDriver)
 */
export function kyselyDriver(
  client: { isTransaction: boolean; selectFrom: unknown },
  work: Work,
  options: KyselyOptions = {},
): Promise<unknown> {
  return runTransaction(library, client as unknown as Kysely, work, options)
}

function accessModeOf({ accessMode, readOnly }: KyselyOptions): string | undefined {
  if (readOnly === undefined) return accessMode
  const mode = readOnly ? 'read only' : 'read write'
  if (accessMode === undefined || accessMode === mode) return mode
  throw new RequestScopeError('ERR_INVALID_OPTION', "The options 'readOnly' and 'accessMode' contradict each other.")
}
