// A statement's settings are read when the app sends it, and may wait in our queue and in pg's before they are written.
import { RequestScopeError, type Scope, tryGetScope } from '@request-scope/core'
import { type Method, NO_SETTINGS, readSettings, type Settings, type SettingsFunction } from '../api.js'

export interface Sender {
  readonly scope: Scope | undefined
  readonly settings: Settings
  /** Why its settings are not known. */
  readonly error?: object
}

export class Senders {
  readonly settingsOf: SettingsFunction
  /** The sender of the statement that is on its way down to pg, through the sandbox's handle and tracers. */
  #passing: Sender | undefined

  constructor(settingsOf: SettingsFunction) {
    this.settingsOf = settingsOf
  }

  current(): Sender {
    const scope = tryGetScope()
    if (this.#passing && this.#passing.scope === scope) return this.#passing
    try {
      return { scope, settings: scope ? readSettings(this.settingsOf, scope) : NO_SETTINGS }
    } catch (cause) {
      // pg takes only an object for an error.
      const error =
        Object(cause) === cause
          ? (cause as object)
          : new RequestScopeError('ERR_INVALID_ARGUMENT', "The function 'settings' threw.", { cause })
      return { scope, settings: NO_SETTINGS, error }
    }
  }

  /** Whenever the result is called, its statement has the settings of now. One of our own goes on if there are none. */
  bind(send: Method, isOwn = false): Method {
    const found = this.current()
    const sender = isOwn ? { scope: found.scope, settings: found.settings } : found
    return (...args) => {
      const outer = this.#passing
      this.#passing = sender
      try {
        return send(...args)
      } finally {
        this.#passing = outer
      }
    }
  }
}
