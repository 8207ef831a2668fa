import type { RequestScopeOptions } from '@request-scope/core'
import { createMount, type Exchange, runForRequest } from '@request-scope/core/adapter'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RegisterOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { keepIdHeader, setIdHeader } from './id-header.js'
import { patchRoute } from './patches/route.js'
import { revealSecondaryServers } from './patches/servers.js'

type Options = RequestScopeOptions<FastifyRequest>

async function register(app: FastifyInstance, given: Options & RegisterOptions): Promise<void> {
  const { prefix: _prefix, logLevel: _logLevel, logSerializers: _logSerializers, ...options } = given
  const mount = createMount(
    { name: 'requestScope', route: routePattern, setHeader: setIdHeader, beforeHead: keepIdHeader },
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
    exchange.run(done)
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
export const requestScope: FastifyPluginAsync<Options> = fastifyPlugin(register, {
  name: '@request-scope/fastify',
  fastify: '^4.28.0 || 5.x',
})
