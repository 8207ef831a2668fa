import type { SharedLifetime } from '../compat.js'
import { includesKey } from '../values/lost-keys.js'

/** Whether an ended scope had a value under a key, or under any key that is marked `log` or `portable`. */
export function hasLost(ended: SharedLifetime, wanted: Parameters<typeof includesKey>[1]): boolean {
  for (let lifetime: SharedLifetime | undefined = ended; lifetime; lifetime = lifetime.parent) {
    if (includesKey(lifetime.lostKeys ?? lifetime.store?.ownKeys?.() ?? [], wanted)) return true
  }
  return false
}
