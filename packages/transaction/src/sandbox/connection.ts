// What a checkout gets in a sandbox. To its user it is a connection of its own: a transaction on it is a savepoint on the
// sandbox's one connection, and so is each statement outside a transaction.
import type { Scope } from '@request-scope/core'
import type { ConnectionAdapter, ConnectionControl } from '../connection/adapter.js'
import { type Answer, type Call, ignore } from '../connection/call.js'
import type { Connection } from '../connection/connection.js'
import { createTimeoutError } from '../connection/deadline.js'
import { Handle, type HandleUser } from '../connection/handle.js'
import { notInSandbox, sandboxEnded, transactionEnded } from '../errors.js'
import type { SandboxStatements } from '../sql/dialect.js'
import { isAbortedTransaction } from '../sql/error-codes.js'
import type { Statement } from '../sql/statement.js'
import { bindToCaller } from './async-context.js'
import type { SandboxTurns, SandboxUser } from './turns.js'

export interface SharedState {
  readonly connection: Connection
  readonly statements: SandboxStatements
  readonly turns: SandboxTurns
  readonly isOpen: boolean
}

export class SandboxConnection implements HandleUser, SandboxUser {
  readonly scope: Scope | undefined
  readonly ownsScope: boolean
  readonly #shared: SharedState
  readonly #handle: object
  #savepoint = ''
  #isReadOnly = false
  #isDestroyed = false
  #cancelling: Promise<boolean> | undefined

  constructor(shared: SharedState, scope: Scope | undefined, ownsScope: boolean) {
    this.scope = scope
    this.ownsScope = ownsScope
    this.#shared = shared
    this.#handle = new Handle(shared.connection.adapter, this).proxy
  }

  createAdapter(): ConnectionAdapter {
    const real = this.#shared.connection.adapter
    const control: ConnectionControl | undefined = real.control && {
      cancel: () => this.#cancel(),
      destroy: () => this.#destroy(),
      watchForLoss: () => ignore,
      isInTransaction: async () => !this.#shared.connection.breakage,
    }
    return { ...real.forHandle(this.#handle), control }
  }

  onCall(call: Call): unknown {
    const placeholder = call.postpone()
    const reject = (error: unknown) => void call.respond({ error })
    const isRollback = call.statement.kind === 'rollback' && call.statement.isBare
    if (!isRollback && !this.#shared.isOpen) reject(sandboxEnded())
    else if (!isRollback && this.#isDestroyed) reject(transactionEnded())
    else
      this.#shared.turns.add({
        user: this,
        run: bindToCaller(() => this.#execute(call).catch(reject)),
        reject: isRollback ? undefined : reject,
      })
    return placeholder
  }

  onRelease(): Promise<void> {
    const { turns } = this.#shared
    if (!turns.isInTransaction(this) && turns.running?.user !== this) return Promise.resolve()
    return new Promise((resolve) =>
      turns.add({ user: this, run: () => this.#rollBack().finally(resolve), reject: undefined }),
    )
  }

  get #isInTransaction(): boolean {
    return this.#shared.turns.isInTransaction(this)
  }

  /** If it rejects, the call has not been answered. */
  async #execute(call: Call): Promise<void> {
    const { statement } = call
    const { kind } = statement
    this.#checkAllowed(statement)
    const { setsModesBeforeBegin } = this.#shared.connection.adapter.dialect
    // The server refuses it, and by that a client can tell that it is still in its transaction.
    if (kind === 'set transaction' && setsModesBeforeBegin && this.#isInTransaction) return this.#send(call)
    let command = kind.toUpperCase()
    if (kind === 'begin' && !this.#isInTransaction) await this.#begin()
    if (kind === 'begin' || kind === 'set transaction') await this.#setReadOnly(statement.modes.readOnly)
    if (kind === 'commit' && this.#isInTransaction) command = await this.#commit()
    if (kind === 'rollback') await this.#rollBack()

    if (statement.isControl && kind !== 'savepoint' && kind !== 'rollback to') {
      call.respond({ result: this.#shared.connection.adapter.emptyResult(command) })
    } else if (this.#isInTransaction) {
      await this.#send(call)
    } else {
      await this.#sendPlain(call)
    }
  }

  #checkAllowed({ kind, isBare, isControl, effect }: Statement): void {
    const { connection, statements } = this.#shared
    const ends = kind === 'reset' || ((kind === 'commit' || kind === 'rollback') && !isBare)
    const commits =
      kind === 'implicit commit' || (kind === 'begin' && !isControl && connection.adapter.dialect.beginCommits)
    if (ends || commits) {
      throw notInSandbox('This statement would end the transaction that the sandbox runs in.')
    }
    if (this.#isReadOnly && !statements.readOnly && !isControl && effect === 'write') {
      const error = new Error('Cannot execute statement in a READ ONLY transaction')
      throw Object.assign(error, { code: 'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION', errno: 1792, sqlState: '25006' })
    }
  }

  async #begin(): Promise<void> {
    const { connection, turns } = this.#shared
    this.#savepoint = `savepoint sandbox_${turns.depth + 1}`
    await connection.queryInTransaction(this.#savepoint)
    turns.push(this)
  }

  /** On MySQL the mode is set before BEGIN. */
  async #setReadOnly(isReadOnly: boolean | undefined): Promise<void> {
    const { connection, statements } = this.#shared
    this.#isReadOnly = isReadOnly ?? this.#isReadOnly
    if (this.#isReadOnly && this.#isInTransaction && statements.readOnly)
      await connection.queryInTransaction(statements.readOnly)
  }

  /** Resolves with the tag that PostgreSQL would answer with. */
  async #commit(): Promise<string> {
    try {
      await this.#release(true, true)
      return 'COMMIT'
    } catch (error) {
      if (isAbortedTransaction(error)) return 'ROLLBACK'
      throw error
    }
  }

  /** Inside another transaction, a check or a reset would reach that one's constraints and settings too. */
  async #release(checksConstraints: boolean, resetsSettings: boolean): Promise<void> {
    const { connection, statements, turns } = this.#shared
    const isOutermost = turns.depth === 1
    try {
      if (isOutermost && checksConstraints && statements.checkConstraints)
        await connection.queryInTransaction(statements.checkConstraints)
      await connection.queryInTransaction(`release ${this.#savepoint}`)
    } catch (error) {
      await this.#rollBack()
      throw error
    }
    this.#leave()
    if (isOutermost && resetsSettings && statements.resetSettings)
      await connection.queryInTransaction(statements.resetSettings)
  }

  async #rollBack(): Promise<void> {
    if (!this.#isInTransaction) return
    const { connection } = this.#shared
    // If this fails, the connection refuses all further work.
    await connection
      .queryInTransaction(`rollback to ${this.#savepoint}`)
      .then(() => connection.queryInTransaction(`release ${this.#savepoint}`))
      .catch(ignore)
    this.#leave()
  }

  #leave(): void {
    this.#isReadOnly = false
    this.#shared.turns.pop()
  }

  /** `finish` runs before the caller hears the answer, and its failure replaces that. */
  #send(call: Call, finish?: (answer: Answer) => Promise<void>): Promise<void> {
    return new Promise((resolve) => {
      const settle = async (answer: Answer): Promise<Answer> => {
        // A cancel request that is still on its way would hit the next statement.
        await this.#cancelling
        const final = await Promise.resolve(finish?.(answer)).then(
          () => answer,
          (error) => ({ error }),
        )
        resolve()
        return final
      }
      call.onAnswer((answer) => call.delayAnswer(settle(answer)))
      this.#shared.connection.send(call)
    })
  }

  async #sendPlain(call: Call): Promise<void> {
    const { text, effect } = call.statement
    const setsLocal = this.#shared.statements.setsLocal?.test(text) === true
    const mayWrite = effect === 'write' || effect.length > 0
    await this.#begin()
    await this.#send(call, (answer) => ('error' in answer ? this.#rollBack() : this.#release(mayWrite, setsLocal)))
  }

  #cancel(): Promise<boolean> {
    const { connection, turns } = this.#shared
    turns.reject(createTimeoutError(), this)
    if (turns.running?.user !== this || !connection.adapter.control) return Promise.resolve(true)
    this.#cancelling = connection.adapter.control.cancel('statement')
    return this.#cancelling
  }

  /** A stream can be stopped only by closing the real connection, which ends the sandbox. */
  async #destroy(): Promise<void> {
    const { connection, turns } = this.#shared
    this.#isDestroyed = true
    turns.reject(transactionEnded(), this)
    if (turns.running?.user === this && connection.isStreaming) {
      connection.breakWith(notInSandbox("A stream was left open, so the sandbox's connection had to be closed."))
      await connection.terminate()
    }
    await this.onRelease()
  }
}
