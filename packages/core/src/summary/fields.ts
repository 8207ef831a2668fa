import type { AnyKey } from '../values/key.js'
import { findLogFields, pickLogged } from '../values/log-keys.js'

/** The values of the `log` keys, as JSON would have them. */
export function copyFields(values: Map<AnyKey, unknown>): Record<string, unknown> {
  if (values.size === 0) return {}
  const entries = findLogFields(values).map((field) => [field.name, copyAsJson(pickLogged(field))])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

function copyAsJson(value: unknown): unknown {
  if (typeof value === 'string') return value
  try {
    const text = JSON.stringify(value, (_key, each) => (typeof each === 'bigint' ? String(each) : each))
    return text === undefined ? undefined : JSON.parse(text)
  } catch {
    // It is circular, or its `toJSON` throws. The rest of the summary is still worth having.
    return '[not serializable]'
  }
}
