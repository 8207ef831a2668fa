import { inspect, types } from 'node:util'
import { runInThisContext } from 'node:vm'
import { shared } from './shared.js'

/** Subjects can be made from user input, so there is a limit to how many are remembered, and warned about. */
const MAX_REMEMBERED = 100

const subjectsByCode = shared('warnings', () => new Map<string, Set<string>>())

/** Emits a process warning, with the stack of `error` if there is one. It never throws. */
export function warn(code: string, message: string, error?: unknown): void {
  try {
    // `emitWarning` refuses the `Error` of a sandbox, such as Jest's.
    const NodeError: ErrorConstructor = runInThisContext('Error')
    const warning = Object.assign(new NodeError(message, { cause: error }), { name: 'RequestScopeWarning', code })
    if (error !== undefined) describe(warning, error)
    process.emitWarning(warning)
  } catch {
    // Someone has replaced `emitWarning`. The caller is cleaning up after a failure, and must get on with it.
  }
}

function describe(warning: Error & { detail?: string }, error: unknown): void {
  try {
    if (error instanceof Error || types.isNativeError(error)) warning.message += ` ${error.message}`
    warning.detail = inspect(error)
  } catch {
    warning.detail = 'The error cannot be shown, since reading it throws.'
  }
}

/** Whether `code` is yet to be emitted for `subject`. From now on it is not. */
export function isFirstWarning(code: string, subject: string): boolean {
  const seen = subjectsByCode.get(code) ?? new Set()
  if (seen.has(subject) || seen.size >= MAX_REMEMBERED) return false
  subjectsByCode.set(code, seen.add(subject))
  return true
}

/** Warns, once for each `subject`, that it was used when the values had gone. */
export function warnOfLateUse(subject: string): void {
  warnOnce(
    'WARN_SCOPE_ENDED',
    subject,
    `${subject} was used after its scope had ended, when the values are gone. ` +
      'Pass work that outlasts the response to scope.waitUntil(), or set the option lingerMs.',
  )
}

/** Warns once for each `code` and `subject`. */
export function warnOnce(code: string, subject: string, message: string): void {
  if (isFirstWarning(code, subject)) warn(code, message)
}

/** Warns that a patch does not find the private state that it expects in Node or in a library. */
export function warnOfUnknownInternals(code: string, missing: string, consequence: string): void {
  warnOnce(code, missing, `request-scope cannot find ${missing}, so ${consequence}. Upgrade request-scope.`)
}
