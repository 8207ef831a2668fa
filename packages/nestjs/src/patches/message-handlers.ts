// For Nest 12. Wraps `getGlobalPreRequestHooks`, so that a message's guards have its scope. Earlier versions have no
// pre-request hooks, and are left as they are: there the scope opens with the method.
import type { ExecutionContext } from '@nestjs/common'
import { ApplicationConfig } from '@nestjs/core'
import { metadata } from './metadata.js'

const hooks = new Set<unknown>()

/**
 * Adds a hook after those of the app. `registerPreRequestHook` would miss a hybrid app, in which `connectMicroservice`
 * makes a configuration of its own and reads it at once.
 */
export function addPreRequestHook(hook: unknown): void {
  const prototype = ApplicationConfig.prototype as { getGlobalPreRequestHooks?(): unknown[] }
  const original = prototype.getGlobalPreRequestHooks
  if (!original || hooks.has(hook)) return
  hooks.add(hook)
  prototype.getGlobalPreRequestHooks = function () {
    return [...original.call(this), hook]
  }
}

/** Nest's `RpcParamtype` of `@Payload()` and `@Ctx()`, and that of a gRPC call, in the order of a transport's arguments. */
const PARAMETER_TYPES = ['3', '6', '9']

/** The arguments that the handler will get if no pipe changes them. That of a custom decorator is `undefined`. */
export function predictArguments(context: ExecutionContext): unknown[] {
  const given = context.getArgs()
  const parameters = metadata.getMetadata('__routeArguments__', context.getClass(), context.getHandler().name)
  if (!parameters) return given
  const args: unknown[] = []
  for (const [key, { index, data }] of Object.entries(parameters as Record<string, { index: number; data?: string }>)) {
    const value = given[PARAMETER_TYPES.findIndex((type) => key.startsWith(`${type}:`))]
    args[index] = data ? value?.[data] : value
  }
  return args
}
