import { tryGetScope } from '../scope/current.js'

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
  const fields: [string, unknown][] = [['requestId', scope.id]]
  for (const [key, value] of scope.getAll()) {
    if (typeof key === 'object' && key.log && key.name !== 'requestId') fields.push([key.name, value])
  }
  return Object.fromEntries(fields)
}
