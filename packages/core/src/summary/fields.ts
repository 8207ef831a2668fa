import type { AnyKey } from '../values/key.js'
import { findLogFields } from '../values/log-keys.js'

/** The values of the `log` keys, as JSON would have them. */
export function copyFields(values: Map<AnyKey, unknown>): Record<string, unknown> {
  if (values.size === 0) return {}
  const entries = Array.from(findLogFields(values), ([name, value]) => [name, copyAsJson(value)])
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
