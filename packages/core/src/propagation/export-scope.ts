import { tryGetScope } from '../scope/current.js'
import { RequestScopeError, show } from '../support/errors.js'
import { warnOfLateUse } from '../support/warnings.js'
import type { KeyInfo } from '../values/key-info.js'
import { ambiguousKey, checkOwnsName, findKey, portableName } from '../values/portable-names.js'
import { copyJson } from './json-copy.js'
import { checkId } from './request-id.js'

/** A scope's id and portable values, as plain JSON. Every later release reads this format. */
export interface ExportedScope {
  /** The version of the format. */
  v: 1
  id: string
  /** By key name, or by `namespace:name` for a key in a namespace of its own. */
  values: Record<string, unknown>
}

/**
 * The id and a copy of the `portable` values, for `runInScope(fn, { from })` in another process or thread.
 * Outside a scope, `undefined`.
 *
 * @example
 * await queue.add('invoice', { orderId, scope: exportScope() })
 */
export function exportScope(): ExportedScope | undefined {
  const scope = tryGetScope()
  if (!scope) return undefined
  if (scope.ended) warnOfLateUse('exportScope()')

  const values = new Map<string, unknown>()
  for (const [key, value] of scope.getAll()) {
    if (typeof key !== 'object' || !key.portable) continue
    const name = portableName(key)
    if (values.has(name)) throw ambiguousKey(name)
    checkOwnsName(key)
    values.set(
      name,
      copyJson(value, (fault) => notPortable(name, fault)),
    )
  }
  return { v: 1, id: scope.id, values: Object.fromEntries(values) }
}

/** Checks a payload, and returns its id and a copy of the values for which this process has a portable key. */
export function readExport(payload: unknown): { id: string; values: Map<KeyInfo, unknown> } {
  if (!isRecord(payload)) throw invalidPayload(`it is ${show(payload)}`)
  if (typeof payload.v !== 'number') throw invalidPayload(`its 'v' is ${show(payload.v)}`)
  if (payload.v !== 1) {
    throw new RequestScopeError(
      'ERR_UNSUPPORTED_VERSION',
      `The option 'from' has format version ${payload.v}, and this release reads version 1. ` +
        'Upgrade request-scope in this process.',
    )
  }
  if (!isRecord(payload.values)) throw invalidPayload(`its 'values' is ${show(payload.values)}`)
  const id = checkId("The id in the option 'from'", payload.id)

  const values = new Map<KeyInfo, unknown>()
  for (const [name, value] of Object.entries(payload.values)) {
    const key = findKey(name)
    if (!key) continue
    values.set(
      key,
      copyJson(value, (fault) => invalidPayload(`under ${show(name)}, ${fault}`)),
    )
  }
  return { id, values }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function notPortable(name: string, fault: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_NOT_PORTABLE',
    `The portable key ${show(name)} has a value that JSON would not bring back whole: ${fault}. ` +
      'Store strings, finite numbers, booleans, null, and arrays and plain objects of them.',
  )
}

function invalidPayload(fault: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_PAYLOAD',
    `The option 'from' must be what exportScope() returned, parsed if it travelled as text, but ${fault}.`,
  )
}
