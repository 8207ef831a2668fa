import { Stream } from 'node:stream'
import {
  createTransactionMount,
  isObject,
  type RequestTransaction,
  type RequestTransactionOptions,
  type TransactionalDatabase,
} from '@request-scope/core/internal'
import type { Context, Middleware } from 'koa'
import { checkJsonBody } from './json-body.js'

/**
 * Koa middleware that runs all that comes after it in one transaction. A status below 400 commits before the
 * response is sent, and any other status or an error rolls back. It takes no connection until the first statement.
 *
 * @example
 * app.use(requestTransaction(db))
 */
export function requestTransaction<Options>(
  db: TransactionalDatabase<Options>,
  options?: RequestTransactionOptions<Context, NoInfer<Options>>,
): Middleware {
  const mount = createTransactionMount<Context>(db, options)

  return async function requestTransaction(ctx, next) {
    // While the chain is running, earlier middleware gets the error. A handler that uses `ctx.res` may be waiting for that.
    let sendError: (error: unknown) => void
    const failure = new Promise<never>((_resolve, reject) => {
      sendError = reject
    })
    const transaction = mount(ctx, ctx.req, ctx.res, () => ({
      reset: () => reset(ctx),
      sendError: (error) => sendError(error),
    }))
    if (!transaction) return next()
    try {
      await Promise.race([failure, transaction.scope.run(next)])
      if (ctx.respond !== false || ctx.res.headersSent) await decide(ctx, transaction)
      await Promise.race([failure, undefined])
    } catch (error) {
      transaction.fail(error)
      throw error
    } finally {
      sendError = (error) => ctx.onerror(error as Error)
    }
  }
}

async function decide(ctx: Context, transaction: RequestTransaction): Promise<void> {
  // Koa 3 listens only when it responds, and a body that failed during the commit would end the process.
  if (ctx.body instanceof Stream) ctx.body.on('error', () => {})
  if (transaction.isUndecided && ctx.res.headersSent) return transaction.commit()
  if (ctx.res.headersSent) return
  const verdict = transaction.scope.run(() => transaction.judge(ctx.status))
  if (verdict !== 'hold') return
  if (transaction.mayHaveWritten && !isStream(ctx.body)) checkJsonBody(ctx.body)
  await transaction.commit(isStream(ctx.body))
}

function isStream(body: unknown): boolean {
  return isObject(body) && ('pipe' in body || 'getReader' in body || 'bodyUsed' in body)
}

function reset(ctx: Context): void {
  ctx.respond = true
  if (ctx.res.headersSent) return
  ctx.body = undefined
  ctx.status = 500
}
