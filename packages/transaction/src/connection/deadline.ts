import type { Scope } from '@request-scope/core'

export function timeoutOf({ signal }: Scope): unknown {
  return signal.reason?.name === 'TimeoutError' ? signal.reason : createTimeoutError()
}

export function createTimeoutError(): DOMException {
  return new DOMException('The operation was aborted due to timeout', 'TimeoutError')
}
