import { createProxy, isObject, redirect } from './proxy.js'
import type { ClientTraits } from './traits.js'

type Members = Record<string | symbol, (...args: unknown[]) => unknown>

/**
 * An object whose every use goes to what `current` returns at that moment. So do its methods, and the models and
 * repositories that apps take from it once and keep. `overrides` are members that the library's driver provides instead.
 */
export function createFollowingClient<T extends object>(
  current: () => T,
  sample: T,
  traits: ClientTraits,
  overrides: object = {},
): T {
  const members = current as () => Members

  function callMethod(name: string | symbol, args: unknown[]): unknown {
    const call = () => (members()[name] as Members[string])(...args)
    const result = call()
    if (!isObject(result)) return result
    // A result has no name of its own, whatever the method's is.
    const isReusable = traits.isReusable?.(result, '')
    return isReusable
      ? createFollowingClient(call as () => object, result, traits)
      : (traits.rebind?.(result, name, args, client) ?? result)
  }

  const client = createProxy(sample, {
    actual: current,
    call: (args) => (current() as (...args: unknown[]) => unknown)(...args),
    member(name, value) {
      if (Object.hasOwn(overrides, name)) return Reflect.get(overrides, name)
      if (typeof value === 'function') return redirect(value, (args) => callMethod(name, args))
      const isReusable = isObject(value) && traits.isReusable?.(value, name)
      return isReusable ? createFollowingClient(() => members()[name] as object, value, traits) : value
    },
  })
  return client
}
