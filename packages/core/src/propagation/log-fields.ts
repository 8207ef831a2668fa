import { lifetimeOf } from '../compat.js'
import { tryGetScope } from '../scope/current.js'
import { hasLost } from '../scope/late-use.js'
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
  const scope = tryGetScope()
  if (!scope) return {}
  const lifetime = lifetimeOf(scope)
  const { values } = lifetime
  if (values) return { ...values.logged(gather, scope) }
  if (scope.ended && hasLost(lifetime, 'log')) warnOfLateUse('logFields()')
  return gather(scope)
}

function gather(scope: Scope): Fields {
  return Object.fromEntries([['requestId', scope.id], ...findLogFields(scope.getAll())])
}
