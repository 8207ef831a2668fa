// For mysql2 3.9 and later, on the connection with callbacks, which lies under the one with promises. It uses the
// `createQuery` and `onResult` that mysql2's own pool uses, and makes a second connection from the first one's `config`.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import type { Scope } from '@request-scope/core'
import { COMMIT_TIMEOUT_MS, type ConnectionAdapter, type ConnectionControl } from '../../connection/adapter.js'
import { type Answer, type Call, ignore, type OnAnswer, replaceNow } from '../../connection/call.js'
import { userOf } from '../../connection/handle.js'
import { setMethod } from '../../connection/patch.js'
import { warnOfFailedCancel } from '../../errors.js'
import type { Rows } from '../../sql/dialect.js'
import { mysql } from '../../sql/mysql.js'
import { describeOperation, readStatement, type Statement } from '../../sql/statement.js'
import { type Callback, callBack } from '../callbacks.js'

interface Command extends EventEmitter {
  sql: string
  timeout?: number | undefined
  onResult?: Callback | undefined
  _connection?: unknown
}

type Method = (...args: unknown[]) => Command

export interface MysqlConnection extends EventEmitter {
  query: Method
  execute: Method
  prepare(options: unknown, callback?: Callback): unknown
  promise(implementation?: unknown): object
  release(): void
  destroy(): void
  threadId: number
  config: { stream?: unknown }
  stream: Socket
}

interface ConnectionClass {
  new (options: { config: object }): MysqlConnection
  createQuery(...args: unknown[]): Command
}

const WHICH_SERVER = "select concat_ws(' ', @@hostname, @@port, @@server_id) as name"
const MAX_WAIT_MS = 1000
const SERVER_STATUS_IN_TRANSACTION = 1
/** They call `this.query`, or wrap `this`. */
const GO_THROUGH_HANDLE = new Set<unknown>(['beginTransaction', 'commit', 'rollback', 'promise'])
/** They send no SQL, and yet the server rolls back and goes on with autocommit. */
const RESET_THE_SESSION = new Set<unknown>(['changeUser', 'reset'])

/** Behind a load balancer a second connection may reach another server, where the same id is someone else's. */
const serverNames = new WeakMap<MysqlConnection, Promise<unknown>>()

export function isMysqlConnection(value: unknown): value is MysqlConnection {
  return ['threadId', 'stream', 'execute'].every((name) => name in Object(value))
}

export function createMysqlAdapter(connection: MysqlConnection): ConnectionAdapter {
  const query = connection.query.bind(connection)
  const execute = connection.execute.bind(connection)
  const createQuery = (...args: unknown[]) => (connection.constructor as ConnectionClass).createQuery(...args)

  function toCall(method: string, args: unknown[]): Call {
    const [first, second, third] = args
    if (method === 'query') {
      const isCommand = typeof Object(first).stream === 'function'
      const command = isCommand ? (first as Command) : createQuery(first, second, third, connection.config)
      return new CommandCall(command, () => query(command))
    }
    // `execute` makes its command and sends it in one go. So the caller gets a query that is never sent, as a relay.
    const callback = [second, third].find((arg) => typeof arg === 'function')
    const relay = createQuery(Object(first).sql ?? first, undefined, callback, connection.config)
    return new CommandCall(relay, () => {
      const command = execute(first, callback === second ? undefined : second, relay.onResult)
      relay._connection = connection
      for (const event of ['fields', 'result', 'error', 'end'])
        command.on(event, (...data) => relay.emit(event, ...data))
    })
  }

  function toResetCall(method: string, args: unknown[]): Call {
    const callback = args.find((arg) => typeof arg === 'function')
    const options = method === 'changeUser' ? [args.find((arg) => typeof arg === 'object') ?? {}] : []
    const relay = createQuery(`${method}()`, undefined, callback ?? ignore, connection.config)
    const start = () => Reflect.get(connection, method).call(connection, ...options, relay.onResult)
    return new CommandCall(relay, start, { ...describeOperation(relay.sql, true), kind: 'reset' })
  }

  function overrideMethod(name: string | symbol, handle: object): unknown {
    if (GO_THROUGH_HANDLE.has(name))
      return (Reflect.get(Object.getPrototypeOf(connection), name) as Method).bind(handle)
    if (RESET_THE_SESSION.has(name))
      return (...args: unknown[]) => userOf(handle)?.onCall(toResetCall(name as string, args))
    if (name !== 'prepare') return undefined
    // A prepared statement would go straight to the connection's queue.
    return (options: unknown, callback?: Callback) =>
      connection.prepare(options, (error, statement) => {
        const execute = (...args: unknown[]) => (handle as MysqlConnection).execute(options, ...args)
        callback?.(error, statement && Object.assign(Object.create(statement), { execute }))
      })
  }

  return {
    dialect: mysql,
    target: connection,
    methods: ['query', 'execute'],
    toCall,
    overrideMethod,
    query: (sql) => send(query, sql),
    rowsOf: (result) => (Array.isArray(result) ? result : []),
    emptyResult: () => ({ fieldCount: 0, affectedRows: 0, insertId: 0, info: '', serverStatus: 3, warningStatus: 0 }),
    forHandle: (handle) => createMysqlAdapter(handle as MysqlConnection),
    control: new MysqlControl(connection, query),
  }
}

function send(query: Method, sql: string, timeout?: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const options = { sql, timeout, rowsAsArray: false, nestTables: false }
    query(options, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)))
  })
}

/** A command answers through its callback if it has one, and otherwise through its events. */
class CommandCall implements Call {
  readonly statement: Statement
  readonly isStream: boolean
  readonly #command: Command
  readonly #start: () => unknown
  #bound: { scope: Scope | undefined } | undefined
  #isAnswered = false

  constructor(command: Command, start: () => unknown, statement = readStatement(String(command.sql), mysql)) {
    this.statement = statement
    this.isStream = !command.onResult
    this.#command = command
    this.#start = start
    if (this.statement.kind === 'commit' && command.timeout)
      command.timeout = Math.max(command.timeout, COMMIT_TIMEOUT_MS)
  }

  send(onAnswer: OnAnswer): unknown {
    const settle = (answer: Answer) => {
      if (this.#isAnswered) return answer
      this.#isAnswered = true
      return replaceNow(answer, onAnswer)
    }
    if (this.isStream) this.#observeEvents(settle)
    else this.#observeCallback(settle)
    try {
      this.#start()
    } catch (error) {
      this.respond({ error })
    }
    return this.#command
  }

  respond(answer: Answer): unknown {
    process.nextTick(() => this.#deliver(answer))
    return this.#command
  }

  postpone(): unknown {
    return this.#command
  }

  bindTo(scope: Scope | undefined): void {
    const { onResult } = this.#command
    this.#bound = { scope }
    if (!onResult) return
    setMethod(this.#command, 'onResult', (error, result, fields) =>
      callBack(onResult, error ? { error } : { result }, this.#bound, fields),
    )
  }

  /** When the connection dies, mysql2 tells only the commands that have a callback. */
  abort(error: unknown): void {
    if (!this.isStream || this.#isAnswered) return
    this.#command.once('error', ignore)
    this.#deliver({ error })
  }

  #deliver(answer: Answer): void {
    const command = this.#command
    if (command.onResult) callBack(command.onResult, answer)
    else if ('error' in answer) command.emit('error', answer.error)
    // At this event a pool takes the connection back.
    command.emit('end')
  }

  #observeCallback(settle: (answer: Answer) => Answer): void {
    const callback = this.#command.onResult as Callback
    setMethod(this.#command, 'onResult', (error, result, fields) =>
      callBack(callback, settle(error ? { error } : { result }), undefined, fields),
    )
  }

  /** Not with a listener, which would hide an error that the app does not handle. */
  #observeEvents(settle: (answer: Answer) => Answer): void {
    const command = this.#command
    const emit = command.emit.bind(command)
    setMethod(command, 'emit', (event: string, ...data: unknown[]) => {
      if (event === 'error') return emit(event, Object(settle({ error: data[0] })).error)
      if (event === 'end') settle({ result: undefined })
      return emit(event, ...data)
    })
  }
}

class MysqlControl implements ConnectionControl {
  readonly #connection: MysqlConnection
  readonly #query: Method

  constructor(connection: MysqlConnection, query: Method) {
    this.#connection = connection
    this.#query = query
  }

  watchForLoss(onLoss: (error: Error) => void): () => void {
    this.#connection.on('error', onLoss)
    return () => this.#connection.off('error', onLoss)
  }

  async isInTransaction(): Promise<boolean> {
    return (Object(await send(this.#query, 'do 0')).serverStatus & SERVER_STATUS_IN_TRANSACTION) !== 0
  }

  prepareCancel(): void {
    if (!serverNames.has(this.#connection)) serverNames.set(this.#connection, nameServer(this.#query).catch(ignore))
  }

  /** Not through the pool, which may have no connection to spare. */
  async cancel(what: 'statement' | 'session'): Promise<boolean> {
    let killer: MysqlConnection | undefined
    try {
      killer = this.#openSameRoute()
      const query = killer.query.bind(killer)
      const name = await nameServer(query, MAX_WAIT_MS)
      const own = await Promise.race([serverNames.get(this.#connection), undefined])
      if (name !== own) throw new Error('A second connection is not known to reach the same server.')
      await send(query, `kill ${what === 'statement' ? 'query ' : ''}${Number(this.#connection.threadId)}`, MAX_WAIT_MS)
      return true
    } catch (error) {
      // The session has ended by itself.
      if (Object(error).code === 'ER_NO_SUCH_THREAD') return true
      warnOfFailedCancel(error)
      return false
    } finally {
      killer?.destroy()
    }
  }

  async destroy(): Promise<void> {
    // `destroy` alone would leave the callbacks of pending statements uncalled.
    const { stream } = this.#connection
    const closed = new Error('The connection was closed to stop its work.')
    if (!stream.destroyed) await new Promise((resolve) => stream.once('close', resolve).destroy(closed))
    this.#connection.destroy()
  }

  #openSameRoute(): MysqlConnection {
    const { config } = this.#connection
    if (config.stream && typeof config.stream !== 'function') throw new Error("The option 'stream' is not a function.")
    // The number of classes between a pool's connection and the plain one differs from version to version.
    let owner = this.#connection.constructor
    while (!Object.hasOwn(owner, 'createQuery')) owner = Object.getPrototypeOf(owner)
    const own = Object.assign(Object.create(config), { connectTimeout: MAX_WAIT_MS, pool: undefined })
    return new (owner as ConnectionClass)({ config: own }).on('error', ignore)
  }
}

async function nameServer(query: Method, timeout?: number): Promise<string> {
  return String(((await send(query, WHICH_SERVER, timeout)) as Rows)[0]?.name)
}
