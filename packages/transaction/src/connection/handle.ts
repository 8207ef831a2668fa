// Libraries get a handle in place of a connection that goes on to serve other work. It passes for the connection, and its
// user decides what becomes of each statement.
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

type Method = (...args: unknown[]) => unknown

const USER = Symbol('request-scope.handle-user')
const ADDS_LISTENER = new Set<unknown>(['on', 'once', 'addListener', 'prependListener', 'prependOnceListener'])
const CLOSES = new Set<unknown>(['end', 'destroy', 'close'])

export function createHandle(adapter: ConnectionAdapter, user: HandleUser): object {
  const connection = adapter.target as Record<string | symbol, unknown>
  const isShared = user.onRelease !== undefined
  /** Libraries keep notes on a connection, such as the id of their transaction. Those of sharers must not mix. */
  const own = new Map<string | symbol, unknown>([[USER, user]])

  function wrapMethod(name: string | symbol, method: Method | undefined): unknown {
    if (adapter.methods.includes(name as string)) {
      return (...args: unknown[]) => user.onCall(adapter.toCall(name as string, args, handle))
    }
    if (name === 'release') return (error?: unknown) => user.onRelease?.(Boolean(error))
    if (name === Symbol.dispose) return () => user.onRelease?.(false)
    if (isShared && CLOSES.has(name)) return close
    return adapter.overrideMethod?.(name, handle) ?? ((...args: unknown[]) => callThrough(name, method, args))
  }

  function callThrough(name: string | symbol, method: Method | undefined, args: unknown[]): unknown {
    // Each sharer would add one, and Node warns of a leak at the eleventh. They learn of errors from their statements.
    if (isShared && args[0] === 'error' && ADDS_LISTENER.has(name)) return handle
    const result = method?.apply(connection, args)
    return result === connection ? handle : result
  }

  async function close(callback?: unknown): Promise<void> {
    user.onRelease?.(true)
    if (typeof callback === 'function') callback()
  }

  const handle: object = new Proxy(connection, {
    get(_connection, name) {
      if (own.has(name)) return own.get(name)
      const value = connection[name]
      return typeof value === 'function' && name !== 'constructor' ? wrapMethod(name, value as Method) : value
    },
    set(_connection, name, value) {
      // A method that the app wraps leads to this handle, so it must not outlast it.
      if (isShared || typeof value === 'function') own.set(name, value)
      else connection[name] = value
      return true
    },
    deleteProperty: (_connection, name) => own.delete(name) || isShared || Reflect.deleteProperty(connection, name),
  })
  return handle
}

/** The user of a handle, or of the handle inside a connection of `mysql2/promise`. */
export function userOf(connection: unknown): HandleUser | undefined {
  type Carrier = { [USER]?: HandleUser; connection?: Carrier } | undefined
  return (connection as Carrier)?.[USER] ?? (connection as Carrier)?.connection?.[USER]
}
