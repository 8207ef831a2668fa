// For Node 20 to 26. A `ClientRequest` hands itself to its agent's `addRequest` as it is made, in the caller's context and
// ahead of the agent's queue. That reaches `request` and `get` of `node:http` and `node:https`, however they were imported,
// and whoever else has wrapped them.
import { Agent, type ClientRequest } from 'node:http'
import { outgoingHeaders } from '@request-scope/core'
import { currentScope, show, warnOfUnknownInternals, warnOnce } from '@request-scope/core/internal'
import { bindCaller, cannotSend, countCall, findHeaders, type RunAsCaller } from '../calls.js'
import { bindEvents } from './client-events.js'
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

type AgentMethod = (this: unknown, request: Request, options: Options, ...rest: unknown[]) => unknown

/** One agent may hand a request to another, and at any time. */
const SEEN = Symbol.for('request-scope.outgoing.seen')
const callers = new WeakMap<Request, RunAsCaller>()

export function patchAgents(): () => void {
  const missing = ['addRequest', 'createSocket'].find(
    (name) => typeof Reflect.get(Agent.prototype, name) !== 'function',
  )
  if (missing) {
    warnOfUnknownInternals(
      'WARN_UNKNOWN_NODE',
      `an HTTP agent's ${missing}`,
      'calls through node:http are not intercepted',
    )
    return () => {}
  }
  const unwrapAddRequest = wrapMethod(Agent.prototype, 'addRequest', wrapAddRequest)
  const unwrapCreateSocket = wrapMethod(Agent.prototype, 'createSocket', wrapCreateSocket)
  return () => {
    unwrapAddRequest()
    unwrapCreateSocket()
  }
}

function wrapAddRequest(original: AgentMethod): AgentMethod {
  return function addRequest(request, options, ...rest) {
    try {
      if (!request[SEEN]) intercept(request, options)
    } catch (error) {
      // As an agent that cannot connect does. A throw would end the process where a client retries from a timer.
      request.destroy(error as Error)
      return Reflect.apply(request.onSocket, request, [undefined, error])
    }
    return original.call(this, request, options, ...rest)
  }
}

/** Connects as the caller. A queued request gets its socket when another's closes, and a tunnelling agent then makes a call. */
function wrapCreateSocket(original: AgentMethod): AgentMethod {
  return function createSocket(request, ...rest) {
    const create = () => original.call(this, request, ...rest)
    const runAsCaller = callers.get(request)
    return runAsCaller ? runAsCaller(create) : create()
  }
}

function intercept(request: Request, options: Options): void {
  Object.defineProperty(request, SEEN, { value: true })
  const scope = currentScope()
  const origins = findOrigins(request, options)
  const runAsCaller = bindCaller(scope)
  callers.set(request, runAsCaller)
  bindEvents(request, runAsCaller, scope && countCall(scope, request.method, origins[0]))
  if (scope) addHeaders(request, findHeaders(scope, ...origins))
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

/** Adds to the head's text. After `setHeader`, superagent would read them back, and send them on wherever a redirect leads. */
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
    const reason = 'its agent was given the request only after the head had been built'
    if (!Object.hasOwn(outgoingHeaders(), name)) throw cannotSend(name, reason)
    warnOnce('WARN_HEADER_SKIPPED', name, `The header ${show(name)} was left out of an outgoing call, since ${reason}.`)
  } else if (!head.toLowerCase().includes(`\r\n${name}:`)) {
    request._header = `${head.slice(0, -2)}${name}: ${value}\r\n\r\n`
    for (const chunk of outputData) chunk.data = request._header
  }
}
