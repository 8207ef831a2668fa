// For pg 8.11 and later. The status of a transaction and the cancel request need the client's undocumented `connection`,
// which pg-native lacks.
import type { EventEmitter } from 'node:events'
import { Socket } from 'node:net'
import type { Scope } from '@request-scope/core'
import { COMMIT_TIMEOUT_MS, type ConnectionAdapter, type ConnectionControl } from '../../connection/adapter.js'
import {
  type Answer,
  type Call,
  ignore,
  type OnAnswer,
  PromiseCall,
  replaceNow,
  replaceThen,
} from '../../connection/call.js'
import { settlesWithin } from '../../connection/timers.js'
import { warnOfFailedCancel } from '../../errors.js'
import { postgres } from '../../sql/postgres.js'
import { describeOperation, readStatement, type Statement } from '../../sql/statement.js'
import { type Callback, callBack } from '../callbacks.js'

interface Protocol extends EventEmitter {
  stream: Socket
  ssl: unknown
  sslNegotiation?: string
  connect(port: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: unknown, secretKey: unknown): void
}

export interface PgClient extends EventEmitter {
  query(...args: unknown[]): Promise<unknown>
  end(): Promise<unknown>
  release(discard?: unknown): void
  host: string
  port: number
  processID?: unknown
  secretKey?: unknown
  connectionParameters?: { query_timeout?: number | false }
  connection?: Protocol
}

/** A cursor, a query stream or a COPY. */
interface Submittable {
  submit: unknown
  handleError(error: unknown, connection?: unknown): void
  handleReadyForQuery(connection?: unknown): void
}

const MAX_WAIT_MS = 1000

export function isPgClient(value: unknown): value is PgClient {
  return 'query' in Object(value) && 'connectionParameters' in Object(value)
}

/** `createStream` is the option `stream` of the client's configuration, which the client does not keep. */
export function createPgAdapter(client: PgClient, createStream?: unknown): ConnectionAdapter {
  const query = client.query.bind(client)

  const commit = (...args: unknown[]) => withCommitTimeout(client, () => query(...args))

  function toCall(_method: string, args: unknown[]): Call {
    const [config] = args
    const statement = describe(config)
    const options = typeof config === 'object' ? (config as { submit?: unknown; callback?: unknown } | null) : undefined
    if (typeof options?.submit === 'function') return new SubmittableCall(statement, client, query, args)
    const send = statement.kind === 'commit' ? commit : query
    const callback = args.findLast((arg) => typeof arg === 'function') ?? options?.callback
    if (typeof callback !== 'function') return new PromiseCall(statement, () => send(...args))
    const values = typeof args[1] === 'function' ? undefined : args[1]
    return new CallbackCall(statement, callback as Callback, (done) => send(config, values, done))
  }

  return {
    dialect: postgres,
    target: client,
    methods: ['query'],
    toCall,
    query: (sql) => (sql === 'commit' ? commit(sql) : query(sql)),
    rowsOf: (result) => Object(result).rows ?? [],
    emptyResult: (command) => ({ command, rowCount: null, oid: null, rows: [], fields: [] }),
    forHandle: (handle) => createPgAdapter(handle as PgClient),
    control: new PgControl(client, createStream),
  }
}

function describe(config: unknown): Statement {
  const text = typeof config === 'string' ? config : (Object(config).text ?? Object(config).cursor?.text)
  return typeof text === 'string' ? readStatement(text, postgres) : describeOperation('(no text)', true)
}

/** pg 8.11 ignores a query's own `query_timeout`. Every version reads the client's, during the call. */
function withCommitTimeout<T>({ connectionParameters: parameters }: PgClient, send: () => T): T {
  const limit = parameters?.query_timeout
  if (!limit || limit >= COMMIT_TIMEOUT_MS) return send()
  parameters.query_timeout = COMMIT_TIMEOUT_MS
  try {
    return send()
  } finally {
    parameters.query_timeout = limit
  }
}

class CallbackCall implements Call {
  readonly statement: Statement
  readonly isStream = false
  readonly #start: (callback: Callback) => unknown
  readonly #callback: Callback
  #bound: { scope: Scope | undefined } | undefined

  constructor(statement: Statement, callback: Callback, start: (callback: Callback) => unknown) {
    this.statement = statement
    this.#callback = callback
    this.#start = start
  }

  send(onAnswer: OnAnswer): undefined {
    let isAnswered = false
    const done: Callback = (error, result) => {
      // After an error in building the query, pg calls back a second time.
      if (isAnswered) return
      isAnswered = true
      replaceThen(error ? { error } : { result }, onAnswer, (answer) => callBack(this.#callback, answer, this.#bound))
    }
    try {
      this.#start(done)
    } catch (error) {
      process.nextTick(done, error)
    }
    return undefined
  }

  respond(answer: Answer): undefined {
    process.nextTick(callBack, this.#callback, answer, this.#bound)
    return undefined
  }

  postpone(): undefined {
    return undefined
  }

  bindTo(scope: Scope | undefined): void {
    this.#bound = { scope }
  }
}

class SubmittableCall implements Call {
  readonly statement: Statement
  readonly isStream = true
  readonly #submittable: Submittable
  readonly #client: PgClient
  readonly #start: () => unknown
  #isPostponed = false

  constructor(statement: Statement, client: PgClient, query: PgClient['query'], args: unknown[]) {
    this.statement = statement
    this.#submittable = args[0] as Submittable
    this.#client = client
    this.#start = () => query(...args)
  }

  send(onAnswer: OnAnswer): unknown {
    const submittable = this.#submittable
    const { handleError, handleReadyForQuery } = submittable
    const settle = (answer: Answer) => {
      Object.assign(submittable, { handleError, handleReadyForQuery })
      return replaceNow(answer, onAnswer)
    }
    submittable.handleError = (error, connection) =>
      handleError.call(submittable, Object(settle({ error })).error, connection)
    submittable.handleReadyForQuery = (connection) => {
      settle({ result: undefined })
      handleReadyForQuery.call(submittable, connection)
    }
    return this.#start()
  }

  respond(answer: Answer): unknown {
    const submittable = this.#submittable
    const { connection } = this.#client
    if (!('error' in answer)) process.nextTick(() => submittable.handleReadyForQuery(connection))
    else if (this.#isPostponed) process.nextTick(() => submittable.handleError(answer.error, connection))
    else throw answer.error
    return submittable
  }

  postpone(): unknown {
    this.#isPostponed = true
    return this.#submittable
  }
}

class PgControl implements ConnectionControl {
  readonly #client: PgClient
  readonly #createStream: unknown

  constructor(client: PgClient, createStream: unknown) {
    this.#client = client
    this.#createStream = createStream
  }

  watchForLoss(onLoss: (error: Error) => void): () => void {
    this.#client.on('error', onLoss)
    return () => this.#client.off('error', onLoss)
  }

  /** The server names each statement that it completes, and ends each answer with the status of the transaction. */
  watchForEnd(onEnd: () => void): () => void {
    const protocol = this.#client.connection
    const onComplete = ({ text }: { text: string }) => text === 'COMMIT' && onEnd()
    const onReady = ({ status }: { status: string }) => status === 'I' && onEnd()
    protocol?.prependListener('commandComplete', onComplete).prependListener('readyForQuery', onReady)
    return () => protocol?.off('commandComplete', onComplete).off('readyForQuery', onReady)
  }

  /** PostgreSQL takes the request on a connection of its own, with no login, and closes that when it has acted. */
  async cancel(): Promise<boolean> {
    let request: Protocol | undefined
    let timer: NodeJS.Timeout | undefined
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`The server did not respond in ${MAX_WAIT_MS} ms.`)), MAX_WAIT_MS)
        request = this.#openSameRoute()
        this.#sendCancelRequest(request, resolve, reject)
      })
      return true
    } catch (error) {
      warnOfFailedCancel(error)
      return false
    } finally {
      clearTimeout(timer)
      request?.stream.destroy()
    }
  }

  async destroy(): Promise<void> {
    const client = this.#client
    // `end` waits for the server, which may be out of reach.
    const ended = Promise.resolve(client.end()).catch(ignore)
    if (!(await settlesWithin(MAX_WAIT_MS, ended))) client.connection?.stream.destroy()
  }

  /** With the same TLS settings, through the same kind of stream, and to the same one of the host's addresses. */
  #openSameRoute(): Protocol {
    const own = this.#client.connection
    if (!own) throw new Error('This client has no connection of the kind that pg has.')
    const { remoteAddress, remotePort } = own.stream
    let stream = this.#createStream
    if (typeof stream !== 'function') {
      const socket = new Socket()
      const address = { host: remoteAddress, port: remotePort as number }
      if (remoteAddress) socket.connect = () => Reflect.apply(Socket.prototype.connect, socket, [address])
      stream = socket
    }
    return Reflect.construct(own.constructor, [{ stream, ssl: own.ssl, sslNegotiation: own.sslNegotiation }])
  }

  #sendCancelRequest(request: Protocol, resolve: (value?: unknown) => void, reject: (error: unknown) => void): void {
    const { host, port, processID, secretKey } = this.#client
    let isSent = false
    request.once(request.ssl ? 'sslconnect' : 'connect', () => {
      request.cancel(processID, secretKey)
      isSent = true
    })
    if (request.ssl && request.sslNegotiation !== 'direct') request.once('connect', () => request.requestSsl())
    // The server may disconnect without closing TLS properly.
    request.on('error', (error) => (isSent && error.code === 'ECONNRESET' ? resolve() : reject(error)))
    request.on('errorMessage', reject)
    request.on('end', () => (isSent ? resolve() : reject(new Error('The server closed the connection.'))))
    if (host.startsWith('/')) request.connect(`${host}/.s.PGSQL.${port}`)
    else request.connect(port, host)
  }
}
