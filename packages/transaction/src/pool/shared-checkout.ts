// What a checkout gets inside a transaction: a handle on the transaction's connection, on which BEGIN opens a savepoint.
import { type Scope, tryGetScope } from '@request-scope/core'
import { type Call, runIn } from '../connection/call.js'
import type { Connection } from '../connection/connection.js'
import { actionFor } from '../connection/control.js'
import { Handle, type HandleUser, userOf } from '../connection/handle.js'
import { leftOpen, transactionEnded } from '../errors.js'
import type { TransactionModes } from '../sql/dialect.js'
import { checkSameOptions } from '../transaction/database.js'
import { Transaction } from '../transaction/transaction.js'
import { LibrarySavepoint } from './library-savepoint.js'

/** Returns a handle. `transaction` must be active, and on one of our own connections. */
export function borrowConnection(transaction: Transaction): object {
  transaction.checkActive()
  const connection = transaction.connection as Connection
  return new Handle(connection.adapter, new SharedCheckout(transaction, connection)).proxy
}

/** The transaction that a statement on `handle` would now belong to, if that is a handle of ours. */
export function transactionUsing(handle: unknown): Transaction | undefined {
  const user = userOf(handle)
  return user instanceof SharedCheckout || user instanceof Transaction ? user.findSender(tryGetScope()) : undefined
}

/** The library's own transaction that is open on `handle`, if that is a borrowed one. */
export function savepointOn(handle: unknown): LibrarySavepoint | undefined {
  const user = userOf(handle)
  return user instanceof SharedCheckout ? user.savepoint : undefined
}

/** Runs a library's callback or hook as part of the library's own transaction on `handle`. */
export function runInSavepointOn<T>(handle: unknown, fn: () => T): T {
  const savepoint = savepointOn(handle)
  return savepoint ? savepoint.run(fn) : fn()
}

/** For a library's own transaction that is no more than a callback, with no hooks and no COMMIT by hand. */
export async function nestLibraryCall<T>(
  parent: Transaction,
  modes: TransactionModes,
  fn: () => T | PromiseLike<T>,
): Promise<T> {
  parent.checkActive()
  checkSameOptions(modes, parent.connection?.modes ?? {})
  return parent.settings.database.nest(parent, fn)
}

class SharedCheckout implements HandleUser {
  readonly #borrower: Transaction
  readonly #scope = tryGetScope()
  readonly #connection: Connection
  #savepoint: LibrarySavepoint | undefined
  /** Set while the savepoint is being opened or closed, for what the library does meanwhile without awaiting that. */
  #postponed: (() => void)[] | undefined

  constructor(borrower: Transaction, connection: Connection) {
    this.#borrower = borrower
    this.#connection = connection
  }

  get savepoint(): LibrarySavepoint | undefined {
    return this.#savepoint
  }

  findSender(scope: Scope | undefined): Transaction {
    const caller = this.#borrower.settings.database.transactionOf(scope)
    const own = this.#savepoint?.transaction
    if (own) return caller?.isWithin(own) ? caller : own
    return caller?.root === this.#borrower.root ? caller : this.#borrower
  }

  onCall(call: Call): unknown {
    call.bindsCallback = true
    if (!this.#postponed) return this.#dispatch(call)
    this.#postponed.push(() => this.#dispatch(call))
    return call.postpone()
  }

  onRelease(isBroken: boolean): void {
    if (this.#postponed) {
      this.#postponed.push(() => this.onRelease(isBroken))
      return
    }
    const savepoint = this.#savepoint
    this.#savepoint = undefined
    if (!isBroken && savepoint?.transaction?.isActive) savepoint.transaction.parent?.fail(leftOpen())
    savepoint?.rollBack()
  }

  #dispatch(call: Call): unknown {
    const { kind, isControl } = call.statement
    const { dialect } = this.#connection.adapter
    const action = actionFor(call.statement, 'checkout', dialect)
    if (action === 'undo savepoint') return this.#end(call, this.#savepoint?.rollBack())
    if (action === 'release savepoint' && this.#savepoint) return this.#end(call, this.#savepoint.commit())
    const sender = this.findSender(call.scope)
    if (!sender.isActive) return call.respond({ error: transactionEnded() })
    if (action === 'release savepoint') return this.#connection.skip(call)

    const setsModes = kind === 'set transaction' && isControl && !(dialect.setsModesBeforeBegin && this.#savepoint)
    if (action !== 'open savepoint' && !setsModes) return this.#send(call, sender)
    try {
      checkSameOptions(call.statement.modes, this.#connection.modes ?? {})
    } catch (error) {
      return call.respond({ error })
    }
    return setsModes || this.#savepoint ? this.#skipControl(call) : this.#begin(call, sender)
  }

  #send(call: Call, sender: Transaction): unknown {
    if (this.#savepoint) call.onAnswer(this.#savepoint.startActivity())
    return sender.send(call, 'checkout')
  }

  /** PostgreSQL only warns of a BEGIN in a transaction, so a text that goes on after one can be sent as it is. */
  #skipControl(call: Call): unknown {
    return call.statement.isControl ? this.#connection.skip(call) : this.#send(call, this.findSender(call.scope))
  }

  #begin(call: Call, parent: Transaction): unknown {
    const placeholder = call.postpone()
    this.#postponed = []
    const onOpen = (failure?: { error: unknown }) => {
      if (failure) {
        this.#savepoint = undefined
        call.respond(failure)
      } else {
        this.#skipControl(call)
      }
      this.#resume()
    }
    const isInTransaction = parent.settings.database.transactionOf(call.scope)?.root === parent.root
    this.#savepoint = runIn(isInTransaction ? call.scope : this.#scope, () => new LibrarySavepoint(parent, onOpen))
    return placeholder
  }

  #end(call: Call, closed: Promise<void> | undefined): unknown {
    this.#savepoint = undefined
    if (!closed) return this.#connection.skip(call)
    this.#postponed = []
    const resumeAfter = (respond: () => unknown) => {
      respond()
      this.#resume()
    }
    closed.then(
      () => resumeAfter(() => this.#connection.skip(call)),
      (error) => resumeAfter(() => call.respond({ error })),
    )
    return call.postpone()
  }

  #resume(): void {
    const steps = this.#postponed ?? []
    this.#postponed = undefined
    for (const step of steps) this.#runOrPostpone(step)
  }

  #runOrPostpone(step: () => void): void {
    if (this.#postponed) this.#postponed.push(step)
    else step()
  }
}
