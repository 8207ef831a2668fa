import type { RawResponse } from '../../support/messages.js'

/**
 * On a dead connection a response emits no `finish`, and does not even build its head. This calls `onAnswer` when the
 * handler answers all the same, and `onLook` when it asks whether there is still a point in that.
 */
export function watchLateAnswer(res: RawResponse, onAnswer: () => void, onLook: () => void): void {
  const members = res as unknown as Record<string, unknown>
  for (const name of ['write', 'end']) {
    const method = members[name]
    if (typeof method !== 'function') continue
    members[name] = function (this: unknown, ...args: unknown[]) {
      onAnswer()
      return Reflect.apply(method, this, args)
    }
  }
  for (const name of ['closed', 'destroyed']) {
    let value = members[name]
    if (value !== true) continue
    Reflect.defineProperty(res, name, {
      configurable: true,
      get() {
        onLook()
        return value
      },
      set(next) {
        value = next
      },
    })
  }
}
