import { createServer } from 'node:http'
import { createResource, getScope, requestScope } from '@request-scope/express'
import timeout from 'connect-timeout'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { marking, sharedPool, whose } from '../support/probe.js'
import { listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

const fail = (_req, _res, next) => next(new Error('planned'))

/** Takes `unhandledRejection` from the test runner, for the rest of the test. */
function watchUnhandled() {
  const [reasons, listeners] = [[], process.listeners('unhandledRejection')]
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => reasons.push(reason))
  onTestFinished(() => {
    process.removeAllListeners('unhandledRejection')
    for (const listener of listeners) process.on('unhandledRejection', listener)
  })
  return reasons
}

describe.for(targetsOf('express'))('$name', ({ name, framework: express }) => {
  const createApp = () => express().set('env', 'test').use(requestScope(marking))
  const serve = (app) => listen(createServer(app))

  it.for([
    ['a middleware', (app, work) => app.use(async (_req, res) => work(res))],
    ['a function that returns a promise', (app, work) => app.get('/a', (_req, res) => work(res))],
    ['a handler in a sub-app', (app, work) => app.use(express().get('/a', async (_req, res) => work(res)))],
    ['an error handler', (app, work) => app.use(fail, async (_error, _req, res, _next) => work(res))],
    ['a param callback', (app, work) => app.param('id', async (_req, res) => work(res)).get('/:id', fail)],
  ])('holds the scope for %s', async ([, build]) => {
    const [proceed, seen] = [gate(), gate()]
    const work = (res) => {
      res.json({})
      return proceed.then(() => seen.open(whose()))
    }
    await (await serve(build(createApp(), work))).ask('/a')
    await turns(20).then(proceed.open)
    expect(await seen).toBe('/a')
  })

  it('keeps a resource while connect-timeout answers for a slow handler', async () => {
    const [proceed, events] = [gate(), []]
    const connection = createResource('connection', { create: () => 1, dispose: () => events.push('returned') })
    const app = createApp().get('/a', timeout(5), async () => {
      getScope().use(connection)
      await proceed
      events.push('queried')
    })
    expect((await (await serve(app)).ask('/a')).status).toBe(503)
    await turns(20).then(proceed.open).then(allEnded)
    expect(events).toEqual(['queried', 'returned'])
  })

  it.for(['download', 'sendFile'])('keeps the values for the callback of %s on a 304 and a HEAD', async (method) => {
    const seen = []
    const options = { dotfiles: 'allow' }
    const app = createApp().use((_req, res) => res[method](import.meta.filename, options, () => seen.push(whose())))
    const { ask } = await serve(app)
    const { headers } = await ask('/a', { method: 'HEAD' })
    expect((await ask('/b', { headers: { 'if-none-match': headers.etag } })).status).toBe(304)
    await allEnded()
    expect(seen).toEqual(['/a', '/b'])
  })

  it('sends a rejection where Express sends it', async () => {
    const [unhandled, handled, error] = [watchUnhandled(), [], new Error('planned')]
    const reject = (res) => {
      res.end()
      return Promise.reject(error)
    }
    const app = createApp()
      .get('/async', async (_req, res) => reject(res))
      .get('/plain', (_req, res) => reject(res))
      .get('/caught', (_req, res) => {
        const promise = reject(res)
        promise.catch(() => {})
        return promise
      })
      .use((error, _req, _res, _next) => handled.push(error))
    const { ask } = await serve(app)
    for (const path of ['/async', '/plain', '/caught']) await ask(path).then(allEnded)
    expect([unhandled, handled]).toEqual(name === 'Express 4' ? [[error, error], []] : [[], [error, error, error]])
  })

  it('starts a returned query builder only where Express does, and once', async () => {
    // biome-ignore lint/suspicious/noThenProperty: a query builder is a thenable
    const builder = { then: vi.fn((resolve) => resolve?.()) }
    const onDeprecation = vi.fn()
    process.on('deprecation', onDeprecation)
    onTestFinished(() => process.off('deprecation', onDeprecation))
    const app = createApp().use(async (_req, _res, next) => next())
    await (
      await serve(
        app.use((_req, res) => {
          res.end()
          return builder
        }),
      )
    )
      .ask()
      .then(allEnded)
    const times = name === 'Express 4' ? 0 : 1
    expect(builder.then).toHaveBeenCalledTimes(times)
    // Express 5 warns of the builder, and not of the async middleware.
    expect(onDeprecation).toHaveBeenCalledTimes(times)
  })

  it('logs a final error, and calls back from a router called by hand, in the request’s own scope', async () => {
    const [pool, seen] = [sharedPool(2), []]
    vi.spyOn(console, 'error').mockImplementation(() => seen.push(`logged ${whose()}`))
    onTestFinished(() => vi.restoreAllMocks())
    const router = express.Router().use((_req, _res, next) => pool(next))
    const app = createApp().set('env', 'production')
    app.use((req, res, next) =>
      router(req, res, () => {
        seen.push(whose())
        return pool(() => next(new Error('planned')))
      }),
    )
    const { ask } = await serve(app)
    await Promise.all([ask('/a'), ask('/b')]).then(allEnded)
    expect(seen.sort()).toEqual(['/a', '/b', 'logged /a', 'logged /b'])
  })

  it('runs a sub-app’s second param callback in its own scope after a shared pool', async () => {
    const pool = sharedPool(2)
    const subApp = express().param('id', (_req, _res, next) => pool(next))
    subApp.param('id', (_req, res) => res.send(whose())).get('/:id', fail)
    const { ask } = await serve(createApp().use(subApp))
    expect(await Promise.all([ask('/a'), ask('/b')])).toMatchObject([{ text: '/a' }, { text: '/b' }])
  })
})
