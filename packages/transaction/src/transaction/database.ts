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
import { PendingTransaction } from './pending.js'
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

  /** The caller's transaction or savepoint. It may have ended. A request's counts only once it has started. */
  get current(): T | undefined {
    const found = findTransaction(this, currentScope())
    return (found instanceof PendingTransaction ? found.current : found) as T | undefined
  }

  /** Whether the caller is in an open transaction, which may be a request's that has not started. */
  get isInTransaction(): boolean {
    return findTransaction(this, currentScope())?.isActive === true
  }

  /** The request's transaction, if the caller's work belongs to that, and to no transaction or savepoint inside it. */
  get pending(): PendingTransaction | undefined {
    const found = findTransaction(this, currentScope())
    return found instanceof PendingTransaction ? found : undefined
  }

  /**
   * Returns the transaction or savepoint of work in `scope`. It may have ended. It may also be a request's that has none
   * open, which has only `root`, `outcome`, `isWithin` and `fail`, and is the root of no other.
   */
  transactionOf(scope: Scope | undefined): T | undefined {
    const found = findTransaction(this, scope)
    return ((found instanceof PendingTransaction && found.current) || found) as T | undefined
  }

  /** Starts the request's transaction. Returns a promise if `current` does not yet tell where a statement belongs. */
  start(): Promise<void> | undefined {
    return this.pending?.start()
  }

  /** For a call that is to join the request's transaction, from a branch whose deadline may be earlier. */
  awaitStart(starting: Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      const stopWatching = onCancel(currentScope() as Scope, reject)
      starting.then(resolve, reject).finally(stopWatching)
    })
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

  /** Opens a real transaction in a branch that is there already, with no retries. `work` must await `onBegin` first. */
  beginIn(
    scope: Scope,
    stop: Stop,
    { options, callbacks }: Pick<TransactionContext<T>, 'options' | 'callbacks'>,
    work: (transaction: T, onBegin: () => unknown) => Promise<void>,
  ): Promise<void> {
    const { onBegin, kind } = this.#options
    const context = { database: this, options, callbacks }
    const beginAndWork = (transaction: T) => work(transaction, () => onBegin?.(transaction.client as never))
    return kind.leaveTransaction(() => kind.run({ scope, stop, context, parent: undefined, work: beginAndWork }))
  }

  /** The call may be in a branch whose deadline is earlier than the transaction's. */
  join<Result>(transaction: T, fn: Work<Result>): Promise<Result> {
    const { pending } = this
    let branch: Scope
    const untilStopped = (scope: Scope) =>
      new Promise<Result>((resolve, reject) => {
        branch = scope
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
    return transaction.join(
      () => inBranch('transaction', untilStopped),
      pending && (() => pending.wasEndedFrom(branch)),
    )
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
    const { pending } = this
    pending?.checkActive()
    if (pending && !pending.isOver) {
      pending.callbacks.add(moment, bindCallback(this, moment, fn))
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
