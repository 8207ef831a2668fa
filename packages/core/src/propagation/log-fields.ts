import { hasLost } from '../scope/late-use.js'
import { valuesOf } from '../scope/members.js'
import { currentScope } from '../scope/storage.js'
import type { Scope } from '../scope/types.js'
import { warnOfLateUse } from '../support/warnings.js'
import { findLogFields, type LogField, pickLogged } from '../values/log-keys.js'

/** What a store keeps until a logged value is set or deleted. */
interface Gathered {
  readonly fields: Record<string, unknown>
  /** Those whose key picks what is logged. That is read anew for each line, since the value may be changed in place. */
  readonly picked: LogField[]
}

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
  if (!values) {
    if (hasLost(scope, 'log')) warnOfLateUse('logFields()')
    return { requestId: scope.id }
  }
  const { fields, picked } = values.logged(gather, scope)
  const line = { ...fields }
  for (const field of picked) line[field.name] = pickLogged(field)
  return line
}

function gather(scope: Scope): Gathered {
  const found = findLogFields(scope.getAll())
  return {
    fields: Object.fromEntries([['requestId', scope.id], ...found.map(({ name, value }) => [name, value])]),
    picked: found.filter(({ key }) => typeof key.log === 'function'),
  }
}
