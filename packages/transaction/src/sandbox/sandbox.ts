import { runOutsideScope, type Scope } from '@request-scope/core'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { type Call, ignore } from '../connection/call.js'
import { cleanUp, release } from '../connection/commit.js'
import type { Checkout, Connection } from '../connection/connection.js'
import { settlesWithin } from '../connection/timers.js'
import { partlyCommitted, sandboxDiffers } from '../errors.js'
import { SandboxConnection, type SharedState } from './connection.js'
import { type SandboxDialect, sandboxDialectOf } from './dialects.js'
import { endedFor, setOpenSandbox } from './origins.js'
import { openPostgresSettings, type SessionSettings, watchSharedSettings } from './settings.js'
import { SandboxTurns } from './turns.js'

/** How long `rollback()` waits for a statement in flight. It may be blocked by another pool's lock. */
const MAX_ROLLBACK_WAIT_MS = 5000

/** One connection, in a transaction that is never committed, on which all work of one database runs. */
export class Sandbox implements SharedState {
  readonly connection: Connection
  readonly database: SharedState['database']
  readonly dialect: SandboxDialect
  readonly settings: SessionSettings
  readonly isolationLevel: string
  readonly turns: SandboxTurns
  readonly #checkout: Checkout
  /** The ways in which a real database would have differed. */
  readonly #differences: string[]
  #rolledBack: Promise<void> | undefined

  static async open(database: SharedState['database'], checkout: Checkout): Promise<Sandbox> {
    const { connection } = checkout
    try {
      connection.adapter.control.prepareCancel?.()
      await connection.begin({})
      const { dialect } = connection.adapter
      // In a scope, the settings that we save would include those that the option `settings` gives to that scope.
      const send = (sql: string) => runOutsideScope(() => connection.queryInTransaction(sql))
      const differences: string[] = []
      const settings = sandboxDialectOf(dialect).restoresSettings
        ? await openPostgresSettings(send)
        : watchSharedSettings((what) => differences.push(what))
      const [row] = await send(dialect.showIsolationLevel)
      const isolationLevel = String(Object.values(row ?? {}).at(-1))
      connection.startWork({ onCall: (call: Call) => connection.send(call), onBroken: ignore })
      return new Sandbox(database, checkout, settings, isolationLevel, differences)
    } catch (error) {
      await giveBack(checkout)
      throw error
    }
  }

  private constructor(
    database: SharedState['database'],
    checkout: Checkout,
    settings: SessionSettings,
    isolationLevel: string,
    differences: string[],
  ) {
    this.#differences = differences
    this.connection = checkout.connection
    this.database = database
    this.dialect = sandboxDialectOf(this.connection.adapter.dialect)
    this.settings = settings
    this.isolationLevel = isolationLevel
    this.turns = new SandboxTurns(database, this.connection)
    this.#checkout = checkout
    setOpenSandbox(database, this)
  }

  get isOpen(): boolean {
    return this.#rolledBack === undefined
  }

  checkOut(scope: Scope | undefined, ownsScope: boolean): { adapter: ConnectionAdapter; release(): unknown } {
    const user = new SandboxConnection(this, scope, ownsScope)
    return { adapter: user.createAdapter(), release: () => user.checkIn(false) }
  }

  noteDifference(what: string): void {
    this.#differences.push(what)
  }

  /** Undoes all that was done. A second call gets the same promise. */
  rollback(): Promise<void> {
    this.#rolledBack ??= runOutsideScope(() => this.#rollBack())
    return this.#rolledBack
  }

  async #rollBack(): Promise<void> {
    const { connection, turns } = this
    turns.reject((call) => endedFor(call.scope))
    // A stream may never end by itself.
    if (!connection.isStreaming && !(await settlesWithin(MAX_ROLLBACK_WAIT_MS, turns.idle())))
      await connection.terminate()
    connection.close()
    turns.clear()
    this.database.holders.removeAll('sandbox')
    await giveBack(this.#checkout).finally(() => setOpenSandbox(this.database, undefined))
    if (connection.mayBePartlyCommitted) throw partlyCommitted()
    const [difference] = this.#differences
    if (difference) throw sandboxDiffers(difference)
  }
}

async function giveBack(checkout: Checkout): Promise<void> {
  await cleanUp(checkout.connection)
  await release(checkout)
}
