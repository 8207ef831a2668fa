// Uses the trace id of a W3C `traceparent` as the request id, and passes the header on, in a service with no tracer.
import { randomBytes } from 'node:crypto'
import { createKey, requestScope } from '@request-scope/express'
import { interceptHttp } from '@request-scope/outgoing'

const TRACEPARENT = /^00-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}$/
const traceparent = createKey<string>('traceparent')
const randomHex = (bytes: number) => randomBytes(bytes).toString('hex')

/** Mount it in place of `requestScope()`. */
export const tracedScope = requestScope({
  generateId: (req) => TRACEPARENT.exec(req.get('traceparent') ?? '')?.[1] ?? randomHex(16),
  setup(scope, req) {
    const inbound = req.get('traceparent') ?? ''
    scope.set(traceparent, TRACEPARENT.test(inbound) ? inbound : `00-${scope.id}-${randomHex(8)}-00`)
  },
})

/** Call it once, with the origins of your own services. */
export const forwardTraceparent = (propagateTo: string[]) =>
  interceptHttp({ propagateTo, headers: (scope) => ({ traceparent: scope.get(traceparent) }) })
