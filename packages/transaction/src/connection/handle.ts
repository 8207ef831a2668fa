// Libraries get a handle in place of a connection that goes on to serve other work. It is a proxy for the connection, and
// its user decides what becomes of each statement.
import type { Method } from '@request-scope/core/internal'
import type { ConnectionAdapter } from './adapter.js'
import type { Call } from './call.js'

export interface HandleUser {
  /** Returns what the caller of the handle's method gets. */
  onCall(call: Call): unknown
  /** Present if others share the connection. `isBroken` is true where the library would have closed it. */
  onRelease?(isBroken: boolean): void
  /** Present if the handle acts as a session of its own, whose work alone is cancelled or closed through the result. */
  createAdapter?(): ConnectionAdapter
}

type Name = string | symbol
type Members = Record<Name, unknown>

const USER = Symbol('request-scope.handle-user')
const ADDS_LISTENER = new Set<unknown>(['on', 'once', 'addListener', 'prependListener', 'prependOnceListener'])
const CLOSES = new Set<unknown>(['end', 'destroy', 'close'])

export class Handle implements ProxyHandler<Members> {
  readonly proxy: object
  readonly #adapter: ConnectionAdapter
  readonly #isShared: boolean
  #user: HandleUser
  /** Our wrappers, and the notes that libraries keep on a connection. Those of two sharers must not mix. */
  readonly #own = new Map<Name, unknown>()
  #hasNotes = false

  constructor(adapter: ConnectionAdapter, user: HandleUser) {
    this.#adapter = adapter
    this.#user = user
    this.#isShared = user.onRelease !== undefined
    this.proxy = new Proxy(adapter.target as Members, this)
  }

  handOverTo(user: HandleUser): void {
    this.#user = user
  }

  /** For a handle that serves again. */
  forgetNotes(): void {
    if (this.#hasNotes) this.#own.clear()
    this.#hasNotes = false
  }

  get(connection: Members, name: Name): unknown {
    const own = this.#own.get(name)
    if (own !== undefined || this.#own.has(name)) return own
    if (name === USER) return this.#user
    const value = connection[name]
    if (typeof value !== 'function' || name === 'constructor') return value
    const wrapper = this.#wrap(connection, name)
    this.#own.set(name, wrapper)
    return wrapper
  }

  set(connection: Members, name: Name, value: unknown): boolean {
    this.#hasNotes = true
    // A method that the app wraps leads to this handle, so it must not outlast it.
    if (this.#isShared || typeof value === 'function') this.#own.set(name, value)
    else connection[name] = value
    return true
  }

  deleteProperty(connection: Members, name: Name): boolean {
    return this.#own.delete(name) || this.#isShared || Reflect.deleteProperty(connection, name)
  }

  #wrap(connection: Members, name: Name): unknown {
    const adapter = this.#adapter
    if (adapter.methods.includes(name as string))
      return (...args: unknown[]) => this.#user.onCall(adapter.toCall(name as string, args))
    if (name === 'release') return (error?: unknown) => this.#user.onRelease?.(Boolean(error))
    if (name === Symbol.dispose) return () => this.#user.onRelease?.(false)
    if (this.#isShared && CLOSES.has(name)) return (callback?: unknown) => this.#close(callback)
    return adapter.overrideMethod?.(name, this.proxy) ?? ((...args: unknown[]) => this.#forward(connection, name, args))
  }

  #forward(connection: Members, name: Name, args: unknown[]): unknown {
    // Each sharer would add one, and Node warns of a leak at the eleventh. They learn of errors from their statements.
    if (this.#isShared && args[0] === 'error' && ADDS_LISTENER.has(name)) return this.proxy
    const result = (connection[name] as Method).apply(connection, args)
    return result === connection ? this.proxy : result
  }

  async #close(callback: unknown): Promise<void> {
    this.#user.onRelease?.(true)
    if (typeof callback === 'function') callback()
  }
}

/** The user of a handle, or of the handle inside a connection of `mysql2/promise`. */
export function userOf(connection: unknown): HandleUser | undefined {
  type Carrier = { [USER]?: HandleUser; connection?: Carrier } | undefined
  return (connection as Carrier)?.[USER] ?? (connection as Carrier)?.connection?.[USER]
}
