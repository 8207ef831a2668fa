// For pg 8.11 and later. Writes each statement's settings ahead of it, in the same packet and the same transaction.
//
// It sits on the client's queue and its `connection`, below tracers and whatever wraps `query`, so nothing goes around it.
// A simple Query must never follow an Execute without a Sync: PostgreSQL 18 would leave the transaction open, settings and all.
import { setMethod } from '../../connection/patch.js'
import { settingConflict } from '../../errors.js'
import { LocalSettings, type OwnStatement, translateError } from '../../sql/local-settings.js'
import { postgres } from '../../sql/postgres.js'
import { findSettingChanges } from '../../sql/setting-changes.js'
import { IDENTITY, type Settings } from '../../sql/settings.js'
import {
  insertSettings,
  isControl,
  ONE_QUERY,
  type Part,
  prepareFor,
  readsData,
  splitText,
} from '../../sql/settings-in-text.js'
import { readStatement } from '../../sql/statement.js'
import type { SettingsSource } from '../../transaction/settings-source.js'
import type { PgClient, Protocol, QueuedQuery } from './internals.js'
import { encode } from './messages.js'
import { Replies, type Reply, type ServerError } from './replies.js'
import { type Sender, takeSender } from './sender.js'

type Submit = QueuedQuery['submit']

const SOURCE = Symbol('request-scope.settings')
const SUBMIT = Symbol('request-scope.submit')
const UNCHANGED: Reply = {}
const BEGIN: OwnStatement = { text: 'begin' }
const COMMIT = encode({ text: 'commit' })

/** Present if the client has settings. It works on a handle too. */
export function settingsSourceOf(client: PgClient): SettingsSource | undefined {
  return (client.connection as { [SOURCE]?: SettingsSource } | undefined)?.[SOURCE]
}

/** Tells whether the client is of a kind that can take them. pg-native is not. */
export function applySettings(client: PgClient, source: SettingsSource): boolean {
  const known = settingsSourceOf(client)
  if (known) return known === source
  const protocol = client.connection
  const queue = client._queryQueue ?? client.queryQueue
  if (typeof protocol?.parse !== 'function' || !Array.isArray(queue)) return false

  const writer = new Writer(client, protocol)
  function push(query: QueuedQuery & { [SUBMIT]?: Submit }): number {
    const sender = takeSender(source, client)
    // A query that has timed out in the queue still has the `submit` of its last sender.
    const submit = query[SUBMIT] ?? query.submit
    query[SUBMIT] = submit
    setMethod(query, 'submit', () => {
      query.submit = submit
      return writer.submit(query, sender)
    })
    return Array.prototype.push.call(queue, query)
  }
  Object.defineProperty(queue, 'push', { value: push, configurable: true, writable: true })
  Object.defineProperty(protocol, SOURCE, { value: source })
  return true
}

class Writer {
  readonly #protocol: Protocol
  readonly #replies: Replies
  readonly #isPipelined: boolean
  readonly #local = new LocalSettings()
  /** For a pipeline: whether the statements so far are sure to leave the session outside a transaction. */
  #willBeIdle = false
  /** Runs ahead of the first message of the query that is being submitted. If that is a simple Query, it gets the text. */
  #onWrite: ((text?: string) => boolean) | undefined
  /** Whether we have begun a transaction for one statement, whose Sync or simple Query is yet to be written. */
  #mustCommit = false

  constructor(client: PgClient, protocol: Protocol) {
    this.#protocol = protocol
    this.#replies = new Replies(protocol, client._txStatus ?? 'I')
    this.#isPipelined = client.pipeline === true
    // A pipeline may have statements in flight. While it connects, it has no status and is not ready.
    const running = client._txStatus && !client.readyForQuery ? 1 : 0
    const inFlight = this.#isPipelined ? (client._sentQueryQueue?.length ?? 0) + running : 0
    for (let count = 0; count < inFlight; count++) this.#replies.expect(UNCHANGED)

    for (const name of ['parse', 'bind', 'query'] as const) {
      const write = protocol[name] as (message: unknown) => void
      protocol[name] = (message: unknown) => {
        const onWrite = this.#onWrite
        this.#onWrite = undefined
        const text = name === 'query' ? (message as string) : undefined
        if (onWrite?.(text)) return
        write.call(protocol, text !== undefined && this.#takeCommit() ? `${text}\n;commit` : message)
      }
    }
    const { sync } = protocol
    protocol.sync = () => (this.#takeCommit() ? this.#commitAndSync(() => sync.call(protocol)) : sync.call(protocol))
  }

  /** Like pg's `submit`, it returns the error for a query that is not sent. */
  submit(query: QueuedQuery, sender: Sender): unknown {
    const local = this.#local
    const { settings, error } = sender
    if (this.#replies.isIdle !== undefined) local.noteAllAnswered()
    const isIdle = this.#replies.isIdle ?? this.#willBeIdle
    if (isIdle) local.reset()
    this.#willBeIdle = isIdle

    const text = this.#textOf(query)
    let parts: readonly Part[]
    try {
      // A submittable of the app's own may have any statement, and not show it.
      parts = text === '' && !isQuery(query) ? ONE_QUERY : splitText(text)
    } catch (refusal) {
      if (error || settings.size > 0 || !isIdle) return error ?? refusal
      this.#willBeIdle = false
      return this.#submitWith(query, () => this.#sendUnchanged())
    }
    // A COMMIT that was held back would leave its transaction open.
    const refusal = parts.every(isControl) ? undefined : this.#findRefusal(sender, text, query)
    if (refusal) return refusal

    if (local.isNeededFor(settings) && !isQuery(query) && !isCursor(query) && parts.some(readsData))
      return this.#submitStream(query, settings, isIdle)
    return this.#submitWith(query, (simpleText) => {
      this.#predict(text, parts)
      if (parts[0]?.kind === 'commit' && !isIdle && !error) this.#writeForCommit(settings)
      const needsText = parts.length > 1 || parts[0]?.kind === 'copy'
      if (simpleText !== undefined && needsText && !error) return this.#writeIntoText(simpleText, parts, settings)
      return this.#writeAhead(parts[0], simpleText, settings, isIdle)
    })
  }

  #textOf({ text, name = '', cursor }: QueuedQuery): string {
    const { parsedStatements, submittedNamedStatements } = this.#protocol
    const found = text || cursor?.text || parsedStatements[name] || submittedNamedStatements?.[name]
    return typeof found === 'string' ? found : ''
  }

  #findRefusal({ settings, error, isPoolHook }: Sender, text: string, query: QueuedQuery): object | undefined {
    if (error) return error
    if (settings.size > 0 && !isPoolHook) {
      for (const { name } of findSettingChanges(text, postgres, (query.cursor ?? query).values)) {
        const isGiven = (each: string) => settings.has(each)
        if (name && (IDENTITY.includes(name) ? IDENTITY : [name]).some(isGiven)) return settingConflict(name)
      }
    }
    return this.#local.findObstacle(settings)
  }

  /** Nothing is written for a query that pg itself refuses. */
  #submitWith(query: QueuedQuery, onWrite: (text?: string) => boolean): unknown {
    const { stream } = this.#protocol
    this.#onWrite = onWrite
    stream.cork?.()
    try {
      return query.submit(this.#protocol)
    } finally {
      this.#onWrite = undefined
      stream.uncork?.()
    }
  }

  #sendUnchanged(): false {
    this.#replies.expect(UNCHANGED)
    return false
  }

  /** Tells whether it has written the statement too. `text` is that of a simple Query. */
  #writeAhead(part: Part | undefined, text: string | undefined, settings: Settings, isIdle: boolean): boolean {
    const own = part ? this.#prepareFor(part, settings, isIdle) : []
    if (own.length === 0) return this.#sendUnchanged()
    this.#write(own)
    this.#mustCommit = isIdle
    this.#replies.expect(isIdle ? this.#replyToLoneStatement(own) : { own, mapError: toOwnError })
    if (text === undefined) return false
    const protocol = this.#protocol
    protocol.parse({ text })
    protocol.bind({ values: [] })
    protocol.describe({ type: 'P' })
    protocol.execute()
    protocol.sync()
    return true
  }

  /**
   * A statement outside any transaction gets a real one. In the implicit one, Pgpool-II would send the settings to the
   * primary and the read to a standby, and on PostgreSQL 15 a procedure could commit and go on without them.
   */
  #prepareFor(part: Part, settings: Settings, isIdle: boolean): OwnStatement[] {
    if (!isIdle) return prepareFor(part, settings, this.#local, 'parameters')
    return settings.size > 0 && readsData(part) ? [BEGIN, ...this.#local.forLoneStatement(settings, 'parameters')] : []
  }

  #replyToLoneStatement(own: OwnStatement[]): Reply {
    const continues = this.#isPipelined ? () => true : this.#rollBackIfOpen
    return { own, commits: true, mapError: explain, continues }
  }

  /** After an error the server has skipped our COMMIT. */
  readonly #rollBackIfOpen = (_hasFailed: boolean, status: string): boolean => {
    if (status !== 'I') this.#sendAlone('rollback')
    return status !== 'I'
  }

  #takeCommit(): boolean {
    const mustCommit = this.#mustCommit
    this.#mustCommit = false
    return mustCommit
  }

  /** A pipeline cannot wait to hear of an error. The server never skips a simple Query, and takes this one for a ROLLBACK then. */
  #commitAndSync(sync: () => void): void {
    if (!this.#isPipelined) this.#writeBytes(COMMIT)
    sync()
    if (this.#isPipelined) this.#sendAlone('commit')
  }

  #sendAlone(text: string): void {
    this.#replies.expect({ own: [{ text }] })
    this.#protocol.query(text)
  }

  /** Deferred triggers run now. With a Sync of their own, the settings cannot keep the COMMIT from ending the transaction. */
  #writeForCommit(settings: Settings): void {
    const own = this.#local.isInForce(settings) ? [] : this.#local.forStatement(settings, 'parameters')
    if (own.length === 0) return
    const mapError = (error: ServerError) => (error.code === '25P02' ? undefined : toOwnError(error))
    this.#replies.expect({ own, continues: () => true, mapError })
    this.#write(own)
    this.#protocol.sync()
  }

  #writeIntoText(text: string, parts: readonly Part[], settings: Settings): true {
    const { sql, own, findPosition } = insertSettings(text, parts, settings, this.#local)
    function mapError(error: ServerError): object {
      if (error.position) error.position = findPosition(Number(error.position))?.toString()
      return toOwnError(error)
    }
    this.#replies.expect({ own, mapError })
    this.#protocol.query(sql)
    return true
  }

  /** pg-copy-streams reads the socket itself, so our replies must have come before it starts. */
  #submitStream(query: QueuedQuery, settings: Settings, isIdle: boolean): undefined {
    const protocol = this.#protocol
    const start = (hasFailed: boolean, status: string) => {
      if (hasFailed) return isIdle && this.#rollBackIfOpen(hasFailed, status)
      // The COMMIT goes in its text, so that nothing of ours is in flight when the stream ends.
      this.#mustCommit = isIdle
      this.#replies.expect(isIdle ? this.#replyToLoneStatement([]) : UNCHANGED)
      const refusal = query.submit(protocol)
      if (refusal) {
        protocol.emit('errorMessage', refusal)
        protocol.sync()
      }
      return true
    }
    const own = this.#prepareFor(ONE_QUERY[0] as Part, settings, isIdle)
    this.#replies.expect({ own, continues: start, mapError: toOwnError })
    protocol.stream.cork?.()
    this.#write(own)
    protocol.sync()
    protocol.stream.uncork?.()
  }

  #write(statements: OwnStatement[]): void {
    for (const statement of statements) this.#writeBytes(encode(statement))
  }

  #writeBytes(bytes: Buffer): void {
    const { stream } = this.#protocol
    if (stream.writable) stream.write(bytes)
  }

  #predict(text: string, parts: readonly Part[]): void {
    const kind = parts[0]?.kind
    if (parts.some((part) => part.kind === 'begin')) this.#willBeIdle = false
    else if (kind === 'commit' || kind === 'rollback') this.#willBeIdle ||= readStatement(text, postgres).isBare
  }
}

const isQuery = (query: QueuedQuery) => typeof query.requiresPreparation === 'function'

/** Of pg-cursor or pg-query-stream. */
const isCursor = (query: QueuedQuery) => '_portal' in (query.cursor ?? query)

const toOwnError = (error: ServerError): object => translateError(error) ?? error

/** For a statement that cannot run in a transaction, or that tries to end it. */
function explain(error: ServerError): object {
  if (error.code === '25001' || error.code === '2D000')
    error.message +=
      ". The option 'settings' runs each statement in a transaction. Send this one inside db.withoutSettings()."
  return toOwnError(error)
}
