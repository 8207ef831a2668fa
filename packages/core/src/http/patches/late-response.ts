// For Node 20 to 26, through public members alone.
import type { RawResponse } from '../../support/messages.js'

/**
 * After a client disconnect, a response emits no `finish`, and does not even build its headers. This calls `onResponse`
 * when the handler responds all the same, and `onClosedCheck` when it reads `closed` or `destroyed`.
 */
export function patchClosedResponse(res: RawResponse, onResponse: () => void, onClosedCheck: () => void): void {
  const members = res as unknown as Record<string, unknown>
  for (const name of ['write', 'end']) {
    const method = members[name]
    if (typeof method !== 'function') continue
    members[name] = function (this: unknown, ...args: unknown[]) {
      onResponse()
      return Reflect.apply(method, this, args)
    }
  }
  for (const name of ['closed', 'destroyed']) {
    let value = members[name]
    if (value !== true) continue
    Reflect.defineProperty(res, name, {
      configurable: true,
      get() {
        onClosedCheck()
        return value
      },
      set(next) {
        value = next
      },
    })
  }
}
