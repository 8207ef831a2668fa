// For Fastify 4.28 to 5, through public methods alone.
import { checkForeignScope, exchangeOf } from '@request-scope/core/adapter'
import type { FastifyReply } from 'fastify'

const patched = new WeakSet<object>()
const awaited = new WeakSet<FastifyReply>()

/** Whether the handler has returned or awaited its reply, which means that other code will send it. */
export function isAwaited(reply: FastifyReply): boolean {
  return awaited.has(reply)
}

/** Overrides three methods on a reply class that belongs to one app. Without a scope, they act as before. */
export function patchReplies(prototype: FastifyReply): void {
  const { send, hijack, then } = prototype
  if (patched.has(then)) return

  prototype.send = function sendInScope(this: FastifyReply, payload) {
    const exchange = exchangeOf(this.request.raw)
    if (!exchange) return send.call(this, payload)
    // Any other payload leads to `res.end()`, also if the client has disconnected.
    if (isStreamed(payload)) exchange.answered()
    if (exchange.isEntered()) return send.call(this, payload)
    checkForeignScope(exchange.scope, sendInScope)
    return exchange.run(send.bind(this), payload)
  }

  prototype.hijack = function (this: FastifyReply) {
    exchangeOf(this.request.raw)?.hijacked()
    return hijack.call(this)
  }

  // A handler that waits for its reply is not working. After a client disconnect, Fastify may let it wait for ever.
  // biome-ignore lint/suspicious/noThenProperty: a reply is a thenable already
  prototype.then = function (this: FastifyReply, resolve, reject) {
    const exchange = exchangeOf(this.request.raw)
    awaited.add(this)
    if (!exchange?.busy) return then.call(this, resolve, reject)
    exchange.release()
    return then.call(
      this,
      () => {
        exchange.hold()
        resolve()
      },
      (error) => {
        exchange.hold()
        reject?.(error)
      },
    )
  }
  patched.add(prototype.then)
}

function isStreamed(payload: unknown): boolean {
  if (typeof payload !== 'object' || payload === null) return false
  return 'pipe' in payload || 'getReader' in payload || 'bodyUsed' in payload
}
