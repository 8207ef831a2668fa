import { RequestScopeError, type RequestScopeOptions } from '@request-scope/core'
import { createMount, type Exchange, runForRequest } from '@request-scope/core/adapter'
import { hasMethod } from '@request-scope/core/internal'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RegisterOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { chosenId } from './gen-req-id.js'
import { keepIdHeader, setIdHeader } from './id-header.js'
import { patchRoute } from './patches/route.js'
import { revealSecondaryServers } from './patches/servers.js'

type Options = RequestScopeOptions<FastifyRequest>

/** It is not async, so that `app.register(requestScope())` throws where it is written. */
function plugin(app: FastifyInstance, options: Options & RegisterOptions): Promise<void> {
  if (hasMethod(app, 'addHook')) return register(app, options)
  throw new RequestScopeError(
    'ERR_INVALID_ARGUMENT',
    'requestScope is a Fastify plugin. Pass it, and do not call it: app.register(requestScope, options).',
  )
}

async function register(app: FastifyInstance, given: Options & RegisterOptions): Promise<void> {
  const { prefix: _prefix, logLevel: _logLevel, logSerializers: _logSerializers, ...options } = given
  const mount = createMount(
    {
      name: 'requestScope',
      awaitsSetup: true,
      id: chosenId,
      route: routePattern,
      setHeader: setIdHeader,
      beforeHead: keepIdHeader,
    },
    options,
  )

  revealSecondaryServers(app)
  app.addHook('onRequest', function enterRequestScope(request, reply, done) {
    patchRoute(request, reply)
    let exchange: Exchange
    try {
      exchange = mount(request, request.raw, reply.raw, reply)
    } catch (error) {
      runForRequest(request.raw, () => done(error as Error))
      return
    }
    const { pendingSetup } = exchange
    if (pendingSetup)
      pendingSetup.then(
        () => exchange.run(done),
        (error) => exchange.run(done, error),
      )
    else exchange.run(done)
  })
}

function routePattern(request: FastifyRequest): string | undefined {
  return request.routeOptions.url
}

/**
 * Fastify plugin that gives each request a scope. Register it before the hooks that read the scope.
 *
 * @example
 * app.register(requestScope, { trustHeader: true })
 */
export const requestScope: FastifyPluginAsync<Options> = fastifyPlugin(plugin, {
  name: '@request-scope/fastify',
  fastify: '^4.28.0 || 5.x',
})
