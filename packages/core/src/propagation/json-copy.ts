import { show } from '../support/errors.js'

/**
 * A deep copy of a value that JSON brings back whole. For any other, it throws the error that `reject` makes from
 * the words for the fault, such as `value.when is an instance of Date`.
 */
export function copyJson(root: unknown, reject: (fault: string) => Error): unknown {
  const ancestors = new Set<object>()

  function copy(value: unknown, path: string): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (Number.isFinite(value) && !Object.is(value, -0)) return value
    if (typeof value !== 'object') throw reject(`${path} is ${show(value)}`)
    const fault = ancestors.has(value) ? 'part of a cycle' : findFault(value)
    if (fault) throw reject(`${path} is ${fault}`)

    ancestors.add(value)
    const result = Array.isArray(value)
      ? Array.from(value, (item, index) => copy(item, `${path}[${index}]`))
      : Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item, `${path}.${name}`)]))
    ancestors.delete(value)
    return result
  }

  return copy(root, 'value')
}

function findFault(value: object): string | undefined {
  // Told by the length of the prototype chain, as objects from another realm (Jest's, for one) are plain too.
  let depth = 0
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) depth++
  const isArray = Array.isArray(value)
  if (depth > (isArray ? 2 : 1)) return `an instance of ${value.constructor?.name || 'a class'}`

  const kept = isArray ? value.length + 1 : Object.keys(value).length
  return Reflect.ownKeys(value).length > kept ? 'an object with properties that JSON leaves out' : undefined
}
