import { runOutsideScope, type Scope } from '@request-scope/core'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { type Call, ignore } from '../connection/call.js'
import { begin, cleanUp, release } from '../connection/commit.js'
import type { Checkout, Connection } from '../connection/connection.js'
import { partlyCommitted, sandboxEnded } from '../errors.js'
import type { SandboxStatements } from '../sql/dialect.js'
import { SandboxConnection, type SharedState } from './connection.js'
import { setOpenSandbox } from './origins.js'
import { SandboxTurns } from './turns.js'

/** One connection, in a transaction that is never committed, on which all work of one database runs. */
export class Sandbox implements SharedState {
  readonly connection: Connection
  readonly statements: SandboxStatements
  readonly turns = new SandboxTurns()
  readonly #database: object
  readonly #checkout: Checkout
  #rolledBack: Promise<void> | undefined

  static async open(database: object, checkout: Checkout): Promise<Sandbox> {
    const { connection } = checkout
    try {
      connection.adapter.control?.prepareCancel?.()
      await begin(connection, {})
      const statements = await connection.adapter.dialect.prepareSandbox((sql) => connection.query(sql))
      connection.startWork({ onCall: (call: Call) => connection.send(call), onBroken: ignore })
      return new Sandbox(database, checkout, statements)
    } catch (error) {
      await giveBack(checkout)
      throw error
    }
  }

  private constructor(database: object, checkout: Checkout, statements: SandboxStatements) {
    this.connection = checkout.connection
    this.statements = statements
    this.#database = database
    this.#checkout = checkout
    setOpenSandbox(database, this)
  }

  get isOpen(): boolean {
    return this.#rolledBack === undefined
  }

  checkOut(scope: Scope | undefined, ownsScope: boolean): { adapter: ConnectionAdapter; release(): unknown } {
    const user = new SandboxConnection(this, scope, ownsScope)
    return { adapter: user.createAdapter(), release: () => user.onRelease() }
  }

  /** It is idempotent. */
  rollback(): Promise<void> {
    this.#rolledBack ??= runOutsideScope(() => this.#rollBack())
    return this.#rolledBack
  }

  async #rollBack(): Promise<void> {
    const { connection, turns } = this
    turns.reject(sandboxEnded())
    // A stream may never end by itself.
    if (!connection.isStreaming) await turns.running?.done
    connection.close()
    turns.clear()
    await giveBack(this.#checkout).finally(() => setOpenSandbox(this.#database, undefined))
    if (connection.mayBePartlyCommitted) throw partlyCommitted()
  }
}

async function giveBack(checkout: Checkout): Promise<void> {
  await cleanUp(checkout.connection)
  await release(checkout)
}
