import type { Socket } from 'node:net'
import { runOutsideScope } from '@request-scope/core'
import type { ConnectionControl } from '../../connection/adapter.js'
import { ignore } from '../../connection/call.js'
import { warnOfFailedCancel } from '../../errors.js'
import type { Rows } from '../../sql/dialect.js'
import { hasCode } from '../../sql/error-codes.js'
import { type ConnectionClass, type MysqlConnection, type SendCommand, send } from './internals.js'

const WHICH_SESSION = "select concat_ws(' ', @@hostname, @@port, @@server_id) as server, concat(connection_id()) as id"
const ER_NO_SUCH_THREAD = '1094'
const MAX_WAIT_MS = 1000
const SERVER_STATUS_IN_TRANSACTION = 1

interface Session {
  readonly server: string
  readonly id: string
}

/**
 * As the server itself has told them. A proxy may greet with an id of its own, and behind a load balancer a second connection
 * may reach another server. In both cases that id is someone else's.
 */
const sessions = new WeakMap<MysqlConnection, Promise<Session | undefined>>()

export class MysqlControl implements ConnectionControl {
  readonly #connection: MysqlConnection
  readonly #query: SendCommand

  constructor(connection: MysqlConnection, query: SendCommand) {
    this.#connection = connection
    this.#query = query
  }

  get socket(): Socket {
    return this.#connection.stream
  }

  watchForLoss(onLoss: (error: Error) => void): () => void {
    this.#connection.on('error', onLoss)
    return () => this.#connection.off('error', onLoss)
  }

  async isInTransaction(): Promise<boolean> {
    return this.readTransactionStatus(await send(this.#query, 'do 0')) === true
  }

  /** The server answers all but a read with its status, which also shows XA START and `set autocommit = 0`. */
  readTransactionStatus(result: unknown): boolean | undefined {
    const status = (result as { serverStatus?: unknown } | undefined)?.serverStatus
    return typeof status === 'number' ? (status & SERVER_STATUS_IN_TRANSACTION) !== 0 : undefined
  }

  prepareCancel(): void {
    if (!sessions.has(this.#connection))
      sessions.set(
        this.#connection,
        runOutsideScope(() => identify(this.#query)).catch(() => undefined),
      )
  }

  /** Not through the pool, which may have no connection to spare. */
  async cancel(what: 'statement' | 'session'): Promise<void> {
    let killer: MysqlConnection | undefined
    let isSent = false
    const { socket } = this
    socket.cork()
    try {
      killer = this.#openSameRoute()
      const query = killer.query.bind(killer)
      const { server } = await identify(query, MAX_WAIT_MS)
      const own = await Promise.race([sessions.get(this.#connection), undefined])
      if (server !== own?.server) throw new Error('A second connection is not known to reach the same server.')
      isSent = true
      await send(query, `kill ${what === 'statement' ? 'query ' : ''}${BigInt(own.id)}`, MAX_WAIT_MS)
    } catch (error) {
      // The session has ended by itself.
      if (!hasCode(error, ER_NO_SUCH_THREAD)) warnOfFailedCancel(error)
      // The KILL may still arrive, and would hit the next statement.
      if (isSent) await this.destroy()
    } finally {
      killer?.destroy()
      socket.uncork()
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

async function identify(query: SendCommand, timeout?: number): Promise<Session> {
  const [row] = (await send(query, WHICH_SESSION, timeout)) as Rows
  return { server: String(row?.server), id: String(row?.id) }
}
