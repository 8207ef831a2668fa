// For Fastify 4.28 to 5. Where `localhost` has two addresses, Fastify listens on the second with a server that is private.
import type { Server } from 'node:net'
import { setSecondaryServers } from '@request-scope/core/internal'
import type { FastifyInstance } from 'fastify'
import { readPrivate } from './private-state.js'

export function revealSecondaryServers(app: FastifyInstance): void {
  const list = () => readPrivate<Server[]>(app, 'fastify.serverBindings', 'drain() closes only app.server') ?? []
  setSecondaryServers(app.server, list)
}
