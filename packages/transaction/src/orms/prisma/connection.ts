// Where we do not have Prisma's pool, we can neither cancel a statement nor close the connection, and we do not see the
// server's answer to COMMIT.
import { runOutsideScope, type Scope } from '@request-scope/core'
import { COMMIT_TIMEOUT_MS, type ConnectionAdapter } from '../../connection/adapter.js'
import { Connection } from '../../connection/connection.js'
import { statementFailed } from '../../errors.js'
import type { Rows, TransactionModes } from '../../sql/dialect.js'
import { isTimeout } from '../../sql/error-codes.js'

/** The first transaction of all. It stands in for one that wrote nothing, and so has no id. */
const COMMITTED_ID = 1

export class PrismaConnection extends Connection {
  #transactionId: bigint | undefined

  /** It must not go back to its pool before it has rolled back, however long that takes. */
  override get isUsable(): boolean {
    return true
  }

  /** PostgreSQL answers COMMIT with ROLLBACK after a failed statement. This query fails then. */
  override prepareCommit(): Promise<unknown> | undefined {
    if (this.adapter.dialect.name !== 'postgres') return undefined
    const { failure } = this
    return runOutsideScope(() => this.query('select txid_current_if_assigned()::text as id')).then(
      ([row]) => {
        this.#transactionId = BigInt((row?.id as string | null) ?? COMMITTED_ID)
      },
      (error) => Promise.reject(failure && !isTimeout(error) ? statementFailed({ cause: failure }) : error),
    )
  }

  override async askWhetherCommitted(): Promise<boolean | undefined> {
    if (this.#transactionId === undefined) return undefined
    const [row] = await this.sendUntilAnswered(
      `select txid_status(${this.#transactionId}) as status`,
      COMMIT_TIMEOUT_MS,
    )
    return row?.status === 'committed' || (row?.status === 'aborted' ? false : undefined)
  }

  override rollBack(): Promise<unknown> {
    return this.sendUntilAnswered('rollback', Infinity)
  }

  /** Once it is closing, our rollback may be in the queue. */
  override terminate(): undefined {
    if (this.state === 'open') this.rejectWaiting()
    this.close()
  }

  /** pg drops a statement whose `query_timeout` is up while it waits behind another. */
  protected async sendUntilAnswered(sql: string, timeoutMs: number): Promise<Rows> {
    const until = performance.now() + timeoutMs
    for (;;) {
      try {
        return await this.query(sql)
      } catch (error) {
        if (!isTimeout(error) || performance.now() >= until) throw error
      }
    }
  }
}

/** An interactive transaction of Prisma. It comes open, and must be in a transaction when Prisma gets it back. */
export class ChainedConnection extends PrismaConnection {
  constructor(adapter: ConnectionAdapter, scope: Scope | undefined) {
    super(adapter, scope)
    this.noteBegun()
  }

  override begin(modes: TransactionModes): undefined {
    this.noteModes(modes)
  }

  override commit(): Promise<unknown> {
    return this.queryAsLibrary('commit and chain')
  }

  override rollBack(): Promise<unknown> {
    return this.state === 'closing' ? this.sendUntilAnswered('rollback and chain', Infinity) : super.rollBack()
  }
}
