// What a checkout gets inside a transaction: a handle on the transaction's connection, on which BEGIN opens a savepoint.
import { runOutsideScope, type Scope, tryGetScope } from '@request-scope/core'
import { bindToCaller } from '../connection/async-context.js'
import { type Answer, type Call, observeCall } from '../connection/call.js'
import { Connection } from '../connection/connection.js'
import { createHandle, type HandleUser, userOf } from '../connection/handle.js'
import { leftOpen, transactionEnded } from '../errors.js'
import type { TransactionModes } from '../sql/dialect.js'
import { checkSameOptions } from '../transaction/database.js'
import { StatementRules } from '../transaction/statement-rules.js'
import type { Transaction } from '../transaction/transaction.js'
import { LibrarySavepoint } from './library-savepoint.js'

/** Returns a handle. `transaction` must be active, and on one of our own connections. */
export function borrowConnection(transaction: Transaction): object {
  transaction.checkActive()
  const connection = transaction.connection as Connection
  return createHandle(connection.adapter, new BorrowedConnection(transaction, connection))
}

/** The transaction that a statement on `handle` would now belong to, if that is a handle of ours. */
export function transactionUsing(handle: unknown): Transaction | undefined {
  const user = userOf(handle)
  if (user instanceof BorrowedConnection) return user.findSender()
  return user instanceof Connection && user.inspector instanceof StatementRules
    ? user.inspector.findCaller()
    : undefined
}

/** The library's own transaction that is open on `handle`, if that is a borrowed one. */
export function savepointOn(handle: unknown): LibrarySavepoint | undefined {
  const user = userOf(handle)
  return user instanceof BorrowedConnection ? user.savepoint : undefined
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

class BorrowedConnection implements HandleUser {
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

  findSender(): Transaction {
    const caller = this.#borrower.settings.database.current
    const own = this.#savepoint?.transaction
    if (own) return caller?.isWithin(own) ? caller : own
    return caller?.root === this.#borrower.root ? caller : this.#borrower
  }

  onCall(call: Call): unknown {
    // A callback that lost its scope would send its next query around the transaction.
    call.bindTo?.(tryGetScope())
    if (!this.#postponed) return this.#dispatch(call)
    this.#postponed.push(bindToCaller(() => this.#dispatch(call)))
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
    const { kind, isBare, isControl } = call.statement
    if (isBare && kind === 'rollback') return this.#end(call, this.#savepoint?.rollBack())
    if (isBare && kind === 'commit' && this.#savepoint) return this.#end(call, this.#savepoint.commit())
    const sender = this.findSender()
    if (!sender.isActive) return call.respond({ error: transactionEnded() })
    if (isBare && kind === 'commit') return call.respond(this.#success(call))

    const { beginCommits, setsModesBeforeBegin } = this.#connection.adapter.dialect
    const begins = kind === 'begin' && (isControl || !beginCommits)
    const setsModes = kind === 'set transaction' && isControl && !(setsModesBeforeBegin && this.#savepoint)
    if (!begins && !setsModes) return this.#submit(call, sender)
    try {
      checkSameOptions(call.statement.modes, this.#connection.modes ?? {})
    } catch (error) {
      return call.respond({ error })
    }
    return begins && !this.#savepoint ? this.#begin(call, sender) : this.#skipControl(call)
  }

  #submit(call: Call, sender: Transaction): unknown {
    const rules = this.#connection.inspector as StatementRules
    const endActivity = this.#savepoint?.startActivity()
    return rules.submit(endActivity ? observeCall(call, () => void endActivity()) : call, sender)
  }

  /** PostgreSQL only warns of a BEGIN in a transaction, so a text that goes on after one can be sent as it is. */
  #skipControl(call: Call): unknown {
    return call.statement.isControl ? call.respond(this.#success(call)) : this.#submit(call, this.findSender())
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
    const isInTransaction = parent.settings.database.current?.root === parent.root
    this.#savepoint = runIn(isInTransaction ? tryGetScope() : this.#scope, () => new LibrarySavepoint(parent, onOpen))
    return placeholder
  }

  #end(call: Call, closed: Promise<void> | undefined): unknown {
    this.#savepoint = undefined
    if (!closed) return call.respond(this.#success(call))
    const placeholder = call.postpone()
    this.#postponed = []
    const respond = (answer: Answer) => {
      call.respond(answer)
      this.#resume()
    }
    closed.then(
      () => respond(this.#success(call)),
      (error) => respond({ error }),
    )
    return placeholder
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

  #success({ statement }: Call): Answer {
    return { result: this.#connection.adapter.emptyResult(statement.kind.toUpperCase()) }
  }
}

function runIn<T>(scope: Scope | undefined, fn: () => T): T {
  return scope ? scope.run(fn) : runOutsideScope(fn)
}
