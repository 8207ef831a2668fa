// For Prisma 6 and 7. Prisma merges the `findUnique` calls of one tick into one query, across requests, so at its pool nobody
// can tell whose a query is. This file wraps the client's private `_executeRequest`, which every call passes through after
// its extensions and before that batching, and its `$transaction`. Calls that are none of ours go on unchanged.
import { tryGetScope } from '@request-scope/core'
import {
  type Dialect,
  describeOperation,
  mysql,
  nestLibraryCall,
  postgres,
  readStatement,
  type Statement,
  type Transaction,
  type TransactionHost,
} from '../api.js'
import type { PrismaConnection, PrismaPromise, RawQueries } from './adapter.js'

interface Request {
  action: string
  model?: string
  args: unknown
  transaction?: object | undefined
}

export type TransactionInput = ((client: Prisma) => PromiseLike<unknown>) | PrismaPromise[]

export interface Prisma extends RawQueries {
  _activeProvider?: string
  _engineConfig?: { transactionOptions?: { timeout?: number; isolationLevel?: string } }
  _originalClient: Prisma
  _extensions?: { getAllClientExtensions?(): { [JOINS]?: TransactionHost } | undefined }
  _createPrismaPromise(start: (transaction: object) => Promise<object>): PromiseLike<object>
  _executeRequest(request: Request): PromiseLike<unknown>
  $extends(extension: unknown): Prisma
  $transaction(input: TransactionInput, options?: { isolationLevel?: string | undefined }): Promise<unknown>
}

/** A member of a client that was derived from `db.client`. */
const JOINS = Symbol('request-scope.joins')
const DIALECTS: Record<string, Dialect> = { postgresql: postgres, postgres, mysql }

const patched = new WeakSet<Prisma>()
const intercepted = new WeakMap<Prisma, TransactionHost>()
/** By Prisma's record of an interactive transaction. An entry stays, so that its late requests are refused. */
const handles = new WeakMap<object, PrismaConnection>()
const records = new WeakMap<object, object>()

export function dialectOfPrisma(prisma: Prisma): Dialect | undefined {
  return DIALECTS[prisma._activeProvider ?? '']
}

/** `'RepeatableRead'` becomes `'repeatable read'`. */
export function toSqlLevel(level: string | undefined): string | undefined {
  return level?.replace(/\B[A-Z]/, ' $&').toLowerCase()
}

export function routeRequests(record: object, handle: object): void {
  handles.set(record, handle as PrismaConnection)
  records.set(handle, record)
}

export function interceptRequests(prisma: Prisma, database: TransactionHost): void {
  patchPrisma(prisma)
  intercepted.set(prisma._originalClient, database)
}

export function interceptorOf(prisma: Prisma): TransactionHost | undefined {
  return intercepted.get(prisma._originalClient)
}

/** A client that joins the transactions of `database`, as do all that are derived from it. */
export function createJoiningClient(prisma: Prisma, database: TransactionHost): Prisma {
  patchPrisma(prisma)
  return prisma.$extends({ client: { [JOINS]: database } })
}

export function patchPrisma({ _originalClient: original }: Prisma): void {
  if (patched.has(original)) return
  patched.add(original)
  const { _executeRequest, $transaction } = original

  original._executeRequest = function (request) {
    const run = (handle: PrismaConnection) =>
      handle.run(describe(this, request), (transaction) => _executeRequest.call(this, { ...request, transaction }))
    const own = request.transaction && handles.get(request.transaction)
    if (own) return run(own)
    const database = databaseOf(this)
    if (!database || (request.transaction && !isCounted(request.transaction)))
      return _executeRequest.call(this, request)

    const transaction = request.transaction ? undefined : database.current
    transaction?.checkActive()
    if (transaction?.connection) return run(transaction.connection.handle as PrismaConnection)
    const scope = tryGetScope()
    const shared = request.transaction ? undefined : database.checkOutFromSandbox?.(scope, false)
    const send = () => (shared ? run(shared.adapter.target as PrismaConnection) : _executeRequest.call(this, request))
    return scope && database.isIntercepting ? scope.measure('db', describe(this, request).name, send) : send()
  }

  original.$transaction = function (input, options) {
    const database = isValid(input) ? databaseOf(this) : undefined
    const parent = database?.current
    if (parent) return nestPrismaCall(parent, this, input, options)
    if (!database?.isIntercepting) return $transaction.call(this, input, options)
    return (async () =>
      database.checkOutFromSandbox?.(tryGetScope(), false)
        ? database.beginOnce(() => runInput(this, input, undefined))
        : $transaction.call(this, input, options))()
  }
}

/** Prisma's batch would not be undone whole, and its savepoints would not take turns. */
export function nestPrismaCall(
  parent: Transaction,
  client: Prisma,
  input: TransactionInput,
  options: Parameters<Prisma['$transaction']>[1],
): Promise<unknown> {
  const record = parent.connection && records.get(parent.connection.handle)
  return nestLibraryCall(parent, { isolationLevel: toSqlLevel(options?.isolationLevel) }, () =>
    runInput(client, input, record),
  )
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
  return Array.isArray(input) && input.every((promise) => Object(promise)[Symbol.toStringTag] === 'PrismaPromise')
}

/** The record that a request gets from our own connection, which has counted it already. */
export const PASSED_ON = Symbol('request-scope.passed-on')

function isCounted(record: object): boolean {
  return !(PASSED_ON in record)
}

function databaseOf(client: Prisma): TransactionHost | undefined {
  return client._extensions?.getAllClientExtensions?.()?.[JOINS] ?? intercepted.get(client._originalClient)
}

function describe(client: Prisma, { action, model, args }: Request): Statement {
  if (model) return describeOperation(`${model}.${action}`, !/^(?:find|count|aggregate|groupBy)/.test(action))
  const first = Array.isArray(args) ? args[0] : args
  const text = typeof first === 'string' ? first : (Object(first).strings?.join('?') ?? Object(first).sql)
  return typeof text === 'string'
    ? readStatement(text, dialectOfPrisma(client) as Dialect)
    : describeOperation(action, true)
}
