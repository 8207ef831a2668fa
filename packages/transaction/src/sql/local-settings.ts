// The SQL that gives a statement its sender's settings, local to PostgreSQL's transaction, and what it has left in force.
//
// In a transaction that outlasts the statement, the server keeps two notes for each name, which follow a rollback to a
// savepoint as the setting does. One has the session's own value: RESET would lose what the pool's hooks have set, such as
// a role with fewer rights. The other has the value that we set, by which we notice that a function has changed it.
import { RequestScopeError } from '@request-scope/core'
import { settingConflict, settingsLost } from '../errors.js'
import { areSame, IDENTITY, type Settings, splitSearchPath } from './settings.js'

/** A statement of ours that travels with one of the app's. Its result is hidden from the client. */
export interface OwnStatement {
  readonly text: string
  readonly values?: readonly string[]
  /** Gets the first column of its row. */
  onRow?(value: string): void
}

/** Whether values go as parameters, or as literals for a text that is sent as one simple Query. */
export type Form = 'parameters' | 'literals'

/** All that a statement which reads no rows can depend on. */
const NEEDED_BY_LOCK = ['search_path', 'lock_timeout', 'statement_timeout', ...IDENTITY]

const PROBE = 'request_scope.probe'
const LOST = 'request-scope: the settings were lost'
const CHANGED = 'request-scope: the app changed '

/** The settings of one connection. Each method returns the statements to send ahead of the app's. */
export class LocalSettings {
  /** The forms in which the server has shown that a setting reaches the statement behind it. A proxy may route them apart. */
  readonly #proven = new Set<Form>()
  /** The names that have been set in the open transaction. */
  readonly #changed = new Set<string>()
  /** The session's values of those that SET LOCAL has set, which can save nothing. `undefined` until the server has told. */
  readonly #shown = new Map<string, string | undefined>()
  /** What the transaction's last statement has left in force. `undefined` if it has had none, or if that is not known. */
  #inForce: Settings | undefined
  #hasSnapshot = false

  /** Whether a statement with these settings needs anything ahead of it. */
  isNeededFor(settings: Settings): boolean {
    return settings.size > 0 || this.#changed.size > 0
  }

  isInForce(settings: Settings): boolean {
    return this.#inForce ? areSame(this.#inForce, settings) : this.#changed.size === 0
  }

  /** The session is outside any transaction. */
  reset(): void {
    if (this.#changed.size > 0) {
      this.#changed.clear()
      this.#shown.clear()
    }
    this.#inForce = undefined
    this.#hasSnapshot = false
  }

  /** A text has ended its transaction, if it gets that far. The names stay, since it may fail first. */
  noteEndInText(): void {
    this.#inForce = undefined
    this.#hasSnapshot = false
  }

  /** It brings back the settings of an earlier sender. */
  noteRollbackToSavepoint(): void {
    this.#inForce = undefined
  }

  /** All replies have come. A value that the server has not shown by now was in a packet that failed, and was never changed. */
  noteAllAnswered(): void {
    for (const [name, value] of this.#shown) {
      if (value !== undefined) continue
      this.#shown.delete(name)
      this.#changed.delete(name)
    }
  }

  /** For a statement that has a transaction to itself. */
  forLoneStatement(settings: Settings, form: Form): OwnStatement[] {
    const select = new Select(form)
    for (const name of inOrder(settings)) select.add(set(name, select.value(settings.get(name) as string)))
    return this.#finish(select, settings)
  }

  /** For a statement in a transaction, where others may have other settings. */
  forStatement(settings: Settings, form: Form): OwnStatement[] {
    this.#hasSnapshot = true
    if (!this.isNeededFor(settings)) return []
    const select = new Select(form)
    const names = settings.has('session_authorization') ? new Set([...inOrder(settings), 'role']) : inOrder(settings)
    for (const name of this.#changed) select.add(check(name))
    // The role goes first, since a tenant's may not change the others.
    for (const name of IDENTITY) if (this.#changed.has(name)) this.#restore(name, select)
    for (const name of this.#changed) if (!settings.has(name) && !IDENTITY.includes(name)) this.#restore(name, select)
    for (const name of names) {
      if (!this.#shown.has(name)) select.add(save(name))
      this.#changed.add(name)
    }
    for (const name of names) {
      const value = settings.get(name)
      const inForce = value === undefined ? get(name) : set(name, select.value(value))
      select.add(set(lastSet(name), `pg_catalog.concat('=', ${inForce})`))
    }
    this.#inForce = settings
    return this.#finish(select, settings)
  }

  /**
   * For a statement in a transaction that takes no snapshot, such as LOCK TABLE. Our SELECT would take one, and a repeatable
   * read would then miss what was committed while it waited for the lock. SHOW and SET LOCAL take none.
   */
  forStatementWithoutSnapshot(settings: Settings, form: Form): OwnStatement[] {
    const names = NEEDED_BY_LOCK.filter((name) => settings.has(name))
    const mustRestore = [...this.#changed].some((name) => !names.includes(name))
    if (this.#hasSnapshot || mustRestore || settings.has('session_authorization'))
      return this.forStatement(settings, form)
    const statements: OwnStatement[] = []
    for (const name of names) {
      if (!this.#changed.has(name)) {
        this.#changed.add(name)
        this.#shown.set(name, undefined)
        statements.push({
          text: `show ${name}`,
          onRow: (value) => this.#shown.has(name) && this.#shown.set(name, value),
        })
      }
      const value = settings.get(name) as string
      const list = name === 'search_path' ? splitSearchPath(value) : [value]
      statements.push(
        { text: `set local ${name} = ${list.map(toStringConstant).join(', ') || "''"}` },
        { text: `set local ${lastSet(name)} = '?'` },
      )
    }
    this.#inForce = undefined
    return statements
  }

  /** Why a statement with these settings cannot be sent now, if so. */
  findObstacle(settings: Settings): Error | undefined {
    for (const [name, value] of this.#shown) {
      if (value === undefined && !settings.has(name)) {
        return new RequestScopeError(
          'ERR_SETTING_CONFLICT',
          "A statement with other settings was pipelined behind a transaction's first LOCK TABLE or SHOW. Await that first.",
        )
      }
    }
    return undefined
  }

  #restore(name: string, select: Select): void {
    const shown = this.#shown.get(name)
    // The statement is in the packet of the SHOW, and sets this name again.
    if (shown === undefined && this.#shown.has(name)) return
    const own = shown === undefined ? get(sessionValue(name)) : select.value(shown)
    select.add(`case when ${get(lastSet(name))} <> '' then ${set(name, own)} end`)
    select.add(set(lastSet(name), "''"))
  }

  /** Until a connection has passed the probe, that goes between the settings and the statement, which its failure stops. */
  #finish(select: Select, settings: Settings): OwnStatement[] {
    if (this.#proven.has(select.form) || settings.size === 0) return [select.toStatement()]
    select.add(set(PROBE, select.value('1')))
    const onRow = () => void this.#proven.add(select.form)
    return [select.toStatement(), { text: `select coalesce(nullif(${get(PROBE)}, ''), '${LOST}')::int`, onRow }]
  }
}

/** Our error for a failure of one of our checks in the server. They fail by casting their message to a number. */
export function translateError({ code, message }: { code?: string; message: string }): Error | undefined {
  if (code !== '22P02') return undefined
  if (message.includes(LOST)) return settingsLost()
  const name = new RegExp(`${CHANGED}([\\w$.]+)`).exec(message)?.[1]
  return name === undefined ? undefined : settingConflict(name)
}

class Select {
  readonly form: Form
  readonly #steps: string[] = []
  readonly #values: string[] = []

  constructor(form: Form) {
    this.form = form
  }

  add(step: string): void {
    this.#steps.push(step)
  }

  /** The SQL for a value. A literal means the same under any encoding, and whether or not backslashes escape. */
  value(value: string): string {
    if (this.form === 'parameters') return `$${this.#values.push(value)}`
    return `pg_catalog.convert_from(pg_catalog.decode('${Buffer.from(value).toString('hex')}', 'hex'), 'UTF8')`
  }

  /**
   * The calls are in the select list: PostgreSQL promises none in WHERE, and version 19 leaves them out. FOR UPDATE locks
   * nothing here. It has Pgpool-II keep the transaction on the primary, whichever functions it is told are writes.
   */
  toStatement(): OwnStatement {
    return { text: `select array[${this.#steps.join(', ')}]::text[] for update`, values: this.#values }
  }
}

/** The role comes last, since it may not change the others. */
function inOrder(settings: Settings): string[] {
  const names = [...settings.keys()].filter((name) => !IDENTITY.includes(name))
  return [...names, ...IDENTITY.filter((name) => settings.has(name))]
}

export const set = (name: string, sql: string) => `pg_catalog.set_config('${name}', ${sql}, true)`
export const get = (name: string) => `pg_catalog.current_setting('${name}', true)`
const sessionValue = (name: string) => `request_scope.own.${name}`

/** It is empty or missing while the session's value is in force. Otherwise it is `=` and our value, or `?` after SET LOCAL. */
const lastSet = (name: string) => `request_scope.set.${name}`

function save(name: string): string {
  return `case when coalesce(${get(lastSet(name))}, '') = '' then ${set(sessionValue(name), `pg_catalog.concat(${get(name)})`)} end`
}

function check(name: string): string {
  const last = get(lastSet(name))
  const failure = `pg_catalog.concat('${CHANGED}${name}')::int::text`
  return `case when ${last} like '=%' and ${last} <> pg_catalog.concat('=', ${get(name)}) then ${failure} end`
}

/** For SET, which takes no function. It is all ASCII, and means the same whether or not backslashes escape. */
function toStringConstant(value: string): string {
  const escapeCharacter = (character: string) => `\\U${character.codePointAt(0)?.toString(16).padStart(8, '0')}`
  return `E'${value.replace(/\W/gu, escapeCharacter)}'`
}
