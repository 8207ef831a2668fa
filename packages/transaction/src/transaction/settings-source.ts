// Which settings the statements of a scope get: those of the option `settings`, none on purpose, or a refusal.
import { RequestScopeError, type Scope } from '@request-scope/core'
import { currentScope, partitionResources, realmOf, setRealm } from '@request-scope/core/internal'
import { cachedAcrossTenants, noScopeForSettings, settingsAfterEnd } from '../errors.js'
import { NO_SETTINGS, readSettings, type Settings, type SettingsFunction } from '../sql/settings.js'
import { isMakeshift } from './branches.js'

export interface SenderSettings {
  readonly settings: Settings
  /** Why they are not known. */
  readonly error?: object | undefined
}

const EXEMPT: SenderSettings = { settings: NO_SETTINGS }

/** The realm of `withoutSettings`: the databases that it is for. Core keeps memoized results and resources apart by it. */
class Exemption extends Set<SettingsSource> {}

export class SettingsSource {
  readonly #settingsOf: SettingsFunction
  /** By the realm around the call, so that two calls in one request share their resources. */
  readonly #exemptions = new WeakMap<object, Exemption>()

  constructor(settingsOf: SettingsFunction) {
    this.#settingsOf = settingsOf
    partitionResources(this, settingsOf)
  }

  isExempt(scope: Scope | undefined): boolean {
    const realm = scope && realmOf(scope)
    return realm instanceof Exemption && realm.has(this)
  }

  read(scope: Scope | undefined): SenderSettings {
    if (this.isExempt(scope)) return EXEMPT
    try {
      if (!scope || isMakeshift(scope)) throw noScopeForSettings()
      // The function might take a value that was cleared for one that was never set, and leave the tenant out.
      if (scope.ended) throw settingsAfterEnd()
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
    if (this.isExempt(branch)) return
    const outer = realmOf(branch)
    const exemption =
      this.#exemptions.get(outer ?? this) ?? new Exemption(outer instanceof Exemption ? outer : []).add(this)
    this.#exemptions.set(outer ?? this, exemption)
    setRealm(branch, exemption)
  }
}
