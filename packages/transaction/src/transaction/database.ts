import type { Scope } from '@request-scope/core'
import { currentScope, holdAtMost, onCancel, onStop } from '@request-scope/core/internal'
import { refuseGenerator } from '../errors.js'
import type { SettingsFunction } from '../sql/settings.js'
import { findTransaction, inBranch, markBranch } from './branches.js'
import { bindCallback, runDueCallbacks } from './callbacks.js'
import type { ClientTraits } from './proxies/traits.js'
import { withRetries } from './retries.js'
import { type Plan, run } from './run.js'
import type { Options, SandboxHook, SessionFactory } from './session.js'
import { SettingsSource } from './settings-source.js'
import { Stop } from './stop.js'
import type { Callback, Moment, Transaction, TransactionHost } from './transaction.js'

type Work<T> = () => T | PromiseLike<T>

export interface DatabaseSettings {
  readonly sessions: SessionFactory
  readonly traits: ClientTraits
  readonly isIntercepting?: boolean
  readonly cancelsStatements?: boolean
  readonly settingsOf?: SettingsFunction | undefined
  readonly retries?: number
  readonly onBegin?: ((client: never) => unknown) | undefined
}

const AT_DEADLINE_TOO = { deadline: true }
const AT_DISCONNECT = { deadline: false }

/** What stands behind one `createTransactional()`. It has one method for each kind of propagation. */
export class Database implements TransactionHost {
  readonly isIntercepting: boolean
  /** Whether a deadline cancels lone reads and pool waits outside a transaction. */
  readonly cancelsStatements: boolean
  /** The option `settings`. */
  readonly settingsSource: SettingsSource | undefined
  readonly traits: ClientTraits
  /** The sandbox's one hook. It is set by the first `db.sandbox()`. */
  checkOutFromSandbox: SandboxHook | undefined
  readonly #settings: DatabaseSettings

  constructor(settings: DatabaseSettings) {
    this.#settings = settings
    this.isIntercepting = settings.isIntercepting ?? false
    this.cancelsStatements = settings.cancelsStatements ?? false
    this.settingsSource = settings.settingsOf && new SettingsSource(settings.settingsOf)
    this.traits = settings.traits
  }

  /** The caller's transaction or savepoint. It may have ended. */
  get current(): Transaction | undefined {
    return findTransaction(this, currentScope())
  }

  transactionOf(scope: Scope | undefined): Transaction | undefined {
    return findTransaction(this, scope)
  }

  /** Calls `cancel` if work outside a transaction must stop, until the result is called. By default nothing must. */
  onCancel(scope: Scope, cancel: (reason: unknown) => void): (() => void) | undefined {
    return onCancel(scope, cancel, this.cancelsStatements ? AT_DEADLINE_TOO : AT_DISCONNECT)
  }

  /** Opens a real transaction. */
  begin<T>(fn: Work<T>, options: Options): Promise<T> {
    const { retries = 0, onBegin, sessions } = this.#settings
    const beginAndWork = async (transaction: Transaction) => {
      await onBegin?.(transaction.client as never)
      return callWork(fn)
    }
    const attempt = () =>
      sessions.leaveTransaction(() => this.beginOnce(onBegin ? beginAndWork : () => callWork(fn), options))
    return retries === 0 ? attempt() : withRetries(retries, attempt)
  }

  /** Opens a real transaction with no `onBegin` and no retries. A `detached` one ignores the caller's deadline. */
  beginOnce<T>(
    work: Plan<T>['work'],
    options: Options = {},
    sessions = this.#settings.sessions,
    detached = false,
  ): Promise<T> {
    const runWithCallbacks = async (scope: Scope) => {
      const callbacks: Callback[] = []
      try {
        const settings = { database: this, options, sessions, callbacks }
        return await run({ scope, stop: new Stop(scope), settings, parent: undefined, work })
      } finally {
        if (callbacks.length > 0) await runDueCallbacks(callbacks)
      }
    }
    return inBranch('transaction', runWithCallbacks, detached)
  }

  /** The call may be in a branch whose deadline is earlier than the transaction's. */
  join<T>(transaction: Transaction, fn: Work<T>): Promise<T> {
    const untilStopped = (scope: Scope) =>
      new Promise<T>((resolve, reject) => {
        let running: Promise<T> | undefined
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
  nest<T>(parent: Transaction, fn: Work<T>): Promise<T> {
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
        return await run({ scope, stop, settings: parent.settings, parent, work: () => callWork(fn) })
      } finally {
        parent.savepoints.leave()
      }
    }
    return inBranch('savepoint', (scope) => parent.track(() => inSavepoint(scope)))
  }

  runOutside<T>(name: string, fn: Work<T>, detached = false): Promise<T> {
    const outside = async (scope: Scope) => {
      markBranch(scope, this, undefined)
      return this.#settings.sessions.leaveTransaction(() => callWork(fn))
    }
    return inBranch(name, outside, detached)
  }

  withoutSettings<T>(fn: () => T): T {
    return inBranch('without settings', (branch) => {
      this.settingsSource?.exempt(branch)
      return fn()
    })
  }

  /** For a callback or a hook at the end. The request's deadline or abort would lose the job or audit row that it is there for. */
  runAfterEnd<T>(name: string, fn: Work<T>): Promise<T> {
    return this.runOutside(name, fn, true)
  }

  addCallback(moment: Moment, fn: () => unknown, transaction = this.current): void {
    transaction?.checkActive()
    if (transaction) transaction.settings.callbacks.push({ moment, transaction, run: bindCallback(this, moment, fn) })
    else if (moment === 'afterCommit') void bindCallback(this, moment, fn)()
  }
}

function callWork<T>(fn: Work<T>): T | PromiseLike<T> {
  const result = fn()
  refuseGenerator(result)
  return result
}
