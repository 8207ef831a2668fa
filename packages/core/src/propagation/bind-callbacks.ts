import { enterWithResult } from '../scope/lazy-results.js'
import { currentScope } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import { copyFunctionProperties } from '../support/copy-function-properties.js'
import { invalidArgument, RequestScopeError, show } from '../support/errors.js'
import type { Method } from '../support/functions.js'
import { isObject } from '../support/objects.js'

/** The names of the methods of `T`. */
export type MethodName<T> = {
  [Name in keyof T]-?: NonNullable<T[Name]> extends (...args: never[]) => unknown ? Name : never
}[keyof T]

const BINDS = Symbol.for('request-scope.binds-callbacks')

/**
 * Changes an object or a prototype in place, so that each function that is passed to one of the named methods runs in
 * the scope of the method's caller, or in none if the caller had none. It does not keep that scope live.
 *
 * @example
 * const pool = bindCallbacks(new pg.Pool(), ['query', 'connect'])
 */
export function bindCallbacks<T extends object>(target: T, methodNames: readonly MethodName<T>[]): T {
  if (!isObject(target)) throw invalidArgument('The first argument of bindCallbacks()', 'an object', target)
  if (!Array.isArray(methodNames)) {
    throw invalidArgument('The second argument of bindCallbacks()', 'an array of method names', methodNames)
  }
  const methods = target as Record<PropertyKey, Method>
  for (const name of methodNames) {
    if (typeof methods[name] !== 'function') throw cannotBind(name, 'the target has no such method')
  }
  for (const name of methodNames) {
    const method = methods[name] as Method
    if (BINDS in method) continue
    const isOwn = Object.hasOwn(target, name)
    const descriptor = { value: bindArguments(method), ...(!isOwn && { writable: true, configurable: true }) }
    if (!Reflect.defineProperty(target, name, descriptor)) throw cannotBind(name, 'the target cannot be changed')
  }
  return target
}

function bindArguments(method: Method): Method {
  function withBoundCallbacks(this: unknown, ...args: unknown[]): unknown {
    const scope = currentScope()
    const bound = args.map((arg) => (typeof arg === 'function' ? bind(arg as Method, scope) : arg))
    return method.apply(this, bound)
  }
  return Object.defineProperty(copyFunctionProperties(withBoundCallbacks, method), BINDS, { value: true })
}

/** Returns a proxy, since libraries read a callback's `length` and properties, and some arguments are classes. */
function bind(callback: Method, scope: Scope | undefined): Method {
  return new Proxy(callback, { apply: (fn, self, args) => enterWithResult(scope, Reflect.apply, fn, self, args) })
}

function cannotBind(name: unknown, reason: string): RequestScopeError {
  return new RequestScopeError('ERR_INVALID_ARGUMENT', `bindCallbacks() cannot bind ${show(name)}: ${reason}.`)
}
