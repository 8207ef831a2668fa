import type { AnyKey } from './key.js'
import type { KeyInfo } from './key-info.js'
import { findPortable, portableName } from './portable-names.js'
import { Restored, type Slot } from './store.js'

/** What an ended scope remembers of its store, to tell a late reader whether a value was lost. */
export type LostKeys = readonly Slot[]

/** One key, or any key that has this flag. */
export type WantedKey = { key: AnyKey } | 'log' | 'portable'

/** Keys can be made from user input, and a timer can pin an ended scope for ever. */
const MAX_KEYS = 32

/** Takes the place of the keys beyond the limit, which may have been any. */
const OTHER_KEYS = Symbol.for('request-scope.other-keys')

export function summarizeKeys(keys: Slot[]): LostKeys {
  if (keys.length <= MAX_KEYS) return keys
  const typed = keys.filter((key) => typeof key === 'object')
  return [OTHER_KEYS, ...typed].slice(0, MAX_KEYS)
}

/** Whether one of the keys may be `wanted`, or has the flag that `wanted` names. */
export function includesKey(keys: LostKeys, wanted: WantedKey): boolean {
  return keys.some((slot) => {
    if (typeof wanted === 'string') {
      const key = slot instanceof Restored ? findPortable(slot.name) : slot
      return typeof key === 'object' && Boolean(key[wanted])
    }
    const key = wanted.key as KeyInfo
    if (slot === key || slot === OTHER_KEYS) return true
    return slot instanceof Restored && key.portable && slot.name === portableName(key)
  })
}
