// For Prisma 6 and 7. This file wraps the client's private `_executeRequest`, which every call passes through after its
// extensions and before its batching, and its `$transaction`. Calls that are none of ours go on unchanged.
import { currentScope } from '@request-scope/core/internal'
import { nestLibraryCall } from '../../pool/library-transactions.js'
import { refuseWriteFromOutside } from '../../pool/plain-connection.js'
import type { Dialect } from '../../sql/dialect.js'
import { mysql } from '../../sql/mysql.js'
import { postgres } from '../../sql/postgres.js'
import { describeOperation, readStatement, type Statement } from '../../sql/statement.js'
import type { Database } from '../../transaction/database.js'
import type { ManagedTransaction } from '../../transaction/managed.js'
import type { PrismaRoute } from './adapter.js'
import { NO_TIMEOUT, type Prisma, type Request, type TransactionInput, type TransactionOptions } from './internals.js'
import { mergeLookups } from './lookups.js'
import { poolOf } from './pool.js'

/** A member of a client that was derived from `db.client`. */
const JOINS = Symbol('request-scope.joins')
const DIALECTS: Record<string, Dialect> = { postgresql: postgres, postgres, mysql }

/** By patched client: its `$transaction` as it was. */
const ownTransactions = new WeakMap<Prisma, Prisma['$transaction']>()
const intercepted = new WeakMap<Prisma, Database>()
/** By Prisma's record of an interactive transaction. An entry stays, so that its late requests are refused. */
const routes = new WeakMap<object, PrismaRoute>()
const records = new WeakMap<object, object>()

export function dialectOfPrisma(prisma: Prisma): Dialect | undefined {
  return DIALECTS[prisma._activeProvider ?? '']
}

/** `'RepeatableRead'` becomes `'repeatable read'`. */
export function toSqlLevel(level: string | undefined): string | undefined {
  return level?.replace(/\B[A-Z]/, ' $&').toLowerCase()
}

/** Has the requests for `record`, and those that join the transaction on `handle`, go through `route`. */
export function routeRequests(record: object, handle: object, route = handle as PrismaRoute): void {
  routes.set(record, route)
  records.set(handle, record)
}

/** Prisma's own `$transaction`, which nests in none of ours. */
export function transactAlone(prisma: Prisma, input: TransactionInput, options?: TransactionOptions): Promise<unknown> {
  return (ownTransactions.get(prisma._originalClient) as Prisma['$transaction']).call(prisma, input, options)
}

export function interceptRequests(prisma: Prisma, database: Database): void {
  patchPrisma(prisma)
  intercepted.set(prisma._originalClient, database)
}

export function interceptorOf(prisma: Prisma): Database | undefined {
  return intercepted.get(prisma._originalClient)
}

/** A client that joins the transactions of `database`, as do all that are derived from it. */
export function createJoiningClient(prisma: Prisma, database: Database): Prisma {
  patchPrisma(prisma)
  return prisma.$extends({ client: { [JOINS]: database } })
}

export function patchPrisma({ _originalClient: original }: Prisma): void {
  if (ownTransactions.has(original)) return
  const { _executeRequest, $transaction } = original
  ownTransactions.set(original, $transaction)

  original._executeRequest = function (request) {
    const send = (transaction = request.transaction) => _executeRequest.call(this, { ...request, transaction })
    const hasPool = poolOf(original) !== undefined
    const run = (route: PrismaRoute) =>
      hasPool ? route.run(describe(this, request), send) : mergeLookups(route, describe(this, request), request, send)
    const own = request.transaction && routes.get(request.transaction)
    if (own) return run(own)
    const database = databaseOf(this)
    if (!database || (request.transaction && !isCounted(request.transaction))) return send()

    const starting = request.transaction ? undefined : database.start()
    if (starting) return starting.then(() => original._executeRequest.call(this, request))
    const transaction = request.transaction ? undefined : database.current
    transaction?.checkActive()
    const handle = transaction?.connection.handle
    if (handle) return run(routes.get(records.get(handle) as object) ?? (handle as PrismaRoute))
    if (hasPool) return send()
    const scope = currentScope()
    const isFromOutside = scope && request.transaction && database.isIntercepting
    const refusal = isFromOutside && refuseWriteFromOutside(database, scope, describe(this, request))
    if (refusal) return Promise.reject(refusal)
    const shared = request.transaction ? undefined : database.checkOutFromSandbox?.(scope, false)
    const route = shared?.adapter.target as PrismaRoute | undefined
    if (!scope || !database.isIntercepting) return route ? run(route) : send()
    const measured: PrismaRoute = {
      run: (statement, start) =>
        scope.measure('db', statement.name, () => (route ? route.run(statement, start) : start(request.transaction))),
    }
    return mergeLookups(measured, describe(this, request), request, send, database)
  }

  original.$transaction = function (input, options) {
    const database = isValid(input) ? databaseOf(this) : undefined
    const starting = database?.start()
    if (starting) return starting.then(() => original.$transaction.call(this, input, options))
    const parent = database?.current
    if (parent)
      return nestPrismaCall(
        parent,
        this,
        typeof input === 'function' ? asWholeTransaction(parent, input) : input,
        options,
      )
    if (!database?.isIntercepting || poolOf(original)) return $transaction.call(this, input, options)
    const watched = watchOwnTransaction(database, input)
    return (async () =>
      database.checkOutFromSandbox?.(currentScope(), false)
        ? database.beginOnce(() => runInSandbox(database.current as ManagedTransaction, this, watched))
        : $transaction.call(this, watched, options))()
  }
}

/** Above its pool, nothing else shows that Prisma has a transaction of its own open. `db.afterCommit` is refused in it. */
function watchOwnTransaction({ ownTransactions }: Database, input: TransactionInput): TransactionInput {
  if (typeof input !== 'function') return input
  return async (client) => {
    const own = ownTransactions?.open(currentScope())
    try {
      return await input(client)
    } finally {
      own?.end('unknown')
    }
  }
}

function asWholeTransaction(
  { database }: ManagedTransaction,
  work: (client: Prisma) => PromiseLike<unknown>,
): TransactionInput {
  return (client) => {
    ;(database.current as ManagedTransaction).standsForTransaction = true
    return work(client)
  }
}

/** As without a sandbox, only the callback's own client is in the transaction. A call that forgets it is outside. */
function runInSandbox(own: ManagedTransaction, prisma: Prisma, input: TransactionInput): Promise<unknown> {
  if (typeof input !== 'function') return runInput(prisma, input, undefined)
  const record = { kind: 'itx' }
  routeRequests(record, own.connection.handle)
  const nest: Prisma['$transaction'] = async (inner, options) => nestPrismaCall(own, client, inner, options)
  const client: Prisma = new Proxy(prisma._createItxClient(record), {
    get: (target, name) => (name === '$transaction' ? nest : Reflect.get(target, name)),
  })
  return own.database.runOutside('transaction', () => input(client))
}

/** Prisma's batch would not be undone whole, and its savepoints would not take turns. */
export function nestPrismaCall(
  parent: ManagedTransaction,
  client: Prisma,
  input: TransactionInput,
  options: TransactionOptions | undefined,
): Promise<unknown> {
  const record = records.get(parent.connection.handle)
  // The pool leads Prisma's own batch to our connection, and its extensions then run in their usual order.
  const joinsAtPool = Array.isArray(input) && poolOf(client)?.database === parent.database
  return nestLibraryCall(parent, { isolationLevel: toSqlLevel(options?.isolationLevel) }, () =>
    joinsAtPool && isValid(input)
      ? transactAlone(client, input, batchOptions(client))
      : runInput(client, input, record),
  )
}

/** The level that was asked for has been checked. The client's default must not count, and every level satisfies this one. */
function batchOptions({ _engineConfig: config }: Prisma): TransactionOptions {
  const isolationLevel = config?.transactionOptions?.isolationLevel && 'ReadUncommitted'
  return { isolationLevel, maxWait: NO_TIMEOUT, timeout: NO_TIMEOUT }
}

async function runInput(client: Prisma, input: TransactionInput, record: object | undefined): Promise<unknown> {
  if (typeof input === 'function') return input(client)
  if (!isValid(input)) throw new TypeError('All elements of the array need to be Prisma Client promises.')
  const results = []
  for (const promise of input) results.push(await ((record && promise.requestTransaction?.(record)) ?? promise))
  return results
}

function isValid(input: TransactionInput): boolean {
  if (typeof input === 'function') return true
  return (
    Array.isArray(input) &&
    input.every((promise) => Object.prototype.toString.call(promise) === '[object PrismaPromise]')
  )
}

/** The record that a request gets from our own connection, which has counted it already. */
export const PASSED_ON = Symbol('request-scope.passed-on')

function isCounted(record: object): boolean {
  return !(PASSED_ON in record)
}

function databaseOf(client: Prisma): Database | undefined {
  return client._extensions?.getAllClientExtensions?.()?.[JOINS] ?? intercepted.get(client._originalClient)
}

function describe(client: Prisma, { action, model, args }: Request): Statement {
  if (model) return describeOperation(`${model}.${action}`, !/^(?:find|count|aggregate|groupBy)/.test(action))
  const first = (Array.isArray(args) ? args[0] : args) as string | { strings?: string[]; sql?: unknown } | undefined
  const text = typeof first === 'string' ? first : (first?.strings?.join('?') ?? first?.sql)
  return typeof text === 'string'
    ? readStatement(text, dialectOfPrisma(client) as Dialect)
    : describeOperation(action, true)
}
