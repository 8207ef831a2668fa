import { show } from '../support/errors.js'
import { isFirstWarning, warn, warnOnce } from '../support/warnings.js'
import type { AnyKey } from './key.js'
import type { KeyInfo } from './key-info.js'
import { portableName } from './portable-names.js'

/** The value of a key that has the option `log`, and the name that it is logged under. */
export interface LogField {
  readonly name: string
  readonly key: KeyInfo
  readonly value: unknown
}

export function findLogFields(values: Map<AnyKey, unknown>): LogField[] {
  const logged: [KeyInfo, unknown][] = []
  for (const [key, value] of values) if (typeof key === 'object' && key.log) logged.push([key, value])

  const fields = new Map<string, LogField>()
  for (const [key, value] of logged) {
    if (key.name === 'requestId') continue
    const isShared = logged.some(([other]) => other !== key && other.name === key.name)
    const name = isShared ? portableName(key) : key.name
    if (fields.has(name) && !Object.is(fields.get(name)?.value, value)) {
      const message = `Two keys are logged as ${show(name)}, so one hides the other. Rename one, or give it a namespace.`
      warnOnce('WARN_AMBIGUOUS_KEY', name, message)
    }
    fields.set(name, { name, key, value })
  }
  return [...fields.values()]
}

/** Returns what is logged of a field. If the key's function throws, that is `undefined`: a logger must not fail. */
export function pickLogged({ name, key: { log }, value }: LogField): unknown {
  if (typeof log !== 'function' || value === undefined || value === null) return value
  try {
    return log(value as never)
  } catch (error) {
    const code = 'WARN_UNHANDLED_ERROR'
    if (isFirstWarning(code, name)) warn(code, `The option 'log' of the key ${show(name)} failed.`, error)
    return undefined
  }
}
