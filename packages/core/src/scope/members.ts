// The members of a scope that users do not see. Their symbols are global, since ESM and CommonJS copies share scopes.
import type { AnyKey } from '../values/key.js'
import type { Store } from '../values/store.js'
import type { Place } from './boundaries.js'
import type { Lifetime } from './lifetime.js'
import type { ScopeHandle } from './scope.js'
import type { Scope } from './types.js'

export const LIFETIME = Symbol.for('request-scope.lifetime')
export const VALUES = Symbol.for('request-scope.values')
export const REALM = Symbol.for('request-scope.realm')
export const PLACE = Symbol.for('request-scope.place')
export const VIEW = Symbol.for('request-scope.view')

export function lifetimeOf(scope: Scope): Lifetime {
  return (scope as ScopeHandle)[LIFETIME]
}

/** The scope's store, or `undefined` once its values are gone. */
export function valuesOf(scope: Scope): Store | undefined {
  return (scope as ScopeHandle)[VALUES]
}

/** Marks the work in `db.withoutSettings`. To `memoize` and to resources, another realm is another tenant. */
export interface Realm {
  /** Returns the realm that `scope` is in once it has set `key`. */
  afterSet(scope: Scope, key: AnyKey): Realm | undefined
}

/** Puts a scope or a branch that has just been opened in a realm, which its branches inherit. */
export function setRealm(scope: Scope, realm: Realm | undefined): void {
  ;(scope as ScopeHandle)[REALM] = realm
}

/** Returns the scope's realm, also after its end. */
export function realmOf(scope: Scope): Realm | undefined {
  return (scope as ScopeHandle)[REALM]
}

/** Returns a view of `scope`: a scope with the same id, lifetime and deadline, but with these values and this realm. */
export function viewOf(scope: Scope, values: Store, realm: Realm | undefined): Scope {
  return (scope as ScopeHandle)[VIEW](values, realm)
}

/** Returns a view that shares the values of an open scope. Code that runs in it can be told from other code of that scope. */
export function aliasOf(scope: Scope): Scope {
  return viewOf(scope, valuesOf(scope) ?? lifetimeOf(scope).ensureValues(), realmOf(scope))
}

/** Returns what holds the scope's boundary: its lifetime, unless it is a view that is a boundary of its own. */
export function placeOf(scope: Scope): Place {
  return (scope as ScopeHandle)[PLACE]
}

/** Returns the scope that a view shows, or else `scope` itself. */
export function originOf(scope: Scope): Scope {
  return lifetimeOf(scope).scope
}
