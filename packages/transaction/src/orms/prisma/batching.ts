// For Prisma 6.16 and 7, which merge the `findUnique` calls of one tick into one query, across requests. At the pool, that
// query would run in the transaction, and with the settings, of whoever called first.
import type { Scope } from '@request-scope/core'
import { currentScope } from '@request-scope/core/internal'
import { ignore, runIn } from '../../connection/call.js'
import { cannotIntercept } from '../../errors.js'
import type { Loader, Prisma, Request, RequestHandler } from './internals.js'

const patched = new WeakSet<object>()
const senders = new WeakMap<Request, Scope | undefined>()

/** Gives each branch a loader of its own. It patches the class, since a second client may share the pool. */
export function batchByBranch({ _requestHandler: handler }: Prisma): void {
  const { options, request } = handler?.dataloader ?? {}
  const methods = [handler?.request, handler?.handleRequestError, request, options?.singleLoader, options?.batchLoader]
  if (methods.some((method) => typeof method !== 'function') || Object.hasOwn(handler, 'request'))
    throw cannotIntercept("this version of Prisma batches its queries in a way that could mix up two requests' rows.")
  const prototype: RequestHandler = Object.getPrototypeOf(handler)
  if (patched.has(prototype)) return
  patched.add(prototype)

  const original = prototype.request
  const copies = new WeakMap<RequestHandler, WeakMap<object, RequestHandler>>()
  prototype.request = function (given) {
    const scope = currentScope()
    // A batch transaction must stay whole, even if an extension has moved one of its calls into a branch.
    const batch = given.transaction?.kind === 'batch' ? (given.transaction.lock ?? this) : undefined
    if (batch) senders.set(given, scope)
    const owner = batch ?? scope
    if (!owner) return original.call(this, given)
    const own = copies.get(this) ?? new WeakMap<object, RequestHandler>()
    const copy = own.get(owner) ?? withOwnLoader(this, batch ? optionsForBatch(this) : this.dataloader.options)
    copies.set(this, own.set(owner, copy))
    return original.call(copy, given)
  }
}

function withOwnLoader(handler: RequestHandler, options: Loader['options']): RequestHandler {
  return Object.create(handler, { dataloader: { value: Reflect.construct(handler.dataloader.constructor, [options]) } })
}

function optionsForBatch(handler: RequestHandler): Loader['options'] {
  const { options } = handler.dataloader
  const batchLoader = (requests: Request[]) =>
    requests.every((request) => senders.get(request) === currentScope())
      ? options.batchLoader(requests)
      : sendOneByOne(handler, requests)
  return { ...options, batchLoader }
}

/** Runs a batch as an interactive transaction, in which each call can have its own scope. */
async function sendOneByOne(
  { client: prisma, dataloader: loader }: RequestHandler,
  requests: Request[],
): Promise<unknown[]> {
  const defaults = prisma._engineConfig?.transactionOptions
  const { isolationLevel, maxWait = defaults?.maxWait, timeout = defaults?.timeout } = requests[0]?.transaction ?? {}
  const started = await prisma._engine.transaction('start', {}, { isolationLevel, maxWait, timeout })
  const transaction = { kind: 'itx', ...started }
  const results = []
  try {
    for (const request of requests)
      results.push(await runIn(senders.get(request), () => loader.options.singleLoader({ ...request, transaction })))
  } catch (error) {
    await prisma._engine.transaction('rollback', {}, started).catch(ignore)
    throw error
  }
  await prisma._engine.transaction('commit', {}, started)
  return results
}
