import type { Scope } from './types.js'

/** What a scope takes over from the options of whatever opened it. */
export interface ScopeSettings {
  readonly requestHeader: string
  readonly timeoutHeader?: string | undefined
  readonly lingerMs?: number | undefined
  readonly graceMs?: number | undefined
  /** Whether the scope is from `startTestScope`, and so is not in the list of live scopes. */
  readonly isTestScope?: boolean | undefined
  readonly onError: ((error: unknown, scope: Scope) => unknown) | undefined
}
