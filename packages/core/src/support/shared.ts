import { AsyncLocalStorage } from 'node:async_hooks'
import type { Lifetime } from '../scope/lifetime.js'
import type { Observer } from '../scope/observers.js'
import type { Scope } from '../scope/types.js'
import type { Namespace } from '../values/key.js'
import type { NameClaim } from '../values/portable-names.js'

/**
 * What all copies of core in a process have in common: ESM beside CommonJS, or two versions. Copies also call each
 * other's `Lifetime` and `Exchange` objects, so a release may add members to all three but not rename or remove one.
 */
interface Shared {
  readonly storage: AsyncLocalStorage<Scope | undefined>
  readonly defaultNamespace: Namespace
  /** The ends of the list of live top-level scopes. */
  oldest: Lifetime | undefined
  newest: Lifetime | undefined
  /** Called when that list becomes empty. */
  readonly idleListeners: Set<() => void>
  readonly observers: Observer[]
  readonly portableNames: Map<string, NameClaim[]>
  readonly warnings: Set<string>
}

const slot = Symbol.for('request-scope.shared')
const host = globalThis as { [slot]?: Shared }

host[slot] ??= {
  storage: new AsyncLocalStorage(),
  defaultNamespace: Object.freeze({ name: 'default' }),
  oldest: undefined,
  newest: undefined,
  idleListeners: new Set(),
  observers: [],
  portableNames: new Map(),
  warnings: new Set(),
}

export const shared: Shared = host[slot]
