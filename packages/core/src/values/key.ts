import { checkOptions, type OptionRule, optionRules } from '../support/check-options.js'
import { checkName, invalidArgument, show } from '../support/errors.js'
import { defaultNamespace, type KeyInfo, type Namespace } from './key-info.js'
import { registerPortable } from './portable-names.js'

/**
 * Augment this interface to give string keys a type.
 *
 * @example
 * declare module '@request-scope/core' {
 *   interface ScopeValues { locale: string }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface ScopeValues {}

/** A key whose value has the type `T`. */
export interface Key<T> extends KeyInfo {
  /** Carries `T` for the compiler. It does not exist at run time. */
  readonly '~type'?: (value: T) => T
}

/** Anything that a value can be stored under. */
export type AnyKey = KeyInfo | string | symbol

/** The type of the value under the key `K`. */
export type ValueOf<K> = K extends keyof ScopeValues ? ScopeValues[K] : K extends Key<infer T> ? T : unknown

/** The options of `createKey`. */
export interface KeyOptions<T = unknown> {
  /** The key's group. Defaults to `defaultNamespace`. */
  namespace?: Namespace | undefined
  /**
   * Whether `logFields()` and the summary include the value, or a function that picks what they include of it. That is not
   * called for `undefined` or `null`. Defaults to `false`.
   */
  log?: boolean | ((value: NonNullable<T>) => unknown) | undefined
  /** Whether `exportScope()` carries the value to other processes. Defaults to `false`. */
  portable?: boolean | undefined
}

const A_NAMESPACE = 'a namespace from createNamespace()'
const rules: Record<keyof KeyOptions, OptionRule> = {
  namespace: [isNamespace, A_NAMESPACE],
  log: optionRules.booleanOrSyncFunction,
  portable: optionRules.boolean,
}

/**
 * Makes a typed key. Two keys of one name are different keys.
 *
 * @example
 * const tenant = createKey<string>('tenant', { log: true, portable: true })
 * const user = createKey<User>('user', { log: (user) => user.id })
 */
export function createKey<T>(name: string, options: KeyOptions<T> = {}): Key<T> {
  checkName("A key's name", name)
  checkOptions('createKey()', options, rules)
  const { namespace = defaultNamespace, log = false, portable = false } = options
  const key = Object.freeze({ name, namespace, log, portable })
  if (portable) registerPortable(key)
  return key
}

/**
 * Makes a group of keys, which `getAll` lists and `clear` removes together.
 *
 * @example
 * const auth = createNamespace('auth')
 * const user = createKey<User>('user', { namespace: auth })
 */
export function createNamespace(name: string): Namespace {
  checkName("A namespace's name", name)
  return Object.freeze({ name })
}

export function checkKey(key: AnyKey): void {
  if (typeof key === 'string' || typeof key === 'symbol' || key?.namespace !== undefined) return
  throw invalidArgument('A key', 'a string, a symbol or a key from createKey()', key)
}

export function checkNamespace(namespace: Namespace | undefined): void {
  if (namespace !== undefined && !isNamespace(namespace)) throw invalidArgument('A namespace', A_NAMESPACE, namespace)
}

export function namespaceOf(key: AnyKey): Namespace {
  return typeof key === 'object' ? key.namespace : defaultNamespace
}

/** Whether two keys differ, but have the same name and namespace, as those of two copies of one module do. */
export function isNamesake(key: AnyKey, other: AnyKey): boolean {
  if (typeof key !== 'object' || typeof other !== 'object' || key === other) return false
  return key.name === other.name && key.namespace.name === other.namespace.name
}

export function showKey(key: AnyKey): string {
  return show(typeof key === 'object' ? key.name : key)
}

function isNamespace(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'name' in value && !('namespace' in value)
}
