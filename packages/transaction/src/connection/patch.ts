import type { Method } from '@request-scope/core/internal'

/**
 * For an object that lasts for one statement or transaction. V8 allocates the function of `target.name = () => {}` in its
 * old space, which keeps all that the function reaches until a major garbage collection.
 */
export function setMethod<T extends object, K extends keyof T>(target: T, name: K, method: T[K]): void {
  target[name] = method
}

type Interceptor = (original: Method, args: unknown[]) => unknown

const INTERCEPTORS = Symbol('request-scope.interceptors')
type Patched = Record<string, Method> & { [INTERCEPTORS]?: Record<string, Method> }

/** By a class's prototype: the one that we put between it and its patched objects, which so keep sharing one shape. */
const layers = new WeakMap<object, Record<string, Method>>()

export function isPatchLayer(object: object): boolean {
  return layers.get(Object.getPrototypeOf(object)) === object
}

/**
 * Intercepts a method of one object for as long as that lives. Unless the method is the object's own, or `asOwn` is set,
 * the patch sits above its class. An app may then wrap and unwrap the method as it likes, and a tracer patch the class later.
 */
export function patchForGood(target: object, name: string, intercept: Interceptor, asOwn = false): void {
  const object = target as Patched
  if (asOwn || Object.hasOwn(object, name)) {
    const original = (object[name] as Method).bind(object)
    object[name] = (...args) => intercept(original, args)
    return
  }
  if (!object[INTERCEPTORS]) {
    const prototype = Object.getPrototypeOf(object)
    if (!layers.has(prototype)) layers.set(prototype, Object.create(prototype))
    Object.setPrototypeOf(object, layers.get(prototype) as object)
    Object.defineProperty(object, INTERCEPTORS, { value: {} })
  }
  const layer = Object.getPrototypeOf(object)
  const prototype = Object.getPrototypeOf(layer)
  const original: Method = (...args) => prototype[name].apply(object, args)
  ;(object[INTERCEPTORS] as Record<string, Method>)[name] = (args) => intercept(original, args as unknown[])
  if (Object.hasOwn(layer, name)) return
  function value(this: Patched, ...args: unknown[]): unknown {
    const own = this[INTERCEPTORS]?.[name]
    return own ? own(args) : prototype[name].apply(this, args)
  }
  Object.defineProperty(layer, name, { value, writable: true, configurable: true })
}
