import { once } from 'node:events'
import websocket from '@fastify/websocket'
import { activeScopes, drain, getScope, requestScope, runInScope } from '@request-scope/fastify'
import { describe, expect, it } from 'vitest'
import { WebSocket } from 'ws'
import { marking, owner, whose } from '../support/probe.js'
import { listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

describe.for(targetsOf('fastify').filter(({ name }) => name !== 'Fastify 4'))(
  '$name with @fastify/websocket',
  ({ framework: Fastify }) => {
    async function serve(handler, hooks) {
      const app = Fastify().register(requestScope, marking)
      await app.register(websocket)
      await app.get('/:name', { websocket: true, ...hooks }, handler).ready()
      const { url } = await listen(app.server)
      return { app, connect: (path) => new WebSocket(url.replace('http', 'ws') + path) }
    }

    async function exchange(socket) {
      if (socket.readyState !== WebSocket.OPEN) await once(socket, 'open')
      socket.send('ping')
      return `${await once(socket, 'message').then(([data]) => data)}`
    }

    it.for(['close', 'terminate'])('keeps the values for bound listeners, and ends after %s', async (leave) => {
      const closed = gate()
      const { connect } = await serve((socket) => {
        socket.on(
          'message',
          getScope().bind(() => socket.send(whose())),
        )
        socket.on(
          'close',
          getScope().bind(() => closed.open(whose())),
        )
      })
      const sockets = [connect('/a'), connect('/b')]
      expect(await Promise.all(sockets.map(exchange))).toEqual(['/a', '/b'])
      await turns()
      expect(activeScopes()).toHaveLength(2)
      for (const socket of sockets) socket[leave]()
      await allEnded()
      expect(await closed).toMatch(/^\/[ab]$/)
    })

    it('gives each message a scope of its own with runInScope', async () => {
      const { connect } = await serve((socket) => {
        const connection = getScope()
        const onMessage = (scope) => {
          scope.set(owner, connection.require(owner))
          return socket.send(`${whose()} ${scope.id}`)
        }
        socket.on('message', () => runInScope(onMessage, { name: 'message' }))
      })
      const socket = connect('/a')
      const [first, second] = [await exchange(socket), await exchange(socket)]
      expect([first.split(' ')[0], second.split(' ')[0], first === second]).toEqual(['/a', '/a', false])
      socket.close()
    })

    it('does not hold up a shutdown, but for the work that it has started', async () => {
      const work = gate()
      const { app, connect } = await serve((socket) => {
        getScope().waitUntil(work)
        socket.on('message', () => socket.send('pong'))
      })
      const socket = connect('/a')
      await exchange(socket)
      expect(await drain({ server: app.server, timeoutMs: 600 })).toBe(1)
      const drained = drain({ server: app.server })
      work.open()
      expect([await drained, await exchange(socket), activeScopes().length]).toEqual([0, 'pong', 1])
      socket.close()
    })

    it('ends when a hook refuses the upgrade', async () => {
      const { connect } = await serve(() => {}, { preValidation: async (_request, reply) => reply.code(401).send() })
      const [error] = await once(connect('/a'), 'error')
      expect(error.message).toContain('401')
    })

    it('ends under injectWS', async () => {
      const { app } = await serve((socket) =>
        socket.on(
          'message',
          getScope().bind(() => socket.send(whose())),
        ),
      )
      const socket = await app.injectWS('/a')
      expect(await exchange(socket)).toBe('/a')
      socket.terminate()
    })
  },
)
