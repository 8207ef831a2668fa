import { randomUUID } from 'node:crypto'
import type { RequestScopeOptions } from '@request-scope/core'
import type { RawRequest } from '@request-scope/core/adapter'
import { readOptions } from '@request-scope/core/internal'
import type { FastifyRequest } from 'fastify'

/** On Node's request object: the id that `genReqId` has chosen for it. */
const CHOSEN_ID = Symbol.for('request-scope.fastify.id')

type Marked = RawRequest & { [CHOSEN_ID]?: string }

/**
 * Makes a function for Fastify's `genReqId` option, so that its logger's `reqId` is the scope's id. Fastify
 * chooses its id before any plugin runs, and its own `requestIdHeader` takes an inbound id unchecked.
 *
 * @example
 * const app = Fastify({ logger: true, genReqId: genReqId({ trustHeader: true }) })
 * app.register(requestScope)
 */
export function genReqId(
  options: Pick<RequestScopeOptions<RawRequest>, 'trustHeader' | 'requestHeader'> = {},
): (req: RawRequest) => string {
  const { chooseId } = readOptions<RawRequest>('genReqId()', options)
  return (req: Marked) => {
    req[CHOSEN_ID] = chooseId(req, req) ?? randomUUID()
    return req[CHOSEN_ID]
  }
}

/** Returns the request's id if it came from our `genReqId`. Any other may be a counter, or an unchecked header. */
export function chosenId(request: FastifyRequest): string | undefined {
  const id = (request.raw as Marked)[CHOSEN_ID]
  return id === request.id ? id : undefined
}
