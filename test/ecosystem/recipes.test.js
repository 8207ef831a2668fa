// Runs the code of docs/recipes.md as it stands there.
import { randomBytes } from 'node:crypto'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import * as core from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import { interceptHttp } from '@request-scope/outgoing'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { marking, owner, whose } from '../support/probe.js'
import { runSample } from '../support/samples.js'
import { head, listen } from '../support/sockets.js'
import { aborted, gate, turns } from '../support/waiting.js'

const runRecipe = (text, names) => runSample('docs/recipes.md', text, { ...core, ...names })

describe.for(['express', 'koa', 'fastify'])('a streamed response on %s', (framework) => {
  async function serve(generateTokens) {
    const billed = gate()
    const app = express().use(forExpress(marking))
    const koa = Object.assign(new Koa().use(forKoa(marking)), { silent: true })
    const fastify = Fastify().register(forFastify, marking)
    const bill = async (user, count) => billed.open([user, count])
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
})

it.for(['waitUntil(', 'function asyncHandler'])(
  'keeps the values for work after the response, with %s',
  async (text) => {
    const [mayContinue, sent] = [gate(), gate()]
    const app = express().use(forExpress(marking))
    runRecipe(text, { app, sendReceipt: () => mayContinue.then(() => sent.open(whose())) })
    const { ask } = await listen(createServer(app))
    expect((await ask('/orders', { method: 'POST' })).status).toBe(202)
    await turns(30)
    mayContinue.open()
    expect(await sent).toBe('/orders')
  },
)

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
  const app = express()
  runRecipe('TRACEPARENT', {
    app,
    ordersOrigin,
    randomBytes,
    requestScope: forExpress,
    interceptHttp: (options) => onTestFinished(interceptHttp(options)),
  })
  app.get('/', async (_req, res) => res.send(await (await fetch(ordersOrigin)).text()))
  const { ask } = await listen(createServer(app))

  const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`
  const forwarded = await ask('/', { headers: { traceparent } })
  expect([forwarded.text, forwarded.headers['x-request-id']]).toEqual([traceparent, 'a'.repeat(32)])
  const replaced = await ask('/', { headers: { traceparent: traceparent.replaceAll('a', '0') } })
  expect(replaced.headers['x-request-id']).toMatch(/^(?!0{32})[\da-f]{32}$/)
  expect(replaced.text).toMatch(new RegExp(`^00-${replaced.headers['x-request-id']}-[\\da-f]{16}-00$`))
})
