import type { Scope } from '../scope/types.js'
import { shared } from '../support/shared.js'

/** Told of each counted call as it starts, in any scope. */
export type CallListener = (scope: Scope, kind: string, name: string) => void

/** It is empty unless `captureCalls` is running. */
export const callListeners = shared('call listeners', () => new Set<CallListener>())
