import { lifetimeOf } from '../compat.js'
import { tryGetScope } from '../scope/current.js'
import { hasLost } from '../scope/late-use.js'
import type { Scope } from '../scope/types.js'
import { show } from '../support/errors.js'
import { warnOfLateUse, warnOnce } from '../support/warnings.js'
import type { KeyInfo } from '../values/key-info.js'
import { portableName } from '../values/portable-names.js'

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
  const logged: [KeyInfo, unknown][] = []
  for (const [key, value] of scope.getAll()) if (typeof key === 'object' && key.log) logged.push([key, value])

  const fields = new Map<string, unknown>([['requestId', scope.id]])
  for (const [key, value] of logged) {
    if (key.name === 'requestId') continue
    const isShared = logged.some(([other]) => other !== key && other.name === key.name)
    const name = isShared ? portableName(key) : key.name
    if (fields.has(name) && !Object.is(fields.get(name), value)) {
      const message = `Two keys are logged as ${show(name)}, so one hides the other. Rename one, or give it a namespace.`
      warnOnce('WARN_AMBIGUOUS_KEY', name, message)
    }
    fields.set(name, value)
  }
  return Object.fromEntries(fields)
}
