// Apps that use a wide spread of each framework's API and know nothing of scopes. Each notes in `log` what happens, and
// returns its server, the requests to send, as a line or [line, headers, body], and a way to inspect it afterwards.
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import Router from '@koa/router'
import { withRequestScope } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'

const JSON_BODY = { 'content-type': 'application/json' }
const planned = (status) => Object.assign(new Error('planned'), { status, statusCode: status, stack: 'no stack' })

/** Answers on Node's own response, which every framework allows. */
const raw = {
  flat: (res) => res.writeHead(200, ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end(),
  pairs: (res) =>
    res
      .writeHead(200, [
        ['Set-Cookie', 'a=1'],
        ['Set-Cookie', 'b=2'],
      ])
      .end(),
  cases: (res) => res.writeHead(200, 'Fine', { 'Set-Cookie': 'a=1', 'set-cookie': 'b=2' }).end(),
  mixed: (res) =>
    res
      .setHeader('a', '1')
      .writeHead(200, { a: '2', b: ['3', '4'] })
      .end('text'),
  proxied: (res) => res.writeHead(200, { 'X-Request-Id': 'from-upstream' }).end(),
  trailers(res) {
    res.writeHead(200, { trailer: 'sum' }).write('piece')
    res.addTrailers({ sum: '1' })
    res.end()
  },
  flushed: (res) => {
    res.flushHeaders()
    return res.end('text')
  },
  odd: (res) => res.writeHead(200, ['a']),
  twice: (res) => res.writeHead(200, { a: '1' }).writeHead(201),
  destroyed: (res) => res.destroy(),
}
const rawRequests = Object.keys(raw).map((name) => `GET /raw/${name}`)

function answerRaw(res, log) {
  for (const event of ['finish', 'close']) res.on(event, () => log.push(event))
  try {
    raw[res.req.url.split('/').pop()](res)
  } catch (error) {
    log.push(error.code)
    res.end()
  }
}

function onNode(_framework, withAdapter, log) {
  function handler(_req, res) {
    log.push(this === server)
    answerRaw(res, log)
  }
  const server = createServer(withAdapter ? withRequestScope(handler) : handler)
  return { server, requests: rawRequests }
}

function onExpress(express, withAdapter, log) {
  const note = (name) => (req, _res, next) => {
    log.push([name, req.baseUrl, req.url, req.route?.path, { ...req.params }, req.next === next])
    next()
    log.push(`after ${name}`)
  }
  const app = express().set('env', 'test').disable('x-powered-by')
  app.use(withAdapter ? forExpress() : (_req, _res, next) => next())
  app.use(note('first'), express.json(), async function slow(_req, _res, next) {
    Promise.resolve().then(() => log.push('microtask'))
    await null
    next()
  })
  app.param('id', (_req, _res, next, id, name) => {
    log.push([id, name])
    next(id === 'bad' ? planned(400) : undefined)
  })
  app.get('/raw/:name', (_req, res) => answerRaw(res, log))
  app
    .route('/items/:id')
    .all(note('all'))
    .get((req, res) => res.json(req.params))
    .post((req, res) => res.send(req.body))
  app.get('/skip', (_req, _res, next) => next('route'), note('skipped')).get('/skip', (_req, res) => res.redirect('/'))
  app.use(
    '/leave',
    express.Router().use((_req, _res, next) => next('router'), note('skipped')),
  )
  app.use('/format', (_req, res, next) => res.format({ text: (_req, _res, given) => res.send(given === next) }))
  app.get('/file', (_req, res) => res.sendFile(import.meta.filename, { dotfiles: 'allow' }))
  app.get('/missing', (_req, res) => res.sendFile('/no/such/file'))
  app.get('/cookie', (_req, res) => res.cookie('a', '1').cookie('b', '2').vary('accept').jsonp([1]))
  app.get('/stream', (_req, res) => Readable.from(['one', 'two']).pipe(res))
  app.get('/this', function (_req, res, ...rest) {
    res.json([typeof this, rest.length])
  })
  app.get('/throw', () => {
    throw planned(418)
  })
  app.get('/cut', (_req, res, next) => res.write('piece', () => next(planned(500))))
  app.use(
    '/sub/:id',
    express().use(express.Router({ mergeParams: true }).get('/x', note('inner'), (_req, res) => res.end())),
  )
  app.use((_a, _b, _c, _d, _e) => log.push('five arguments'))
  app.use(function report(error, _req, _res, next) {
    log.push(error.code ?? error.status)
    next(Object.assign(error, { stack: 'no stack' }))
  })

  const describe = (layer) => [layer.name, layer.handle.name, layer.handle.length, Object.keys(layer).sort()]
  const inspect = () =>
    ('lazyrouter' in app ? app._router : app.router).stack
      .filter((layer) => !/^requestScope|anonymous/.test(layer.name))
      .map(describe)
  const gets = 'items/1 items/bad items/%zz skip leave format file missing cookie stream this throw cut sub/7/x none'
  const requests = [
    ...rawRequests,
    ...gets.split(' ').map((path) => `GET /${path}`),
    ...['HEAD /items/1', 'OPTIONS /skip'],
    ['GET /format', { accept: 'image/png' }],
    ['GET /file', { range: 'bytes=0-9' }],
    ['POST /items/1', JSON_BODY, '{"a":1}'],
    ['POST /items/1', JSON_BODY, '{'],
  ]
  return { server: createServer(app), requests, inspect }
}

function onKoa(Koa, withAdapter, log) {
  const app = new Koa({ keys: ['key'] }).on('error', (error, ctx) => log.push([error.message, ctx.path]))
  app.use(async (ctx, next) => {
    await next().finally(() => log.push([ctx.status, ctx.respond, Object.keys(ctx).sort()]))
  })
  if (withAdapter) app.use(forKoa())
  const answers = {
    json: { body: { a: 1 } },
    bytes: { body: Buffer.from('bytes'), type: 'png' },
    empty: { body: null },
    status: { status: 202 },
    responding: { respond: true, body: 'text' },
  }
  const router = new Router()
    .get('/raw/:name', (ctx) => answerRaw(Object.assign(ctx, { respond: false, status: 200 }).res, log))
    .get('/stream', (ctx) => Object.assign(ctx, { body: Readable.from(['one', 'two']) }))
    .get('/cookie', (ctx) => {
      ctx.cookies.set('a', '1', { signed: true })
      return ctx.redirect('/')
    })
    .get('/throw', (ctx) => {
      ctx.set('dropped', '1')
      return ctx.throw(401, 'planned', { headers: { kept: '1' } })
    })
    .get('/reject', () => Promise.reject(planned()))
    .get('/twice', (_ctx, next) => next().then(next))
    .get('/as/:name', (ctx) => Object.assign(ctx, answers[ctx.params.name]))
  app.use(router.routes()).use(router.allowedMethods())
  const gets = [
    'stream',
    'cookie',
    'throw',
    'reject',
    'twice',
    'none',
    ...Object.keys(answers).map((name) => `as/${name}`),
  ]
  const requests = [...rawRequests, ...gets.map((path) => `GET /${path}`), 'HEAD /as/json', 'PUT /stream']
  return { server: createServer(app.callback()), requests, inspect: () => [app.toJSON(), Object.keys(app.response)] }
}

async function onFastify(Fastify, withAdapter, log) {
  const app = Fastify()
  if (withAdapter) await app.register(forFastify)
  for (const name of [
    'onRequest',
    'preParsing',
    'preValidation',
    'preHandler',
    'preSerialization',
    'onSend',
    'onResponse',
    'onError',
  ]) {
    app.addHook(name, async function asyncHook(...args) {
      log.push([name, this === app, args.length])
    })
    app.addHook(name, function callbackHook(...args) {
      Promise.resolve().then(() => log.push(`microtask of ${name}`))
      args.at(-1)()
      log.push(`after ${name}`)
    })
  }
  app.setErrorHandler(async function report(error, _request, reply) {
    return reply.code(error.statusCode ?? 500).send({ failed: error.code ?? error.message })
  })
  app.get('/raw/:name', (_request, reply) => answerRaw(reply.hijack().raw, log))
  app.get('/name', async function listItems(request) {
    return [request.routeOptions.handler.name, request.routeOptions.handler.length]
  })
  const schema = {
    body: { type: 'object', required: ['a'] },
    response: { 200: { type: 'object', properties: { a: {} } } },
  }
  app.post('/items', { schema }, async (request) => request.body)
  app.get('/stream', (_request, reply) => reply.send(Readable.from(['one', 'two'])))
  app.get('/later', (_request, reply) => {
    setImmediate(() => reply.header('set-cookie', ['a=1', 'b=2']).send('text'))
    return reply
  })
  app.get('/redirect', async (_request, reply) => reply.redirect('/'))
  app.get('/gone', (_request, reply) => reply.callNotFound())
  app.get('/early', { preHandler: async (_request, reply) => reply.code(401).send() }, () => log.push('skipped'))
  app.get('/reject', () => Promise.reject(planned(418)))
  app.get('/nothing', async () => {})
  app.register(async (child) => {
    child.setErrorHandler(async (error) => ({ wrapped: error.message }))
    const errorHandler = (...args) => child.errorHandler(...args).then((body) => ({ ...body, outer: true }))
    child.get('/delegate', { errorHandler }, () => Promise.reject(planned()))
  })
  await app.ready()

  const gets = 'name stream later redirect gone early reject nothing delegate none'.split(' ')
  const requests = [
    ...rawRequests,
    ...gets.map((path) => `GET /${path}`),
    'HEAD /name',
    ...['{"a":1,"b":2}', '{}', '{'].map((body) => ['POST /items', JSON_BODY, body]),
  ]
  const inspect = () => app.printRoutes({ includeHooks: true }).replace(/"(bound )?enterRequestScope\(\)",/g, '')
  return { server: app.server, requests, inspect }
}

export const apps = { node: onNode, express: onExpress, koa: onKoa, fastify: onFastify }
