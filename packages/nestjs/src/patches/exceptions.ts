// For Nest 10 to 12. Nest handles a request's exceptions itself, so they never reach Express or Fastify. An interceptor
// would miss those of guards, and a filter of ours would displace the app's. So this wraps the private class that calls the filters.
import type { ArgumentsHost } from '@nestjs/common'
import { exchangeOf } from '@request-scope/core/adapter'
import { warnOfUnknownInternals } from '@request-scope/core/internal'

interface ExceptionsHandler {
  next?(exception: unknown, host: ArgumentsHost): unknown
  [PATCHED]?: true
}

const PATCHED = Symbol.for('request-scope.nestjs.exceptions')

/** Has each exception that reaches Nest's filters go to the option `onEnd` too. */
export async function reportExceptions(): Promise<void> {
  const loaded = await import('@nestjs/core/exceptions/exceptions-handler.js').catch(() => undefined)
  const prototype: ExceptionsHandler | undefined = loaded?.ExceptionsHandler?.prototype
  const next = prototype?.next
  if (!prototype || !next) {
    warnOfUnknownInternals('WARN_UNKNOWN_NEST', "Nest's handler of exceptions", 'onEnd does not get them')
    return
  }
  if (prototype[PATCHED]) return
  Object.defineProperty(prototype, PATCHED, { value: true })
  prototype.next = function (exception, host) {
    exchangeOf(host.getArgByIndex(0))?.failed(exception)
    return next.call(this, exception, host)
  }
}
