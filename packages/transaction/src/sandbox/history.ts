// What has run in one transaction of a sandbox. Other work runs inside its savepoint, where on a real database it would have
// a connection of its own. This reports where that can change the rows.
import { show } from '@request-scope/core/internal'
import type { Connection } from '../connection/connection.js'
import { readSavepointCommands } from '../sql/savepoints.js'
import type { Statement } from '../sql/statement.js'
import { functionsMayWrite } from '../transaction/concurrent-writes.js'
import type { SandboxDialect } from './dialects.js'
import { type Access, readAccess } from './reading.js'

interface Host {
  noteDifference(what: string): void
  readonly connection: Connection
  readonly dialect: SandboxDialect
}

interface Entry {
  readonly statement: Statement
  /** Whether other work has committed it while this transaction was open. */
  readonly isForeign: boolean
  /** Whether that was after this transaction had taken its snapshot. */
  readonly isHidden: boolean
  access?: Access
}

const REMEDY =
  "If it belongs in the transaction, send it through the transaction's own client. If not, test it without a sandbox."

export class History {
  /** Whether a real database would give it one snapshot for all of its reads. */
  hasSnapshotIsolation = false
  readonly #host: Host
  /** That of the transaction that was open when this one began. */
  readonly #outer: History | undefined
  readonly #entries: Entry[] = []
  readonly #savepoints: { name: string; index: number }[] = []
  #hasSnapshot = false

  constructor(host: Host, outer: History | undefined) {
    this.#host = host
    this.#outer = outer
  }

  /** Whether it only releases or rolls back to a savepoint that this transaction does not have. */
  namesUnknownSavepoint(statement: Statement): boolean {
    const [first] = statement.isControl ? readSavepointCommands(statement, this.#rules) : []
    return (
      first !== undefined && first.action !== 'savepoint' && !this.#savepoints.some(({ name }) => name === first.name)
    )
  }

  /** Call it when the statement has been answered, while the connection is still this transaction's. */
  async add(statement: Statement, hasFailed: boolean): Promise<void> {
    const entry = { statement, isForeign: false, isHidden: false }
    if (!statement.isControl) {
      this.#checkVisibility(entry)
      if (this.hasSnapshotIsolation)
        this.#hasSnapshot ||= !this.#host.dialect.takesSnapshotAtRead || statement.effect !== 'write'
      if (!hasFailed) this.#entries.push(entry)
    }
    if (hasFailed) return
    for (const { action, name } of readSavepointCommands(statement, this.#rules)) {
      const position = this.#savepoints.findLastIndex((savepoint) => savepoint.name === name)
      const savepoint = this.#savepoints[position]
      if (action === 'savepoint') this.#savepoints.push({ name, index: this.#entries.length })
      else if (savepoint) this.#savepoints.length = action === 'release' ? position : position + 1
      if (action === 'rollback' && savepoint) await this.rollBack(savepoint.index)
    }
  }

  /** Call it before the commit. Inside another transaction, deferred triggers cannot run until that one commits. */
  async checkDeferredTriggers(): Promise<void> {
    const { connection, dialect } = this.#host
    if (!dialect.findDeferredTriggers) return
    const tables = (await connection.queryInTransaction(dialect.findDeferredTriggers)).map(({ name }) => name)
    const writer = this.#entries.find((entry) =>
      this.#accessOf(entry).writtenTables.some((table) => tables.includes(table.toLowerCase())),
    )
    if (!writer) return
    this.#report(
      `A deferred trigger of ${show(writer.statement.name)}, which ran outside the open transaction, will run only when ` +
        'that one commits, and with its settings.',
    )
  }

  commit(): void {
    const outer = this.#outer
    if (!outer) return
    const isHidden = outer.#hasSnapshot
    for (const entry of this.#entries) outer.#entries.push({ ...entry, isForeign: true, isHidden })
  }

  /** Call it after the server has rolled back. */
  async rollBack(index = 0): Promise<void> {
    const undone = this.#entries.splice(index)
    const checked = new Set<string>()
    for (const entry of undone) {
      const { name, text } = entry.statement
      if (!entry.isForeign || checked.has(text)) continue
      checked.add(text)
      if (!(await this.#hasWritten(entry))) continue
      return this.#report(`A rollback undid ${show(name)}, which ran outside that transaction and would have stayed.`)
    }
  }

  get #rules() {
    return this.#host.connection.adapter.dialect.lexicalRules
  }

  /** Most transactions have no other work beside them, and their statements are never read. */
  #accessOf(entry: Entry): Access {
    entry.access ??= readAccess(entry.statement, this.#rules)
    return entry.access
  }

  async #hasWritten(entry: Entry): Promise<boolean> {
    const { effect } = entry.statement
    if (effect === 'write') return this.#accessOf(entry).isWrite
    return effect.length > 0 && functionsMayWrite(this.#host.connection, new Set(effect))
  }

  #checkVisibility(reader: Entry): void {
    const isRead = (entry: Entry) =>
      this.#accessOf(entry).writtenTables.some((table) => this.#accessOf(reader).readNames.includes(table))
    const report = (writer: Entry | undefined, why: string) =>
      writer &&
      this.#report(`${show(reader.statement.name)} can see the rows of ${show(writer.statement.name)}, ${why}.`)

    for (let outer = this.#outer; outer; outer = outer.#outer) {
      const uncommitted = outer.#entries.find((entry) => !entry.isForeign && isRead(entry))
      report(uncommitted, 'though it runs outside that transaction, which has not committed')
    }
    if (!this.#hasSnapshot) return
    const hidden = this.#entries.find((entry) => entry.isHidden && isRead(entry))
    report(hidden, "which ran outside the transaction, after that one's snapshot was taken")
  }

  #report(what: string): void {
    this.#host.noteDifference(`${what} ${REMEDY}`)
  }
}
