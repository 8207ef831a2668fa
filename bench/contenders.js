// Each contender is a middleware (if any), and the way to set and get one value.
import { AsyncLocalStorage } from 'node:async_hooks'
import { createServer } from 'node:http'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const load = async (name) => (await import(name)).default

/** Sets one value, and reads it after each of five awaits. */
function createWork({ set, get }) {
  return async function work() {
    const value = {}
    set(value)
    for (let count = 0; count < 5; count++) {
      await null
      if (!get(value)) throw new Error('The value was lost.')
    }
    return 'ok'
  }
}

async function ours(framework, options, from = `@request-scope/${framework}`) {
  const { createKey, getScope, requestScope } = await import(from)
  const key = createKey('value')
  return {
    mount: (app) => (framework === 'fastify' ? app.register(requestScope, options) : app.use(requestScope(options))),
    set: (value) => getScope().set(key, value),
    get: (value) => getScope().get(key) === value,
  }
}

function floor(framework) {
  const storage = new AsyncLocalStorage()
  const mounts = {
    express: (app) => app.use((_req, _res, next) => storage.run({ value: undefined }, next)),
    koa: (app) => app.use((_ctx, next) => storage.run({ value: undefined }, next)),
    fastify: (app) => app.addHook('onRequest', (_request, _reply, done) => storage.run({ value: undefined }, done)),
  }
  return {
    mount: mounts[framework],
    set(value) {
      storage.getStore().value = value
    },
    get: (value) => storage.getStore().value === value,
  }
}

const storePeers = {
  async express() {
    const { middleware, set, get } = await import('express-http-context').then((all) => all.default ?? all)
    return {
      mount: (app) => app.use(middleware),
      set: (value) => set('value', value),
      get: (value) => get('value') === value,
    }
  },
  koa() {
    let koa
    return {
      appOptions: { asyncLocalStorage: true },
      mount(app) {
        koa = app
      },
      set(value) {
        koa.currentContext.state.value = value
      },
      get: (value) => koa.currentContext.state.value === value,
    }
  },
  async fastify() {
    const { fastifyRequestContext, requestContext } = await import('@fastify/request-context')
    return {
      mount: (app) => app.register(fastifyRequestContext),
      set: (value) => requestContext.set('value', value),
      get: (value) => requestContext.get('value') === value,
    }
  },
}

/** cls-rtracer has no store, so its handler reads the id instead, and sets nothing. */
async function idPeer(framework) {
  const tracer = await load('cls-rtracer')
  const options = { echoHeader: true }
  const mounts = {
    express: (app) => app.use(tracer.expressMiddleware(options)),
    koa: (app) => app.use(tracer.koaMiddleware(options)),
    fastify: (app) => app.register(tracer.fastifyPlugin, options),
  }
  return { mount: mounts[framework], set() {}, get: () => tracer.id() !== undefined }
}

/** What an app needs for both a store and an id. */
async function bothPeers(framework) {
  const [store, id] = [await storePeers[framework](), await idPeer(framework)]
  function mount(app) {
    id.mount(app)
    store.mount(app)
  }
  return { ...store, mount }
}

/** Both log one line for each request, to nowhere. */
const accessLogs = {
  async 'pino-http'(framework) {
    const logRequests = (await load('pino-http'))({}, { write() {} })
    const mounts = {
      express: (app) => app.use(logRequests),
      koa: (app) =>
        app.use((ctx, next) => {
          logRequests(ctx.req, ctx.res)
          return next()
        }),
      fastify: (app) => app.addHook('onRequest', (request, reply, done) => logRequests(request.raw, reply.raw, done)),
    }
    return { mount: mounts[framework], set() {}, get: () => true }
  },
  async 'us, onEnd with pino'(framework) {
    const logger = (await load('pino'))({}, { write() {} })
    return ours(framework, { onEnd: (summary) => logger.info(summary) })
  },
  /** The same app as the last, which takes its line from pino-http. */
  async 'us, with pino-http'(framework) {
    const [scope, log] = [await ours(framework, {}), await accessLogs['pino-http'](framework)]
    function mount(app) {
      scope.mount(app)
      log.mount(app)
    }
    return { ...scope, mount }
  },
}

/** Ours with its defaults, from the built checkout that BENCH_BASELINE names. */
function baseline(framework) {
  const entry = resolve(process.env.BENCH_BASELINE, `packages/${framework}/dist/esm/index.js`)
  return ours(framework, {}, pathToFileURL(entry).href)
}

export const contenders = {
  none: () => ({ mount() {}, set() {}, get: () => true }),
  floor,
  'store peer': (framework) => storePeers[framework](),
  'us, store only': (framework) => ours(framework, { responseHeader: false }),
  'cls-rtracer': idPeer,
  'both peers': bothPeers,
  'us, defaults': (framework) => ours(framework, {}),
  'us, lingerMs': (framework) => ours(framework, { lingerMs: 60_000 }),
  'us, timeoutMs': (framework) => ours(framework, { timeoutMs: 60_000 }),
  ...(process.env.BENCH_BASELINE && { baseline }),
}

export const frameworks = ['express', 'koa', 'fastify']

/** For each framework, how to add a plain middleware and an async one. */
const middlewares = {
  express: [
    (app) => app.use((_req, _res, next) => next()),
    (app) =>
      app.use(async (_req, _res, next) => {
        await null
        next()
      }),
  ],
  koa: [
    (app) => app.use((_ctx, next) => next()),
    (app) =>
      app.use(async (_ctx, next) => {
        await null
        await next()
      }),
  ],
  fastify: [
    (app) => app.addHook('onRequest', (_request, _reply, done) => done()),
    (app) =>
      app.addHook('onRequest', async () => {
        await null
      }),
  ],
}

/**
 * A `node:http` server that is not listening, with `stack` middlewares after the contender's, every other one async.
 * `GET /` does `work`, and `GET /idle` never answers.
 */
export async function buildServer(framework, name, { work, stack = 0, isNest = false } = {}) {
  if (isNest) return (await import('./nest-server.js')).buildNestServer(framework, name, createWork)
  const contender = await (contenders[name] ?? accessLogs[name])(framework)
  const answer = work ?? createWork(contender)
  const parked = []
  const idle = () => new Promise((resolve) => parked.push(resolve))
  const Framework = await load(framework)
  function mount(app) {
    contender.mount(app)
    for (let index = 0; index < stack; index++) middlewares[framework][index % 2](app)
  }

  if (framework === 'express') {
    const app = Framework()
    mount(app)
    return createServer(app.get('/', async (_req, res) => res.send(await answer())).get('/idle', idle))
  }
  if (framework === 'koa') {
    const app = new Framework(contender.appOptions)
    mount(app)
    app.use(async (ctx) => {
      ctx.body = await (ctx.url === '/' ? answer() : idle())
    })
    return createServer(app.callback())
  }
  const app = Framework()
  mount(app)
  await app.get('/', answer).get('/idle', idle).ready()
  return app.server
}
