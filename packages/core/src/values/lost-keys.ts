import type { AnyKey } from './key.js'
import type { KeyInfo } from './key-info.js'
import { findPortable, portableName } from './portable-names.js'
import { Restored, type Slot } from './store.js'

/** What an ended scope remembers of its store, to tell a late reader whether a value was lost. */
export type LostKeys = readonly Slot[]

/** Keys can be made from user input, and a timer can pin an ended scope for ever. */
const MAX_KEYS = 32

export function summarizeKeys(keys: Slot[]): LostKeys {
  if (keys.length <= MAX_KEYS) return keys
  const typed = keys.filter((key) => typeof key === 'object')
  return [...typed, ...keys.filter((key) => typeof key !== 'object')].slice(0, MAX_KEYS)
}

/** Whether one of the keys is `wanted`, or has the flag that `wanted` names. */
export function includesKey(keys: LostKeys, wanted: { key: AnyKey } | 'log' | 'portable'): boolean {
  return keys.some((slot) => {
    if (typeof wanted === 'string') {
      const key = slot instanceof Restored ? findPortable(slot.name) : slot
      return typeof key === 'object' && key[wanted]
    }
    const key = wanted.key as KeyInfo
    return slot === key || (slot instanceof Restored && key.portable && slot.name === portableName(key))
  })
}
