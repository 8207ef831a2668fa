// Runs the code of docs/recipes.md as it stands there, and the recipes that it links to.
import { randomBytes } from 'node:crypto'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import serverlessExpress from '@codegenie/serverless-express'
import * as core from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import { interceptHttp } from '@request-scope/outgoing'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../support/postgres.js'
import { marking, owner } from '../support/probe.js'
import { loadRecipe, runSample } from '../support/samples.js'
import { head, listen } from '../support/sockets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

const runRecipe = (text, names) => runSample('docs/recipes.md', text, { ...core, ...names })

describe.for(['express', 'koa', 'fastify'])('a streamed response on %s', (framework) => {
  async function serve(generateTokens, { options, store } = {}) {
    const billed = gate()
    const app = express().use(forExpress({ ...marking, ...options }))
    const koa = Object.assign(new Koa().use(forKoa({ ...marking, ...options })), { silent: true })
    const fastify = Fastify().register(forFastify, { ...marking, ...options })
    const bill = store ?? (async (user, count) => billed.open([user, count]))
    runRecipe('text/event-stream', { app, koa, fastify, Readable, pipeline, generateTokens, bill, user: owner })
    await fastify.ready()
    const servers = { express: createServer(app), koa: createServer(koa.callback()), fastify: fastify.server }
    return { ...(await listen(servers[framework])), billed }
  }

  it('sends its events, and bills the user', async () => {
    const { ask, billed } = await serve(() => ['a', 'b'])
    expect((await ask('/chat')).text).toBe('data: "a"\n\ndata: "b"\n\n')
    expect(await billed).toEqual(['/chat', 2])
  })

  it('stops after a client disconnect, and still bills the user', async () => {
    const { open, billed } = await serve(async function* () {
      yield 'first'
      await aborted(core.getScope().signal)
      await turns(30)
      yield 'never sent'
    })
    const client = await open(head('GET /chat'))
    await client.until('first').then(client.disconnect)
    expect(await billed).toEqual(['/chat', 1])
  })

  async function* fallSilent(signal) {
    yield 'first'
    await aborted(signal)
  }

  it('commits the bill when the deadline has ended the stream', async () => {
    const url = await createDatabase()
    const committed = await createNotesTable(url)
    const db = createTransactional(createPool(url), pgDriver)
    const store = (user, count) =>
      db.transaction(() => db.current.query('insert into notes values ($1)', [`${user} ${count}`]))
    const { ask } = await serve(fallSilent, { options: { timeoutMs: 300 }, store })
    expect((await ask('/chat')).text).toBe('data: "first"\n\n')
    await allEnded()
    expect(await committed()).toEqual(['/chat 1'])
  })

  it('reports a bill that fails after the deadline', async () => {
    const reported = gate()
    const options = { timeoutMs: 100, onError: (error) => reported.open(error.message) }
    const { ask } = await serve(fallSilent, { options, store: () => Promise.reject(new Error('no credit')) })
    await ask('/chat')
    expect(await reported).toBe('no credit')
  })
})

describe('a Lambda handler', () => {
  const contextOf = (awsRequestId) => ({ awsRequestId, getRemainingTimeInMillis: () => 60_000 })
  const finished = []
  function work() {
    const scope = core.getScope()
    scope.waitUntil(() => turns(20).then(() => finished.push(core.getScope().id)))
    return { id: scope.id, hasDeadline: scope.remainingMs <= 59_500 }
  }

  it('has the id and the deadline, and settles after its background work', async () => {
    const { handler } = runRecipe('awsRequestId', { createOrder: async () => work() })
    for (const id of ['a', 'b']) {
      expect(await handler({}, contextOf(id))).toEqual({ id, hasDeadline: true })
      expect(finished.at(-1)).toBe(id)
    }
  })

  it('gives them to the routes behind serverless-express', async () => {
    const app = express()
    runRecipe('generateId', { app, requestScope: forExpress })
    app.get('/', (_req, res) => res.json(work()))
    const serve = serverlessExpress({ app })
    const { handler } = runRecipe('awsRequestId', { createOrder: (event) => serve(event, {}) })
    const event = {
      version: '2.0',
      rawPath: '/',
      rawQueryString: '',
      headers: {},
      requestContext: { http: { method: 'GET' } },
    }
    for (const id of ['c', 'd']) {
      expect(JSON.parse((await handler(event, contextOf(id))).body)).toEqual({ id, hasDeadline: true })
      expect(finished.at(-1)).toBe(id)
    }
  })
})

it('caches within a request, and not across requests', async () => {
  const app = express().use(forExpress())
  const loadUsers = vi.fn(async (ids) => ids)
  runSample('docs/api.md', 'memoize(', { ...core, app, loadUsers })
  const { ask } = await listen(createServer(app))
  const answers = await Promise.all([ask('/users/7'), ask('/users/7')])
  expect(answers.map(({ text }) => text)).toEqual(['["7","7"]', '["7","7"]'])
  expect(loadUsers).toHaveBeenCalledTimes(2)
})

it('forwards a valid traceparent, and replaces any other', async () => {
  const orders = await listen(createServer((req, res) => res.end(req.headers.traceparent)))
  const ordersOrigin = orders.url
  const imports = { ...core, randomBytes, requestScope: forExpress, interceptHttp }
  const { tracedScope, forwardTraceparent } = loadRecipe('traceparent.ts', imports)
  onTestFinished(forwardTraceparent([ordersOrigin]))
  const app = express().use(tracedScope)
  app.get('/', async (_req, res) => res.send(await (await fetch(ordersOrigin)).text()))
  const { ask } = await listen(createServer(app))

  const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`
  const forwarded = await ask('/', { headers: { traceparent } })
  expect([forwarded.text, forwarded.headers['x-request-id']]).toEqual([traceparent, 'a'.repeat(32)])
  const replaced = await ask('/', { headers: { traceparent: traceparent.replaceAll('a', '0') } })
  expect(replaced.headers['x-request-id']).toMatch(/^(?!0{32})[\da-f]{32}$/)
  expect(replaced.text).toMatch(new RegExp(`^00-${replaced.headers['x-request-id']}-[\\da-f]{16}-00$`))
})
