import {
  createTransactionMount,
  type RequestTransactionOptions,
  type TransactionalDatabase,
} from '@request-scope/core/internal'
import type { Request, RequestHandler } from 'express'

/**
 * Express middleware that runs all that comes after it in one transaction. A status below 400 commits before the
 * response is sent, and any other status or an error rolls back. It takes no connection until the first statement.
 *
 * @example
 * app.use(requestTransaction(db))
 */
export function requestTransaction<Options>(
  db: TransactionalDatabase<Options>,
  options?: RequestTransactionOptions<Request, NoInfer<Options>>,
): RequestHandler {
  const mount = createTransactionMount<Request>(db, options)

  return function requestTransaction(req, res, next) {
    // `req.next` is that of the innermost router, which may have error handlers of its own.
    const transaction = mount(req, req, res, () => ({ sendError: (error) => (req.next ?? next)(error) }))
    if (transaction) transaction.scope.run<[], void>(next)
    else next()
  }
}
