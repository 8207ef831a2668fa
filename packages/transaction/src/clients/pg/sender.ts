// A statement's settings are read when the app sends it. It may then wait for the pool, in our queue and in pg's.
import type { Scope } from '@request-scope/core'
import type { Method } from '@request-scope/core/internal'
import { currentScope } from '@request-scope/core/internal'
import { NO_SETTINGS } from '../../sql/settings.js'
import { inBranch } from '../../transaction/branches.js'
import type { SenderSettings, SettingsSource } from '../../transaction/settings-source.js'
import type { PgClient } from './internals.js'

export interface Sender extends SenderSettings {
  readonly scope: Scope | undefined
  readonly source: SettingsSource
  /** Whether it is a listener of the pool, which may set for the session what `settings` gives to each statement. */
  readonly isPoolHook?: boolean
}

/** The sender of the statement that is on its way down to pg's queue. Tracers on that way leave no room for an argument. */
let passing: Sender | undefined
let isInPoolHook = false

/** The branches in which the pool sets a new client up, each with that client's `connection`. */
const setUps = new WeakMap<Scope, unknown>()

/** The set-up of a connection belongs to no tenant, so what `fn` sends on that one client carries no settings. */
export function setUpConnection(client: unknown, fn: () => unknown): unknown {
  return inBranch('connection set-up', (branch) => {
    setUps.set(branch, (client as PgClient).connection)
    return fn()
  })
}

/** A timer that a hook has started may check out the very client that it set up. That is then a checkout like any other. */
export function noteCheckout(scope: Scope | undefined, client: PgClient): void {
  if (scope && setUps.get(scope) === client.connection) setUps.delete(scope)
}

/** `client` is the one that the statement is for, if that is known yet. */
export function findSender(source: SettingsSource, client?: PgClient): Sender {
  const scope = currentScope()
  if (scope && client && setUps.get(scope) === client.connection) return { scope, source, settings: NO_SETTINGS }
  if (passing?.source === source && passing.scope === scope) return passing
  const { settings, error } = source.read(scope)
  return isInPoolHook ? { scope, source, settings, isPoolHook: true } : { scope, source, settings, error }
}

/**
 * Our own statements read no tenant's rows, and the sandbox must not take a tenant's settings for the session's. Only those
 * that run deferred triggers have the caller's, and even they must not fail for a caller that has no tenant.
 */
export function findOwnSender(source: SettingsSource, runsTriggers: boolean): Sender {
  const settings = runsTriggers ? findSender(source).settings : NO_SETTINGS
  return { scope: currentScope(), source, settings }
}

/** For the statement that has reached pg's queue. pg may call back at once, and what is sent then is another. */
export function takeSender(source: SettingsSource, client: PgClient): Sender {
  const sender = findSender(source, client)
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

/** Nobody hears the refusal of a statement that a listener for `acquire` or `release` sends, so that would end the process. */
export function asPoolHook<T>(emit: () => T): T {
  const outer = { passing, isInPoolHook }
  passing = undefined
  isInPoolHook = true
  try {
    return emit()
  } finally {
    ;({ passing, isInPoolHook } = outer)
  }
}
