import { checkId, DEFAULT_HEADER, idFromHeader } from '../propagation/request-id.js'
import { DEFAULT_GRACE_MS } from '../scope/grace.js'
import type { ScopeSettings } from '../scope/settings.js'
import type { Scope } from '../scope/types.js'
import type { Summary } from '../summary/types.js'
import { checkOptions, invalidOption, type OptionRule, optionRules, timeoutRule } from '../support/check-options.js'
import { show } from '../support/errors.js'
import type { RawRequest } from '../support/messages.js'
import { isThenable } from '../support/thenable.js'

/** The options of every adapter. `Request` is the framework's own request, which is `ctx` in Koa. */
export interface RequestScopeOptions<Request> {
  /** Makes the id. Defaults to `crypto.randomUUID()`. An invalid result goes to the framework's error handling. */
  generateId?: ((request: Request) => string) | undefined
  /** Whether to take the id from `requestHeader`, if it holds a valid one. Defaults to `false`. */
  trustHeader?: boolean | ((request: Request) => boolean) | undefined
  /** The header from which an incoming id is read, and in which `outgoingHeaders()` sends it. Defaults to `'x-request-id'`. */
  requestHeader?: string | undefined
  /** The header that carries the id on every response, or `false` for none. Defaults to `requestHeader`. */
  responseHeader?: string | false | undefined
  /** Sets the first values. If it returns a promise, the request waits for that. A failure goes to the framework's error handling. */
  setup?: ((scope: Scope, request: Request) => unknown) | undefined
  /**
   * After a client disconnect, how long the scope waits for the handler. After a disconnect or a missed deadline, also
   * how long code that still runs in the scope keeps its values past the end. Defaults to 30,000.
   */
  graceMs?: number | undefined
  /** How long the values outlast the scope's end, for work that nobody awaits. Defaults to 0. */
  lingerMs?: number | undefined
  /** The deadline, at which `signal` aborts with a `TimeoutError`. By default, or for `undefined`, there is none. */
  timeoutMs?: number | ((request: Request) => number | undefined) | undefined
  /**
   * The header in which `outgoingHeaders()` sends the milliseconds that remain. An incoming one is ignored unless
   * `trustHeader` is on. It can shorten `timeoutMs`, but never extend it.
   */
  timeoutHeader?: string | undefined
  /**
   * Whether a client disconnect stops the request's database work as its deadline would. Later statements and
   * transactions run. Defaults to `false`.
   */
  cancelOnDisconnect?: boolean | ((request: Request) => boolean) | undefined
  /**
   * Called once with the request's summary, after its disposers, in the scope and with its values. `error` is the first
   * that reached the framework's error handling, if any did.
   */
  onEnd?: ((summary: Summary, error: unknown) => unknown) | undefined
  /** Gets the errors of disposers, `waitUntil` work and `onEnd`. Defaults to a process warning. */
  onError?: ((error: unknown, scope: Scope) => void) | undefined
}

export interface RequestSettings<Request> extends ScopeSettings {
  readonly responseHeader: string | false
  readonly graceMs: number
  readonly onEnd: RequestScopeOptions<Request>['onEnd']
  readonly setup: ((scope: Scope, request: Request) => unknown) | undefined
  /** The inbound or generated id, or `undefined` where the scope can make one when it is first read. */
  chooseId(request: Request, req: RawRequest, trusted?: boolean): string | undefined
  isTrusted(request: Request): boolean
  readonly cancelsOnDisconnect: ((request: Request) => boolean) | undefined
  /** The request's time limit. It is there only if an option asks for one. */
  readonly chooseTimeout: ((request: Request, req: RawRequest, trusted: boolean) => number) | undefined
}

const isHeaderName = (value: unknown) => typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value)

const [isSyncFunction] = optionRules.syncFunction
const [isTimeout, A_TIMEOUT] = timeoutRule

const rules: Record<keyof RequestScopeOptions<never>, OptionRule> = {
  generateId: optionRules.syncFunction,
  trustHeader: optionRules.booleanOrSyncFunction,
  requestHeader: [isHeaderName, 'an HTTP header name'],
  responseHeader: [(value) => value === false || isHeaderName(value), 'an HTTP header name or false'],
  setup: optionRules.function,
  graceMs: optionRules.delay,
  lingerMs: optionRules.delay,
  timeoutMs: [(value) => isTimeout(value) || isSyncFunction(value), `${A_TIMEOUT}, or a synchronous function`],
  timeoutHeader: [isHeaderName, 'an HTTP header name'],
  cancelOnDisconnect: optionRules.booleanOrSyncFunction,
  onEnd: optionRules.function,
  onError: optionRules.function,
}

/** Checks an adapter's options, and fills in the defaults. `owner` is the function that errors name. */
export function readOptions<Request>(owner: string, options: RequestScopeOptions<Request>): RequestSettings<Request> {
  checkOptions(owner, options, rules)
  const { generateId, setup, graceMs = DEFAULT_GRACE_MS, lingerMs = 0, timeoutMs, onError } = options
  const timeoutHeader = options.timeoutHeader?.toLowerCase()
  const requestHeader = options.requestHeader?.toLowerCase() ?? DEFAULT_HEADER
  const responseHeader = options.responseHeader ?? options.requestHeader ?? DEFAULT_HEADER
  if (timeoutHeader === requestHeader)
    throw invalidOption(`The option 'timeoutHeader' of ${owner} names the id's header.`)

  const isTrusted = toPredicate('trustHeader', options.trustHeader)

  function chooseId(request: Request, req: RawRequest, trusted = isTrusted(request)): string | undefined {
    const inbound = trusted ? idFromHeader(req.headers[requestHeader]) : undefined
    return inbound ?? (generateId && checkId("The result of the option 'generateId'", generateId(request)))
  }

  function chooseTimeout(request: Request, req: RawRequest, trusted: boolean): number {
    const own = typeof timeoutMs === 'function' ? timeoutMs(request) : timeoutMs
    if (own !== undefined && !isTimeout(own)) {
      throw invalidOption(`The option 'timeoutMs' must return ${A_TIMEOUT}, but returned ${show(own)}.`)
    }
    const inbound = trusted && timeoutHeader ? req.headers[timeoutHeader] : undefined
    return Math.min(own ?? Infinity, typeof inbound === 'string' && /^\d+$/.test(inbound) ? Number(inbound) : Infinity)
  }

  return {
    requestHeader,
    responseHeader,
    timeoutHeader,
    graceMs,
    lingerMs,
    setup,
    onEnd: options.onEnd,
    onError,
    isTrusted,
    cancelsOnDisconnect: options.cancelOnDisconnect
      ? toPredicate('cancelOnDisconnect', options.cancelOnDisconnect)
      : undefined,
    chooseId,
    chooseTimeout: timeoutMs === undefined && timeoutHeader === undefined ? undefined : chooseTimeout,
  }
}

function toPredicate<Request>(
  name: string,
  option: boolean | ((request: Request) => boolean) = false,
): (request: Request) => boolean {
  if (typeof option !== 'function') return () => option
  return (request) => {
    const result = option(request)
    // A promise is truthy, and would count as `true` for every request.
    if (isThenable(result)) throw invalidOption(`The option '${name}' must return a boolean, not a promise.`)
    return result
  }
}
