// What the function of the option `settings` may return. No error shows a value.
import { RequestScopeError, type Scope } from '@request-scope/core'

export type SettingsFunction = (scope: Scope) => unknown

/** By their names, in lowercase. */
export type Settings = ReadonlyMap<string, string>
export const NO_SETTINGS: Settings = new Map()

export const SETTING_NAME = /^[a-z_][\w$]*(?:\.[a-z_][\w$]*)*$/i

/** These decide who may change the others, and the first resets the second. */
export const IDENTITY = ['session_authorization', 'role']

/** PostgreSQL has no NUL in text, and UTF-8 would give two different lone surrogates the same bytes. */
const NOT_TEXT = /[\0\p{Surrogate}]/u

/** PostgreSQL cuts a longer name in silence, so two tenants could get the same role or schema. */
const MAX_NAME_BYTES = 63

/** Throws what the function throws. */
export function readSettings(settingsOf: SettingsFunction, scope: Scope): Settings {
  const given = settingsOf(scope)
  if (!isPlainObject(given)) {
    if (given instanceof Promise) given.catch(() => {})
    throw invalid('must return an object of names and values, not an instance of a class, and cannot be async')
  }
  const settings = new Map<string, string>()
  for (const [key, value] of Object.entries(given)) {
    if (!SETTING_NAME.test(key)) throw invalid(`returned ${JSON.stringify(key)}, which is not the name of a setting`)
    const name = key.toLowerCase()
    const text = value === undefined || value === null ? undefined : toText(key, value)
    if (name === 'search_path' || IDENTITY.includes(name)) checkNames(name, text)
    if (text !== undefined) settings.set(name, text)
  }
  return settings
}

function toText(name: string, value: unknown): string {
  const type = typeof value
  if (type !== 'string' && type !== 'bigint' && type !== 'boolean' && !Number.isFinite(value))
    throw invalid(`must give '${name}' a string, a finite number, a bigint or a boolean`)
  const text = String(value)
  if (NOT_TEXT.test(text))
    throw invalid(`gave '${name}' a NUL character or a lone surrogate, which PostgreSQL cannot hold`)
  return text
}

/** For a setting that names roles or schemas. Without its value, the statement would have the rights of the pool's login. */
function checkNames(setting: string, text: string | undefined): void {
  const remedy = "To keep the session's value, leave the key out"
  if (text === undefined) throw invalid(`gave '${setting}' no value. ${remedy}`)
  if (setting === 'role' && text === 'none')
    throw invalid(`gave 'role' the word by which PostgreSQL drops the role. ${remedy}`)
  if (Buffer.byteLength(text) <= MAX_NAME_BYTES) return
  const names = setting === 'search_path' ? splitSearchPath(text) : [text]
  if (names.some((name) => Buffer.byteLength(name) > MAX_NAME_BYTES))
    throw invalid(
      `gave '${setting}' a name of over ${MAX_NAME_BYTES} bytes, which PostgreSQL would cut. Use a shorter one`,
    )
}

/** The names of the schemas, as the server reads them. */
export function splitSearchPath(path: string): string[] {
  return Array.from(path.matchAll(/"((?:[^"]|"")*)"|[^ \t\n\r\f,]+/g), ([bare, quoted]) =>
    quoted === undefined ? bare.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : quoted.replaceAll('""', '"'),
  )
}

/** Inherited values and a class's getters would be left out. Under Jest, `Object.prototype` is not the only one. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || (Object.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0)
}

function invalid(problem: string): RequestScopeError {
  return new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    `The function 'settings' ${problem}. The statement was not sent.`,
  )
}

export function areSame(one: Settings, other: Settings): boolean {
  return one.size === other.size && [...one].every(([name, value]) => other.get(name) === value)
}
