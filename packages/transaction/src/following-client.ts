import { isObject, redirect, standIn } from './stand-in.js'

type Members = Record<string | symbol, (...args: unknown[]) => unknown>

/**
 * An object whose every use goes to what `current` returns at that moment. So do its methods, and the handles that
 * apps take from it once and keep: Prisma's models, Drizzle's `query`, TypeORM's repositories, Kysely's `withSchema`.
 */
export function follow<T extends object>(current: () => T, sample: T = current()): T {
  const members = current as () => Members
  return standIn(sample, {
    actual: current,
    call: (args) => (current() as (...args: unknown[]) => unknown)(...args),
    member(name, value) {
      if (typeof value === 'function') {
        return redirect(value, (args) => followIfHandle(() => (members()[name] as Members[string])(...args)))
      }
      const isKept = isHandle(value) || (name === 'query' && isObject(value))
      return isKept ? follow(() => members()[name] as object, value as object) : value
    },
  })
}

function followIfHandle(call: () => unknown): unknown {
  const result = call()
  return isHandle(result) ? follow(call as () => object, result) : result
}

/** Making one of these has no effect, so it may be made again at each use. */
function isHandle(value: unknown): value is object {
  return (
    isObject(value) &&
    ('findMany' in value || 'findOneBy' in value || ('selectFrom' in value && 'getExecutor' in value))
  )
}
