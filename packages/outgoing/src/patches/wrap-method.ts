import type { AnyFunction } from '@request-scope/core/internal'

/** Replaces a method, until the result is called. If other code has wrapped ours by then, ours stays and does nothing. */
export function wrapMethod<Original extends AnyFunction>(
  target: object,
  name: string,
  wrap: (original: Original) => Original,
): () => void {
  const original: Original = Reflect.get(target, name)
  const wasOwn = Object.hasOwn(target, name)
  const wrapped = wrap(original)
  let isActive = true
  // A proxy keeps the function's name, length and properties.
  const wrapper = new Proxy(original, {
    apply: (_original, self, args) => Reflect.apply(isActive ? wrapped : original, self, args),
  })
  Reflect.set(target, name, wrapper)
  return () => {
    isActive = false
    if (Reflect.get(target, name) !== wrapper) return
    if (wasOwn) Reflect.set(target, name, original)
    else Reflect.deleteProperty(target, name)
  }
}
