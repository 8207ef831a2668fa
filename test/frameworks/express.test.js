import { AsyncResource } from 'node:async_hooks'
import { createServer } from 'node:http'
import { activeScopes, getScope, requestScope, runInScope } from '@request-scope/express'
import { describe, expect, it } from 'vitest'
import { marking, sharedPool, whose } from '../support/probe.js'
import { listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'

describe.for(targetsOf('express'))('$name', ({ framework: express }) => {
  const answer = (_req, res) => res.send(whose())

  async function askBoth(app, first, second) {
    const { ask } = await listen(createServer(app))
    return (await Promise.all([ask(first), ask(second)])).map(({ text }) => text)
  }

  it('has one scope through routers and sub-apps, named by the whole path', async () => {
    const router = express.Router().use(requestScope())
    router.get('/c', (_req, res) => res.send(`${activeScopes().length} ${getScope().name}`))
    const app = express().use('/a', requestScope(), express().use(requestScope()).use('/b', router))
    expect((await (await listen(createServer(app))).ask('/a/b/c')).text).toBe('1 GET /a/b/c')
  })

  it('restores the scope after a shared pool, between the handlers of one route in a sub-app', async () => {
    const pool = sharedPool(2)
    const subApp = express().get('/:name', (_req, _res, next) => pool(next), answer)
    expect(await askBoth(express().use(requestScope(marking)).use(subApp), '/a', '/b')).toEqual(['/a', '/b'])
  })

  it('restores the scope after a shared pool, in and after param callbacks', async () => {
    const pool = sharedPool(2)
    const app = express().use(requestScope(marking), (_req, _res, next) => pool(next))
    for (const name of ['user', 'post']) {
      app.param(name, (req, _res, next) => {
        req.seen = [...(req.seen ?? []), whose()]
        pool(next)
      })
    }
    app.get('/:user/:post', (req, res) => res.send(`${req.seen} ${whose()}`))
    expect(await askBoth(app, '/a/1', '/b/2')).toEqual(['/a/1,/a/1 /a/1', '/b/2,/b/2 /b/2'])
  })

  it('restores the scope when a tracer calls a layer in a context from before the request', async () => {
    const tracer = new AsyncResource('tracer')
    const router = express.Router().use((_req, _res, next) => next(), answer)
    const layer = router.stack[1]
    const method = 'handle_request' in layer ? 'handle_request' : 'handleRequest'
    layer[method] = (...args) => tracer.runInAsyncScope(Object.getPrototypeOf(layer)[method], layer, ...args)
    expect(await askBoth(express().use(requestScope(marking), router), '/a', '/b')).toEqual(['/a', '/b'])
  })

  it('opens a scope of its own when an earlier middleware goes on in another request’s', async () => {
    const pool = sharedPool(2)
    const app = express()
    app.use((_req, _res, next) => runInScope(() => pool(next)), requestScope(marking), answer)
    expect(await askBoth(app, '/a', '/b')).toEqual(['/a', '/b'])
  })

  it('leaves the context alone in an app that does not mount it', async () => {
    await askBoth(express().use(requestScope(), answer), '/', '/')
    const app = express()
    app.use((_req, _res, next) => runInScope(() => next(), { name: 'own' }))
    app.use((_req, res) => res.send(getScope().name))
    expect(await askBoth(app, '/', '/')).toEqual(['own', 'own'])
  })

  it("keeps the meaning of next('route') and next('router')", async () => {
    const router = express.Router().use((_req, _res, next) => next('router'), answer)
    const app = express().use(requestScope(), router)
    app.get('/', (_req, _res, next) => next('route'), answer)
    app.get('/', (_req, res) => res.send('last'))
    expect(await askBoth(app, '/', '/')).toEqual(['last', 'last'])
  })
})
