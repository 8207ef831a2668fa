import type { ConnectionAdapter } from './adapter.js'
import type { Call } from './call.js'

type Method = (...args: unknown[]) => unknown

/**
 * For an object that lasts for one statement or transaction. V8 allocates the function of `target.name = () => {}` in its
 * old space, which keeps all that the function reaches until a major garbage collection.
 */
export function setMethod<T extends object, K extends keyof T>(target: T, name: K, method: T[K]): void {
  target[name] = method
}

/** Replaces a method of one object, until the result is called. */
export function patchMethod(target: object, name: string, wrap: (original: Method) => Method): () => void {
  const methods = target as Record<string, Method>
  const original = methods[name] as Method
  const wasOwn = Object.hasOwn(target, name)
  const wrapped = wrap(original)
  let isActive = true
  // Other code may have wrapped ours since, and then it stays in place.
  function patched(this: unknown, ...args: unknown[]): unknown {
    return (isActive ? wrapped : original).apply(this, args)
  }
  methods[name] = patched
  return () => {
    isActive = false
    if (methods[name] !== patched) return
    if (wasOwn) methods[name] = original
    else delete methods[name]
  }
}

/** Intercepts the statements of a connection that a library already has, until the result is called. */
export function interceptCalls(adapter: ConnectionAdapter, onCall: (call: Call) => unknown): () => void {
  const { target } = adapter
  const intercept = (name: string) =>
    patchMethod(
      target,
      name,
      () =>
        (...args) =>
          onCall(adapter.toCall(name, args)),
    )
  const removers = adapter.methods.map(intercept)
  return () => {
    for (const remove of removers.reverse()) remove()
  }
}
