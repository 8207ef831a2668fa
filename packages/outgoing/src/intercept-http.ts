import { RequestScopeError, type Scope } from '@request-scope/core'
import { checkOptions, type OptionRule, optionRules } from '@request-scope/core/internal'
import { addRule, hasRules } from './calls.js'
import { patchFetch } from './patches/fetch.js'
import { patchAgents } from './patches/http-agent.js'

/** The options of `interceptHttp`. */
export interface InterceptHttpOptions {
  /** The exact origins, such as `'http://orders.internal:8080'`, whose calls get the headers. By default none do. */
  propagateTo?: readonly (string | URL)[] | undefined
  /** More headers for those calls, in addition to `outgoingHeaders()`. One that is `undefined` is left out. */
  headers?: ((scope: Scope) => Record<string, string | number | undefined> | undefined) | undefined
}

const rules: Record<keyof InterceptHttpOptions, OptionRule> = {
  // `readOrigins` checks it, since the usual error would print the value, and a URL may hold a password.
  propagateTo: [() => true, ''],
  headers: optionRules.syncFunction,
}

let removePatches: (() => void)[] = []

/**
 * Counts calls through `fetch`, `node:http` and `node:https` in the caller's summary, and adds the scope's headers to
 * those that go to your own services. Returns the function that stops it.
 *
 * @example
 * interceptHttp({ propagateTo: ['http://orders.internal'], headers: (scope) => ({ 'x-tenant': scope.get(tenant) }) })
 */
export function interceptHttp(options: InterceptHttpOptions = {}): () => void {
  checkOptions('interceptHttp()', options, rules)
  const origins = readOrigins(options.propagateTo)
  if (!hasRules()) removePatches = [patchFetch(), patchAgents()]
  const removeRule = addRule({ origins, headers: options.headers })
  return function stop() {
    removeRule()
    if (!hasRules()) for (const remove of removePatches.splice(0)) remove()
  }
}

function readOrigins(given: unknown = []): Set<string> {
  if (Array.isArray(given)) return new Set(Array.from(given, readOrigin))
  throw new RequestScopeError(
    'ERR_INVALID_OPTION',
    "The option 'propagateTo' of interceptHttp() must be an array of origins, such as ['http://orders.internal:8080'].",
  )
}

/** The error prints no part of the entry: in a malformed URL, a password can pass for the scheme, the host or the port. */
function readOrigin(given: unknown, index: number): string {
  const text = typeof given === 'string' || given instanceof URL ? String(given) : ''
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !url.host.includes('*'))
    return url.origin
  throw new RequestScopeError(
    'ERR_INVALID_OPTION',
    `The option 'propagateTo' of interceptHttp() has an entry at index ${index} that is not an origin. An origin is ` +
      "http:// or https://, a host and perhaps a port, with no path, credentials or wildcard: 'http://orders.internal:8080'.",
  )
}
