// For Nest 10 to 12 on Fastify 4 and 5. Nest registers the plugin that runs its middleware before it makes any provider, and
// Fastify has no way to add a hook ahead of others. So this reorders Fastify's private list of hooks.
import { warnOfUnknownInternals } from '@request-scope/core/internal'

/** Moves the newest `onRequest` hook to the front. Call it right after adding the hook, and before adding any route. */
export function moveLastRequestHookFirst(fastify: object): void {
  const symbol = Object.getOwnPropertySymbols(fastify).find(({ description }) => description === 'fastify.hooks')
  const hooks: unknown = symbol && Reflect.get(fastify, symbol)?.onRequest
  if (Array.isArray(hooks)) hooks.unshift(hooks.pop())
  else
    warnOfUnknownInternals('WARN_UNKNOWN_NEST', "Fastify's list of hooks", "Nest's middleware runs outside the scope")
}
