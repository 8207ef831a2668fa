import type { ServerResponse } from 'node:http'
import { bindCallbacks } from '../propagation/bind-callbacks.js'
import { lifetimeOf } from '../scope/members.js'
import { currentScope } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import type { RawRequest, RawResponse } from '../support/messages.js'
import type { HttpExchange } from './exchange.js'
import { checkForeignScope } from './foreign-scope.js'
import { type MessageObserver, patchMessages } from './patches/emit.js'
import { patchSocket } from './patches/socket.js'
import { isClosing } from './patches/stream-state.js'
import type { WriteHead } from './patches/write-head.js'
import { type EndTiming, ResponseEnd } from './response-end.js'

/** Called with the framework's reply and the arguments of `res.writeHead`, just before it. */
export type BeforeHead = (reply: unknown, exchange: HttpExchange, args: unknown[]) => void

const METHODS_WITH_CALLBACKS = ['write', 'writeContinue', 'writeProcessing', 'writeEarlyHints'] as const

/** Has the events of `req` and `res` run in the request's scope, and tells the exchange what they mean. */
export function observeMessages(
  exchange: HttpExchange,
  req: RawRequest,
  res: RawResponse,
  beforeHead: BeforeHead | undefined,
  reply: unknown,
): void {
  const responseEnd = new ResponseEnd(exchange, req, res)
  patchMessages(req, res, new MessageEvents(exchange, responseEnd, beforeHead, reply))
  if (req.httpVersionMajor === 1) patchSocket(req.socket)
  // A pipelined response is written out when the one before it finishes, in that one's context.
  if (res.socket === null) {
    const response = res as ServerResponse
    const methods = METHODS_WITH_CALLBACKS.filter((name) => typeof response[name] === 'function')
    bindCallbacks(response, methods)
  }
  responseEnd.checkInitialState()
}

class MessageEvents implements MessageObserver<EndTiming> {
  readonly scope: Scope
  readonly idHeader: string | false
  readonly #exchange: HttpExchange
  readonly #responseEnd: ResponseEnd
  readonly #beforeHead: BeforeHead | undefined
  readonly #reply: unknown
  /** The branch that began to read the body. */
  #bodyReader: Scope | undefined
  /** The latest stream that was piped to the response. */
  #source: unknown

  constructor(exchange: HttpExchange, responseEnd: ResponseEnd, beforeHead: BeforeHead | undefined, reply: unknown) {
    this.scope = exchange.scope
    this.idHeader = exchange.responseHeader
    this.#exchange = exchange
    this.#responseEnd = responseEnd
    this.#beforeHead = beforeHead
    this.#reply = reply
  }

  scopeOfBodyReader(): Scope {
    const reader = this.#bodyReader
    return reader === undefined || lifetimeOf(reader).closed ? this.#exchange.latestOpenScope() : reader
  }

  onBodyListener(): void {
    const reader = this.#bodyReader
    const current = currentScope()
    if (!current?.parent || lifetimeOf(current).root.scope !== this.scope) return
    if (reader === undefined || lifetimeOf(reader).closed || isWithin(current, reader)) this.#bodyReader = current
  }

  onPipe(source?: unknown): void {
    // `pipe()` does not call `end()` after the client has disconnected.
    this.#exchange.answered()
    if (this.#source === undefined) this.#exchange.beforeRelease(() => this.#holdWhileSourceCloses())
    this.#source = source
  }

  beforeResponseEvent(event: string | symbol): EndTiming | undefined {
    return this.#responseEnd.before(event)
  }

  afterResponseEvent(timing: EndTiming): void {
    this.#responseEnd.after(timing)
  }

  beforeWriteHead(args: unknown[], callee: WriteHead): void {
    checkForeignScope(this.scope, callee)
    this.#exchange.answered()
    this.#beforeHead?.(this.#reply, this.#exchange, args)
  }

  afterWriteHead(status: number): void {
    this.#exchange.headWritten(status)
  }

  /** Node does not call `destroy` when the client disconnects, so it is the app that gives up on the response. */
  beforeDestroy(): void {
    this.#responseEnd.beforeDestroy()
    this.#exchange.answered()
  }

  /** `pipeline` calls back only when its source has closed too, which can take a while. */
  #holdWhileSourceCloses(): void {
    const source = this.#source
    this.#source = undefined
    if (!isClosing(source)) return
    const hold = this.#exchange.acquire()
    source.once('close', () => hold.release())
  }
}

function isWithin(inner: Scope, outer: Scope): boolean {
  for (let scope = inner.parent; scope; scope = scope.parent) if (scope === outer) return true
  return false
}
