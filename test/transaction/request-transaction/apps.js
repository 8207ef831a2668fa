// Builds one app with `requestTransaction`, described without regard to framework, on a target of support/targets.js:
//
//   scope, options   for `requestScope` and `requestTransaction`
//   before, after    steps that are mounted around it, each (call) => promise
//   first, last      (app) => void, for the framework's own middleware before and after it
//   handler          (call) => promise
//   onError          (error, call) => status. By default the error handler sends 500, with the error's code
//   isBare           whether errors are left to the framework's own handler
//
// A call is { req, res, request, header, respond, takeOver }. `respond(status, body)` is the framework's way to respond,
// and a handler returns its result. After `takeOver()` the handler uses `res`.
import { once } from 'node:events'
import { createServer } from 'node:http'
import http2 from 'node:http2'
import { pipeline } from 'node:stream'
import { text } from 'node:stream/consumers'
import * as forExpress from '@request-scope/express'
import * as forFastify from '@request-scope/fastify'
import * as forKoa from '@request-scope/koa'
import { onTestFinished } from 'vitest'
import { listen } from '../../support/sockets.js'

export const adapters = { express: forExpress, koa: forKoa, fastify: forFastify }

function onExpress(express, db, spec, serve, handleError) {
  const callOf = (req, res) => ({
    req,
    res,
    request: req,
    header: (name, value) => res.append(name, value),
    respond: (status, body) =>
      void (body?.pipe ? pipeline(body, res.status(status), () => {}) : res.status(status).send(body)),
    takeOver() {},
  })
  const toMiddleware = (step) => (req, res, next) => (async () => step(callOf(req, res)))().then(() => next(), next)
  const app = express().set('env', 'test').use(forExpress.requestScope(spec.scope))
  spec.first?.(app)
  for (const step of spec.before) app.use(toMiddleware(step))
  app.use(forExpress.requestTransaction(db, spec.options))
  spec.last?.(app)
  for (const step of spec.after) app.use(toMiddleware(step))
  const route = (req, res) => spec.handler(callOf(req, res))
  // Express 4 ignores a handler's promise.
  app.use('lazyrouter' in app ? (req, res, next) => route(req, res)?.catch?.(next) : route)
  if (!spec.isBare)
    app.use((error, req, res, next) => (res.headersSent ? next(error) : handleError(error, callOf(req, res))))
  return serve(app)
}

function onKoa(Koa, db, spec, serve, handleError) {
  const callOf = (ctx) => ({
    req: ctx.req,
    res: ctx.res,
    request: ctx,
    header: (name, value) => ctx.append(name, value),
    respond: (status, body) => void Object.assign(ctx, { body, status }),
    takeOver: () => void Object.assign(ctx, { status: 200, respond: false }),
  })
  const toMiddleware = (step) => async (ctx, next) => {
    await step(callOf(ctx))
    await next()
  }
  const app = Object.assign(new Koa(), { silent: true }).use(forKoa.requestScope(spec.scope))
  if (!spec.isBare) app.use((ctx, next) => next().catch((error) => handleError(error, callOf(ctx))))
  spec.first?.(app)
  for (const step of spec.before) app.use(toMiddleware(step))
  app.use(forKoa.requestTransaction(db, spec.options))
  spec.last?.(app)
  for (const step of spec.after) app.use(toMiddleware(step))
  return serve(app.use((ctx) => spec.handler(callOf(ctx))).callback())
}

async function onFastify(Fastify, db, spec, serve, handleError) {
  const callOf = (request, reply) => ({
    req: request.raw,
    res: reply.raw,
    request,
    reply,
    header: (name, value) => void reply.header(name, value),
    respond: (status, body) => reply.code(status).send(body),
    takeOver: () => void reply.hijack(),
  })
  const toHook = (step) => async (request, reply) => void (await step(callOf(request, reply)))
  const app = Fastify({ serverFactory: (listener) => serve(listener) })
  await app.register(forFastify.requestScope, spec.scope)
  app.addContentTypeParser('text/x-unread', (_request, _payload, done) => done())
  spec.first?.(app)
  for (const step of spec.before) app.addHook('preHandler', toHook(step))
  app.addHook('preHandler', forFastify.requestTransaction(db, spec.options))
  spec.last?.(app)
  for (const step of spec.after) app.addHook('preHandler', toHook(step))
  if (!spec.isBare) app.setErrorHandler((error, request, reply) => handleError(error, callOf(request, reply)))
  app.all('/*', async (request, reply) => spec.handler(callOf(request, reply)))
  await app.ready()
  return app.server
}

const builders = { express: onExpress, koa: onKoa, fastify: onFastify }

/** Resolves with a client, whose `post` resolves with the response, and with the errors that the error handler has got. */
export async function startApp({ kind, framework, isHttp2 }, db, spec) {
  const errors = []
  async function handleError(error, call) {
    errors.push(error)
    const status = (await spec.onError?.(error, call)) ?? 500
    return call.respond(status, `error ${error.code ?? error.message}`)
  }
  const serve = isHttp2 ? http2.createServer : createServer
  const client = await listen(
    await builders[kind](framework, db, { before: [], after: [], ...spec }, serve, handleError),
  )
  const overHttp1 = (path, options) => client.ask(path, { method: 'POST', ...options })
  const post = isHttp2 ? connectByHttp2(client.url) : overHttp1
  return { ...client, errors, post: (path = '/', options = {}) => post(path, options) }
}

function connectByHttp2(url) {
  const session = http2.connect(url).on('error', () => {})
  onTestFinished(() => session.destroy())
  return async (path, { method = 'POST', headers, signal }) => {
    const stream = session.request({ ':path': path, ':method': method, ...headers }, { signal })
    const closed = once(stream.end(), 'close').then(() => Promise.reject(new Error('The stream was closed.')))
    const [head] = await Promise.race([once(stream, 'response'), closed])
    return { status: head[':status'], headers: head, text: await text(stream) }
  }
}
