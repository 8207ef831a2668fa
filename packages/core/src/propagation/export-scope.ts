import { isDeepStrictEqual } from 'node:util'
import { hasLost } from '../scope/late-use.js'
import { currentScope } from '../scope/storage.js'
import { describeType, RequestScopeError, show } from '../support/errors.js'
import { findPortable, portableName } from '../values/portable-names.js'
import { JsonCopier, NotPortable } from './json-copy.js'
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
  const scope = currentScope()
  if (!scope) return undefined
  if (scope.ended && hasLost(scope, 'portable')) {
    throw new RequestScopeError(
      'ERR_SCOPE_ENDED',
      `exportScope() was called after the scope ${show(scope.name)} had ended, so the job would lack its values. ` +
        'Export while the scope is live, or pass the work to scope.waitUntil().',
    )
  }

  const copier = new JsonCopier()
  const values = new Map<string, unknown>()
  for (const [key, value] of scope.getAll()) {
    if (typeof key !== 'object' || !key.portable || value === undefined) continue
    const name = portableName(key)
    let copy: unknown
    try {
      copy = copier.copy(value)
    } catch (error) {
      throw error instanceof NotPortable ? notPortable(name, error.reason) : error
    }
    if (values.has(name) && !isDeepStrictEqual(values.get(name), copy)) throw ambiguousKey(name)
    values.set(name, copy)
  }
  return { v: 1, id: scope.id, values: Object.fromEntries(values) }
}

/** Checks a payload, and returns its id and a copy of its values, by name. */
export function readExport(payload: unknown): { id: string; values: Map<string, unknown> } {
  if (typeof payload === 'string' || ArrayBuffer.isView(payload)) {
    throw invalidPayload('it is still text or bytes. Parse it first, as with JSON.parse()')
  }
  if (!isRecord(payload)) throw invalidPayload(`it is ${describeType(payload)}`)
  if (typeof payload.v !== 'number') throw invalidPayload(`its 'v' is ${describeType(payload.v)}, not a number`)
  if (payload.v !== 1) {
    throw new RequestScopeError(
      'ERR_UNSUPPORTED_VERSION',
      `The option 'from' has format version ${payload.v}, and this release reads version 1. ` +
        'Upgrade request-scope in this process.',
    )
  }
  // Some stores drop an empty object, or bring it back as null.
  const stored = payload.values ?? {}
  if (!isRecord(stored)) throw invalidPayload(`its 'values' is ${describeType(stored)}, not a plain object`)
  const id = checkId("The id in the option 'from'", payload.id)

  const copier = new JsonCopier()
  const values = new Map<string, unknown>()
  for (const [name, value] of Object.entries(stored)) {
    try {
      if (value !== undefined) values.set(name, copier.copy(value))
    } catch (error) {
      if (!(error instanceof NotPortable)) throw error
      // A value that no key here asks for must not cost the job.
      if (findPortable(name)) throw invalidPayload(`under ${show(name)}, ${error.reason}`)
    }
  }
  return { id, values }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function notPortable(name: string, problem: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_NOT_PORTABLE',
    `The portable key ${show(name)} has a value that cannot be serialized as JSON: ${problem}. ` +
      'Store strings, finite numbers, booleans, null, and arrays and plain objects of them.',
  )
}

function ambiguousKey(name: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_AMBIGUOUS_KEY',
    `Two portable keys with the name ${show(name)} hold different values, and only one can be exported under that name. ` +
      'Import one key in both places, rename one, or give each a namespace of its own.',
  )
}

function invalidPayload(problem: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_PAYLOAD',
    `The option 'from' must be what exportScope() returned, but ${problem}.`,
  )
}
