// The option `settings`: what its function may return, and the SQL that sets it for one transaction of PostgreSQL.
import { RequestScopeError, type Scope } from '@request-scope/core'

export type SettingsFunction = (scope: Scope) => unknown

/** By their names, in lowercase. */
export type Settings = ReadonlyMap<string, string>

export const NO_SETTINGS: Settings = new Map()

const NAME = /^[a-z_][\w$]*(?:\.[a-z_][\w$]*)*$/i
/** PostgreSQL has no NUL in text, and UTF-8 would give two different lone surrogates the same bytes. */
const NOT_TEXT = /[\0\p{Surrogate}]/u
/** These decide who may change the others, and the first resets the second. */
const IDENTITY = ['session_authorization', 'role']

/** Throws what the function throws. Our own errors never show a value. */
export function readSettings(settingsOf: SettingsFunction, scope: Scope): Settings {
  const given = settingsOf(scope)
  if (!isPlainObject(given)) {
    if (given instanceof Promise) given.catch(() => {})
    throw invalid('must return an object of names and values, not an instance of a class, and cannot be async')
  }
  const settings = new Map<string, string>()
  for (const [name, value] of Object.entries(given)) {
    if (!NAME.test(name)) throw invalid(`returned ${JSON.stringify(name)}, which is not the name of a setting`)
    if (value === undefined || value === null) continue
    const type = typeof value
    if (type !== 'string' && type !== 'bigint' && type !== 'boolean' && !Number.isFinite(value))
      throw invalid(`must give '${name}' a string, a finite number, a bigint or a boolean`)
    const text = String(value)
    if (NOT_TEXT.test(text))
      throw invalid(`gave '${name}' a NUL character or a lone surrogate, which PostgreSQL cannot hold`)
    settings.set(name.toLowerCase(), text)
  }
  return settings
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

/**
 * A query that makes `settings` local to the transaction. `toSql` gives the SQL for a value.
 *
 * `changed` is for a transaction that outlasts the statement. It has the names that earlier statements have set, and gets
 * the new ones. Their first values are saved in the server, where they follow a rollback to a savepoint. To RESET them
 * instead would lose what the pool's hooks have set for the session, such as a role with fewer rights.
 */
export function writeSettings(settings: Settings, changed: Set<string> | undefined, toSql: (value: string) => string) {
  const steps: string[] = []
  if (changed) {
    for (const name of IDENTITY) if (changed.has(name)) steps.push(restore(name))
    for (const name of changed) if (!settings.has(name) && !IDENTITY.includes(name)) steps.push(restore(name))
    for (const name of new Set([...settings.keys(), ...(settings.has('session_authorization') ? IDENTITY : [])])) {
      steps.push(save(name))
      changed.add(name)
    }
  }
  for (const [name, value] of settings) if (!IDENTITY.includes(name)) steps.push(set(name, toSql(value)))
  for (const name of IDENTITY) if (settings.has(name)) steps.push(set(name, toSql(settings.get(name) as string)))
  // In the select list: PostgreSQL promises no call of a function in WHERE, and version 19 leaves it out.
  return `select array[${steps.join(', ')}]`
}

const set = (name: string, sql: string) => `pg_catalog.set_config('${name}', ${sql}, true)`
const get = (name: string) => `pg_catalog.current_setting('${name}', true)`
/** It is empty or missing while nothing is saved, so a saved value has a character in front. */
const savedAs = (name: string) => `request_scope.${name}`

function save(name: string): string {
  return set(savedAs(name), `coalesce(nullif(${get(savedAs(name))}, ''), pg_catalog.concat('=', ${get(name)}))`)
}

function restore(name: string): string {
  const saved = get(savedAs(name))
  return `case when ${saved} <> '' then ${set(name, `pg_catalog.substr(${saved}, 2)`)} end, ${set(savedAs(name), "''")}`
}
