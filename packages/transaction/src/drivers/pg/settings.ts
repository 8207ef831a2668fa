// For pg 8.11 and later. Writes each statement's settings ahead of it, in the same packet and the same transaction.
//
// It sits on the client's queue and its `connection`, below tracers and whatever wraps `query`, so nothing goes around it.
// A simple Query must never follow an Execute without a Sync: PostgreSQL 18 would leave the transaction open, settings and all.
import {
  areSame,
  ignore,
  insertSettings,
  isControl,
  NO_SETTINGS,
  ONE_QUERY,
  type Part,
  postgres,
  readStatement,
  readsData,
  type Settings,
  type SettingsFunction,
  setMethod,
  splitText,
  writeSettings,
} from '../api.js'
import type { PgClient, Protocol, QueuedQuery } from './internals.js'
import { Replies, type Reply, type ServerError } from './replies.js'
import { type Sender, takeSender } from './sender.js'

type Submit = QueuedQuery['submit']

const SETTINGS = Symbol('request-scope.settings')
const SUBMIT = Symbol('request-scope.submit')
const UNCHANGED: Reply = {}
const AFTER_SETTINGS: Reply = { hidden: [0] }
const AFTER_SETTINGS_ALONE: Reply = { hidden: [0], mapError: explain }

/** Present if the client has settings. It works on a handle too. */
export function settingsFunctionOf(client: PgClient): SettingsFunction | undefined {
  return (client.connection as { [SETTINGS]?: SettingsFunction } | undefined)?.[SETTINGS]
}

/** Tells whether the client is of a kind that can take them. pg-native is not. */
export function applySettings(client: PgClient, settingsOf: SettingsFunction): boolean {
  const known = settingsFunctionOf(client)
  if (known) return known === settingsOf
  const protocol = client.connection
  const queue = client._queryQueue ?? client.queryQueue
  if (typeof protocol?.parse !== 'function' || !Array.isArray(queue)) return false

  const writer = new SettingsWriter(client, protocol)
  function push(query: QueuedQuery & { [SUBMIT]?: Submit }): number {
    const sender = takeSender(settingsOf)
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
  Object.defineProperty(protocol, SETTINGS, { value: settingsOf })
  return true
}

class SettingsWriter {
  readonly #protocol: Protocol
  readonly #replies: Replies
  /** The names that have been set in the open transaction. */
  readonly #changed = new Set<string>()
  /** What its last statement has left in force. `undefined` if it has had none, or if that is not known. */
  #inForce: Settings | undefined
  /** For a pipeline: whether the statements so far are sure to leave the session outside a transaction. */
  #willBeIdle = false
  /** Runs ahead of the first message of the query that is being submitted. If that is a simple Query, it gets the text. */
  #onWrite: ((text?: string) => unknown) | undefined

  constructor(client: PgClient, protocol: Protocol) {
    this.#protocol = protocol
    this.#replies = new Replies(protocol, client._txStatus ?? 'I')
    // A pipeline may have statements in flight. While it connects, it has no status and is not ready.
    const running = client._txStatus && !client.readyForQuery ? 1 : 0
    const inFlight = client.pipeline ? (client._sentQueryQueue?.length ?? 0) + running : 0
    for (let count = 0; count < inFlight; count++) this.#replies.expect(UNCHANGED)
    for (const name of ['parse', 'bind', 'query'] as const) {
      const write = protocol[name] as (message: unknown) => void
      protocol[name] = (message: unknown) => {
        const onWrite = this.#onWrite
        this.#onWrite = undefined
        const isReplaced = onWrite?.(name === 'query' ? (message as string) : undefined) === true
        if (!isReplaced) write.call(protocol, message)
      }
    }
  }

  /** Like pg's `submit`, it returns the error for a query that is not sent. */
  submit(query: QueuedQuery, { settings, error }: Sender): unknown {
    const isIdle = this.#replies.isIdle ?? this.#willBeIdle
    if (isIdle) {
      if (this.#changed.size > 0) this.#changed.clear()
      this.#inForce = undefined
    }
    this.#willBeIdle = isIdle
    const text = this.#textOf(query)
    let parts: readonly Part[]
    try {
      // A submittable of the app's own may have any statement, and not show it.
      parts = text === '' && !isQuery(query) ? ONE_QUERY : splitText(text)
    } catch (refusal) {
      if (error || settings.size > 0 || !isIdle) return error ?? refusal
      this.#willBeIdle = false
      return this.#submitWith(query, () => this.#replies.expect(UNCHANGED))
    }
    // A COMMIT that was held back would leave its transaction open, so it goes with the defaults.
    if (error && parts.some(readsData)) return error

    const hasWork = settings.size > 0 || this.#changed.size > 0
    if (hasWork && !isQuery(query) && !isCursor(query) && parts.some(readsData))
      return this.#submitStream(query, settings, isIdle)

    // On PostgreSQL 15 a procedure could commit, and go on without the settings.
    const needsBlock = isIdle && settings.size > 0 && parts[0]?.kind === 'routine' && parts.length === 1
    const syncsAtOnce = isQuery(query) && !query.rows
    let mustCommit = false
    return this.#submitWith(
      query,
      (simpleText) => {
        const isReplaced = this.#writeAhead(parts, simpleText, settings, isIdle, needsBlock, syncsAtOnce)
        mustCommit = needsBlock && syncsAtOnce && !isReplaced
        this.#predict(text, parts)
        return isReplaced
      },
      () => mustCommit && this.#commit(),
    )
  }

  #textOf({ text, name = '', cursor }: QueuedQuery): string {
    const { parsedStatements, submittedNamedStatements } = this.#protocol
    const found = text || cursor?.text || parsedStatements[name] || submittedNamedStatements?.[name]
    return typeof found === 'string' ? found : ''
  }

  /** Nothing is written for a query that pg itself refuses. */
  #submitWith(query: QueuedQuery, onWrite: (text?: string) => unknown, after: () => unknown = ignore): unknown {
    const { stream } = this.#protocol
    this.#onWrite = onWrite
    stream.cork?.()
    try {
      const refusal = query.submit(this.#protocol)
      after()
      return refusal
    } finally {
      this.#onWrite = undefined
      stream.uncork?.()
    }
  }

  /** Tells whether it has written the statement too. `text` is that of a simple Query. */
  #writeAhead(
    parts: readonly Part[],
    text: string | undefined,
    settings: Settings,
    isIdle: boolean,
    needsBlock: boolean,
    syncsAtOnce: boolean,
  ): boolean {
    const kind = parts[0]?.kind
    if (kind === 'commit' && !isIdle) this.#writeForCommit(settings)
    if (text !== undefined && (parts.length > 1 || kind === 'routine' || kind === 'copy'))
      return this.#writeIntoText(text, parts, settings, isIdle)

    const wanted = kind === 'set' ? NO_SETTINGS : settings
    if (!parts[0] || isControl(parts[0]) || (wanted.size === 0 && this.#changed.size === 0)) {
      this.#replies.expect(UNCHANGED)
      if (parts[0] && !isControl(parts[0])) this.#inForce = wanted
      return false
    }
    if (needsBlock) {
      this.#execute('begin')
      this.#replies.expect({ hidden: [0, 1], mapError: explain, next: syncsAtOnce ? ignore : () => this.#commit() })
    } else this.#replies.expect(isIdle ? AFTER_SETTINGS_ALONE : AFTER_SETTINGS)
    this.#writeSettings(wanted, isIdle)
    if (text === undefined) return false
    this.#execute(text, [], true)
    this.#protocol.sync()
    return true
  }

  /** Deferred triggers run now. With a Sync of their own, the settings cannot keep the COMMIT from ending the transaction. */
  #writeForCommit(settings: Settings): void {
    const isInForce = this.#inForce ? areSame(this.#inForce, settings) : this.#changed.size === 0
    if (isInForce) return
    this.#replies.expect({
      hidden: 'all',
      next: ignore,
      mapError: (error) => (error.code === '25P02' ? undefined : error),
    })
    this.#writeSettings(settings, false)
    this.#protocol.sync()
  }

  #writeIntoText(text: string, parts: readonly Part[], settings: Settings, isIdle: boolean): true {
    const { sql, ownResults, inForce, findPosition } = insertSettings(text, parts, settings, this.#changed)
    function mapError(error: ServerError): ServerError {
      if (error.position) error.position = findPosition(Number(error.position))?.toString()
      return isIdle && parts.length === 1 && ownResults.length > 0 ? explain(error) : error
    }
    this.#inForce = inForce
    this.#replies.expect({ hidden: ownResults, mapError })
    this.#protocol.query(sql)
    return true
  }

  /** pg-copy-streams reads the socket itself, so our replies must have come before it starts. */
  #submitStream(query: QueuedQuery, settings: Settings, isIdle: boolean): undefined {
    const protocol = this.#protocol
    const end = () => {
      if (isIdle) return this.#commit()
      this.#replies.expect(UNCHANGED)
      protocol.sync()
    }
    const start = (hasFailed: boolean) => {
      if (hasFailed) return end()
      this.#replies.expect(isIdle ? { next: end } : UNCHANGED)
      const refusal = query.submit(protocol)
      if (!refusal) return
      protocol.emit('errorMessage', refusal)
      protocol.sync()
    }
    this.#replies.expect({ hidden: 'all', next: start })
    protocol.stream.cork?.()
    if (isIdle) this.#execute('begin')
    this.#writeSettings(settings, isIdle)
    protocol.sync()
    protocol.stream.uncork?.()
  }

  /** Ends a transaction of our own. After an error, it rolls back. */
  #commit(): void {
    this.#replies.expect({ hidden: 'all' })
    this.#protocol.query('commit')
  }

  #writeSettings(settings: Settings, isIdle: boolean): void {
    const values: string[] = []
    const sql = writeSettings(settings, isIdle ? undefined : this.#changed, (value) => `$${values.push(value)}`)
    this.#execute(sql, values)
    this.#inForce = settings
  }

  #execute(text: string, values: string[] = [], describes = false): void {
    const protocol = this.#protocol
    protocol.parse({ text })
    protocol.bind({ values })
    if (describes) protocol.describe({ type: 'P' })
    protocol.execute()
  }

  #predict(text: string, parts: readonly Part[]): void {
    const kind = parts[0]?.kind
    if (parts.some((part) => part.kind === 'begin')) this.#willBeIdle = false
    else if (kind === 'commit' || kind === 'rollback') this.#willBeIdle ||= readStatement(text, postgres).isBare
    // A rollback to a savepoint brings back the settings of an earlier sender.
    if (kind === 'control' && readStatement(text, postgres).kind === 'rollback to') this.#inForce = undefined
  }
}

const isQuery = (query: QueuedQuery) => typeof query.requiresPreparation === 'function'
/** Of pg-cursor or pg-query-stream. */
const isCursor = (query: QueuedQuery) => '_portal' in (query.cursor ?? query)

/** For a statement that cannot run in a transaction, or that tries to end it. */
function explain(error: ServerError): ServerError {
  if (error.code === '25001' || error.code === '2D000') {
    error.message +=
      ". The option 'settings' runs each statement in a transaction. Send this one inside runOutsideScope(), or from a " +
      'branch that has no settings.'
  }
  return error
}
