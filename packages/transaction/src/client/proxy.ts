type Callable = (...args: unknown[]) => unknown

export interface ProxyBehavior {
  /** The object that the proxy passes for, at this moment. */
  actual(): object
  /** What to return for a member. `value` is the actual object's. */
  member(name: string | symbol, value: unknown): unknown
  /** Called if the proxy itself is, as Knex is. */
  call(args: unknown[]): unknown
}

/** A proxy that passes for another object, in `instanceof` too. Its own target is empty, so that object can change. */
export function createProxy<T extends object>(sample: T, { actual, member, call }: ProxyBehavior): T {
  return new Proxy(typeof sample === 'function' ? () => {} : {}, {
    get(_target, name) {
      const value = Reflect.get(actual(), name)
      return name === 'constructor' ? value : member(name, value)
    },
    apply: (_target, _self, args) => call(args),
    set: (_target, name, value) => Reflect.set(actual(), name, value),
    has: (_target, name) => Reflect.has(actual(), name),
    ownKeys: () => Reflect.ownKeys(actual()),
    getPrototypeOf: () => Reflect.getPrototypeOf(actual()),
    deleteProperty: (_target, name) => Reflect.deleteProperty(actual(), name),
    defineProperty: (_target, name, descriptor) => Reflect.defineProperty(actual(), name, descriptor),
    getOwnPropertyDescriptor(_target, name) {
      const descriptor = Reflect.getOwnPropertyDescriptor(actual(), name)
      return descriptor && { ...descriptor, configurable: true }
    },
  }) as T
}

/** A function with the properties of `original`, whose calls go to `call`. */
export function redirect(original: unknown, call: (args: unknown[]) => unknown): unknown {
  return new Proxy(original as Callable, { apply: (_original, _self, args) => call(args) })
}

export function isObject(value: unknown): value is object {
  return Object(value) === value
}
