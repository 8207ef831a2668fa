import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { withRequestScope } from '@request-scope/core'
import { createMount } from '@request-scope/core/adapter'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify, genReqId, getScope } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import { describe, expect, it } from 'vitest'
import { listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { failure, gate } from '../support/waiting.js'

const mistake = new Error('a mistake')
const fail = () => {
  throw mistake
}

/** Serves one request with the listener that `build` makes of the options, and resolves with the error of `onEnd`. */
async function errorOf(build, path = '/a') {
  const ended = gate()
  const { ask } = await listen(createServer(await build({ onEnd: (_summary, error) => ended.open({ error }) })))
  await ask(path)
  return (await ended).error
}

describe.for(targetsOf('express'))('$name', ({ framework: express, name }) => {
  const createApp = (options) => express().set('env', 'test').use(forExpress(options))

  it.for([
    ['a handler throws', (app) => app.get('/a', fail)],
    ['a handler passes to next', (app) => app.get('/a', (_req, _res, next) => setImmediate(next, mistake))],
    ['a param callback throws', (app) => app.param('name', fail).get('/:name', () => {})],
    ...(name === 'Express 4' ? [] : [['a handler rejects with', (app) => app.get('/a', async () => fail())]]),
  ])('gives onEnd what %s, in an app with no error handler', async ([, addTo]) => {
    expect(await errorOf((options) => addTo(createApp(options)))).toBe(mistake)
  })

  it("gives onEnd the router's own error", async () => {
    const respond = (_error, _req, res, _next) => res.end()
    const build = (options) => createApp(options).get('/:name', fail).use(respond)
    expect(await errorOf(build, '/%E0')).toBeInstanceOf(URIError)
  })

  it("does not take next('route') for an error", async () => {
    expect(
      await errorOf((options) => createApp(options).get('/a', (_req, _res, next) => next('route'))),
    ).toBeUndefined()
  })

  it('says to call requestScope, if it is mounted itself', async () => {
    const app = express().use(forExpress, (error, _req, res, _next) => res.end(error.message))
    expect((await (await listen(createServer(app))).ask()).text).toContain('app.use(requestScope())')
  })
})

describe.for(targetsOf('koa'))('$name', ({ framework: Koa }) => {
  const createApp = () => Object.assign(new Koa(), { silent: true })
  const emit = (ctx, next) => next().catch((error) => ctx.app.emit('error', error, ctx))

  it.for([
    ['earlier middleware catches', (ours) => [(_ctx, next) => next().catch(() => {}), ours, fail]],
    ['earlier middleware throws', (ours) => [(_ctx, next) => next().then(fail), ours]],
    ['later middleware catches and emits', (ours) => [ours, emit, fail]],
  ])('gives onEnd what %s', async ([, list]) => {
    const build = (options) =>
      list(forKoa(options))
        .reduce((app, each) => app.use(each), createApp())
        .callback()
    expect(await errorOf(build)).toBe(mistake)
  })

  it('says to call requestScope, if it is mounted itself', async () => {
    const failed = gate()
    await (await listen(createServer(new Koa().on('error', failed.open).use(forKoa).callback()))).ask()
    expect(await failed).toEqual(failure('ERR_INVALID_ARGUMENT', 'app.use(requestScope())'))
  })
})

describe.for(targetsOf('fastify'))('$name', ({ framework: Fastify }) => {
  it.for([
    ['a handler throws', { handler: fail }, mistake],
    [
      'a hook throws that is no Error',
      {
        preHandler: () => {
          throw { statusCode: 403 }
        },
        handler() {},
      },
      { statusCode: 403 },
    ],
    [
      'a streamed body fails with',
      { handler: () => new Readable({ read: fail }), errorHandler: () => 'sorry' },
      mistake,
    ],
    ['a handler sends', { handler: (_request, reply) => void reply.send(mistake) }, mistake],
    [
      'validation finds',
      { schema: { querystring: { type: 'object', required: ['q'] } }, handler() {} },
      expect.objectContaining({ code: 'FST_ERR_VALIDATION' }),
    ],
  ])('gives onEnd what %s', async ([, route, expected]) => {
    const build = async (options) => (await Fastify().register(forFastify, options).get('/a', route).ready()).routing
    expect(await errorOf(build)).toEqual(expected)
  })

  it.for([
    ['ours', { genReqId: genReqId({ trustHeader: true }) }, true],
    ["Fastify's counter", {}, false],
    ['an unchecked header', { genReqId: genReqId(), requestIdHeader: 'x-request-id' }, false],
  ])("takes the request's id only if it is ours, and here it is %s", async ([, options, isTaken]) => {
    const app = Fastify(options)
      .register(forFastify)
      .get('/', async (request) => request.id === getScope().id)
    expect((await app.inject({ url: '/', headers: { 'x-request-id': 'abc' } })).json()).toBe(isTaken)
  })

  it('says to pass requestScope, if it is called', () => {
    for (const options of [undefined, { trustHeader: true }]) {
      expect(() => Fastify().register(forFastify(options))).toThrow(failure('ERR_INVALID_ARGUMENT', 'app.register('))
    }
  })
})

it.for([
  ['throws', fail],
  ['rejects with', async () => fail()],
])('withRequestScope gives onEnd what the handler %s, and passes it on', async ([, handler]) => {
  let caught
  const build = (options) => async (req, res) => {
    try {
      await withRequestScope(handler, options)(req, res)
    } catch (error) {
      caught = error
      res.end()
    }
  }
  expect(await errorOf(build)).toBe(mistake)
  expect(caught).toBe(mistake)
})

it('refuses an async setup in an adapter that does not wait for it', async () => {
  const build = (options) => (req, res) => {
    const mount = createMount({ name: 'custom()' }, { ...options, async setup() {} })
    expect(() => mount(req, req, res)).toThrow()
    res.end()
  }
  expect(await errorOf(build)).toEqual(failure('ERR_INVALID_OPTION', 'must be synchronous'))
})
