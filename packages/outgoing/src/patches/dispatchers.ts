// For undici 6 and later. A dispatcher is patched in place, so `getGlobalDispatcher()` returns what the app has set. The
// result of `compose()` cannot be: it is a proxy that passes a write on to the agent under it. We wrap it in a proxy of our own.
import { types } from 'node:util'
import { type AnyFunction, hasMethod } from '@request-scope/core/internal'
import { wrapMethod } from './wrap-method.js'

/** Wraps the `dispatch` of each dispatcher that it is given, once. It keeps none of them from being collected. */
export class DispatcherPatches<Dispatch extends AnyFunction> {
  readonly #wrap: (original: Dispatch) => Dispatch
  readonly #removers = new WeakMap<object, () => void>()
  readonly #patched = new Set<WeakRef<object>>()
  readonly #forget = new FinalizationRegistry<WeakRef<object>>((reference) => this.#patched.delete(reference))
  readonly #proxies = new WeakMap<object, object>()
  readonly #originals = new WeakMap<object, object>()

  constructor(wrap: (original: Dispatch) => Dispatch) {
    this.#wrap = wrap
  }

  /** Returns what a call must use: the dispatcher itself, or our proxy of it. */
  readonly apply = (dispatcher: unknown): unknown => {
    if (!hasMethod(dispatcher, 'dispatch') || this.#originals.has(dispatcher)) return dispatcher
    if (types.isProxy(dispatcher)) return this.#proxies.get(dispatcher) ?? this.#createProxy(dispatcher)
    if (!this.#removers.has(dispatcher)) this.#patch(dispatcher)
    return dispatcher
  }

  readonly originalOf = (dispatcher: unknown): unknown => this.#originals.get(dispatcher as object) ?? dispatcher

  removeAll(): void {
    for (const reference of this.#patched) {
      const dispatcher = reference.deref()
      if (dispatcher) this.#removers.get(dispatcher)?.()
    }
  }

  #patch(dispatcher: object): void {
    const reference = new WeakRef(dispatcher)
    this.#removers.set(dispatcher, wrapMethod(dispatcher, 'dispatch', this.#wrap))
    this.#patched.add(reference)
    this.#forget.register(dispatcher, reference)
  }

  #createProxy(dispatcher: { dispatch: AnyFunction }): object {
    const own = { dispatch: dispatcher.dispatch.bind(dispatcher as never) }
    this.#patch(own)
    const proxy = new Proxy(dispatcher, {
      get: (target, name) => (name === 'dispatch' ? own.dispatch : Reflect.get(target, name)),
    })
    this.#proxies.set(dispatcher, proxy)
    this.#originals.set(proxy, dispatcher)
    return proxy
  }
}
