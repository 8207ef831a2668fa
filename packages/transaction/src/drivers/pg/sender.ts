// A statement's settings are read when the app sends it. It may then wait for the pool, in our queue and in pg's.
import { RequestScopeError, type Scope, tryGetScope } from '@request-scope/core'
import { type Method, NO_SETTINGS, readSettings, type Settings, type SettingsFunction } from '../api.js'

export interface Sender {
  readonly scope: Scope | undefined
  readonly settingsOf: SettingsFunction
  readonly settings: Settings
  /** Why its settings are not known. */
  readonly error?: object | undefined
}

/** The sender of the statement that is on its way down to pg's queue. Tracers on that way leave no room for an argument. */
let passing: Sender | undefined

export function findSender(settingsOf: SettingsFunction): Sender {
  const scope = tryGetScope()
  if (passing?.settingsOf === settingsOf && passing.scope === scope) return passing
  try {
    return { scope, settingsOf, settings: scope ? readSettings(settingsOf, scope) : NO_SETTINGS }
  } catch (cause) {
    // pg takes only an object for an error.
    const error =
      Object(cause) === cause
        ? (cause as object)
        : new RequestScopeError('ERR_INVALID_ARGUMENT', "The function 'settings' threw.", { cause })
    return { scope, settingsOf, settings: NO_SETTINGS, error }
  }
}

/**
 * Our own statements read no tenant's rows, and the sandbox must not take a tenant's settings for the session's. Only those
 * that run deferred triggers have the caller's, and even they must not fail for a caller that has no tenant.
 */
export function findOwnSender(settingsOf: SettingsFunction, runsTriggers: boolean): Sender {
  const settings = runsTriggers ? findSender(settingsOf).settings : NO_SETTINGS
  return { scope: tryGetScope(), settingsOf, settings }
}

/** For the statement that has reached pg's queue. pg may call back at once, and what is sent then is another. */
export function takeSender(settingsOf: SettingsFunction): Sender {
  const sender = findSender(settingsOf)
  passing = undefined
  return sender
}

export function passingSender(): Sender | undefined {
  return passing
}

/** Whenever the result is called, the statement that `send` sends is this sender's. */
export function bindSender(sender: Sender, send: Method): Method {
  return (...args) => {
    passing = sender
    try {
      return send(...args)
    } finally {
      passing = undefined
    }
  }
}
