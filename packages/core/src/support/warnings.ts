import { inspect } from 'node:util'
import { shared } from './shared.js'

/** Keys can be made from user input, so there is a limit to how many are remembered, and warned about. */
const MAX_REMEMBERED = 100

/** Emits a process warning, with the stack of `error` if there is one. */
export function warn(code: string, message: string, error?: unknown): void {
  const warning = Object.assign(new Error(message, { cause: error }), { name: 'RequestScopeWarning', code })
  if (error instanceof Error) warning.message += ` ${error.message}`
  process.emitWarning(error === undefined ? warning : Object.assign(warning, { detail: inspect(error) }))
}

/** Warns, once for each `subject`, that it was used when the values had gone. */
export function warnOfLateUse(subject: string): void {
  const { warnings } = shared<{ warnings: Set<string> }>()
  if (warnings.has(subject) || warnings.size >= MAX_REMEMBERED) return
  warnings.add(subject)
  warn(
    'WARN_SCOPE_ENDED',
    `${subject} was used after its scope had ended, when the values are gone. ` +
      'Pass work that outlasts the response to scope.waitUntil().',
  )
}
