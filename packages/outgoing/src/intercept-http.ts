import { RequestScopeError, type Scope } from '@request-scope/core'
import { checkOptions, type OptionRule, optionRules, show } from '@request-scope/core/adapter'
import { addRule, hasRules } from './calls.js'
import { patchFetch } from './patches/fetch.js'
import { patchAgents } from './patches/http-agent.js'

/** The options of `interceptHttp`. */
export interface InterceptHttpOptions {
  /** The exact origins, such as `'http://orders.internal:8080'`, whose calls get the headers. By default none do. */
  propagateTo?: readonly (string | URL)[] | undefined
  /** More headers for those calls, beside `outgoingHeaders()`. One that is `undefined` is left out. */
  headers?: ((scope: Scope) => Record<string, string | number | undefined> | undefined) | undefined
}

const rules: Record<keyof InterceptHttpOptions, OptionRule> = {
  propagateTo: [Array.isArray, 'an array of origins'],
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
  const origins = new Set(Array.from(options.propagateTo ?? [], readOrigin))
  if (!hasRules()) removePatches = [patchFetch(), patchAgents()]
  const removeRule = addRule({ origins, headers: options.headers })
  return function stop() {
    removeRule()
    if (!hasRules()) for (const remove of removePatches.splice(0)) remove()
  }
}

function readOrigin(given: unknown): string {
  const text = typeof given === 'string' || given instanceof URL ? String(given) : ''
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !url.host.includes('*'))
    return url.origin
  // A URL may hold a password.
  const shown = url?.host ? `a URL that starts with ${show(`${url.protocol}//${url.host}`)}` : show(given)
  throw new RequestScopeError(
    'ERR_INVALID_OPTION',
    `The option 'propagateTo' of interceptHttp() has ${shown}, which is not an origin. An origin is http:// or ` +
      "https://, a host and perhaps a port, with no path, credentials or wildcard: 'http://orders.internal:8080'.",
  )
}
