// What a checkout gets inside a transaction: a handle on the transaction's connection, on which BEGIN opens a savepoint.

import type { Scope } from '@request-scope/core'
import { currentScope, isClosed, rootOf } from '@request-scope/core/internal'
import { type Call, runIn } from '../connection/call.js'
import type { Connection } from '../connection/connection.js'
import { actionFor } from '../connection/control.js'
import { Handle, type HandleUser } from '../connection/handle.js'
import { connectionOfAnotherRequest, leftOpen, needsOwnSession, streamDiscarded } from '../errors.js'
import { READS_ROW_COUNT } from '../sql/mysql.js'
import type { Statement } from '../sql/statement.js'
import type { ManagedTransaction } from '../transaction/managed.js'
import { checkModes } from '../transaction/modes.js'
import { warnOfUseAfterEnd } from '../warnings.js'
import { LibrarySavepoint } from './library-savepoint.js'

/** When one part of the work fails, the others go on for a moment. That is no mistake of the app's. */
const WIND_DOWN_MS = 1000

const ENDS_WITH_TRANSACTION = /^\s*create\b[^']*\bon\s+commit\s+(?:drop|delete)\b/i
const READS_LAST_ID = /\b(?:last_insert_id\s*\(\s*\)|(?:lastval|currval)\s*\()/i

/** Throws if the transaction has ended, and also warns, since libraries swallow the error. */
export function checkActive(transaction: ManagedTransaction, scope = currentScope()): void {
  if (transaction.isActive) return
  const { abortedAt } = transaction
  const isWindingDown =
    abortedAt !== undefined && (performance.now() - abortedAt < WIND_DOWN_MS || (scope && !isClosed(scope)))
  if (!isWindingDown) warnOfUseAfterEnd(transaction.database)
  throw transaction.endedError()
}

export class SharedCheckout implements HandleUser {
  /** Whether a transaction on it is one that its library opens and ends within one call, as TypeORM's `save` does. */
  runsNoAppCode = false
  readonly #connection: Connection
  readonly #handle: Handle
  readonly #onFree: ((checkout: SharedCheckout) => void) | undefined
  /** They are set by `lendTo`, and stay after the release, as a real connection goes on working. */
  #borrower!: ManagedTransaction
  #scope: Scope | undefined
  #isLent = false
  #hasChangedSession = false
  #openStreams = 0
  /** The connection's counts after this checkout's latest statement. */
  #latestSent: Connection['sent'] | undefined
  /** Whether other work has written since this checkout last did. */
  #isLastIdLost = false
  #savepoint: LibrarySavepoint | undefined
  /** Set while the savepoint is being opened or closed, for what the library does meanwhile without awaiting that. */
  #postponed: (() => void)[] | undefined

  /** `onFree` is called when it has been released, and may serve again. */
  constructor(connection: Connection, onFree?: (checkout: SharedCheckout) => void) {
    this.#connection = connection
    this.#handle = new Handle(connection.adapter, this)
    this.#onFree = onFree
  }

  get savepoint(): LibrarySavepoint | undefined {
    return this.#savepoint
  }

  /** Returns the handle. */
  lendTo(borrower: ManagedTransaction): object {
    this.#borrower = borrower
    this.#scope = currentScope()
    this.#isLent = true
    this.#latestSent = undefined
    this.#isLastIdLost = false
    this.#handle.forgetNotes()
    borrower.countCheckout(1)
    return this.#handle.proxy
  }

  findSender(scope: Scope | undefined): ManagedTransaction {
    const caller = this.#borrower.database.transactionOf(scope)
    const own = this.#savepoint?.transaction
    if (own) return caller?.isWithin(own) ? caller : own
    return caller?.root === this.#borrower.root ? caller : this.#borrower
  }

  onCall(call: Call): unknown {
    if (!this.#postponed) return this.#dispatch(call)
    this.#postponed.push(() => this.#dispatch(call))
    return call.postpone()
  }

  onRelease(isBroken: boolean): void {
    if (isBroken) this.#discard()
    if (this.#postponed) {
      this.#postponed.push(() => this.onRelease(isBroken))
      return
    }
    const savepoint = this.#savepoint
    this.#savepoint = undefined
    if (!isBroken && savepoint?.transaction?.isActive) savepoint.transaction.parent?.fail(leftOpen())
    savepoint?.rollBack()
    if (!this.#isLent) return
    this.#isLent = false
    if (this.#hasChangedSession) this.#connection.session.countUnreleased(-1)
    this.#hasChangedSession = false
    this.#borrower.countCheckout(-1)
    const hasLostSettings = this.#borrower.sharedSettings?.release(this) === true
    this.#onFree?.(hasLostSettings ? new SharedCheckout(this.#connection, this.#onFree) : this)
  }

  /** The app counts on the end of the session to undo what it has set, to free its locks, and to end its streams. */
  #discard(): void {
    const connection = this.#connection
    connection.session.discard()
    if (this.#openStreams === 0) return
    connection.breakWith(streamDiscarded())
    connection.terminate()
  }

  #dispatch(call: Call): unknown {
    const { kind, isControl } = call.statement
    const connection = this.#connection
    const { dialect } = connection.adapter
    const action = actionFor(call.statement, 'checkout', dialect)
    if (action === 'undo savepoint') return this.#end(call, this.#savepoint?.rollBack())
    if (action === 'release savepoint' && this.#savepoint) return this.#end(call, this.#savepoint.commit())
    const sender = this.findSender(call.scope)
    const setsModes = kind === 'set transaction' && isControl && !(dialect.setsModesBeforeBegin && this.#savepoint)
    let checking: Promise<void> | undefined
    try {
      checkActive(sender, call.scope)
      if (action === 'open savepoint' || setsModes) checking = checkModes(call.statement.modes, connection)
    } catch (error) {
      connection.session.noteFailure(call.statement)
      return call.respond({ error })
    }
    if (action === 'release savepoint') return connection.skip(call)
    if (action !== 'open savepoint' && !setsModes) return this.#send(call, sender)
    const proceed = () => (setsModes || this.#savepoint ? this.#skipControl(call) : this.#begin(call, sender))
    return checking ? this.#postponeUntil(checking, call, proceed) : proceed()
  }

  #send(call: Call, sender: ManagedTransaction): unknown {
    const { statement, scope } = call
    const { database } = sender
    const isForeign = scope && this.#scope && rootOf(scope) !== rootOf(this.#scope)
    if (isForeign && database.transactionOf(scope)?.root !== sender.root)
      return call.respond({ error: connectionOfAnotherRequest(statement.name) })
    const obstacle = this.#findObstacle(statement)
    if (obstacle) return sender.refuse(call, needsOwnSession(statement.name, obstacle))
    if (statement.sessionChange && this.#isLent && !this.#hasChangedSession) {
      this.#hasChangedSession = true
      this.#connection.session.countUnreleased(1)
    }
    if (call.isStream) {
      this.#openStreams++
      call.onAnswer(() => this.#openStreams--)
    }
    if (this.#savepoint) call.onAnswer(this.#savepoint.startActivity())
    const writesBefore = this.#connection.sent.writes
    const sent = sender.send(call, {
      checkout: this.#isLent ? this : undefined,
      savepoint: this.#savepoint?.transaction,
    })
    if (this.#connection.sent.writes !== writesBefore) this.#isLastIdLost = false
    this.#latestSent = this.#connection.sent
    return sent
  }

  /** Tells why a statement would not do on a shared session what it does on a connection of its own, if so. */
  #findObstacle(statement: Statement): string | undefined {
    const { text, kind, sessionChange } = statement
    if (sessionChange === 'setting' && /^\s*listen\b/i.test(text))
      return 'would listen on a connection that goes back to the pool'
    if (this.#savepoint && kind === 'plain' && ENDS_WITH_TRANSACTION.test(text))
      return "is for a library's own transaction, which inside ours is a savepoint, whose release empties no table"
    const { statements, writes } = this.#connection.sent
    const latest = this.#latestSent
    if (!latest) return undefined
    if (latest.writes !== writes) this.#isLastIdLost = true
    const isStale =
      (this.#isLastIdLost && statement.matches(READS_LAST_ID)) ||
      (latest.statements !== statements && statement.matches(READS_ROW_COUNT))
    return isStale ? "would tell of another checkout's statement, which ran in between" : undefined
  }

  /** PostgreSQL only warns of a BEGIN in a transaction, so a text that goes on after one can be sent as it is. */
  #skipControl(call: Call): unknown {
    return call.statement.isControl ? this.#connection.skip(call) : this.#send(call, this.findSender(call.scope))
  }

  #begin(call: Call, parent: ManagedTransaction): unknown {
    const isInTransaction = parent.database.transactionOf(call.scope)?.root === parent.root
    const savepoint = runIn(
      isInTransaction ? call.scope : this.#scope,
      () => new LibrarySavepoint(parent, !this.runsNoAppCode),
    )
    this.#savepoint = savepoint
    const opened = savepoint.opened.catch((error) => {
      this.#savepoint = undefined
      throw error
    })
    return this.#postponeUntil(opened, call, () => this.#skipControl(call))
  }

  #end(call: Call, closed: Promise<void> | undefined): unknown {
    this.#savepoint = undefined
    const skip = () => this.#connection.skip(call)
    return closed ? this.#postponeUntil(closed, call, skip) : skip()
  }

  /** Has `call`, and all that comes after it, wait for `ready`. If that rejects, so does `call`. */
  #postponeUntil(ready: Promise<void>, call: Call, proceed: () => unknown): unknown {
    const postponed: (() => void)[] = []
    this.#postponed = postponed
    const resume = (first: () => unknown) => {
      this.#postponed = undefined
      for (const step of [first, ...postponed]) this.#runOrPostpone(step)
    }
    ready.then(
      () => resume(proceed),
      (error) => resume(() => call.respond({ error })),
    )
    return call.postpone()
  }

  #runOrPostpone(step: () => unknown): void {
    if (this.#postponed) this.#postponed.push(step)
    else step()
  }
}
