// For pg 8.11 and later. Writes what must go ahead of a statement in that statement's own packet: its settings, and the
// BEGIN of a transaction that it is the first of.
//
// It sits on the client's queue and its `connection`, below tracers and whatever wraps `query`, so nothing goes around it.
// A simple Query must never follow an Execute without a Sync: PostgreSQL 18 would leave the transaction open, settings and all.
import { setMethod } from '../../connection/patch.js'
import { ambiguousText, searchPathIgnored, settingConflict } from '../../errors.js'
import { LocalSettings, type OwnStatement, translateError } from '../../sql/local-settings.js'
import { postgres } from '../../sql/postgres.js'
import { findSettingChanges } from '../../sql/setting-changes.js'
import { IDENTITY, NO_SETTINGS, type Settings } from '../../sql/settings.js'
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

const WRITER = Symbol('request-scope.writer')
const SUBMIT = Symbol('request-scope.submit')
const UNCHANGED: Reply = {}
const BEGIN: OwnStatement = { text: 'begin' }
const COMMIT = encode({ text: 'commit' })
const WITHOUT_SETTINGS: Terms = { settings: NO_SETTINGS }

type Terms = Pick<Sender, 'settings' | 'error' | 'isPoolHook'>

/** The BEGIN of a transaction that has sent nothing yet, and the SET TRANSACTION that a library sends after it. */
interface HeldBegin {
  readonly statements: OwnStatement[]
  onFailure(error: Error): void
}

/** Returns the client's writer, if it has one. It works on a handle too. */
export function findWriter(client: PgClient): Writer | undefined {
  return (client.connection as { [WRITER]?: Writer } | undefined)?.[WRITER]
}

/** Returns `undefined` for a client of a kind that cannot have one, such as pg-native's. */
export function ensureWriter(client: PgClient): Writer | undefined {
  const known = findWriter(client)
  if (known) return known
  const protocol = client.connection
  const queue = client._queryQueue ?? client.queryQueue
  if (typeof protocol?.parse !== 'function' || !Array.isArray(queue)) return undefined

  const writer = new Writer(client, protocol)
  function push(query: QueuedQuery & { [SUBMIT]?: Submit }): number {
    const { source } = writer
    if (source || writer.holdsBegin) {
      const terms = source ? takeSender(source, client) : WITHOUT_SETTINGS
      // A query that has timed out in the queue still has the `submit` of its last sender.
      const submit = query[SUBMIT] ?? query.submit
      query[SUBMIT] = submit
      setMethod(query, 'submit', () => {
        query.submit = submit
        return writer.submit(query, terms)
      })
    }
    return Array.prototype.push.call(queue, query)
  }
  Object.defineProperty(queue, 'push', { value: push, configurable: true, writable: true })
  Object.defineProperty(protocol, WRITER, { value: writer })
  return writer
}

class Writer {
  /** Where each statement's settings come from, once the client has them. */
  source: SettingsSource | undefined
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
  #heldBegin: HeldBegin | undefined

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

  get holdsBegin(): boolean {
    return this.#heldBegin !== undefined
  }

  /** Tells whether it will send `text` with the next statement. A pipeline could have a second one out before it has failed. */
  holdBegin(text: string, onFailure: HeldBegin['onFailure']): boolean {
    if (this.#isPipelined) return false
    this.#heldBegin ??= { statements: [], onFailure }
    this.#heldBegin.statements.push({ text })
    return true
  }

  /** Tells whether there was one, in which case the server has never heard of the transaction. */
  dropBegin(): boolean {
    return this.#takeBegin() !== undefined
  }

  /** Like pg's `submit`, it returns the error for a query that is not sent. */
  submit(query: QueuedQuery, terms: Terms): unknown {
    const local = this.#local
    const { settings, error } = terms
    if (this.#replies.isIdle !== undefined) local.noteAllAnswered()
    const isIdle = this.#replies.isIdle ?? this.#willBeIdle
    if (isIdle) local.reset()
    this.#willBeIdle = isIdle
    const isLone = isIdle && !this.holdsBegin

    const text = this.#textOf(query)
    // A submittable of the app's own may have any statement, and not show it.
    const parts = text === '' && !isQuery(query) ? ONE_QUERY : splitText(text)
    // A COMMIT that was held back would leave its transaction open.
    const refusal = parts?.every(isControl) ? undefined : this.#findRefusal(terms, text, query)
    if (refusal) return refusal
    if (!parts && (settings.size > 0 || (this.source && !isLone))) return ambiguousText()

    const isStream = !isQuery(query) && !isCursor(query)
    if (isStream && (this.holdsBegin || (local.isNeededFor(settings) && parts?.some(readsData))))
      return this.#submitStream(query, settings, isLone)
    const needsText = !parts || parts.length > 1 || parts[0]?.kind === 'copy'
    // The server parses such a text whole. After a syntax error it would be in no transaction, and the next statement would commit.
    if (needsText && this.holdsBegin) return this.#submitAfter([], false, () => this.submit(query, terms))

    return this.#submitWith(query, (simpleText) => {
      this.#predict(text, parts)
      if (parts?.[0]?.kind === 'commit' && !isIdle && !error) this.#writeForCommit(settings)
      if (!parts) return this.#sendUnchanged()
      if (simpleText !== undefined && needsText && !error) return this.#writeIntoText(simpleText, parts, settings)
      return this.#writeAhead(parts[0], simpleText, settings, isLone)
    })
  }

  #textOf({ text, name = '', cursor }: QueuedQuery): string {
    const { parsedStatements, submittedNamedStatements } = this.#protocol
    const found = text || cursor?.text || parsedStatements[name] || submittedNamedStatements?.[name]
    return typeof found === 'string' ? found : ''
  }

  #findRefusal({ settings, error, isPoolHook }: Terms, text: string, query: QueuedQuery): object | undefined {
    if (error) return error
    if (settings.has('search_path') && this.source?.ignoresSearchPath?.(text)) return searchPathIgnored()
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
  #writeAhead(part: Part | undefined, text: string | undefined, settings: Settings, isLone: boolean): boolean {
    const own = part ? this.#prepareFor(part, settings, isLone) : []
    if (own.length === 0 && !this.holdsBegin) return this.#sendUnchanged()
    this.#mustCommit = isLone
    this.#write(isLone ? this.#replyToLoneStatement(own) : { own, mapError: toOwnError })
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
  #prepareFor(part: Part, settings: Settings, isLone: boolean): OwnStatement[] {
    if (!isLone) return prepareFor(part, settings, this.#local, 'parameters')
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
    this.#write({ own, continues: () => true, mapError })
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
  #submitStream(query: QueuedQuery, settings: Settings, isLone: boolean): undefined {
    return this.#submitAfter(this.#prepareFor(ONE_QUERY[0] as Part, settings, isLone), isLone, () => {
      // The COMMIT goes in its text, so that nothing of ours is in flight when the stream ends.
      this.#mustCommit = isLone
      this.#replies.expect(isLone ? this.#replyToLoneStatement([]) : UNCHANGED)
      return query.submit(this.#protocol)
    })
  }

  /** Gives our statements a round trip of their own. If they fail, the query gets that error, and `submit` is not called. */
  #submitAfter(own: OwnStatement[], isLone: boolean, submit: () => unknown): undefined {
    const protocol = this.#protocol
    const continues = (hasFailed: boolean, status: string) => {
      if (hasFailed) return isLone && this.#rollBackIfOpen(hasFailed, status)
      const refusal = submit()
      if (refusal) {
        protocol.emit('errorMessage', refusal)
        protocol.sync()
      }
      return true
    }
    protocol.stream.cork?.()
    this.#write({ own, continues, mapError: toOwnError })
    protocol.sync()
    protocol.stream.uncork?.()
  }

  /** Writes the reply's own statements, behind the BEGIN that is being held, if any. */
  #write(given: Reply): void {
    const begin = this.#takeBegin()
    const reply = begin ? withBegin(given, begin) : given
    this.#replies.expect(reply)
    for (const statement of reply.own ?? []) this.#writeBytes(encode(statement as OwnStatement))
  }

  #takeBegin(): HeldBegin | undefined {
    const begin = this.#heldBegin
    this.#heldBegin = undefined
    return begin
  }

  #writeBytes(bytes: Buffer): void {
    const { stream } = this.#protocol
    if (stream.writable) stream.write(bytes)
  }

  #predict(text: string, parts: readonly Part[] | undefined): void {
    const kind = parts?.[0]?.kind
    if (!parts || parts.some((part) => part.kind === 'begin')) this.#willBeIdle = false
    else if (kind === 'commit' || kind === 'rollback') this.#willBeIdle ||= readStatement(text, postgres).isBare
  }
}

/** After a failed BEGIN the server is in no transaction, so its owner must hear of that before pg sends the next statement. */
function withBegin(reply: Reply, { statements, onFailure }: HeldBegin): Reply {
  function mapError(error: ServerError, results: number): object | undefined {
    if (results < statements.length) onFailure(error as Error)
    return reply.mapError?.(error, results)
  }
  return { ...reply, own: [...statements, ...(reply.own ?? [])], mapError }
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
