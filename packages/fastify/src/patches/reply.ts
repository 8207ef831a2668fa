// For Fastify 4.28 to 5. Overrides public methods of replies, and reads the private flag that marks a payload as an error.
// An `onError` hook would tell that too, but tracers would show a span for it.
import { checkForeignScope, currentScope, exchangeOf, type HttpExchange } from '@request-scope/core/internal'
import type { FastifyReply } from 'fastify'
import { findSymbol } from './private-state.js'

const patched = new WeakSet<object>()
const sentInTransaction = new WeakSet<FastifyReply>()
const awaited = new WeakMap<FastifyReply, ReplyWait>()

/** A handler that waits for its reply is not working. After a client disconnect, Fastify may let it wait for ever. */
class ReplyWait {
  readonly #exchange: HttpExchange
  #phase: 'held' | 'suspended' | 'over' = 'held'

  constructor(exchange: HttpExchange) {
    this.#exchange = exchange
  }

  /** Takes back the hold of the handler's promise, if there is one yet. */
  suspendHold(): void {
    if (this.#phase !== 'held' || !this.#exchange.busy) return
    this.#phase = 'suspended'
    this.#exchange.suspendHold()
  }

  end(): void {
    if (this.#phase === 'suspended') this.#exchange.resumeHold()
    this.#phase = 'over'
  }
}

/** Suspends the hold of a step whose promise is not native, if it awaits the reply. Bluebird does so ahead of our hold. */
export function noteEarlyAwait(reply: FastifyReply): void {
  const wait = awaited.get(reply)
  if (wait) queueMicrotask(() => wait.suspendHold())
}

/** Whether the handler has returned or awaited its reply, which means that other code will send it. */
export function isAwaited(reply: FastifyReply): boolean {
  return awaited.has(reply)
}

/** Overrides three methods on a reply class that belongs to one app. Without a scope, they act as before. */
export function patchReplies(reply: FastifyReply): void {
  const prototype: FastifyReply = Object.getPrototypeOf(reply)
  const { send, hijack, then } = prototype
  if (patched.has(then)) return
  const isError = findSymbol(reply, 'fastify.reply.isError', 'onEnd gets only errors that are instances of Error')

  prototype.send = function sendInScope(this: FastifyReply, payload) {
    const exchange = exchangeOf(this.request.raw)
    if (!exchange) return send.call(this, payload)
    const isFailure = payload instanceof Error || (isError && Reflect.get(this, isError))
    if (isFailure) exchange.failed(payload)
    // Any other payload leads to `res.end()`, also if the client has disconnected.
    if (isStreamed(payload)) exchange.answered()
    const { transaction } = exchange
    if (transaction && (isFailure || this.statusCode >= 400)) {
      // Ahead of the `onSend` hooks, in which a session is saved.
      transaction.rollBack(`The response had the status ${this.statusCode}.`, this.statusCode)
      return exchange.runOutsideTransaction(send.bind(this), payload)
    }
    if (transaction?.isUndecided) {
      // Fastify sends again for an async handler that has not returned its reply. That fails, and would undo the first.
      if (payload === undefined && sentInTransaction.has(this)) return this
      sentInTransaction.add(this)
    }
    if (exchange.isEntered()) return send.call(this, payload)
    checkForeignScope(exchange.scope, sendInScope)
    return exchange.run(send.bind(this), payload)
  }

  prototype.hijack = function (this: FastifyReply) {
    const exchange = exchangeOf(this.request.raw)
    exchange?.hijacked()
    if (exchange?.transaction?.isUndecided) exchange.transaction.guardSocket()
    return hijack.call(this)
  }

  // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable already
  prototype.then = function (this: FastifyReply, resolve, reject) {
    const exchange = exchangeOf(this.request.raw)
    if (!exchange) return then.call(this, resolve, reject)
    const wait = new ReplyWait(exchange)
    awaited.set(this, wait)
    const { transaction } = exchange
    // The caller may be a call that has joined the transaction, and the response is sent only when that has returned.
    if (transaction?.isUndecided && transaction.isCallerInside && currentScope() !== transaction.scope)
      return transaction.response.whenBegun(resolve)
    wait.suspendHold()
    return then.call(
      this,
      () => {
        wait.end()
        resolve()
      },
      (error) => {
        wait.end()
        reject?.(error)
      },
    )
  }
  patched.add(prototype.then)
}

/** Fastify sends nothing on a hijacked reply, not even the error of a commit that has failed. */
export function undoHijack(reply: FastifyReply): void {
  const hijacked = reply.sent && findSymbol(reply, 'fastify.reply.hijacked', 'a hijacked reply gets no error response')
  if (hijacked) Reflect.set(reply, hijacked, false)
}

function isStreamed(payload: unknown): boolean {
  if (typeof payload !== 'object' || payload === null) return false
  return 'pipe' in payload || 'getReader' in payload || 'bodyUsed' in payload
}
