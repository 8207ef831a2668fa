import { type ExportedScope, readExport } from './propagation/export-scope.js'
import { checkId, DEFAULT_HEADER } from './propagation/request-id.js'
import { applyDeadline } from './scope/deadline.js'
import { listLostKeys } from './scope/late-use.js'
import type { Lifetime } from './scope/lifetime.js'
import { LIFETIME, lifetimeOf, realmOf, setRealm } from './scope/members.js'
import { runToEnd } from './scope/run-to-end.js'
import { ScopeHandle } from './scope/scope.js'
import type { ScopeSettings } from './scope/settings.js'
import type { Returned, Scope } from './scope/types.js'
import type { Summary } from './summary/types.js'
import { checkOptions, type OptionRule, optionRules, timeoutRule } from './support/check-options.js'
import { checkFunction } from './support/errors.js'

/** The options of `runInScope`. */
export interface RunOptions {
  /** The scope's id. Defaults to the id in `from`, or else to a new UUID. */
  id?: string | undefined
  /** The scope's name, by which the profiler groups it. Defaults to `'task'`. */
  name?: string | undefined
  /** What `exportScope()` returned, here or in another process. The scope starts with its id and values. */
  from?: ExportedScope | null | undefined
  /** When this time is up, `signal` aborts with a `TimeoutError`. By default there is no deadline. */
  timeoutMs?: number | undefined
  /** How long the values outlast the scope's end, for work that nobody awaits. Defaults to 0. */
  lingerMs?: number | undefined
  /** Called once after the disposers, with the scope's summary and with what its function threw, if anything. */
  onEnd?: ((summary: Summary, error: unknown) => unknown) | undefined
  /** Gets the errors of disposers, `waitUntil` work and `onEnd`. Defaults to a process warning. */
  onError?: ((error: unknown, scope: Scope) => void) | undefined
}

export const defaults: ScopeSettings = { requestHeader: DEFAULT_HEADER, onError: undefined }
const hasItsOwnError: OptionRule = [() => true, '']
const rules: Record<keyof RunOptions, OptionRule> = {
  id: hasItsOwnError,
  name: optionRules.string,
  from: hasItsOwnError,
  timeoutMs: timeoutRule,
  lingerMs: optionRules.delay,
  onEnd: optionRules.function,
  onError: optionRules.function,
}

/**
 * Runs `fn` in a new scope that shares nothing with the current one, and returns what `fn` returns. A promise
 * settles after the disposers, unless `waitUntil` or a branch still holds the scope.
 *
 * @example
 * await runInScope(() => sendInvoice(job.data), { name: 'invoice', from: job.data.scope })
 */
export function runInScope<T>(fn: (scope: Scope) => T, options: RunOptions = {}): Returned<T> {
  checkFunction('The first argument of runInScope()', fn)
  return runToEnd(openScope('runInScope()', options, defaults), fn)
}

/** Opens a top-level scope that is not a request's. `owner` is the function that errors name. */
export function openScope(owner: string, options: RunOptions, base: ScopeSettings): Lifetime {
  checkOptions(owner, options, rules)
  const restored = options.from == null ? undefined : readExport(options.from)
  const id = options.id === undefined ? restored?.id : checkId("The option 'id'", options.id)

  const { lingerMs, onError } = options
  const settings = lingerMs || onError ? { ...base, lingerMs, onError } : base
  const lifetime = new ScopeHandle(settings, id, options.name ?? 'task')[LIFETIME]
  for (const [name, value] of restored?.values ?? []) lifetime.ensureValues().restore(name, value)
  lifetime.reportEndTo(options.onEnd)
  applyDeadline(lifetime, options.timeoutMs)
  return lifetime
}

/** Like `runInScope`, with the id, realm, `requestHeader` and `onError` of `earlier`, for work that comes after its end. */
export function runAfterScope<T>(earlier: Scope | undefined, name: string, fn: (scope: Scope) => T): Returned<T> {
  const settings = earlier ? lifetimeOf(earlier).settings : defaults
  const scope = new ScopeHandle(settings.isTestScope ? defaults : settings, earlier?.id, name)
  if (earlier) setRealm(scope, realmOf(earlier))
  if (earlier?.ended) scope[LIFETIME].keysLostEarlier = listLostKeys(earlier)
  return runToEnd(scope[LIFETIME], fn)
}
