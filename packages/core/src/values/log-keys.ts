import { show } from '../support/errors.js'
import { warnOnce } from '../support/warnings.js'
import type { AnyKey } from './key.js'
import type { KeyInfo } from './key-info.js'
import { portableName } from './portable-names.js'

/** The values of the keys that are marked `log`, by the names that they are logged under. */
export function findLogFields(values: Map<AnyKey, unknown>): Map<string, unknown> {
  const logged: [KeyInfo, unknown][] = []
  for (const [key, value] of values) if (typeof key === 'object' && key.log) logged.push([key, value])

  const fields = new Map<string, unknown>()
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
  return fields
}
