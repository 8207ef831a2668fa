import type { Scope } from '../scope/types.js'
import { shared } from '../support/shared.js'

/** Told of each counted call as it starts, in any scope. */
export type CallListener = (scope: Scope, kind: string, name: string) => void

const slot = shared<{ callListeners?: Set<CallListener> }>()
slot.callListeners ??= new Set()

/** Shared by all copies of core. It is empty unless `captureCalls` is running. */
export const callListeners: Set<CallListener> = slot.callListeners
