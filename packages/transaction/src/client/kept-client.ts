// A connection goes on to serve other transactions, so the client that `db.current` returns stops working at the end.

import { ignore } from '../connection/call.js'
import { transactionEnded } from '../errors.js'
import { createProxy, isObject, redirect } from './proxy.js'
import type { ClientTraits } from './traits.js'

type Callable = (...args: unknown[]) => unknown

/** What code that cleans up, or logs, may still call after the end. */
const HARMLESS = new Set<unknown>(['off', 'removeListener', 'listenerCount', 'toString', 'toJSON'])

const CHECK_OUT = new Set<unknown>(['connect', 'getConnection'])

/** Read through the proxy. A WeakMap would keep each transaction's objects alive until a major garbage collection. */
const GUARD = Symbol('request-scope.guard')

interface Guard {
  readonly guarded: unknown
  readonly client: object
  hasEnded(): boolean
}

export function unwrapClient<T extends object>(client: T): T {
  const guard: Guard | undefined = Object(client)[GUARD]
  // Another proxy may have passed the read on.
  if (guard?.guarded !== client) return client
  if (guard.hasEnded()) throw transactionEnded()
  return guard.client as T
}

/** Returns `client` in a form whose methods fail once `hasEnded()`. Each call is made through `around`. */
export function guardClient<T>(
  client: T,
  traits: ClientTraits,
  hasEnded: () => boolean,
  around = (call: () => unknown) => call(),
): T {
  if (!isObject(client)) return client

  function invoke(method: unknown, name: string | symbol | undefined, args: unknown[]): unknown {
    if (hasEnded() && !HARMLESS.has(name) && !traits.harmlessMethods?.includes(name as string)) {
      if (name === 'query' || name === 'execute') return refuse(args)
      throw transactionEnded()
    }
    const result = around(() => Reflect.apply(method as Callable, client, args))
    return result === client ? guarded : result
  }

  const guarded: T = createProxy(client, {
    actual: () => client,
    call: (args) => invoke(client, undefined, args),
    member(name, value) {
      if (name === GUARD) return { guarded, client, hasEnded } satisfies Guard
      // Code that checks a connection out of this one gets the same, and cannot release it.
      if (name === 'release' && traits.isPooledConnection?.(client)) return ignore
      if (CHECK_OUT.has(name) && traits.isPooledConnection?.(client))
        return (...args: unknown[]) => invoke(checkOut, name, args)
      if (typeof value === 'function') return redirect(value, (args) => invoke(value, name, args))
      // Such as an ORM's models.
      return typeof name === 'string' && hasEnded() ? guardClient(value, traits, hasEnded) : value
    },
  })

  function checkOut(callback?: unknown): unknown {
    return typeof callback === 'function' ? process.nextTick(callback, null, guarded, ignore) : Promise.resolve(guarded)
  }

  return guarded
}

/** Fails a query in the way that its caller expects an answer. A cursor has neither a callback nor a promise. */
function refuse(args: unknown[]): unknown {
  const callback = args.at(-1)
  if (typeof callback === 'function') return process.nextTick(callback, transactionEnded())
  if (typeof Object(args[0]).submit === 'function') throw transactionEnded()
  return Promise.reject(transactionEnded())
}

/** What a driver gives the work in place of a client, if its library has only one for all transactions. */
export class SharedClient {
  readonly client: object

  constructor(client: object) {
    this.client = client
  }
}
