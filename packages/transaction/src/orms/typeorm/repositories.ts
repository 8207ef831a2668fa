/** By the manager that they work through, and by their entity. */
const repositories = new WeakMap<object, Map<unknown, object>>()

/** A repository does all through its manager. With `db.client` as that, it is a real object, which can have state. */
export function rebindRepository(
  result: object,
  method: string | symbol,
  [entity]: unknown[],
  manager: object,
): object | undefined {
  if (!('findOneBy' in result && 'target' in result && 'manager' in result)) return undefined
  const copy = Object.assign(Object.create(Object.getPrototypeOf(result)), result, { manager, queryRunner: undefined })
  if (method !== 'getRepository') return copy
  const known = repositories.get(manager) ?? new Map<unknown, object>()
  if (!known.has(entity)) repositories.set(manager, known.set(entity, copy))
  return known.get(entity)
}
