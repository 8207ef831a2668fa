import { includesKey } from '../values/lost-keys.js'
import type { Lifetime } from './lifetime.js'

/** Whether an ended scope had a value under a key, or under any key that is marked `log` or `portable`. */
export function hasLost(ended: Lifetime, wanted: Parameters<typeof includesKey>[1]): boolean {
  for (let lifetime: Lifetime | undefined = ended; lifetime; lifetime = lifetime.parent) {
    // An older copy's store cannot list its keys.
    if (includesKey(lifetime.lostKeys ?? lifetime.store?.ownKeys?.() ?? [], wanted)) return true
  }
  return false
}
