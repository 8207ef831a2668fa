// Builds one app, described without regard to framework, on each framework and version:
//
//   options     for the adapter
//   before      steps mounted before the adapter; `after`, steps mounted after it. A step is (call) => promise
//   callbacks   (next, call) => void, for frameworks whose middleware can go on from a callback
//   parser      'before' or 'after': where the framework's JSON and form parser is mounted
//   twice       whether to mount the adapter again after the steps
//   handler     answers `/` and `/:name`. It returns a string or a stream, or calls `takeOver()` and uses `res`
//   onError     is told of errors by the framework's error handling
//   serve       (listener) => server, in place of `http.createServer`
//
// A call is { req, res, request, body, takeOver }, where `request` is the framework's own.
import { createServer } from 'node:http'
import { pipeline } from 'node:stream'
import formbody from '@fastify/formbody'
import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { getScope, withRequestScope } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import express5 from 'express'
import express4 from 'express4'
import express51 from 'express51'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import fastify50 from 'fastify50'
import formbody7 from 'formbody7'
import koa3 from 'koa'
import koa2 from 'koa2'
import { summariesByScope } from './summaries.js'

function answer(res, body) {
  if (body?.pipe) pipeline(body, res, () => {})
  else if (body !== undefined) res.end(body)
}

function onNode({ options, before = [], after = [], twice, handler, onError, serve = createServer }) {
  const callOf = (req, res) => ({ req, res, request: req, takeOver() {} })
  const route = async (req, res) => {
    if (req.url.split('?')[0].lastIndexOf('/') > 0) res.writeHead(404).end()
    else answer(res, await handler(callOf(req, res)))
  }
  const last = twice ? withRequestScope(route, options) : route
  const scoped = withRequestScope(async (req, res) => {
    try {
      for (const step of after) await step(callOf(req, res))
      await last(req, res)
    } catch (error) {
      onError?.(error)
      if (res.headersSent) res.destroy()
      else res.writeHead(500).end()
    }
  }, options)
  return serve(async (req, res) => {
    for (const step of before) await step(callOf(req, res))
    if (!res.writableEnded) scoped(req, res)
  })
}

function onExpress(express, { serve = createServer, ...spec }) {
  const { options, before = [], after = [], callbacks = [], parser, twice, handler, onError } = spec
  const callOf = (req, res) => ({ req, res, request: req, body: req.body, takeOver() {} })
  const toMiddleware = (step) => (req, res, next) =>
    (async () => step(callOf(req, res)))().then(() => res.writableEnded || next(), next)
  const parsers = [express.json(), express.urlencoded({ extended: false }), express.raw()]
  const app = express().set('env', 'test')
  for (const step of before) app.use(toMiddleware(step))
  if (parser === 'before') app.use(parsers)
  app.use(forExpress(options))
  if (parser === 'after') app.use(parsers)
  for (const step of after) app.use(toMiddleware(step))
  for (const callback of callbacks) app.use((req, res, next) => void callback(next, callOf(req, res)))
  if (twice) app.use(forExpress(options))
  const route = async (req, res, next) => {
    try {
      const body = await handler(callOf(req, res))
      if (typeof body === 'string') res.send(body)
      else answer(res, body)
    } catch (error) {
      next(error)
    }
  }
  app.all('/', route).all('/:name', route)
  app.use((error, _req, _res, next) => {
    onError?.(error)
    next(error)
  })
  return serve(app)
}

function onKoa(Koa, { options, before = [], after = [], parser, twice, handler, onError, serve = createServer }) {
  const callOf = (ctx) => ({
    req: ctx.req,
    res: ctx.res,
    request: ctx,
    body: ctx.request.body,
    takeOver: () => void Object.assign(ctx, { status: 200, respond: false }),
  })
  const toMiddleware = (step) => async (ctx, next) => {
    await step(callOf(ctx))
    if (!ctx.res.writableEnded) await next()
  }
  const app = new Koa().on('error', (error) => onError?.(error))
  for (const step of before) app.use(toMiddleware(step))
  if (parser === 'before') app.use(bodyParser())
  app.use(forKoa(options))
  if (parser === 'after') app.use(bodyParser())
  for (const step of after) app.use(toMiddleware(step))
  if (twice) app.use(forKoa(options))
  const router = new Router()
  for (const path of ['/', '/:name']) {
    router.all(path, async (ctx) => {
      const body = await handler(callOf(ctx))
      if (body !== undefined) ctx.body = body
    })
  }
  return serve(app.use(router.routes()).callback())
}

async function onFastify(Fastify, spec) {
  const { options, before = [], after = [], callbacks = [], twice, handler, onError, serve = createServer } = spec
  const callOf = (request, reply) => ({
    req: request.raw,
    res: reply.raw,
    request,
    body: request.body,
    takeOver: () => void reply.hijack(),
  })
  const toHook = (step) => async (request, reply) => void (await step(callOf(request, reply)))
  const app = Fastify({ serverFactory: (listener) => serve(listener) })
  await app.register(app.version.startsWith('4.') ? formbody7 : formbody)
  app.addContentTypeParser('text/x-unread', (_request, _payload, done) => done())
  for (const step of before) app.addHook('onRequest', toHook(step))
  await app.register(forFastify, options)
  for (const step of after) app.addHook('preHandler', toHook(step))
  for (const callback of callbacks) {
    app.addHook('preHandler', (request, reply, done) => void callback(done, callOf(request, reply)))
  }
  if (twice) await app.register(forFastify, options)
  app.addHook('onError', async (_request, _reply, error) => void onError?.(error))
  for (const path of ['/', '/:name']) app.all(path, async (request, reply) => handler(callOf(request, reply)))
  await app.ready()
  return app.server
}

/** With TEST_ON_END set, every case has the option `onEnd`, and no-scope-left.js checks its calls. */
function watch(spec) {
  const hasInvalidSetup = typeof spec.options?.setup === 'string'
  if (!process.env.TEST_ON_END || spec.options?.onEnd || hasInvalidSetup) return spec
  function setup(scope, request) {
    summariesByScope.set(scope, [])
    return spec.options?.setup?.(scope, request)
  }
  const onEnd = ({ outcome }) =>
    summariesByScope.get(getScope())?.push({ outcome, wasAborted: getScope().signal.aborted })
  return { ...spec, options: { ...spec.options, setup, onEnd } }
}

function target(name, kind, framework, build) {
  return {
    name,
    kind,
    framework,
    createServer: async (spec) => (framework ? build(framework, watch(spec)) : build(watch(spec))),
  }
}

const load = async (name) => (await import(name)).default

/** With TEST_OLDEST set, the suite runs on the first supported release of each major version instead. */
const oldest = process.env.TEST_OLDEST && [
  target('Express 4', 'express', await load('express418'), onExpress),
  target('Express 5.0', 'express', await load('express50'), onExpress),
  target('Koa 2', 'koa', await load('koa215'), onKoa),
  target('Koa 3', 'koa', await load('koa30'), onKoa),
  target('Fastify 4', 'fastify', fastify4, onFastify),
  target('Fastify 5.0', 'fastify', fastify50, onFastify),
]

export const targets = oldest || [
  target('node:http', 'node', undefined, onNode),
  target('Express 4', 'express', express4, onExpress),
  target('Express 5.1', 'express', express51, onExpress),
  target('Express 5', 'express', express5, onExpress),
  target('Koa 2', 'koa', koa2, onKoa),
  target('Koa 3', 'koa', koa3, onKoa),
  target('Fastify 4', 'fastify', fastify4, onFastify),
  target('Fastify 5.0', 'fastify', fastify50, onFastify),
  target('Fastify 5', 'fastify', fastify5, onFastify),
]

export function targetsOf(...kinds) {
  return targets.filter(({ kind }) => kinds.includes(kind))
}
