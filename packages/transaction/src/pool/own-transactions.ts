// The transactions that the app or its ORM has begun outside ours, so that `db.afterCommit` can wait for their commit.
import type { Scope } from '@request-scope/core'
import { aliasOf, currentScope, rootOf } from '@request-scope/core/internal'
import { type Answer, isRollback, runIn } from '../connection/call.js'
import { unknownTransaction } from '../errors.js'
import type { Dialect } from '../sql/dialect.js'
import { isConflict, isServerError } from '../sql/error-codes.js'
import { endsTransaction, type Statement } from '../sql/statement.js'
import { AfterEndCallbacks, type Moment } from '../transaction/after-end.js'
import type { TransactionOutcome } from '../transaction/transaction.js'

/** The scopes in which an ORM's callback runs. */
const byCallback = new WeakMap<Scope, OwnTransaction>()

/** Those of one database. */
export class OwnTransactions {
  /** By the top-level scope that began them. */
  readonly #counts = new Map<Scope | undefined, number>()

  /** Notes that the caller's scope has begun one. */
  open(scope: Scope | undefined): OwnTransaction {
    const root = scope && rootOf(scope)
    this.#count(root, 1)
    return new OwnTransaction(this, scope, () => this.#count(root, -1))
  }

  /** Returns the callbacks of the one that the caller is in, if any. Throws if its request has one, and we cannot tell. */
  findCallers(moment: Moment): AfterEndCallbacks | undefined {
    const caller = currentScope()
    if (!this.#counts.has(caller && rootOf(caller))) return undefined
    for (let scope = caller; scope; scope = scope.parent) {
      const own = byCallback.get(scope)
      if (own?.owner === this && own.isOpen) return own.callbacks
    }
    throw unknownTransaction(moment)
  }

  #count(root: Scope | undefined, change: 1 | -1): void {
    const count = (this.#counts.get(root) ?? 0) + change
    if (count > 0) this.#counts.set(root, count)
    else this.#counts.delete(root)
  }
}

export class OwnTransaction {
  readonly owner: OwnTransactions
  readonly callbacks = new AfterEndCallbacks()
  readonly #scope: Scope | undefined
  #onEnd: (() => void) | undefined
  /** After a deadlock MySQL has rolled back, and answers a COMMIT as if all were well. */
  #isLost = false

  constructor(owner: OwnTransactions, scope: Scope | undefined, onEnd: () => void) {
    this.owner = owner
    this.#scope = scope
    this.#onEnd = onEnd
  }

  get isOpen(): boolean {
    return this.#onEnd !== undefined
  }

  /** Runs the ORM's callback in an alias of the caller's scope, by which we know the code that is part of it. */
  runCallback<T>(fn: () => T): T {
    const caller = currentScope()
    if (!caller || caller.ended) return fn()
    const alias = aliasOf(caller)
    byCallback.set(alias, this)
    return alias.run(fn)
  }

  noteAnswer(statement: Statement, answer: Answer, dialect: Dialect): void {
    const { kind } = statement
    if ('error' in answer) {
      this.#isLost ||= dialect.name === 'mysql' && isConflict(answer.error)
      if (kind === 'commit') this.end(isServerError(answer.error) ? 'rolled back' : 'unknown')
    } else if (kind === 'savepoint' || kind === 'rollback to') {
      this.callbacks.noteSavepoints(statement, dialect)
    } else if (endsTransaction(kind) || (kind === 'begin' && dialect.beginCommits)) {
      const isAborted = isRollback(answer.result)
      this.end(kind === 'rollback' || kind === 'reset' || isAborted || this.#isLost ? 'rolled back' : 'committed')
    }
  }

  end(outcome: TransactionOutcome): void {
    if (!this.#onEnd) return
    this.#onEnd()
    this.#onEnd = undefined
    if (!this.callbacks.isEmpty) void runIn(this.#scope, () => this.#runCallbacks(outcome))
  }

  #runCallbacks(outcome: TransactionOutcome): void {
    const running = this.callbacks.runDue(outcome)
    if (this.#scope && !this.#scope.ended) this.#scope.waitUntil(running)
  }
}
