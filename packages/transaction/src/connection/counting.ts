import type { Scope } from '@request-scope/core'
import { startCall } from '@request-scope/core/adapter'
import { type Call, observeCall } from './call.js'

/** Has a call count in the summary of `scope`. Transaction control, and our own statements, add to the time alone. */
export function countCall(call: Call, scope: Scope | undefined, isOwn = false): Call {
  const measured = scope && startCall(scope, 'db', call.statement.name, !isOwn && !call.statement.isControl)
  return measured ? observeCall(call, (answer) => void measured.end('error' in answer)) : call
}
