import { tryCall } from '../support/try-call.js'
import { warn } from '../support/warnings.js'
import type { ScopeSettings } from './settings.js'
import { enter } from './storage.js'
import type { Scope } from './types.js'

/** Hands an error that has no caller to the option `onError`, or else emits it as a warning. */
export function reportError(error: unknown, scope: Scope, { onError }: ScopeSettings): void {
  const warnOfError = () => warn('WARN_UNHANDLED_ERROR', `Work for the scope ${scope.id} failed.`, error)
  if (!onError) {
    warnOfError()
    return
  }
  const warnOfBoth = (failure: unknown) => {
    warnOfError()
    warn('WARN_UNHANDLED_ERROR', 'onError itself failed.', failure)
  }
  enter(scope, tryCall, () => onError(error, scope), warnOfBoth)
}
