// For Node 20 to 26, and undici 6 and later. `fetch` calls its dispatcher once for each hop, in the caller's context and
// ahead of any queue. undici's diagnostics channels fire later, in the context of whichever call has freed a connection.
import { runInThisContext } from 'node:vm'
import { currentScope, isObject } from '@request-scope/core/internal'
import { bindCaller, countCall, findHeaders } from '../calls.js'
import { bindBody, bindHandler } from './dispatch-callbacks.js'
import { DispatcherPatches } from './dispatchers.js'
import { wrapMethod } from './wrap-method.js'

interface DispatchOptions {
  origin?: string | URL
  method: string
  headers?: Record<string, unknown> | string[] | null
  body?: unknown
  maxRedirections?: number
  [SEEN]?: true
}

type Dispatch = (this: unknown, options: DispatchOptions, handler: unknown) => unknown

/** One dispatcher may hand a call to another, and at any time. */
const SEEN = Symbol.for('request-scope.outgoing.seen')
const GLOBAL_DISPATCHERS = [Symbol.for('undici.globalDispatcher.1'), Symbol.for('undici.globalDispatcher.2')]

export function patchFetch(): () => void {
  if (typeof globalThis.fetch !== 'function') return () => {}
  const patches = new DispatcherPatches(wrapDispatch)
  // Under Jest our global object is not Node's, in which its `fetch` looks for the dispatcher.
  const globals = new Set<object>([globalThis, runInThisContext('globalThis')])

  function replaceGlobalDispatchers(replace: (dispatcher: unknown) => unknown): void {
    for (const owner of globals) {
      for (const symbol of GLOBAL_DISPATCHERS) {
        const current = Reflect.get(owner, symbol)
        const next = replace(current)
        if (next !== current) Reflect.set(owner, symbol, next)
      }
    }
  }

  // Node loads undici, which makes the first dispatcher, when one of its classes is first read.
  void globalThis.Headers
  replaceGlobalDispatchers(patches.apply)
  // An app can set another dispatcher at any time, or give one to a single call.
  const unwrapFetch = wrapMethod<typeof fetch>(globalThis, 'fetch', (original) => (...args) => {
    replaceGlobalDispatchers(patches.apply)
    const given = (args[1] as { dispatcher?: unknown } | undefined)?.dispatcher
    const dispatcher = patches.apply(given)
    return dispatcher === given ? original(...args) : original(args[0], { ...args[1], dispatcher } as RequestInit)
  })

  return () => {
    unwrapFetch()
    replaceGlobalDispatchers(patches.originalOf)
    patches.removeAll()
  }
}

function wrapDispatch(original: Dispatch): Dispatch {
  return function dispatch(given, handler) {
    if (!isObject(given) || given[SEEN] || !URL.canParse(String(given.origin)))
      return original.call(this, given, handler)
    const options: DispatchOptions = { ...given, [SEEN]: true }
    const scope = currentScope()
    const { origin } = new URL(String(given.origin))
    const call = scope && countCall(scope, given.method, origin)
    const runAsCaller = bindCaller(scope)
    if (given.body) options.body = bindBody(given.body, runAsCaller)
    try {
      // `fetch` follows redirects itself. For other callers the dispatcher may, and would take our headers along.
      if (scope && given.maxRedirections === 0) addHeaders(options, findHeaders(scope, origin))
      return original.call(this, options, bindHandler(handler, runAsCaller, call))
    } catch (error) {
      call?.end(true)
      throw error
    }
  }
}

function addHeaders(options: DispatchOptions, ours: Map<string, string>): void {
  const own = options.headers ?? {}
  if (ours.size === 0 || (!Array.isArray(own) && Symbol.iterator in own)) return
  const names = Array.isArray(own) ? own.filter((_item, index) => index % 2 === 0) : Object.keys(own)
  for (const name of names) ours.delete(String(name).toLowerCase())
  options.headers = Array.isArray(own) ? [...own, ...[...ours].flat()] : { ...own, ...Object.fromEntries(ours) }
}
