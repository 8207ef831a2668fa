// The samples of docs/operations.md, and the recipes for metrics and logs.

import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import * as core from '@request-scope/core'
import { requestScope } from '@request-scope/express'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import express from 'express'
import * as prometheus from 'prom-client'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createDatabase, createPool } from '../support/postgres.js'
import { loadRecipe, runSample } from '../support/samples.js'
import { head, listen } from '../support/sockets.js'
import { aborted, allEnded, gate } from '../support/waiting.js'

// Both must load the same build of graphql.
const require = createRequire(import.meta.url)
const { ApolloServer } = require('@apollo/server')
const { expressMiddleware } = require('@as-integrations/express5')

const run = (text, names) => runSample('docs/operations.md', text, { ...core, ...names })

/** Runs a sample that starts a private server, on a free port in place of its own. */
function runWithServer(text, names) {
  let listening
  const listenWith = (handler) => (_port, host) => {
    expect(host).toBe('127.0.0.1')
    listening = listen(createServer(handler))
  }
  run(text, { ...names, createServer: (handler) => ({ listen: listenWith(handler) }) })
  return listening
}

it('shows what each live request is waiting for', async () => {
  const [arrived, answer] = [gate(), gate()]
  const db = createTransactional(createPool(await createDatabase()), pgDriver)
  const app = express()
    .use(requestScope({ generateId: () => 'id-1' }))
    .get('/orders', async (_req, res) => {
      const chat = () => arrived.open() ?? answer
      res.end(await db.transaction(() => core.getScope().measure('llm', 'chat', chat)))
    })
  const debug = await runWithServer('activeScopes()', { db })
  const asking = (await listen(createServer(app))).ask('/orders')
  await arrived
  expect(JSON.parse((await debug.ask()).text)).toMatchObject({
    requests: [{ requestId: 'id-1', name: 'GET /orders', pending: [{ kind: 'llm', name: 'chat' }] }],
    connections: [{ requestId: 'id-1', name: 'GET /orders', inTransaction: true }],
  })
  answer.open()
  await asking.then(allEnded)
  expect(JSON.parse((await debug.ask()).text).requests).toEqual([])
})

it('has Prometheus histograms with one series for a route, whatever its paths', async () => {
  onTestFinished(() => prometheus.register.clear())
  const [app, arrived] = [express(), gate()]
  const { Histogram, register } = prometheus
  const { onEnd, metricsServer } = loadRecipe('prometheus.ts', { createServer, Histogram, register })
  const metrics = await listen(metricsServer)
  app.use(requestScope({ onEnd }))
  app.get('/orders/:id', (_req, res) => res.end(core.getScope().measure('db', 'select', () => 'order')))
  app.get('/slow', async (_req, res) => {
    arrived.open()
    await aborted(core.getScope().signal)
    res.end()
  })
  const { ask, open } = await listen(createServer(app))
  await Promise.all(['/orders/1', '/orders/2', '/unknown/1', '/unknown/2', '/unknown/3'].map((path) => ask(path)))
  const client = await open(head('GET /slow'))
  await arrived.then(client.disconnect).then(allEnded)

  const { text, headers } = await metrics.ask()
  expect(headers['content-type']).toBe(register.contentType)
  expect(text.match(/^\w+_count.*/gm).sort()).toEqual([
    'http_request_calls_seconds_count{route="/orders/:id",kind="db"} 2',
    'http_request_duration_seconds_count{method="GET",route="/orders/:id",status="200",outcome="completed"} 2',
    'http_request_duration_seconds_count{method="GET",route="/slow",status="none",outcome="disconnected"} 1',
    'http_request_duration_seconds_count{method="GET",route="unmatched",status="404",outcome="completed"} 3',
  ])
})

it('fails the readiness probe while it still serves, and then drains', async () => {
  const [noticed, arrived, finish] = [gate(), gate(), gate()]
  const app = express()
    .use(requestScope())
    .get('/orders', (_req, res) => {
      arrived.open()
      return finish.then(() => res.end('orders'))
    })
  const { server, ask } = await listen(createServer(app))
  const [process, pool] = [{ once: vi.fn(), exit: vi.fn() }, { end: vi.fn(gate) }]
  run('/ready', { app, server, pool, process, sleep: () => noticed })
  expect((await ask('/ready')).status).toBe(200)

  const [[signal, shutDown]] = process.once.mock.calls
  const shuttingDown = shutDown()
  expect([signal, (await ask('/ready')).status]).toEqual(['SIGTERM', 503])
  const late = ask('/orders')
  await arrived.then(noticed.open)
  await expect.poll(() => server.listening).toBe(false)
  expect(pool.end).not.toHaveBeenCalled()
  finish.open()
  await shuttingDown
  expect([(await late).text, pool.end.mock.calls, process.exit.mock.calls]).toEqual(['orders', [[]], [[0]]])
})

it('has the name of each GraphQL operation in its own summary', async () => {
  const plugins = [loadRecipe('apollo.ts', { ...core }).logOperation]
  const apollo = new ApolloServer({ typeDefs: 'type Query { orders: [ID] }', plugins, stopOnTerminationSignals: false })
  await apollo.start()
  onTestFinished(() => apollo.stop())
  const operations = {}
  const options = {
    generateId: ({ headers }) => headers['x-case'],
    onEnd: ({ requestId, fields }) => (operations[requestId] = fields.operation),
  }
  const { ask } = await listen(
    createServer(express().use(requestScope(options), express.json(), expressMiddleware(apollo))),
  )
  const bodies = {
    named: { query: 'query Recent { orders }' },
    chosen: { query: 'query A { orders } query B { orders }', operationName: 'B' },
    unnamed: { query: '{ orders }' },
  }
  const send = ([name, body]) =>
    ask('/', {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-case': name },
      body: JSON.stringify(body),
    })
  await Promise.all(Object.entries(bodies).map(send)).then(allEnded)
  expect(operations).toEqual({ named: 'Recent', chosen: 'B', unnamed: 'anonymous' })
})
