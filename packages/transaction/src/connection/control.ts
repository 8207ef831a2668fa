// What BEGIN, COMMIT and ROLLBACK mean, by the route on which they reach a transaction's connection.
import type { Dialect } from '../sql/dialect.js'
import type { Statement } from '../sql/statement.js'

/**
 * - `library`: the library sends it to begin or end the real transaction, before or after the work.
 * - `current`: the work sends it on `db.current`.
 * - `checkout`: the work sends it on a connection that it has checked out of an intercepted pool.
 */
export type Route = 'library' | 'current' | 'checkout'

/** To `skip` is to answer with success, and send nothing. To `refuse` also fails the transaction. */
export type Action = 'send' | 'skip' | 'refuse' | 'commit' | 'open savepoint' | 'release savepoint' | 'undo savepoint'

// The library's ROLLBACK is skipped because we send our own, which waits for as long as it takes.
// biome-ignore format: it is a table
const ACTIONS = {
  'BEGIN':                         { library: 'send',   current: 'skip',   checkout: 'open savepoint' },
  'BEGIN with more, on PostgreSQL':{ library: 'send',   current: 'send',   checkout: 'open savepoint' },
  'BEGIN with options, on MySQL':  { library: 'send',   current: 'refuse', checkout: 'open savepoint' },
  'COMMIT':                        { library: 'commit', current: 'skip',   checkout: 'release savepoint' },
  'COMMIT with more':              { library: 'commit', current: 'refuse', checkout: 'refuse' },
  'implicit commit':               { library: 'send',   current: 'refuse', checkout: 'refuse' },
  'ROLLBACK':                      { library: 'skip',   current: 'refuse', checkout: 'undo savepoint' },
  'ROLLBACK with more':            { library: 'skip',   current: 'refuse', checkout: 'refuse' },
  'session reset':                 { library: 'send',   current: 'refuse', checkout: 'refuse' },
} satisfies Record<string, Record<Route, Action>>

export function actionFor(statement: Statement, route: Route, dialect: Dialect): Action {
  const row = findRow(statement, dialect)
  return row ? ACTIONS[row][route] : 'send'
}

function findRow(statement: Statement, { beginCommits }: Dialect): keyof typeof ACTIONS | undefined {
  switch (statement.kind) {
    case 'begin':
      if (statement.isBare) return 'BEGIN'
      if (!beginCommits) return 'BEGIN with more, on PostgreSQL'
      return statement.isControl ? 'BEGIN with options, on MySQL' : 'implicit commit'
    case 'commit':
      return statement.isBare ? 'COMMIT' : 'COMMIT with more'
    case 'rollback':
      return statement.isBare ? 'ROLLBACK' : 'ROLLBACK with more'
    case 'implicit commit':
      return 'implicit commit'
    case 'reset':
      return 'session reset'
    default:
      return undefined
  }
}
