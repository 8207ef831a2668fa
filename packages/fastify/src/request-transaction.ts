import {
  copyHeaders,
  createTransactionMount,
  type RequestTransactionOptions,
  type TransactionalDatabase,
} from '@request-scope/core/internal'
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'
import { undoHijack } from './patches/reply.js'

/** It names only what it uses of Fastify's types, so that it fits a route of any schema, on HTTP/1.1 or HTTP/2. */
type Hook = (
  request: Pick<FastifyRequest, 'id'>,
  reply: Pick<FastifyReply, 'sent'>,
  done: HookHandlerDoneFunction,
) => void

/**
 * Fastify `preHandler` hook that runs all that comes after it in one transaction. A status below 400 commits before the
 * response is sent, and any other status or an error rolls back. It takes no connection until the first statement.
 *
 * @example
 * app.addHook('preHandler', requestTransaction(db))
 */
export function requestTransaction<Options>(
  db: TransactionalDatabase<Options>,
  options?: RequestTransactionOptions<FastifyRequest, NoInfer<Options>>,
): Hook {
  const mount = createTransactionMount<FastifyRequest>(db, options)

  return function requestTransaction(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) {
    const transaction = mount(request, request.raw, reply.raw, () => {
      const headers = copyHeaders(reply.getHeaders())
      return { reset: () => reset(reply, headers), sendError: (error) => reply.send(error) }
    })
    if (transaction) transaction.scope.run<[], void>(done)
    else done()
  } as Hook
}

function reset(reply: FastifyReply, headers: ReturnType<FastifyReply['getHeaders']>): void {
  if (reply.raw.headersSent) return
  undoHijack(reply)
  for (const name of Object.keys(reply.getHeaders())) if (name !== 'connection') reply.removeHeader(name)
  reply.headers(headers)
}
