// Which settings the statements of a scope get: those of the option `settings`, none on purpose, or a refusal.
import { type AnyKey, RequestScopeError, type Scope } from '@request-scope/core'
import {
  currentScope,
  hasLostTenant,
  partitionResources,
  type Realm,
  readsKey,
  realmOf,
  setRealm,
} from '@request-scope/core/internal'
import { cachedAcrossTenants, noScopeForSettings, settingsAfterEnd } from '../errors.js'
import { NO_SETTINGS, readSettings, type Settings, type SettingsFunction } from '../sql/settings.js'
import { findMakeshift } from './branches.js'

export interface SenderSettings {
  readonly settings: Settings
  /** Why they are not known. */
  readonly error?: object | undefined
}

/** These may differ from one statement to the next. */
const NAMES_NO_TENANT = /timeout$|^application_name$/

const EXEMPT: SenderSettings = { settings: NO_SETTINGS }

/** The realm of `withoutSettings` for one database. `outer` is that for other databases. */
interface Exemption extends Realm {
  readonly source: SettingsSource
  readonly outer: Realm | undefined
}

export class SettingsSource {
  /** Tells whether an ORM has put a schema into this statement by itself. */
  ignoresSearchPath: ((text: string) => boolean) | undefined
  readonly #settingsOf: SettingsFunction
  /** By the realm around the call, so that two calls in one request share their resources. */
  readonly #exemptions = new WeakMap<object, Exemption>()

  constructor(settingsOf: SettingsFunction) {
    this.#settingsOf = settingsOf
    partitionResources(this, (scope) =>
      [...readSettings(settingsOf, scope)].filter(([name]) => !NAMES_NO_TENANT.test(name)).flat(),
    )
  }

  isExempt(scope: Scope | undefined): boolean {
    for (let realm = scope && realmOf(scope); realm; realm = (realm as Exemption).outer)
      if ((realm as Exemption).source === this) return true
    return false
  }

  read(scope: Scope | undefined): SenderSettings {
    if (this.isExempt(scope)) return EXEMPT
    try {
      const makeshift = scope && !scope.ended ? findMakeshift(scope) : undefined
      if (!scope || makeshift === 'no scope') throw noScopeForSettings()
      // The function might take a value that was cleared for one that was never set, and leave the tenant out.
      if (scope.ended || makeshift) throw settingsAfterEnd()
      // A worker that one request has started would run the jobs of other tenants as that request.
      if (hasLostTenant(scope)) throw settingsAfterEnd()
      return { settings: readSettings(this.#settingsOf, scope) }
    } catch (cause) {
      // pg takes only an object for an error.
      const isObject = typeof cause === 'object' && cause !== null
      const error = isObject
        ? cause
        : new RequestScopeError('ERR_INVALID_ARGUMENT', "The function 'settings' threw.", { cause })
      return { settings: NO_SETTINGS, error }
    }
  }

  /** For a cache that an ORM keeps by the text of a query, which is the same for every tenant. */
  checkMayCache(library: string): void {
    if (!this.isExempt(currentScope())) throw cachedAcrossTenants(library)
  }

  /** Marks a new branch, so that its statements and those of all work that it starts carry no settings. */
  exempt(branch: Scope): void {
    if (!this.isExempt(branch)) setRealm(branch, this.#exemptionIn(realmOf(branch)))
  }

  #exemptionIn(outer: Realm | undefined): Exemption {
    const exemption = this.#exemptions.get(outer ?? this) ?? {
      source: this,
      outer,
      // Code that sets a tenant in there, as a loop over tenants does, means to act as that one.
      afterSet: (scope: Scope, key: AnyKey) => {
        const rest = outer?.afterSet(scope, key)
        return scope.ended || readsKey(scope, this.#settingsOf, key) ? rest : this.#exemptionIn(rest)
      },
    }
    this.#exemptions.set(outer ?? this, exemption)
    return exemption
  }
}
