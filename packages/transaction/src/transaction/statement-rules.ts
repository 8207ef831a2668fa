// What the work of a transaction may send, and what a failed statement means for it.
import { tryGetScope } from '@request-scope/core'
import { type Call, observeCall } from '../connection/call.js'
import type { Connection, Inspector } from '../connection/connection.js'
import { endedByHand, savepointStuck, statementTimedOut, transactionEnded, wouldCommit, wouldReset } from '../errors.js'
import { isTimeout } from '../sql/error-codes.js'
import type { Statement } from '../sql/statement.js'
import { findTransaction } from './branches.js'
import type { Transaction } from './transaction.js'

export class StatementRules implements Inspector {
  readonly #root: Transaction
  readonly #connection: Connection
  readonly #openStreams = new Map<Call, Transaction>()

  constructor(root: Transaction, connection: Connection) {
    this.#root = root
    this.#connection = connection
  }

  /** The transaction or savepoint that the running code belongs to. */
  findCaller(): Transaction {
    const found = findTransaction(this.#root.settings.database)
    return found?.root === this.#root ? found : this.#root.likelyCaller
  }

  onCall(call: Call): unknown {
    const { kind, isBare } = call.statement
    // Code with a transaction of its own joins ours.
    if (this.#connection.isOwned && isBare && (kind === 'begin' || kind === 'commit')) {
      return call.respond({ result: this.#connection.adapter.emptyResult(kind.toUpperCase()) })
    }
    // A callback that lost its scope would send its next query around the transaction.
    if (this.#root.settings.database.isIntercepting) call.bindTo?.(tryGetScope())
    return this.submit(call, this.findCaller())
  }

  onBroken(error: Error): void {
    this.#root.fail(error)
  }

  submit(call: Call, sender: Transaction): unknown {
    const { statement } = call
    const error = this.#findRefusal(statement, sender)
    if (error) return call.respond({ error })
    if (statement.kind === 'savepoint' || statement.kind === 'rollback to') return this.#connection.submit(call)

    sender.noteStatement(statement)
    if (call.isStream) this.#openStreams.set(call, sender)
    const observed = observeCall(call, (answer) => {
      if (call.isStream) this.#openStreams.delete(call)
      // It may have run, may yet run, or may have been dropped.
      const isInDoubt = 'error' in answer && isTimeout(answer.error) && statement.effect === 'write'
      if (isInDoubt) sender.fail(statementTimedOut(answer.error))
      return undefined
    })
    return this.#connection.submit(observed)
  }

  /** A stream that failed work has left open would keep the rollback waiting for ever. */
  closeStreamsOf(failed: Transaction, cause: unknown): void {
    if (![...this.#openStreams.values()].some((sender) => sender.isWithin(failed))) return
    if (failed.parent) this.#connection.breakWith(savepointStuck(cause))
    this.#connection.terminate()
  }

  #findRefusal(statement: Statement, sender: Transaction): Error | undefined {
    const connection = this.#connection
    const { kind } = statement
    if (kind === 'rollback') connection.breakWith(endedByHand())
    // Under another driver, a library might take our refusal for the end, and release the connection as it is.
    if (!connection.isOwned && kind === 'rollback') return undefined
    const commits =
      kind === 'commit' || kind === 'implicit commit' || (kind === 'begin' && connection.adapter.dialect.beginCommits)
    if (connection.isOwned && commits) connection.breakWith(wouldCommit())
    if (kind === 'reset') connection.breakWith(wouldReset(statement.name))
    if (connection.breakage) return connection.breakage
    const isSavepoint = kind === 'savepoint' || kind === 'rollback to'
    return sender.takesWrites || isSavepoint || statement.effect !== 'write' ? undefined : transactionEnded()
  }
}
