// What a call inside a transaction may ask for.
import { isDeepStrictEqual } from 'node:util'
import type { Connection } from '../connection/connection.js'
import { optionDiffers } from '../errors.js'
import { ISOLATION_LEVELS, type TransactionModes } from '../sql/dialect.js'

/** A joined or nested call may repeat the options of the outermost call, and ask for no others. */
export function checkSameOptions(asked: object, actual: object): void {
  for (const [name, value] of Object.entries(asked)) {
    const own: unknown = Reflect.get(actual, name)
    if (value !== undefined && !isDeepStrictEqual(value, own ?? false)) throw optionDiffers(name, value, own)
  }
}

/**
 * A library's own transaction may ask for any isolation level that ours satisfies, since the ORM's default goes with each
 * `save()`. It throws, or returns a promise if the server must be asked for its default.
 */
export function checkModes(
  { isolationLevel, ...others }: TransactionModes,
  connection: Connection,
): Promise<void> | undefined {
  checkSameOptions(others, connection.modes ?? {})
  if (isolationLevel === undefined) return undefined
  const check = (own: string | undefined) => {
    if (rankOf(isolationLevel) === -1 || rankOf(isolationLevel) > rankOf(own))
      throw optionDiffers('isolationLevel', isolationLevel, own)
  }
  const known = connection.modes?.isolationLevel
  if (known) return void check(known)
  return connection.queryInTransaction(connection.adapter.dialect.showIsolationLevel).then(([row = {}]) => {
    const own = String(Object.values(row).at(-1)).toLowerCase().replace('-', ' ')
    connection.noteModes({ isolationLevel: own })
    check(own)
  })
}

function rankOf(level: string | undefined): number {
  return (ISOLATION_LEVELS as readonly unknown[]).indexOf(level)
}
