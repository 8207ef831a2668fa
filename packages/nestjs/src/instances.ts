import type { ModulesContainer } from '@nestjs/core'
import { isObject } from '@request-scope/core/internal'

/** All that Nest has made for an app. For a request-scoped or transient provider, it is a placeholder with the right prototype. */
export function listInstances(modules: ModulesContainer): object[] {
  const wrappers = [...modules.values()].flatMap(({ providers, controllers, injectables, middlewares }) =>
    [providers, controllers, injectables, middlewares].flatMap((each) => [...each.values()]),
  )
  const instances: unknown[] = wrappers.map(({ instance }) => instance)
  return [...new Set(instances)].filter(isObject)
}
