import { RequestScopeError, runOutsideScope } from '@request-scope/core'
import { checkOptions, type OptionRule, optionRules } from '@request-scope/core/adapter'
import { statementFailed } from './errors.js'

const ISOLATION_LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const

/** The options that `pgDriver` takes through `transaction`. */
export interface PgOptions {
  /** Defaults to the server's setting. */
  isolationLevel?: (typeof ISOLATION_LEVELS)[number] | undefined
  /** Defaults to the server's setting. */
  readOnly?: boolean | undefined
}

/** What a node-postgres pool and its connections have in common. */
export interface PgQueryable {
  query(text: string): Promise<{ command: string }>
}

interface Connection extends PgQueryable {
  on(event: 'error', listener: (error: Error) => void): unknown
  off(event: 'error', listener: (error: Error) => void): unknown
  release(discard: boolean): void
}

interface Pool extends PgQueryable {
  connect(callback: (error: Error | undefined, connection: Connection) => void): void
}

type Work = (connection: unknown) => Promise<unknown>

const rules: Record<keyof PgOptions, OptionRule> = {
  isolationLevel: [
    (value) => ISOLATION_LEVELS.some((level) => level === value),
    `one of ${ISOLATION_LEVELS.join(', ')}`,
  ],
  readOnly: optionRules.boolean,
}

/** The connections that are in a transaction, and how many savepoints each has opened. */
const savepointCounts = new WeakMap<PgQueryable, number>()

/**
 * The driver for a node-postgres `Pool`.
 *
 * @example
 * const db = createTransactional(new pg.Pool(), pgDriver)
 * await db.transaction(audit, { isolationLevel: 'repeatable read', readOnly: true })
 */
export async function pgDriver(client: PgQueryable, work: Work, options: PgOptions = {}): Promise<unknown> {
  checkOptions('pgDriver', options, rules)
  if (savepointCounts.has(client)) return inSavepoint(client, work)
  if ('totalCount' in client) return inTransaction(client as unknown as Pool, work, options)
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'pgDriver needs a Pool. A single Client would be shared by all transactions at once.',
  )
}

async function inTransaction(pool: Pool, work: Work, { isolationLevel, readOnly }: PgOptions): Promise<unknown> {
  let breakage: Error | undefined
  const noteBreakage = (error: Error) => {
    breakage ??= error
  }
  const connection = await connect(pool, noteBreakage)
  savepointCounts.set(connection, 0)
  try {
    const isolation = isolationLevel ? ` isolation level ${isolationLevel}` : ''
    await connection.query(`begin${isolation}${readOnly === undefined ? '' : readOnly ? ' read only' : ' read write'}`)
    const result = await work(connection)
    if (breakage) throw breakage
    const { command } = await connection.query('commit')
    if (command === 'ROLLBACK') throw statementFailed()
    return result
  } catch (error) {
    await connection.query('rollback').catch(noteBreakage)
    throw error
  } finally {
    savepointCounts.delete(connection)
    connection.off('error', noteBreakage)
    // Here the pool starts an idle timer, or serves the next request in its queue.
    runOutsideScope(() => connection.release(breakage !== undefined))
  }
}

/** A connection that is checked out has no `error` listener, so its death would end the process. */
function connect(pool: Pool, onError: (error: Error) => void): Promise<Connection> {
  return new Promise((resolve, reject) => {
    // A new socket would keep the current scope for life.
    runOutsideScope(() =>
      // With a callback, since the error can come in the same packet as the greeting, before any promise settles.
      pool.connect((error, connection) => {
        if (error) return reject(error)
        connection.on('error', onError)
        resolve(connection)
      }),
    )
  })
}

async function inSavepoint(connection: PgQueryable, work: Work): Promise<unknown> {
  const count = (savepointCounts.get(connection) ?? 0) + 1
  savepointCounts.set(connection, count)
  const savepoint = `savepoint request_scope_${count}`
  await connection.query(savepoint)
  try {
    const result = await work(connection)
    await connection.query(`release ${savepoint}`)
    return result
  } catch (error) {
    // If this fails, the whole transaction is beyond committing, and its own end reports that.
    await connection.query(`rollback to ${savepoint}; release ${savepoint}`).catch(() => {})
    throw error
  }
}
