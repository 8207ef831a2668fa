import { describeType, RequestScopeError, show } from './errors.js'
import { MAX_DELAY_MS } from './timers.js'

/** A test for an option's value, and the description of what passes it. */
export type OptionRule = readonly [test: (value: unknown) => boolean, expected: string]

type RuleName = 'boolean' | 'function' | 'syncFunction' | 'booleanOrSyncFunction' | 'string' | 'delay'

const isSyncFunction = (value: unknown) => typeof value === 'function' && value.constructor.name !== 'AsyncFunction'

/** The rules that several functions share. */
export const optionRules: Record<RuleName, OptionRule> = {
  boolean: [(value) => typeof value === 'boolean', 'true or false'],
  function: [(value) => typeof value === 'function', 'a function'],
  syncFunction: [isSyncFunction, 'a synchronous function'],
  booleanOrSyncFunction: [
    (value) => typeof value === 'boolean' || isSyncFunction(value),
    'a boolean or a synchronous function',
  ],
  string: [(value) => typeof value === 'string', 'a string'],
  delay: [
    (value) => typeof value === 'number' && value >= 0 && (value <= MAX_DELAY_MS || value === Infinity),
    `a number of milliseconds from 0 to ${MAX_DELAY_MS}, or Infinity`,
  ],
}

/** Not `delay`: a deadline may lie beyond the range of one timer. */
export const timeoutRule: OptionRule = [
  (value) => typeof value === 'number' && value >= 0,
  'a number of milliseconds that is not negative',
]

/** Throws `ERR_INVALID_OPTION` for an option that has no rule or breaks its rule. `undefined` counts as not given. */
export function checkOptions(owner: string, options: unknown, rules: Record<string, OptionRule>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalidOption(`${owner} takes an object of options, but got ${describeType(options)}.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) {
      throw invalidOption(`${owner} has no option ${show(name)}. Its options are ${Object.keys(rules).join(', ')}.`)
    }
    const [test, expected] = rule
    if (!test(value))
      throw invalidOption(`The option '${name}' of ${owner} must be ${expected}, but is ${show(value)}.`)
  }
}

export function invalidOption(message: string): RequestScopeError {
  return new RequestScopeError('ERR_INVALID_OPTION', message)
}
