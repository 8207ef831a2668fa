// The status of a transaction and the cancel request need the client's `connection`, so pg-native has neither.
import { Socket } from 'node:net'
import type { ConnectionControl } from '../../connection/adapter.js'
import { ignore } from '../../connection/call.js'
import { userOf } from '../../connection/handle.js'
import { settlesWithin } from '../../connection/timers.js'
import { warnOfFailedCancel } from '../../errors.js'
import type { PgClient, Protocol } from './internals.js'
import { ensureWriter, findWriter } from './writer.js'

const MAX_WAIT_MS = 1000

export class PgControl implements ConnectionControl {
  readonly #client: PgClient
  readonly #createStream: unknown

  constructor(client: PgClient, createStream: unknown) {
    this.#client = client
    this.#createStream = createStream
  }

  get socket(): Socket | undefined {
    return this.#client.connection?.stream
  }

  get lastReportedTransaction(): boolean | undefined {
    const status = this.#client._txStatus
    return status ? status !== 'I' : undefined
  }

  holdBegin(text: string, onFailure: (error: Error) => void): boolean {
    // On a handle, BEGIN opens a savepoint in the transaction of another database.
    return !userOf(this.#client) && ensureWriter(this.#client)?.holdBegin(text, onFailure) === true
  }

  dropBegin(): boolean {
    return !userOf(this.#client) && findWriter(this.#client)?.dropBegin() === true
  }

  watchForLoss(onLoss: (error: Error) => void): () => void {
    this.#client.on('error', onLoss)
    return () => this.#client.off('error', onLoss)
  }

  /** The server names each statement that it completes, and ends each answer with the status of the transaction. */
  watchForEnd(onEnd: () => void): () => void {
    const protocol = this.#client.connection
    // pg rejects a statement before the end of its answer, so until our BEGIN is sent, that may be the last user's.
    const noteEnd = () => findWriter(this.#client)?.holdsBegin || onEnd()
    const onComplete = ({ text }: { text: string }) => text === 'COMMIT' && noteEnd()
    const onReady = ({ status }: { status: string }) => status === 'I' && noteEnd()
    protocol?.prependListener('commandComplete', onComplete).prependListener('readyForQuery', onReady)
    return () => protocol?.off('commandComplete', onComplete).off('readyForQuery', onReady)
  }

  /** PostgreSQL takes the request on a connection of its own, with no login, and closes that when it has acted. */
  async cancel(_what?: string, maxWaitMs = MAX_WAIT_MS): Promise<void> {
    let request: Protocol | undefined
    let timer: NodeJS.Timeout | undefined
    const { socket } = this
    socket?.cork?.()
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`The server did not respond in ${maxWaitMs} ms.`)), maxWaitMs)
        request = this.#openSameRoute()
        this.#sendCancelRequest(request, resolve, reject)
      })
    } catch (error) {
      warnOfFailedCancel(error)
      // The request may still arrive, and would hit the next statement.
      socket?.destroy()
    } finally {
      clearTimeout(timer)
      request?.stream.destroy()
      socket?.uncork?.()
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
