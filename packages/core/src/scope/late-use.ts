import { includesKey, type LostKeys, summarizeKeys, type WantedKey } from '../values/lost-keys.js'
import { lifetimeOf, originOf } from './members.js'
import type { Scope } from './types.js'

/** Whether an ended scope may have had a value under a key, or under any key that is marked `log` or `portable`. */
export function hasLost(ended: Scope, wanted: WantedKey): boolean {
  for (let scope: Scope | undefined = ended; scope; scope = scope.parent) {
    // A view keeps no record of its keys.
    if (originOf(scope) !== scope) return typeof wanted === 'object' || hasLost(originOf(scope), wanted)
    if (includesKey(lifetimeOf(scope).ownKeys, wanted)) return true
  }
  return includesKey(lifetimeOf(ended).root.keysLostEarlier ?? [], wanted)
}

/** Returns the keys that an ended scope had values under, for a scope that takes its late work over. */
export function listLostKeys(ended: Scope): LostKeys {
  const keys = new Set(lifetimeOf(ended).root.keysLostEarlier)
  for (let scope: Scope | undefined = ended; scope; scope = scope.parent)
    for (const key of lifetimeOf(scope).ownKeys) keys.add(key)
  return summarizeKeys([...keys])
}

const lenientScopes = new WeakMap<Scope, Scope>()

/** Returns a proxy for an ended scope whose `get` never throws. Code that the proxy runs or binds is in the scope itself. */
export function lenient(ended: Scope): Scope {
  let proxy = lenientScopes.get(ended)
  if (proxy) return proxy
  const get: Scope['get'] = (key) => (ended.has(key) ? ended.get(key) : undefined)
  proxy = new Proxy(ended, {
    get(scope, name) {
      const member: unknown = name === 'get' ? get : Reflect.get(scope, name)
      return typeof member === 'function' ? member.bind(scope) : member
    },
  })
  lenientScopes.set(ended, proxy)
  return proxy
}
