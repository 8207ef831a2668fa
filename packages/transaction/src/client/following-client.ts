import { createProxy, isObject, redirect } from './proxy.js'

type Members = Record<string | symbol, (...args: unknown[]) => unknown>

/**
 * An object whose every use goes to what `current` returns at that moment. So do its methods, and the handles that
 * apps take from it once and keep: Prisma's models, Drizzle's `query`, TypeORM's repositories, Kysely's `withSchema`.
 * `overrides` are members that the library's driver provides instead.
 */
export function createFollowingClient<T extends object>(current: () => T, sample: T, overrides: object = {}): T {
  const members = current as () => Members
  const repositories = new Map<unknown, object>()

  function callMethod(name: string | symbol, args: unknown[]): unknown {
    const call = () => (members()[name] as Members[string])(...args)
    const result = call()
    if (isRepository(result)) return rebindRepository(result, name === 'getRepository' ? args[0] : undefined)
    return isHandle(result) ? createFollowingClient(call as () => object, result) : result
  }

  /** A repository of TypeORM does all through its manager. With ours it is a real object, which can have state. */
  function rebindRepository(repository: object, target: unknown): object {
    const own = Object.assign(Object.create(Object.getPrototypeOf(repository)), repository)
    const rebound = repositories.get(target) ?? Object.assign(own, { manager: client, queryRunner: undefined })
    if (target !== undefined) repositories.set(target, rebound)
    return rebound
  }

  const client = createProxy(sample, {
    actual: current,
    call: (args) => (current() as (...args: unknown[]) => unknown)(...args),
    member(name, value) {
      if (Object.hasOwn(overrides, name)) return Reflect.get(overrides, name)
      if (typeof value === 'function') return redirect(value, (args) => callMethod(name, args))
      const isKept = isHandle(value) || (name === 'query' && isObject(value))
      return isKept ? createFollowingClient(() => members()[name] as object, value as object) : value
    },
  })
  return client
}

function isRepository(value: unknown): value is object {
  return isObject(value) && 'findOneBy' in value && 'target' in value && 'manager' in value
}

/** Making one of these has no effect, so it may be made again at each use. */
function isHandle(value: unknown): value is object {
  return isObject(value) && ('findMany' in value || ('selectFrom' in value && 'getExecutor' in value))
}
