// For Node 20 to 26. A `ClientRequest` hands itself to its agent's `addRequest` as it is made, in the caller's context and
// ahead of the agent's queue. That reaches `request` and `get` of `node:http` and `node:https`, however they were imported,
// and whoever else has wrapped them.
import { Agent, type ClientRequest } from 'node:http'
import { runOutsideScope, type Scope, tryGetScope } from '@request-scope/core'
import { type MeasuredCall, warnOfUnknownInternals } from '@request-scope/core/adapter'
import { countCall, findHeaders, warnOfSkippedHeader } from '../calls.js'
import { wrapMethod } from './wrap-method.js'

interface Options {
  port?: number | string
  socketPath?: string
}

type Request = ClientRequest & {
  /** The head as text, once it has been built. */
  _header?: string | null
  /** Builds the head. */
  _storeHeader?(firstLine: string, ...rest: unknown[]): unknown
  /** What waits for a socket. */
  outputData?: { data: unknown }[]
  [SEEN]?: true
}

type AddRequest = (this: unknown, request: Request, options: Options, ...rest: unknown[]) => unknown

/** One agent may hand a request to another, and at any time. */
const SEEN = Symbol.for('request-scope.outgoing.seen')
const RESPONSES = new Set<unknown>(['response', 'upgrade', 'connect'])

export function patchAgents(): () => void {
  if (typeof Reflect.get(Agent.prototype, 'addRequest') !== 'function') {
    warnOfUnknownInternals(
      'WARN_UNKNOWN_NODE',
      "an HTTP agent's addRequest",
      'calls through node:http are not intercepted',
    )
    return () => {}
  }
  return wrapMethod<AddRequest>(
    Agent.prototype,
    'addRequest',
    (original) =>
      function addRequest(request, options, ...rest) {
        if (!request[SEEN]) intercept(request, options)
        return original.call(this, request, options, ...rest)
      },
  )
}

function intercept(request: Request, options: Options): void {
  Object.defineProperty(request, SEEN, { value: true })
  const scope = tryGetScope()
  const origins = findOrigins(request, options)
  if (scope) addHeaders(request, findHeaders(scope, ...origins))
  observeEvents(request, scope, scope && countCall(scope, request.method, origins[0]))
}

/** The target first. A request to a proxy has the target's whole URL as its path. */
function findOrigins({ protocol, host, path }: Request, { port, socketPath }: Options): [string, ...string[]] {
  const address = `${protocol}//${String(host).includes(':') ? `[${host}]` : host}${port ? `:${port}` : ''}`
  const direct = socketPath || !URL.canParse(address) ? '(local socket)' : new URL(address).origin
  return /^https?:\/\//i.test(path) && URL.canParse(path) ? [new URL(path).origin, direct] : [direct]
}

function addHeaders(request: Request, headers: Map<string, string>): void {
  if (request.headersSent) for (const [name, value] of headers) addToHead(request, name, value)
  else if (headers.size > 0) addWhenHeadIsBuilt(request, headers)
}

/** Not with `setHeader`: superagent reads a request's headers back, and sends them on to wherever a redirect leads. */
function addWhenHeadIsBuilt(request: Request, headers: Map<string, string>): void {
  const storeHeader = request._storeHeader
  if (typeof storeHeader !== 'function') {
    warnOfUnknownInternals('WARN_UNKNOWN_NODE', "a request's _storeHeader", 'calls through node:http get no headers')
    return
  }
  function storeWithOurs(firstLine: string, ...rest: unknown[]): unknown {
    const missing = [...headers].filter(([name]) => !request.hasHeader(name))
    const lines = missing.map(([name, value]) => `${name}: ${value}\r\n`)
    return storeHeader?.call(request, firstLine + lines.join(''), ...rest)
  }
  request._storeHeader = storeWithOurs
}

/** Node builds the head at once if the headers are given as an array, or have `Expect`. None of it has been sent yet. */
function addToHead(request: Request, name: string, value: string): void {
  const { _header: head, outputData } = request
  if (typeof head !== 'string' || !outputData || outputData.some(({ data }) => data !== head)) {
    warnOfSkippedHeader(name, 'the head of its request had been built already')
  } else if (!head.toLowerCase().includes(`\r\n${name}:`)) {
    request._header = `${head.slice(0, -2)}${name}: ${value}\r\n\r\n`
    for (const chunk of outputData) chunk.data = request._header
  }
}

/** Not with listeners: Node acts differently on a response, an upgrade or an error that has none. */
function observeEvents(request: Request, scope: Scope | undefined, call: MeasuredCall | undefined): void {
  const emit = request.emit as (event: string | symbol, ...args: unknown[]) => boolean
  function observingEmit(this: Request, event: string | symbol, ...args: unknown[]): boolean {
    if (event === 'error' || event === 'close') call?.end(true)
    if (!RESPONSES.has(event)) return emit.call(this, event, ...args)
    call?.end(false)
    // A client that follows a redirect makes the next call from here, and that must be in the scope of the first.
    const run = () => emit.call(this, event, ...args)
    return scope ? scope.run(run) : runOutsideScope(run)
  }
  request.emit = observingEmit as Request['emit']
}
