import type { IncomingMessage, ServerResponse } from 'node:http'
import { lifetimeOf } from '../scope/members.js'
import type { Returned } from '../scope/types.js'
import { checkFunction } from '../support/errors.js'
import type { RawRequest, RawResponse } from '../support/messages.js'
import { isThenable } from '../support/thenable.js'
import { warn } from '../support/warnings.js'
import type { HttpExchange } from './exchange.js'
import { scopeOf } from './exchange.js'
import { checkMessages, createMount } from './mount.js'
import type { RequestScopeOptions } from './options.js'

/**
 * Gives each request to a `node:http` or `node:http2` handler a scope. A promise that the handler returns holds the
 * scope. If `setup`, `generateId` or `trustHeader` fails, the client gets a 500 and the error is reported.
 *
 * @example
 * createServer(withRequestScope((_req, res) => res.end(getScope().id)))
 */
export function withRequestScope<
  Req extends RawRequest = IncomingMessage,
  Res extends RawResponse = ServerResponse,
  T = void,
>(
  handler: (req: Req, res: Res) => T,
  options?: RequestScopeOptions<Req>,
): (req: Req, res: Res) => Returned<T> | Promise<Awaited<T> | undefined> | undefined {
  checkFunction('The first argument of withRequestScope()', handler)
  const mount = createMount({ name: 'withRequestScope()', awaitsSetup: true }, options)

  return function requestScope(this: unknown, req, res) {
    checkMessages('withRequestScope()', req, res)
    let exchange: HttpExchange
    try {
      exchange = mount(req, req, res) as HttpExchange
    } catch (error) {
      respondWithError(req, res, error)
      return undefined
    }

    const handle = () => exchange.run(callHandler, exchange, () => handler.call(this, req, res)) as Returned<T>
    if (!exchange.pendingSetup) return handle()
    const refuse = (error: unknown) => respondWithError(req, res, error)
    return exchange.pendingSetup.then(handle, refuse) as Promise<Awaited<T> | undefined>
  }
}

function callHandler(exchange: HttpExchange, handler: () => unknown): unknown {
  function fail(error: unknown): never {
    exchange.failed(error)
    throw error
  }
  try {
    const result = handler()
    if (!isThenable(result)) return result
    const hold = exchange.acquire()
    return Promise.resolve(result).then(
      (value) => {
        hold.release()
        return value
      },
      (error) => {
        hold.release()
        fail(error)
      },
    )
  } catch (error) {
    return fail(error)
  }
}

/** Node has no error handling of its own: to throw here would let one request end the process. */
function respondWithError(req: RawRequest, res: RawResponse, error: unknown): void {
  const scope = scopeOf(req)
  if (scope) lifetimeOf(scope).report(error)
  else warn('WARN_UNHANDLED_ERROR', 'A request got no scope.', error)
  res.statusCode = 500
  res.end()
}
