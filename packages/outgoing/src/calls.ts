// The headers and the counting of an outgoing call, whichever client makes it.
import { validateHeaderName, validateHeaderValue } from 'node:http'
import { outgoingHeaders, RequestScopeError, runOutsideScope, type Scope } from '@request-scope/core'
import { isThenable, type MeasuredCall, show, startCall } from '@request-scope/core/internal'

/** One call of `interceptHttp` that has not been stopped. */
export interface Rule {
  readonly origins: ReadonlySet<string>
  readonly headers: ((scope: Scope) => unknown) | undefined
}

/** With another value for one of these, the call would fail, or be framed or routed wrongly. */
const RESERVED_HEADERS = new Set([
  'connection',
  'content-length',
  'expect',
  'host',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
])

const rules = new Set<Rule>()

export function addRule(rule: Rule): () => void {
  rules.add(rule)
  return () => rules.delete(rule)
}

export function hasRules(): boolean {
  return rules.size > 0
}

/** Runs a function in the scope that made a call, or in none if the call was made outside any. */
export type RunAsCaller = <T>(fn: () => T) => T

/** The result is a new function each time, so it also identifies the call. */
export function bindCaller(scope: Scope | undefined): RunAsCaller {
  return (fn) => (scope ? scope.run(fn) : runOutsideScope(fn))
}

/** The name has no path, which may hold a secret. */
export function countCall(scope: Scope, method: string, origin: string): MeasuredCall | undefined {
  return startCall(scope, 'http', `${method} ${origin}`)
}

/**
 * Call it in `scope`. `origins` are all that will see the headers: the target, and any proxy that the call names. If it
 * throws, the call must fail: without its tenant's header, the other service might respond for every tenant.
 */
export function findHeaders(scope: Scope, ...origins: string[]): Map<string, string> {
  const headers = new Map<string, string>()
  for (const rule of rules) {
    if (!origins.every((origin) => rule.origins.has(origin))) continue
    addValid(headers, outgoingHeaders())
    if (rule.headers) addValid(headers, rule.headers(scope) ?? {})
  }
  return headers
}

function addValid(headers: Map<string, string>, given: unknown): void {
  if (typeof given !== 'object' || Array.isArray(given) || isThenable(given)) {
    throw new RequestScopeError(
      'ERR_INVALID_OPTION',
      "The option 'headers' of interceptHttp() must return an object of headers.",
    )
  }
  for (const [name, value] of Object.entries(given as object)) {
    if (value === undefined) continue
    if (RESERVED_HEADERS.has(name.toLowerCase())) throw cannotSend(name, 'only the HTTP client may set it')
    if (!isValid(name, value)) {
      throw cannotSend(name, 'HTTP cannot carry its name or its value. Encode the value with encodeURIComponent()')
    }
    headers.set(name.toLowerCase(), String(value))
  }
}

function isValid(name: string, value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'number') return false
  try {
    validateHeaderName(name)
    validateHeaderValue(name, String(value))
    return true
  } catch {
    return false
  }
}

export function cannotSend(name: string, reason: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_OPTION',
    `The call was not sent. interceptHttp() cannot add the header ${show(name)} to it, since ${reason}.`,
  )
}
