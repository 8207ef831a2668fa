import { RequestScopeError } from '@request-scope/core'

/** Koa serializes a body after the commit, where its failure would be a 500 whose writes were kept. */
export function checkJsonBody(body: unknown): void {
  const fault = findFault(body, new Set())
  if (fault === undefined) return
  throw new RequestScopeError(
    'ERR_TRANSACTION_ROLLED_BACK',
    `The request's transaction was rolled back, because ctx.body has ${fault}, which JSON cannot hold. Convert it in ` +
      'the handler, or mount the middleware that serializes it after requestTransaction().',
  )
}

/** Calls no `toJSON` and no getter, which might give another result when Koa calls it. */
function findFault(value: unknown, ancestors: Set<object>): string | undefined {
  if (typeof value === 'bigint') return 'toJSON' in BigInt.prototype ? undefined : 'a BigInt'
  if (typeof value !== 'object' || value === null || 'toJSON' in value || ArrayBuffer.isView(value)) return undefined
  if (ancestors.has(value)) return 'a circular reference'
  ancestors.add(value)
  for (const key of Object.keys(value)) {
    const fault = findFault(Object.getOwnPropertyDescriptor(value, key)?.value, ancestors)
    if (fault) return fault
  }
  ancestors.delete(value)
  return undefined
}
