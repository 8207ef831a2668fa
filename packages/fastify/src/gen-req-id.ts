import { randomUUID } from 'node:crypto'
import type { RequestScopeOptions } from '@request-scope/core'
import type { RawRequest } from '@request-scope/core/adapter'
import { readOptions } from '@request-scope/core/internal'

/**
 * Makes a function for Fastify's `genReqId` option, so that its logger's `reqId` can be the scope's id. Fastify
 * chooses its id before any plugin runs, and its own `requestIdHeader` takes an inbound id unchecked.
 *
 * @example
 * const app = Fastify({ logger: true, genReqId: genReqId({ trustHeader: true }) })
 * app.register(requestScope, { trustHeader: true, generateId: (request) => request.id })
 */
export function genReqId(
  options: Pick<RequestScopeOptions<RawRequest>, 'trustHeader' | 'requestHeader'> = {},
): (req: RawRequest) => string {
  const { chooseId } = readOptions<RawRequest>('genReqId()', options)
  return (req) => chooseId(req, req) ?? randomUUID()
}
