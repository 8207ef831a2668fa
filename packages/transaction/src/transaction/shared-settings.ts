// Inside a transaction, checkouts share one session, where each would have had its own. A setting often picks the rows, as a
// tenant or a search path does. So what a checkout or a library's own transaction sets is put back when that ends, and
// until then no other statement is sent.
import type { Call } from '../connection/call.js'
import type { Connection } from '../connection/connection.js'
import { settingShared } from '../errors.js'
import { callsOnlyBuiltIns } from '../sql/built-ins.js'
import { isAbortedTransaction } from '../sql/error-codes.js'
import { failIfFunctionsChangedSettings, restoreSettingsOfFunctions, saveSettingsOfFunctions } from '../sql/postgres.js'
import { findSettingChanges } from '../sql/setting-changes.js'
import type { Statement } from '../sql/statement.js'
import { splitStatements } from '../sql/tokens.js'
import type { ManagedTransaction } from './managed.js'

/** A statement gets the same rows under any value of these. */
const PICKS_NO_ROWS =
  /timeout$|_mem$|^(?:application_name|synchronous_commit|jit|datestyle|client_min_messages|log_\w+|enable_\w+|@@max_\w+_time)$/

/** Who sends a statement. */
export interface Origin {
  readonly transaction: ManagedTransaction
  /** Absent for the transaction's own client, and for a library that has only borrowed that. */
  readonly checkout?: object | undefined
  /** The library's own transaction that is open on the checkout. */
  readonly savepoint?: ManagedTransaction | undefined
}

/** The settings that one checkout, or one library's transaction, has changed. */
interface Overlay {
  readonly id: number
  readonly savepoint: ManagedTransaction | undefined
  /** Checkouts share it if they set the same, as those do that a library sets up with a hook. */
  readonly checkouts: Set<object>
  readonly statements: Set<string>
  readonly names: Set<string>
  hasQueried: boolean
  hasCalledFunction?: true
}

/** Those of one transaction. */
export class SharedSettings {
  readonly #connection: Connection
  readonly #overlays = new Set<Overlay>()
  #count = 0

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Call it just before a statement is queued. Returns the error that must fail it, and the transaction. */
  admit(call: Call, origin: Origin): Error | undefined {
    const { statement, values } = call
    const mayOwn = origin.checkout !== undefined || origin.savepoint !== undefined
    if (statement.isControl || (!mayOwn && this.#overlays.size === 0)) return undefined
    const { dialect } = this.#connection.adapter
    const changes = findSettingChanges(statement.text, dialect, values)
    // Without us, SET LOCAL in such a text would end with it.
    const hasQuery =
      changes.length === 0 || splitStatements(statement.text, dialect.lexicalRules).length > changes.length
    const key = changes.length > 0 ? `${statement.text} ${String(values)}` : ''

    for (const overlay of this.#overlays) {
      if (origin.checkout && !overlay.savepoint && overlay.statements.has(key)) overlay.checkouts.add(origin.checkout)
      if (includes(overlay, origin)) continue
      const [name] = overlay.names
      if (name) return seenByOtherWork(`'${name}'`)
      if (overlay.hasCalledFunction) this.#checkFunctionsBefore(call, overlay)
    }
    for (const { name, isLocal } of changes) {
      if (name !== undefined && PICKS_NO_ROWS.test(name)) continue
      const savepoint = isLocal || !origin.checkout ? origin.savepoint : undefined
      const checkout = savepoint || (isLocal && !hasQuery) ? undefined : origin.checkout
      if (!savepoint && !checkout) this.#giveToTransaction(name)
      else if (name === undefined)
        return settingShared('A statement changes the session in a way that cannot be undone.')
      else this.#save(name, key, savepoint, checkout)
    }
    const own = origin.checkout && this.#find(undefined, origin.checkout)
    if (own) own.hasQueried ||= hasQuery
    if (origin.savepoint && dialect.name === 'postgres' && callsStoredFunction(statement))
      this.#saveWhatFunctionsSet(origin.savepoint)
    return undefined
  }

  /** Tells whether the checkout's settings are gone, so that a library must not take its next connection for the same. */
  release(checkout: object): boolean {
    const overlay = this.#find(undefined, checkout)
    if (!overlay) return false
    overlay.checkouts.delete(checkout)
    // A SET through `pool.query` is meant for the statements that follow.
    if (overlay.checkouts.size === 0) this.#close(overlay, overlay.hasQueried)
    return overlay.hasQueried
  }

  #find(savepoint: ManagedTransaction | undefined, checkout: object | undefined): Overlay | undefined {
    for (const overlay of this.#overlays)
      if (savepoint ? overlay.savepoint === savepoint : overlay.checkouts.has(checkout as object)) return overlay
    return undefined
  }

  #save(name: string, key: string, savepoint: ManagedTransaction | undefined, checkout: object | undefined): void {
    const overlay = this.#find(savepoint, checkout) ?? this.#open(savepoint, checkout)
    overlay.statements.add(key)
    // SET SESSION AUTHORIZATION resets the role.
    const names = (name === 'session_authorization' ? [name, 'role'] : [name]).filter(
      (each) => !overlay.names.has(each),
    )
    for (const each of names) overlay.names.add(each)
    if (names.length > 0) this.#send(this.#connection.adapter.dialect.saveSettings(names, overlay.id))
  }

  /** For a helper such as `select set_tenant($1)`, whose text names no setting. */
  #saveWhatFunctionsSet(savepoint: ManagedTransaction): void {
    const overlay = this.#find(savepoint, undefined) ?? this.#open(savepoint, undefined)
    if (!overlay.hasCalledFunction) this.#send(saveSettingsOfFunctions(overlay.id))
    overlay.hasCalledFunction = true
  }

  /** Only the server knows whether a stored function has changed a setting. */
  #checkFunctionsBefore(call: Call, overlay: Overlay): void {
    const conflict = seenByOtherWork('a setting, through a stored function')
    this.#send(failIfFunctionsChangedSettings(overlay.id), conflict)
    call.onAnswer(() => this.#connection.breakage === conflict && call.rejectWith(conflict))
  }

  #open(savepoint: ManagedTransaction | undefined, checkout: object | undefined): Overlay {
    const checkouts = new Set(savepoint ? [] : [checkout as object])
    const overlay: Overlay = {
      id: ++this.#count,
      savepoint,
      checkouts,
      statements: new Set(),
      names: new Set(),
      hasQueried: false,
    }
    this.#overlays.add(overlay)
    savepoint?.onWorkEnded(() => this.#close(overlay, true))
    return overlay
  }

  #giveToTransaction(name: string | undefined): void {
    for (const overlay of this.#overlays) if (!overlay.savepoint) overlay.names.delete(name as string)
  }

  #close(overlay: Overlay, restores: boolean): void {
    this.#overlays.delete(overlay)
    if (overlay.hasCalledFunction) this.#send(restoreSettingsOfFunctions(overlay.id))
    if (restores && overlay.names.size > 0)
      this.#send(this.#connection.adapter.dialect.restoreSettings([...overlay.names], overlay.id))
  }

  /** In an aborted transaction, the rollback that must follow undoes the setting too. */
  #send(sql: string, failure?: Error): void {
    const connection = this.#connection
    connection
      .queryInTransaction(sql)
      .catch((error) => isAbortedTransaction(error) || connection.breakWith(failure ?? error))
  }
}

function seenByOtherWork(setting: string): Error {
  return settingShared(
    `A statement was sent while other work had its own value for ${setting}, and would have seen that.`,
  )
}

function callsStoredFunction(statement: Statement): boolean {
  const verb = /^\s*(select|call|do)\b/i.exec(statement.text)?.[1]?.toLowerCase()
  if (verb !== 'select') return verb !== undefined
  const { effect } = statement
  return effect !== 'write' && !callsOnlyBuiltIns(effect)
}

function includes({ savepoint, checkouts }: Overlay, { transaction, checkout }: Origin): boolean {
  return savepoint ? transaction.isWithin(savepoint) : checkouts.has(checkout as object)
}
