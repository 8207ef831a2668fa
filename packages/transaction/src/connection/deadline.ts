import type { Scope } from '@request-scope/core'
import { MAX_DELAY_MS, timeToDeadline } from '@request-scope/core/adapter'

/**
 * Calls `onDeadline` with a `TimeoutError` when the deadline of `scope` passes, unless it has passed already or the scope
 * ends first. The signal would not do, since a client disconnect may have aborted it. Returns the function that cancels.
 */
export function watchDeadline(scope: Scope, onDeadline: (error: unknown) => void): () => void {
  let timer: NodeJS.Timeout | undefined
  function schedule(leftMs: number): void {
    if (leftMs !== Infinity) timer = setTimeout(check, Math.min(Math.ceil(leftMs), MAX_DELAY_MS))
  }
  function check(): void {
    const leftMs = timeToDeadline(scope)
    if (leftMs > 0) schedule(leftMs)
    else onDeadline(timeoutOf(scope))
  }
  schedule(timeToDeadline(scope) || Infinity)
  return () => clearTimeout(timer)
}

export function timeoutOf({ signal }: Scope): unknown {
  return signal.reason?.name === 'TimeoutError' ? signal.reason : createTimeoutError()
}

export function createTimeoutError(): DOMException {
  return new DOMException('The operation was aborted due to timeout', 'TimeoutError')
}
