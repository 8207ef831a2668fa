// For Nest 10 to 12, through a public hook. Nest has none that runs ahead of all `onModuleDestroy` hooks, in which a provider
// may close its database, and their order differs between versions. So each of them waits for us.
import { copyFunctionProperties } from '@request-scope/core/adapter'

export function delayDestroyHook(instance: object, until: () => Promise<unknown>): void {
  const hook: unknown = Reflect.get(instance, 'onModuleDestroy')
  if (typeof hook !== 'function') return
  async function onModuleDestroy(this: unknown, ...args: unknown[]): Promise<unknown> {
    await until()
    return Reflect.apply(hook as () => unknown, this, args)
  }
  Reflect.set(instance, 'onModuleDestroy', copyFunctionProperties(onModuleDestroy, hook))
}
