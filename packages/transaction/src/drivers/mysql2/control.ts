import type { Socket } from 'node:net'
import { runOutsideScope } from '@request-scope/core'
import { type ConnectionControl, ignore, type Rows, warnOfFailedCancel } from '../api.js'
import { type ConnectionClass, type Method, type MysqlConnection, send } from './internals.js'

const WHICH_SERVER = "select concat_ws(' ', @@hostname, @@port, @@server_id) as name"
const MAX_WAIT_MS = 1000
const SERVER_STATUS_IN_TRANSACTION = 1

/** Behind a load balancer a second connection may reach another server, where the same id is someone else's. */
const serverNames = new WeakMap<MysqlConnection, Promise<unknown>>()

export class MysqlControl implements ConnectionControl {
  readonly #connection: MysqlConnection
  readonly #query: Method

  constructor(connection: MysqlConnection, query: Method) {
    this.#connection = connection
    this.#query = query
  }

  get socket(): Socket {
    return this.#connection.stream
  }

  get isPipelined(): boolean {
    return Boolean(this.#connection.config.pipelining)
  }

  afterRunningStatement(onEnd: () => void): boolean {
    return Boolean(this.#connection._command?.once('end', onEnd))
  }

  watchForLoss(onLoss: (error: Error) => void): () => void {
    this.#connection.on('error', onLoss)
    return () => this.#connection.off('error', onLoss)
  }

  async isInTransaction(): Promise<boolean> {
    return (Object(await send(this.#query, 'do 0')).serverStatus & SERVER_STATUS_IN_TRANSACTION) !== 0
  }

  prepareCancel(): void {
    if (!serverNames.has(this.#connection))
      serverNames.set(this.#connection, runOutsideScope(() => nameServer(this.#query)).catch(ignore))
  }

  /** Not through the pool, which may have no connection to spare. */
  async cancel(what: 'statement' | 'session'): Promise<boolean> {
    let killer: MysqlConnection | undefined
    const { socket } = this
    socket.cork()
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

async function nameServer(query: Method, timeout?: number): Promise<string> {
  return String(((await send(query, WHICH_SERVER, timeout)) as Rows)[0]?.name)
}
