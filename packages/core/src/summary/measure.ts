import { lifetimeOf } from '../scope/members.js'
import type { Scope } from '../scope/types.js'
import { isThenable } from '../support/thenable.js'
import { callListeners } from './call-listeners.js'
import type { MeasuredCall, Summary } from './types.js'

/** Starts a call in the summary of `scope`. One that is not `counted` adds to the time alone. */
export function startCall(scope: Scope, kind: string, name: string, counted = true): MeasuredCall | undefined {
  if (callListeners.size > 0 && counted) for (const listener of callListeners) listener(scope, kind, name)
  return lifetimeOf(scope).root.activity.startCall(kind, name, counted)
}

/** The calls in the summary of `scope`, or `undefined` if it has made none. */
export function readCalls(scope: Scope): Pick<Summary, 'calls' | 'repeated' | 'pending'> | undefined {
  return lifetimeOf(scope).root.activity.readCalls()
}

export function measure(scope: Scope, kind: string, name: string, fn: () => unknown): unknown {
  const call = startCall(scope, kind, name)
  const fail = (error: unknown) => {
    call?.end(true)
    throw error
  }
  const succeed = (value: unknown) => {
    call?.end(false)
    return value
  }
  try {
    const result = fn()
    return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result)
  } catch (error) {
    return fail(error)
  }
}
