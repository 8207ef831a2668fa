import type { Scope } from '@request-scope/core'
import { currentScope, holdAtMost, onCancel, onStop } from '@request-scope/core/internal'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { refuseGenerator } from '../errors.js'
import type { Holders } from '../pool/holders.js'
import type { OwnTransactions } from '../pool/own-transactions.js'
import type { SettingsFunction } from '../sql/settings.js'
import { AfterEndCallbacks, bindCallback, type Moment } from './after-end.js'
import { findTransaction, inBranch, markBranch } from './branches.js'
import type { ManagedTransaction } from './managed.js'
import type { ClientTraits } from './proxies/traits.js'
import { withRetries } from './retries.js'
import type { TransactionKind } from './run.js'
import { SettingsSource } from './settings-source.js'
import { Stop } from './stop.js'
import type { Options, Transaction, TransactionContext } from './transaction.js'

type Work<Result> = () => Result | PromiseLike<Result>

export interface DatabaseOptions<T extends Transaction> {
  readonly kind: TransactionKind<T>
  readonly traits: ClientTraits
  readonly holders: Holders
  /** Present if the pool is intercepted. */
  readonly ownTransactions: OwnTransactions | undefined
  readonly cancelsStatements: boolean
  readonly settings: SettingsFunction | undefined
  readonly retries: number
  readonly onBegin: ((client: never) => unknown) | undefined
}

/**
 * Lends a connection of the sandbox that work in `scope` must use, if there is one. `ownsScope` is true if `scope` is the
 * branch of the transaction that will run on the connection.
 */
type SandboxHook = (
  scope: Scope | undefined,
  ownsScope: boolean,
) => { adapter: ConnectionAdapter; release(): unknown } | undefined

const AT_DEADLINE_TOO = { deadline: true }
const AT_DISCONNECT = { deadline: false }

/** What stands behind one `createTransactional()`. It has one method for each kind of propagation. */
export class Database<T extends Transaction = ManagedTransaction> {
  /** Whether a deadline cancels lone reads and pool waits outside a transaction. */
  readonly cancelsStatements: boolean
  /** The option `settings`. */
  readonly settingsSource: SettingsSource | undefined
  readonly traits: ClientTraits
  readonly holders: Holders
  /** The transactions that the app or its ORM has begun outside ours. Present if the pool is intercepted. */
  readonly ownTransactions: OwnTransactions | undefined
  /** The sandbox's one hook. It is set by the first `db.sandbox()`. */
  checkOutFromSandbox: SandboxHook | undefined
  readonly #options: DatabaseOptions<T>

  constructor(options: DatabaseOptions<T>) {
    this.#options = options
    this.cancelsStatements = options.cancelsStatements
    this.settingsSource = options.settings && new SettingsSource(options.settings)
    this.traits = options.traits
    this.holders = options.holders
    this.ownTransactions = options.ownTransactions
  }

  get isIntercepting(): boolean {
    return this.ownTransactions !== undefined
  }

  /** The caller's transaction or savepoint. It may have ended. */
  get current(): T | undefined {
    return this.transactionOf(currentScope())
  }

  /** Returns the transaction or savepoint of work in `scope`. It may have ended. */
  transactionOf(scope: Scope | undefined): T | undefined {
    return findTransaction(this, scope) as T | undefined
  }

  /** Calls `cancel` if work outside a transaction must stop, until the result is called. By default nothing must. */
  onCancel(scope: Scope, cancel: (reason: unknown) => void): (() => void) | undefined {
    return onCancel(scope, cancel, this.cancelsStatements ? AT_DEADLINE_TOO : AT_DISCONNECT)
  }

  /** Opens a real transaction. */
  begin<Result>(fn: Work<Result>, options: Options): Promise<Result> {
    const { retries, onBegin, kind } = this.#options
    const beginAndWork = async (transaction: T) => {
      await onBegin?.(transaction.client as never)
      return callWork(fn)
    }
    const attempt = () =>
      kind.leaveTransaction(() => this.beginOnce(onBegin ? beginAndWork : () => callWork(fn), options))
    return retries === 0 ? attempt() : withRetries(retries, attempt)
  }

  /** Opens a real transaction with no `onBegin` and no retries. */
  beginOnce<Result>(work: (transaction: T) => Result | PromiseLike<Result>, options: Options = {}): Promise<Result> {
    return inBranch('transaction', async (scope) => {
      const callbacks = new AfterEndCallbacks()
      try {
        const context = { database: this, options, callbacks }
        return await this.#options.kind.run({ scope, stop: new Stop(scope), context, parent: undefined, work })
      } finally {
        if (!callbacks.isEmpty) await callbacks.runDue()
      }
    })
  }

  /** The call may be in a branch whose deadline is earlier than the transaction's. */
  join<Result>(transaction: T, fn: Work<Result>): Promise<Result> {
    const untilStopped = (scope: Scope) =>
      new Promise<Result>((resolve, reject) => {
        let running: Promise<Result> | undefined
        onStop(scope, (reason) => {
          // Work that was interrupted keeps its values until it settles.
          if (running) holdAtMost(scope, running)
          reject(reason)
        })
        if (scope.remainingMs === 0) return
        running = (async () => callWork(fn))()
        running.then(resolve, reject)
      })
    return transaction.join(() => inBranch('transaction', untilStopped))
  }

  /** Opens a savepoint, when those that asked earlier are closed. */
  nest<Result>(parent: T, fn: Work<Result>): Promise<Result> {
    const inSavepoint = async (scope: Scope) => {
      parent.checkActive()
      const stop = new Stop(scope)
      const waiting = parent.savepoints.enter()
      if (waiting) {
        parent.watchWaits()
        stop.on(waiting.cancel)
        await waiting.turn
      }
      try {
        const context = parent as TransactionContext<T>
        return await this.#options.kind.run({ scope, stop, context, parent, work: () => callWork(fn) })
      } finally {
        parent.savepoints.leave()
      }
    }
    return inBranch('savepoint', (scope) => parent.track(() => inSavepoint(scope)))
  }

  runOutside<Result>(name: string, fn: Work<Result>, detached = false): Promise<Result> {
    const outside = async (scope: Scope) => {
      markBranch(scope, this, undefined)
      return this.#options.kind.leaveTransaction(() => callWork(fn))
    }
    return inBranch(name, outside, detached)
  }

  withoutSettings<Result>(fn: () => Result): Result {
    return inBranch('without settings', (branch) => {
      this.settingsSource?.exempt(branch)
      return fn()
    })
  }

  /** For a callback or a hook at the end. The request's deadline or abort would lose the job or audit row that it is there for. */
  runAfterEnd<Result>(name: string, fn: Work<Result>): Promise<Result> {
    return this.runOutside(name, fn, true)
  }

  /** For the app's `afterCommit` and `afterRollback`. */
  addCallersCallback(moment: Moment, fn: () => unknown): void {
    const transaction = this.current
    if (transaction) {
      transaction.checkCallerIsKnown(moment)
      this.addCallback(moment, fn, transaction)
      return
    }
    const own = this.ownTransactions?.findCallers(moment)
    if (own) own.add(moment, bindCallback(this, moment, fn))
    else if (moment === 'afterCommit') void bindCallback(this, moment, fn)()
  }

  addCallback(moment: Moment, fn: () => unknown, transaction: T): void {
    transaction.checkActive()
    transaction.callbacks.add(moment, bindCallback(this, moment, fn), transaction)
  }
}

function callWork<Result>(fn: Work<Result>): Result | PromiseLike<Result> {
  const result = fn()
  refuseGenerator(result)
  return result
}
