import { inspect } from 'node:util'
import { isObject } from './objects.js'

/** What went wrong, in a form that stays the same from release to release. */
export type RequestScopeErrorCode =
  | 'ERR_NO_SCOPE'
  | 'ERR_SCOPE_ENDED'
  | 'ERR_MISSING_VALUE'
  | 'ERR_INVALID_OPTION'
  | 'ERR_INVALID_ARGUMENT'
  | 'ERR_INVALID_ID'
  | 'ERR_INVALID_PAYLOAD'
  | 'ERR_UNSUPPORTED_VERSION'
  | 'ERR_VERSION_CONFLICT'
  | 'ERR_NOT_PORTABLE'
  | 'ERR_AMBIGUOUS_KEY'
  | 'ERR_TRANSACTION_ENDED'
  | 'ERR_TRANSACTION_ROLLED_BACK'
  | 'ERR_SAVEPOINT_FAILED'
  | 'ERR_COMMIT_UNKNOWN'
  | 'ERR_PARTLY_COMMITTED'
  | 'ERR_WAIT_TIMEOUT'
  | 'ERR_NO_SETTINGS'
  | 'ERR_SETTING_CONFLICT'
  | 'ERR_OUTSIDE_TRANSACTION'
  | 'ERR_SANDBOX_DIFFERS'
  | 'ERR_TEST_ONLY'
  | 'ERR_ALREADY_OPEN'
  | 'ERR_CAPTURE_RUNNING'
  | 'ERR_CAPTURE_UNAVAILABLE'

const MAX_SHOWN_LENGTH = 200

const brand = Symbol.for('request-scope.error')

/**
 * The class of every error that request-scope throws.
 *
 * @example
 * if (error instanceof RequestScopeError && error.code === 'ERR_MISSING_VALUE') res.sendStatus(401)
 */
export class RequestScopeError extends Error {
  /** Names the cause. Test this, not the message. */
  readonly code: RequestScopeErrorCode

  constructor(code: RequestScopeErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }

  static {
    Object.defineProperties(RequestScopeError.prototype, {
      name: { value: 'RequestScopeError', writable: true, configurable: true },
      [brand]: { value: true },
    })
    // A scope made by another copy of core throws that copy's errors.
    Object.defineProperty(RequestScopeError, Symbol.hasInstance, {
      value(this: typeof RequestScopeError, error: unknown) {
        if (this === RequestScopeError) return isObject(error) && brand in error
        return Function.prototype[Symbol.hasInstance].call(this, error)
      },
    })
  }
}

/** Formats a value for a message: short, on one line, with control characters escaped. */
export function show(value: unknown): string {
  const options = { maxStringLength: 80, maxArrayLength: 5, breakLength: Infinity }
  const text = inspect(value, { ...options, depth: 0 })
  // No option limits an object's properties, and an app or a pool has hundreds. At this depth, only its class is named.
  return text.length > MAX_SHOWN_LENGTH ? inspect(value, { ...options, depth: -1 }) : text
}

/** What a value is, for a message about something that may hold a secret. */
export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

export function invalidArgument(what: string, expected: string, value: unknown): RequestScopeError {
  return new RequestScopeError('ERR_INVALID_ARGUMENT', `${what} must be ${expected}, but is ${show(value)}.`)
}

/** Throws `ERR_INVALID_ARGUMENT` unless `value` is a function. `what` starts the message. */
export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(what, 'a function', value)
}

export function checkName(what: string, value: unknown): void {
  if (typeof value !== 'string' || value === '') throw invalidArgument(what, 'a string that is not empty', value)
}
