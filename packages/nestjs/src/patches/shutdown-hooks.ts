// For Nest 10 to 12, through public methods. Nest has no hook that runs ahead of all `onModuleDestroy` hooks, in which a
// provider may close its database, nor one that runs just before the server closes. So those methods wait for us.
import { copyFunctionProperties } from '@request-scope/core/adapter'

/** Has the method wait for `until` first, if `instance` has such a method. */
export function delayMethod(instance: object, name: 'onModuleDestroy' | 'close', until: () => Promise<unknown>): void {
  const original: unknown = Reflect.get(instance, name)
  if (typeof original !== 'function') return
  async function delayed(this: unknown, ...args: unknown[]): Promise<unknown> {
    await until()
    return Reflect.apply(original as () => unknown, this, args)
  }
  Reflect.set(instance, name, copyFunctionProperties(delayed, original))
}
