// A connection goes on to serve other transactions, so the client that `db.current` returns stops working at the end.
import { hasMethod, isObject, type Method } from '@request-scope/core/internal'
import { ignore } from '../../connection/call.js'
import { patchForGood } from '../../connection/patch.js'
import { transactionEnded } from '../../errors.js'
import { ClientProxy, type Name } from './proxy.js'
import type { ClientTraits } from './traits.js'

/** The transaction that a guarded client belongs to. */
export interface ClientOwner {
  readonly isActive: boolean
  endedError?(): Error
  /** Makes a call of the client. */
  callClient?(method: Method, client: object, args: unknown[]): unknown
  /** The app has called the client, or has read one of its members. */
  noteUse?(): void
}

/** What code that cleans up, or logs, may still call after the end. */
const HARMLESS = new Set<unknown>(['off', 'removeListener', 'listenerCount', 'toString', 'toJSON'])

const CHECK_OUT = new Set<unknown>(['connect', 'getConnection'])

/** Returns `client` in a form whose methods fail once `owner` has ended. */
export function guardClient<T>(client: T, traits: ClientTraits, owner: ClientOwner): T {
  return isObject(client) ? (new Guard(client, traits, owner).proxy as T) : client
}

class Guard extends ClientProxy {
  readonly client: object
  readonly owner: ClientOwner
  readonly #traits: ClientTraits

  constructor(client: object, traits: ClientTraits, owner: ClientOwner) {
    super(client)
    this.client = client
    this.owner = owner
    this.#traits = traits
  }

  override get(target: object, name: Name): unknown {
    this.owner.noteUse?.()
    // Code that checks a connection out of this one gets the same, and cannot release it.
    if ((name === 'release' || CHECK_OUT.has(name)) && this.#traits.isPooledConnection?.(this.client))
      return name === 'release' ? ignore : (callback?: unknown) => this.#checkOut(callback)
    return super.get(target, name)
  }

  protected actual(): object {
    return this.client
  }

  /** Such as an ORM's models. */
  protected property(name: Name, value: unknown): unknown {
    return typeof name === 'string' && !this.owner.isActive ? guardClient(value, this.#traits, this.owner) : value
  }

  protected invoke(name: Name | undefined, args: unknown[], method: unknown): unknown {
    const { client, owner } = this
    if (!owner.isActive && !HARMLESS.has(name) && !this.#traits.harmlessMethods?.includes(name as string)) {
      if (name === 'query' || name === 'execute') return refuse(args, endedErrorOf(owner))
      throw endedErrorOf(owner)
    }
    owner.noteUse?.()
    const call = method as Method
    const result = owner.callClient ? owner.callClient(call, client, args) : Reflect.apply(call, client, args)
    if (result === client) return this.proxy
    if (owner.noteUse && hasMethod(result, 'then') && result.constructor !== Promise) noteWhenSent(result, owner)
    return result
  }

  #checkOut(callback: unknown): unknown {
    if (!this.owner.isActive) throw endedErrorOf(this.owner)
    const { proxy } = this
    return typeof callback === 'function' ? process.nextTick(callback, null, proxy, ignore) : Promise.resolve(proxy)
  }
}

/** A lazy query, such as one of postgres.js, is sent only when it is awaited. A savepoint may have been opened by then. */
function noteWhenSent(query: object, owner: ClientOwner): void {
  let isSent = false
  const noteFirst = (original: Method, args: unknown[]) => {
    if (!isSent) owner.noteUse?.()
    isSent = true
    return original(...args)
  }
  for (const name of ['then', 'catch', 'finally', 'execute'])
    if (hasMethod(query, name)) patchForGood(query, name, noteFirst, true)
}

function endedErrorOf(owner: ClientOwner): Error {
  return owner.endedError?.() ?? transactionEnded()
}

/** Fails a query in the way that its caller expects an answer. A cursor has neither a callback nor a promise. */
function refuse(args: unknown[], error: Error): unknown {
  const callback = args.at(-1)
  if (typeof callback === 'function') return process.nextTick(callback, error)
  const cursor = args[0] as { handleError?(error: Error): void } | undefined
  if (!cursor?.handleError) return Promise.reject(error)
  process.nextTick(() => cursor.handleError?.(error))
  return cursor
}

/** What a driver gives the work in place of a client, if its library has only one for all transactions. */
export class SharedClient {
  readonly client: object

  constructor(client: object) {
    this.client = client
  }
}
