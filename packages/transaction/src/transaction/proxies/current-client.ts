import { isObject, type Method } from '@request-scope/core/internal'
import { ClientProxy, type Name } from './proxy.js'
import type { ClientTraits } from './traits.js'

/**
 * An object whose every use goes to what `current` returns at that moment. So do its methods, and the models and
 * repositories that apps take from it once and keep. `overrides` are members that the library's driver provides instead.
 */
export function createCurrentClient<T extends object>(
  current: () => T,
  sample: T,
  traits: ClientTraits,
  overrides: object = {},
): T {
  return new CurrentClient(current, sample, traits, overrides).proxy as T
}

class CurrentClient extends ClientProxy {
  protected readonly actual: () => object
  readonly #traits: ClientTraits
  readonly #overrides: object

  constructor(current: () => object, sample: object, traits: ClientTraits, overrides: object) {
    super(sample)
    this.actual = current
    this.#traits = traits
    this.#overrides = overrides
  }

  override get(target: object, name: Name): unknown {
    return Object.hasOwn(this.#overrides, name) ? Reflect.get(this.#overrides, name) : super.get(target, name)
  }

  protected property(name: Name, value: unknown): unknown {
    if (!isObject(value) || !this.#traits.isReusable?.(value, name)) return value
    return createCurrentClient(() => Reflect.get(this.actual(), name), value, this.#traits)
  }

  protected invoke(name: Name | undefined, args: unknown[], method: unknown): unknown {
    if (name === undefined) return (method as Method)(...args)
    const call = () => (this.actual() as Record<Name, Method>)[name]?.(...args)
    const result = call()
    if (!isObject(result)) return result
    if (this.#traits.isReusable?.(result)) return createCurrentClient(call as () => object, result, this.#traits)
    return this.#traits.rebind?.(result, name, args, this.proxy) ?? result
  }
}
