import { checkOptions, invalidOption, optionRules } from '../support/check-options.js'
import { checkName, show } from '../support/errors.js'
import type { Resource, ResourceOptions } from './types.js'

/**
 * Describes something that is made on first use, once per request, and closed at the request's end.
 *
 * @example
 * const connection = createResource('connection', {
 *   create: () => pool.connect(),
 *   dispose: (client) => client.release(getScope().signal.aborted),
 * })
 * const client = await getScope().use(connection)
 */
export function createResource<T>(name: string, options: ResourceOptions<T>): Resource<T> {
  checkName("A resource's name", name)
  checkOptions('createResource()', options, { create: optionRules.function, dispose: optionRules.function })
  const { create, dispose } = options
  if (!create) throw invalidOption(`The resource ${show(name)} needs the option 'create'.`)
  return Object.freeze({ name, create, ...(dispose && { dispose }) })
}
