import { hasLost } from '../scope/late-use.js'
import { valuesOf } from '../scope/members.js'
import { currentScope } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import { warnOfLateUse } from '../support/warnings.js'
import { findLogFields } from '../values/log-keys.js'

type Fields = { requestId?: string; [name: string]: unknown }

/**
 * A new object with `requestId` and the values of the keys marked `log`, or `{}` outside a scope. After the scope's
 * end it has the id alone. It never throws.
 *
 * @example
 * const logger = pino({ mixin: logFields })
 */
export function logFields(): { requestId?: string; [name: string]: unknown } {
  const scope = currentScope()
  if (!scope) return {}
  const values = valuesOf(scope)
  if (values) return { ...values.logged(gather, scope) }
  if (hasLost(scope, 'log')) warnOfLateUse('logFields()')
  return gather(scope)
}

function gather(scope: Scope): Fields {
  return Object.fromEntries([['requestId', scope.id], ...findLogFields(scope.getAll())])
}
