import { lifetimeOf } from '../../scope/members.js'
import { checkOptions, optionRules } from '../../support/check-options.js'
import { invalidArgument, RequestScopeError } from '../../support/errors.js'
import type { RawRequest, RawResponse } from '../../support/messages.js'
import { isObject } from '../../support/objects.js'
import { exchangeOf } from '../exchange.js'
import { noScope, responseHasBegun, scopeEnded } from './errors.js'
import { LAZY_TRANSACTIONS, type LazyTransactions } from './protocol.js'
import { type FrameworkResponse, RequestTransaction } from './request-transaction.js'

/** What `createTransactional` returns. */
export interface TransactionalDatabase<Options> {
  readonly inTransaction: boolean
  transaction(fn: () => unknown, options?: Options): Promise<unknown>
}

/** The options of `requestTransaction`: `when`, and those that go to the driver, such as `isolationLevel`. */
export type RequestTransactionOptions<Request, Options> = Omit<Options, 'propagation'> & {
  /** Whether a request gets a transaction. By default all do but GET, HEAD and OPTIONS. */
  when?: ((request: Request) => boolean) | undefined
}

/** Returns the transaction that it has opened: none if the request is to have none, or joins the one that it has. */
type TransactionMount<Request> = (
  request: Request,
  req: RawRequest,
  res: RawResponse,
  describeResponse: () => FrameworkResponse,
) => RequestTransaction | undefined

const SAFE_METHODS = new Set<unknown>(['GET', 'HEAD', 'OPTIONS'])

/** Checks the arguments of `requestTransaction`, and returns the function that an adapter calls for each request. */
export function createTransactionMount<Request>(
  db: object,
  options: { when?: ((request: Request) => boolean) | undefined } = {},
): TransactionMount<Request> {
  const prepare: unknown = isObject(db) ? Reflect.get(db, LAZY_TRANSACTIONS) : undefined
  if (typeof prepare !== 'function')
    throw invalidArgument('The first argument of requestTransaction()', 'what createTransactional() returns', db)
  const isPlain = isObject(options) && !Array.isArray(options)
  checkOptions('requestTransaction()', isPlain ? { when: options.when } : options, { when: optionRules.syncFunction })
  const { when, ...driverOptions } = options
  const transactions: LazyTransactions = prepare(driverOptions)

  return function mount(request, req, res, describeResponse) {
    const exchange = exchangeOf(req)
    if (!exchange) throw noScope()
    if (when ? !checkAnswer(when(request)) : SAFE_METHODS.has(req.method)) return undefined
    if (exchange.transaction) return void exchange.transaction.join(transactions)
    if (lifetimeOf(exchange.scope).closed) throw scopeEnded()
    if (res.headersSent) throw responseHasBegun()
    return new RequestTransaction(exchange, res, transactions, describeResponse())
  }
}

/** A function that forgets to return would leave every request without a transaction. */
function checkAnswer(answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer
  throw new RequestScopeError(
    'ERR_INVALID_OPTION',
    "The option 'when' of requestTransaction() must return true or false.",
  )
}
