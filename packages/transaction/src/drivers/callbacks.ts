import { runOutsideScope, type Scope } from '@request-scope/core'
import type { Answer } from '../connection/call.js'

export type Callback = (error: unknown, result?: unknown, ...more: unknown[]) => void

/** Gives an answer to a Node-style callback, in the scope that it is bound to, if it is bound. */
export function callBack(
  callback: Callback,
  answer: Answer,
  bound?: { scope: Scope | undefined },
  ...more: unknown[]
): void {
  const call = () => ('error' in answer ? callback(answer.error) : callback(null, answer.result, ...more))
  if (!bound) call()
  else if (bound.scope) bound.scope.run(call)
  else runOutsideScope(call)
}
