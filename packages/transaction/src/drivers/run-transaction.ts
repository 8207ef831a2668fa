// What all of our drivers have in common. Each one says only how its library takes a connection and begins on it.
import { runOutsideScope } from '@request-scope/core'
import { checkOptions, type OptionRule, warn } from '@request-scope/core/adapter'
import {
  commitUnknown,
  driverSkippedWork,
  endedEarly,
  savepointStuck,
  statementFailed,
  unfitClient,
} from '../errors.js'
import { unguard } from '../kept-client.js'
import { isConflict, isTimeout } from '../wire/causes.js'
import { type Watch, watchOf } from '../wire/watch.js'
import { COMMIT_PATIENCE_MS, ignore, type Rows } from '../wire/wire.js'

export type Work = (transaction: unknown) => Promise<unknown>

/** A connection that is ours until `release`, whatever happens to the transaction on it. */
export interface Lease {
  readonly watch: Watch
  /** Begins, awaits `body` with the transaction's client, and commits. It need not roll back. */
  transact(body: (client: object) => Promise<void>): PromiseLike<unknown>
  release(): unknown
  /** What to send in place of `rollback`, while there is sure to be a transaction. */
  readonly rollback?: string
}

export interface Library<Client, Options> {
  /** The driver's name and what it takes, as errors tell them. */
  readonly name: string
  readonly needs: string
  /** The rules for the options, or `undefined` if the driver cannot work with this client. */
  rules(client: Client): Record<string, OptionRule> | undefined
  /** Resolves with `undefined` if the connection turns out to be of a kind that we cannot follow. */
  lease(client: Client, options: Options): Promise<Lease | undefined>
}

export function oneOf(values: readonly string[]): OptionRule {
  return [(value) => values.includes(value as string), `one of ${values.join(', ')}`]
}

export const ISOLATION_LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const
export type IsolationLevel = (typeof ISOLATION_LEVELS)[number]

// After a deadlock MySQL rolls back, and goes on with whatever is queued. Without autocommit that cannot last, and the
// savepoint, which goes with the transaction, tells that it has happened.
const MYSQL_PREPARE = ['set @request_scope_autocommit = @@autocommit, autocommit = 0', 'savepoint request_scope']
const MYSQL_CHECK = 'release savepoint request_scope'
const MYSQL_RESTORE = 'set autocommit = @request_scope_autocommit'

export async function runTransaction<Client extends object, Options>(
  library: Library<Client, Options>,
  client: Client,
  work: Work,
  options: Options,
): Promise<unknown> {
  const open = watchOf(unguard(client))
  if (open?.isOwned) return inSavepoint(open, () => work(unguard(client)))

  const rules = library.rules(client)
  if (rules) checkOptions(library.name, options, rules)
  // A new socket would keep the current scope for life.
  const lease = rules && (await runOutsideScope(() => library.lease(client, options)))
  if (!lease) throw unfitClient(library.name, library.needs)
  try {
    return await inTransaction(lease, work)
  } finally {
    lease.watch.remove()
    // Here a pool starts an idle timer, or serves the next request in its queue.
    await runOutsideScope(() => lease.release())
  }
}

async function inTransaction(lease: Lease, work: Work): Promise<unknown> {
  const { watch } = lease
  const isMysql = watch.wire.dialect === 'mysql'
  let isPrepared = false
  let result: unknown
  let failure: { error: unknown } | undefined

  async function body(client: object): Promise<void> {
    watch.standFor(client)
    try {
      isPrepared = isMysql
      if (isMysql) for (const sql of MYSQL_PREPARE) await watch.send(sql)
      result = await work(client)
      await checkBeforeCommit(watch)
    } catch (error) {
      failure ??= { error }
      throw error
    }
  }

  try {
    await lease.transact(body)
  } catch (error) {
    // A library may put the failure of its own rollback in place of the first error.
    failure ??= { error }
  }
  watch.close()
  await cleanUp(lease, isPrepared)

  const { commit } = watch
  if (commit === undefined) throw failure ? failure.error : driverSkippedWork()
  if (commit === 'sent') throw commitUnknown(failure?.error)
  if ('error' in commit) {
    // If the connection still answers, then the error was the database's own answer.
    const isRefusal = isConflict(commit.error) || (watch.isClean && !isTimeout(commit.error))
    throw isRefusal ? (failure ?? commit).error : commitUnknown(commit.error)
  }
  if (Object(commit.result).command === 'ROLLBACK') throw statementFailed({ cause: watch.failure })
  if (failure) warn('WARN_UNHANDLED_ERROR', 'A transaction was committed, and then its library failed.', failure.error)
  return result
}

/** No library notices all the ways in which a transaction can be lost before its `COMMIT`. */
async function checkBeforeCommit(watch: Watch): Promise<void> {
  await watch.idle()
  const { wire, loss, failure } = watch
  if (loss) throw loss
  if (watch.lostSavepoint) throw savepointStuck(watch.lostSavepoint.error)
  if (wire.dialect === 'mysql') {
    await watch.send(MYSQL_CHECK).catch((error) => Promise.reject(endedEarly(failure ?? error)))
  } else if (wire.raw) {
    if (Object(failure).severity) throw statementFailed({ cause: failure })
  } else {
    const [row] = await watch
      .send('select txid_current_if_assigned()::text as id')
      .catch((error) => Promise.reject(failure && !isTimeout(error) ? statementFailed({ cause: failure }) : error))
    watch.askAfterCommit = (error) => askAfterCommit(watch, row?.id, error)
  }
}

async function askAfterCommit(watch: Watch, id: unknown, error: unknown): Promise<{ rows: Rows }> {
  if (!isTimeout(error)) throw error
  const sql = `select txid_status(${BigInt((id as string | null) ?? 1)}) as status`
  const [row] = await sendPatiently(watch, sql, COMMIT_PATIENCE_MS).catch(() => Promise.reject(error))
  if (row?.status === 'committed') return { rows: [] }
  throw row?.status === 'aborted' ? statementFailed() : error
}

/** Leaves the connection outside any transaction and with its old settings, or else closed. */
async function cleanUp({ watch, rollback = 'rollback' }: Lease, isPrepared: boolean): Promise<void> {
  try {
    if (watch.halted || watch.loss || (watch.isStalled && watch.wire.raw)) return await watch.halt()
    if (!watch.wire.raw) await watch.idle()
    // A connection that we cannot close must not go back to its pool before it has rolled back.
    if (!watch.isClean) await sendPatiently(watch, watch.commit ? 'rollback' : rollback, watch.wire.raw ? 0 : Infinity)
    if (isPrepared) await watch.send(MYSQL_RESTORE)
  } catch {
    await watch.halt()
  }
  await watch.halted
}

/** node-postgres drops a statement whose `query_timeout` is up while it waits behind another. */
async function sendPatiently(watch: Watch, sql: string, patienceMs: number): Promise<Rows> {
  const until = performance.now() + patienceMs
  for (;;) {
    try {
      return await watch.send(sql)
    } catch (error) {
      if (!isTimeout(error) || performance.now() >= until) throw error
    }
  }
}

async function inSavepoint(watch: Watch, work: () => Promise<unknown>): Promise<unknown> {
  const { wire } = watch
  const savepoint = `savepoint request_scope_${++watch.savepoints}`
  await wire.send(savepoint)
  try {
    const result = await work()
    await wire.send(`release ${savepoint}`)
    return result
  } catch (error) {
    // One call of a library may be several statements, and all must be in before the rollback.
    if (!wire.raw) await watch.idle()
    // The watch takes note if this fails.
    await wire
      .send(`rollback to ${savepoint}`)
      .then(() => wire.send(`release ${savepoint}`))
      .catch(ignore)
    throw error
  }
}
