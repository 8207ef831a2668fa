// The parts of a summary that depend on one framework's ways.
import { createServer } from 'node:http'
import { getScope } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import Bluebird from 'bluebird'
import { describe, expect, it } from 'vitest'
import { head, listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { aborted, gate, turns } from '../support/waiting.js'

describe.for(targetsOf('express'))('$name', ({ name, framework: express }) => {
  async function summarize(path, addRoutes) {
    const summary = gate()
    const app = express().set('env', 'test')
    addRoutes(app.use(forExpress({ onEnd: summary.open })))
    await (await listen(createServer(app))).ask(path).catch(() => {})
    return summary
  }
  const orders = () => express.Router().get('/orders/:order', (_req, res) => res.end())

  it.for([
    ['/invite-:token', '/invite-secret'],
    ['/invite-:token', '/invite-e'],
    ['/invite-:token', '/invite-%C3%A9%2f%20x'],
    ['/users/:id', '/users/007'],
    ['/:id/items', '/items/items'],
    ['/:from-:to/v1', '/1-1/v1'],
    ['/files/:name.json', '/files/json.json'],
  ])('has the pattern of a router at %s for %s', async ([mountPath, path]) => {
    const { route } = await summarize(`${path}/orders/1`, (app) => {
      app.param('id', (req, _res, next, id) => {
        req.params.id = Number(id)
        next()
      })
      app.use('/users', (_req, _res, next) => next()).use(mountPath, orders())
    })
    expect(route).toBe(`${mountPath}/orders/:order`)
  })

  // Its router keeps no pattern.
  it.skipIf(name === 'Express 5.1').for([
    ['/apiV2/:id/all', '/APIv2/Ab/aLL', '/apiV2/:id/all'],
    [['/api', '/Latest'], '/lAtEsT', '/Latest'],
  ])("has the app's letter case for a router at %s, and not the client's", async ([mountPath, path, expected]) => {
    const { route } = await summarize(`${path}/ORDERS/1`, (app) => app.use(mountPath, orders()))
    expect(route).toBe(`${expected}/orders/:order`)
  })

  it('has the pattern through a sub-app, and not that of an earlier middleware', async () => {
    const { route } = await summarize('/shops/t-7/orders/1', (app) =>
      app.use('/:any', (_req, _res, next) => next()).use('/shops', express().use('/t-:tenant', orders())),
    )
    expect(route).toBe('/shops/t-:tenant/orders/:order')
  })

  it.for([
    ['throws', () => JSON.parse('{')],
    ['sends again', (res) => res.status(404).send('again')],
  ])('has the status 200 if the handler then %s', async ([, goOn]) => {
    const summary = await summarize('/', (app) =>
      app.get('/', (_req, res) => goOn(res.send('ok'))).use((_error, _req, res, _next) => void res.status(500)),
    )
    expect(summary).toMatchObject({ outcome: 'completed', status: 200 })
  })
})

describe.for(targetsOf('fastify'))('$name', ({ framework: Fastify }) => {
  it.for(['handler', 'preHandler'])(
    'ends when a %s on Bluebird has sent its reply after a disconnect',
    async (step) => {
      const [arrived, ended] = [gate(), gate()]
      const app = Fastify().register(forFastify, { onEnd: () => ended.open(getScope().interrupted), graceMs: 3000 })
      const replies = []
      function returnReply(_request, reply) {
        // Kept, so that it is not a garbage collection that ends the scope.
        replies.push(reply)
        aborted(getScope().signal)
          .then(() => turns())
          .then(() => void reply.send('too late'))
        arrived.open()
        return new Bluebird((resolve) => resolve(reply))
      }
      await app.route({ method: 'GET', url: '/', handler() {}, [step]: returnReply }).ready()
      const client = await (await listen(app.server)).open(head())
      await arrived.then(client.disconnect)
      expect([await ended, replies[0].sent]).toEqual([false, true])
    },
  )
})
