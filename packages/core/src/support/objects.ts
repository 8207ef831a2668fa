/** Whether the value can have properties of its own, as an object or a function can. */
export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

/** Whether the value is an object with a method of this name. */
export function hasMethod<Name extends string>(value: unknown, name: Name): value is Record<Name, () => unknown> {
  return isObject(value) && typeof (value as Partial<Record<Name, unknown>>)[name] === 'function'
}
