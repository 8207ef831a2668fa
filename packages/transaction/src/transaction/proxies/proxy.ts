import type { Method } from '@request-scope/core/internal'
export type Name = string | symbol

/** A proxy that passes for another object, in `instanceof` too. Its own target is empty, so that object can change. */
export abstract class ClientProxy implements ProxyHandler<object> {
  readonly proxy: object
  readonly #methods = new Map<Name, { original: unknown; wrapper: unknown }>()

  constructor(sample: object) {
    this.proxy = new Proxy(typeof sample === 'function' ? () => {} : {}, this)
  }

  /** The object that the proxy passes for, at this moment. */
  protected abstract actual(): object
  /** `method` is what that object had when it was read. Without a name, the proxy itself was called. */
  protected abstract invoke(name: Name | undefined, args: unknown[], method: unknown): unknown

  get(_target: object, name: Name): unknown {
    const value = Reflect.get(this.actual(), name)
    if (name === 'constructor') return value
    return typeof value === 'function' ? this.#wrap(name, value as Method) : this.property(name, value)
  }

  apply(_target: object, _self: unknown, args: unknown[]): unknown {
    return this.invoke(undefined, args, this.actual())
  }

  set(_target: object, name: Name, value: unknown): boolean {
    return Reflect.set(this.actual(), name, value)
  }

  has(_target: object, name: Name): boolean {
    return Reflect.has(this.actual(), name)
  }

  ownKeys(): Name[] {
    return Reflect.ownKeys(this.actual())
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.actual())
  }

  deleteProperty(_target: object, name: Name): boolean {
    return Reflect.deleteProperty(this.actual(), name)
  }

  defineProperty(_target: object, name: Name, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.actual(), name, descriptor)
  }

  getOwnPropertyDescriptor(_target: object, name: Name): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.actual(), name)
    return descriptor && { ...descriptor, configurable: true }
  }

  /** What to return for a member that is no function. `value` is the actual object's. */
  protected abstract property(name: Name, value: unknown): unknown

  /** A function with the properties of `original`, whose calls go to `invoke`. */
  #wrap(name: Name, original: Method): unknown {
    const known = this.#methods.get(name)
    if (known?.original === original) return known.wrapper
    const wrapper = new Proxy(original, { apply: (_original, _self, args) => this.invoke(name, args, original) })
    this.#methods.set(name, { original, wrapper })
    return wrapper
  }
}
