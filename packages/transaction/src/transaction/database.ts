import { isDeepStrictEqual, types } from 'node:util'
import { type Scope, tryGetScope } from '@request-scope/core'
import { onStop } from '@request-scope/core/adapter'
import type { ClientTraits } from '../client/traits.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { ignore } from '../connection/call.js'
import type { Driver } from '../driver.js'
import { optionDiffers, workIsGenerator } from '../errors.js'
import { findTransaction, inBranch, markBranch } from './branches.js'
import { bindCallback, runDueCallbacks } from './callbacks.js'
import { execute } from './execute.js'
import { withRetries } from './retries.js'
import { Stop } from './stop.js'
import type { Callback, Moment, SandboxHook, Transaction, TransactionHost, TransactionSettings } from './transaction.js'

type Work<T> = () => T | PromiseLike<T>
type Options = TransactionSettings['options']

export interface DatabaseSettings {
  readonly client: object
  readonly traits: ClientTraits
  readonly driver: Driver<never, never>
  /** False for our own drivers. */
  readonly driverMayRetry: boolean
  readonly isIntercepting: boolean
  readonly retries: number
  readonly onBegin: ((client: never) => unknown) | undefined
  /** Finds the connection of a client that a driver of the user's has opened. */
  findAdapter(client: object): Promise<ConnectionAdapter | undefined>
  /** Runs `fn` outside the library's own notion of a current transaction, if it has one. */
  leaveLibraryTransaction<T>(fn: () => T): T
}

/** What stands behind one `createTransactional()`. It has one method for each kind of propagation. */
export class Database implements TransactionHost {
  readonly driverMayRetry: boolean
  readonly isIntercepting: boolean
  readonly traits: ClientTraits
  readonly findAdapter: DatabaseSettings['findAdapter']
  /** The sandbox's one hook. It is set by the first `db.sandbox()`. */
  checkOutFromSandbox: SandboxHook | undefined
  readonly #settings: DatabaseSettings

  constructor(settings: DatabaseSettings) {
    this.#settings = settings
    this.driverMayRetry = settings.driverMayRetry
    this.isIntercepting = settings.isIntercepting
    this.traits = settings.traits
    this.findAdapter = settings.findAdapter
  }

  /** The caller's transaction or savepoint. It may have ended. */
  get current(): Transaction | undefined {
    return findTransaction(this, tryGetScope())
  }

  transactionOf(scope: Scope | undefined): Transaction | undefined {
    return findTransaction(this, scope)
  }

  /** Opens a real transaction. */
  begin<T>(fn: Work<T>, options: Options): Promise<T> {
    const { retries, onBegin, leaveLibraryTransaction } = this.#settings
    const attempt = () =>
      leaveLibraryTransaction(() => inBranch('transaction', (scope) => this.#begin(scope, fn, options, onBegin)))
    return retries === 0 ? attempt() : withRetries(retries, attempt)
  }

  /** Opens a real transaction in place of one of the library's own, which has no `onBegin` and no retries. */
  beginWithoutHooks<T>(fn: Work<T>): Promise<T> {
    return inBranch('transaction', (scope) => this.#begin(scope, fn, {}, undefined))
  }

  /** The call may be in a branch whose deadline is earlier than the transaction's. */
  join<T>(transaction: Transaction, fn: Work<T>): Promise<T> {
    const untilStopped = (scope: Scope) =>
      new Promise<T>((resolve, reject) => {
        onStop(scope, reject)
        if (scope.remainingMs === 0) return
        const running = (async () => callWork(fn))()
        running.then(resolve, reject)
        if (!scope.ended) scope.waitUntil(running.then(ignore, ignore))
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
        stop.on(waiting.cancel)
        await waiting.turn
      }
      try {
        return await execute({ scope, stop, settings: parent.settings, parent, fn: () => callWork(fn) })
      } finally {
        parent.savepoints.leave()
      }
    }
    return inBranch('savepoint', (scope) => parent.track(() => inSavepoint(scope)))
  }

  runOutside<T>(name: string, fn: Work<T>): Promise<T> {
    return inBranch(name, async (scope) => {
      markBranch(scope, this, undefined)
      return this.#settings.leaveLibraryTransaction(() => callWork(fn))
    })
  }

  addCallback(moment: Moment, fn: () => unknown, transaction = this.current): void {
    transaction?.checkActive()
    if (transaction) transaction.settings.callbacks.push({ moment, transaction, run: bindCallback(this, moment, fn) })
    else if (moment === 'afterCommit') void bindCallback(this, moment, fn)()
  }

  callDriver(
    work: (client: unknown) => Promise<unknown>,
    options: object,
    parent: Transaction | undefined,
  ): PromiseLike<unknown> {
    const { driver, client } = this.#settings
    return parent
      ? driver(parent.driverClient as never, work, {} as never)
      : driver(client as never, work, options as never)
  }

  async #begin<T>(scope: Scope, fn: Work<T>, options: Options, onBegin: DatabaseSettings['onBegin']): Promise<T> {
    const callbacks: Callback[] = []
    const beginAndWork = async (transaction: Transaction) => {
      await onBegin?.(transaction.client as never)
      return callWork(fn)
    }
    try {
      const settings = { database: this, options, callbacks }
      return await execute({ scope, stop: new Stop(scope), settings, fn: onBegin ? beginAndWork : () => callWork(fn) })
    } finally {
      if (callbacks.length > 0) await runDueCallbacks(callbacks)
    }
  }
}

function callWork<T>(fn: Work<T>): T | PromiseLike<T> {
  const result = fn()
  if (typeof result === 'object' && types.isGeneratorObject(result)) throw workIsGenerator()
  return result
}

/** A joined or nested call may repeat the options of the outermost call, and ask for no others. */
export function checkSameOptions(asked: object, actual: object): void {
  for (const [name, value] of Object.entries(asked)) {
    const own: unknown = Reflect.get(actual, name)
    if (value !== undefined && !isDeepStrictEqual(value, own ?? false)) throw optionDiffers(name, value, own)
  }
}
