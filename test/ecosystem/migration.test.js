// One small app for each library, written against it and again by the table in docs/migration.md. Both must do the same.
import { createServer } from 'node:http'
import { fastifyRequestContext, requestContext } from '@fastify/request-context'
import { getScope, runInScope, runOutsideScope, scopeOf, tryGetScope } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { createNamespace } from 'cls-hooked'
import rTracer from 'cls-rtracer'
import express from 'express'
import httpContext from 'express-http-context'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, it } from 'vitest'
import { createDatabase, createPool } from '../support/postgres.js'
import { listen } from '../support/sockets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

const lingerMs = 60_000
const get = (key) => tryGetScope()?.get(key)
const set = (key, value) => tryGetScope()?.set(key, value)

/** Sends overlapping requests, and returns the answers and what the work that nobody awaited has noted. */
async function observe(build) {
  const noted = []
  const later = (read) => void turns(30).then(() => noted.push(read()))
  const { ask } = await listen(await build(later))
  const answers = await Promise.all(['ada', 'bob'].map((user) => ask('/', { headers: { 'x-user': user } })))
  await turns(100)
  return [answers.map(({ text }) => text), noted.sort()]
}

it('express-http-context', async () => {
  const app = (middleware, get, set) => (later) => {
    set('user', 'start-up')
    later(() => `outside: ${get('user')}`)
    const signIn = (req, _res, next) => next(void set('user', req.get('x-user')))
    const greet = (_req, res) =>
      turns().then(() => {
        later(() => get('user'))
        res.send(get('user'))
      })
    return createServer(express().use(middleware, signIn, greet))
  }
  const expected = [
    ['ada', 'bob'],
    ['ada', 'bob', 'outside: undefined'],
  ]
  expect(await observe(app(httpContext.middleware, httpContext.get, httpContext.set))).toEqual(expected)
  expect(await observe(app(forExpress({ lingerMs, responseHeader: false }), get, set))).toEqual(expected)
})

it('@fastify/request-context', async () => {
  const app =
    (plugin, options, { get, set }, of) =>
    async (later) => {
      set('user', 'start-up')
      const fastify = Fastify().register(plugin, options)
      fastify.addHook('preHandler', async (request) => void of(request).set('user', request.headers['x-user']))
      await fastify
        .get('/', async () => {
          later(() => get('user'))
          return `${get('role')} ${get('user')}`
        })
        .ready()
      return fastify.server
    }
  const expected = [
    ['guest ada', 'guest bob'],
    ['ada', 'bob'],
  ]
  const before = app(
    fastifyRequestContext,
    { defaultStoreValues: { role: 'guest' } },
    requestContext,
    (request) => request.requestContext,
  )
  expect(await observe(before)).toEqual(expected)
  const setup = (scope) => scope.set('role', 'guest')
  expect(await observe(app(forFastify, { lingerMs, setup }, { get, set }, scopeOf))).toEqual(expected)
})

it('cls-rtracer, with numeric ids and a callback that outlives its run', async () => {
  const app = (middleware, id, runWithId) => (later) => {
    runWithId(() => later(id), 7)
    return createServer(
      new Koa()
        .use(middleware)
        .use((ctx) => {
          later(id)
          ctx.body = { id: id() }
        })
        .callback(),
    )
  }
  const expected = [
    ['{"id":97}', '{"id":98}'],
    [7, 97, 98],
  ]
  const number = (req) => req.headers['x-user'].charCodeAt(0)
  expect(
    await observe(app(rTracer.koaMiddleware({ requestIdFactory: number }), rTracer.id, rTracer.runWithId)),
  ).toEqual(expected)
  const middleware = forKoa({ lingerMs, generateId: (ctx) => String(number(ctx)) })
  const runWithId = (fn, id) => runInScope(fn, { id: String(id), lingerMs })
  expect(await observe(app(middleware, () => Number(tryGetScope()?.id), runWithId))).toEqual(expected)
})

it('cls-hooked’s run and runPromise, which inherit the values around them', async () => {
  async function play({ run, runPromise, get, set }) {
    const seen = []
    await runPromise(async () => {
      set('user', 'ada')
      run(() => {
        set('role', 'admin')
        setImmediate(() => seen.push([get('user'), get('role')]))
      })
      await turns(1)
      seen.push([get('user'), get('role')])
    })
    return seen
  }
  const expected = [
    ['ada', 'admin'],
    ['ada', undefined],
  ]
  const ns = createNamespace('app')
  const before = Object.fromEntries(['run', 'runPromise', 'get', 'set'].map((name) => [name, ns[name].bind(ns)]))
  expect(await play(before)).toEqual(expected)
  const run = (fn) => (tryGetScope() ? getScope().branch('run', fn) : runInScope(fn, { lingerMs }))
  expect(await play({ run, runPromise: run, get, set })).toEqual(expected)
})

describe('with settings and lingerMs, a worker that one request starts', () => {
  /** Tenant a's request calls `start(nextJob, readTenant)`. A job for tenant b arrives after that request has ended. */
  async function runJobOfB(start) {
    const pool = createPool(await createDatabase())
    createTransactional(pool, pgDriver, { settings: (scope) => ({ 'app.tenant': scope.require('tenant') }) })
    const readTenant = async () => (await pool.query("select current_setting('app.tenant') as name")).rows[0].name
    const nextJob = gate()
    let result
    const app = express().use(forExpress({ lingerMs, setup: (scope) => scope.set('tenant', 'a') }), (_req, res) => {
      result = start(nextJob, readTenant)
      res.end()
    })
    await (await listen(createServer(app))).ask('/').then(allEnded)
    nextJob.open('b')
    return result
  }

  it('is refused, and does not run as that request', async () => {
    const running = runJobOfB((nextJob, readTenant) => nextJob.then(readTenant))
    await expect(running).rejects.toMatchObject({ code: 'ERR_SCOPE_ENDED' })
  })

  it('runs each job as its own tenant, with runOutsideScope and runInScope', async () => {
    const runAs = (tenant, work) => runInScope((scope) => scope.set('tenant', tenant) ?? work())
    const start = (nextJob, readTenant) => runOutsideScope(() => nextJob.then((tenant) => runAs(tenant, readTenant)))
    expect(await runJobOfB(start)).toBe('b')
  })
})
