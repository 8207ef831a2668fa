// A query of Knex, Drizzle or Prisma is a thenable that runs when it is awaited. One that a callback returns would so run in
// the scope of whoever called that callback, and as that scope's tenant.
import { enter, storage } from './storage.js'
import type { Scope } from './types.js'

type Then = (this: unknown, ...callbacks: unknown[]) => unknown

interface Binding {
  scope: Scope | undefined
  /** The scope that the thenable was returned to. */
  receiver: Scope | undefined
  /** The number of bindings that had been made by then. */
  order: number
}

const bindings = new WeakMap<object, Binding>()
let bindingCount = 0

/** Calls the app's `fn` in `scope`. If that returns a lazy thenable, and the caller awaits it at once, it runs there too. */
export function enterWithResult<Args extends unknown[], T>(
  scope: Scope | undefined,
  fn: (...args: Args) => T,
  ...args: Args
): T {
  const countBefore = bindingCount
  const result = enter(scope, fn, ...args)
  if (typeof result !== 'object' || result === null || !('then' in result)) return result
  const { then } = result
  if (then === Promise.prototype.then || typeof then !== 'function') return result

  const known = bindings.get(result)
  const binding = known ?? bindUntilNextMicrotask(result, then as Then)
  // If it was bound while `fn` ran, then that inner scope holds.
  if (binding.order <= countBefore) binding.scope = scope
  binding.receiver = storage.getStore()
  binding.order = ++bindingCount
  return result
}

/** Patches `then` in place, briefly. `await` reads it at once, and a query that is kept for later is left as it was. */
function bindUntilNextMicrotask(thenable: object, then: Then): Binding {
  const binding: Binding = { scope: undefined, receiver: undefined, order: 0 }
  const original = Object.getOwnPropertyDescriptor(thenable, 'then')
  const get = () => (storage.getStore() === binding.receiver ? bindThen(then, binding.scope, binding.receiver) : then)
  if (!Reflect.defineProperty(thenable, 'then', { get, configurable: true })) return binding
  bindings.set(thenable, binding)
  Promise.resolve().then(() => {
    bindings.delete(thenable)
    if (original) Reflect.defineProperty(thenable, 'then', original)
    else Reflect.deleteProperty(thenable, 'then')
  })
  return binding
}

function bindThen(then: Then, scope: Scope | undefined, receiver: Scope | undefined): Then {
  const inReceiver = (callback: unknown) =>
    typeof callback === 'function' ? (...args: unknown[]) => enter(receiver, () => callback(...args)) : callback
  return function (...callbacks) {
    return enter(scope, () => then.apply(this, callbacks.map(inReceiver)))
  }
}
