// The lighter recipes of docs/integrations.md. The others are in test/system.
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import {
  bindCallbacks,
  getScope,
  runInScope,
  runOutsideScope,
  tryGetScope,
  withRequestScope,
} from '@request-scope/core'
import { requestScope as forKoa } from '@request-scope/koa'
import { Hono } from 'hono'
import Koa from 'koa'
import connect from 'koa-connect'
import cron from 'node-cron'
import PQueue from 'p-queue'
import { expect, it, onTestFinished } from 'vitest'
import { countStrays } from '../support/callback-load.js'
import { createDatabase, createPool } from '../support/postgres.js'
import { marking, owner, paths, sharedPool, whose } from '../support/probe.js'
import { head, listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, collectGarbage, gate, turns } from '../support/waiting.js'

const askAll = async ({ ask }, options) =>
  (await Promise.all(paths.map((path) => ask(path, options)))).map(({ text }) => text)

it('a pg pool of three: one warning names the line, and bindCallbacks fixes it', async () => {
  const pool = createPool(await createDatabase(), { max: 3 })
  const query = (callback) => pool.query('select 1', callback)
  const { strays, warnings } = await countStrays(query)
  expect(strays).toBeGreaterThan(50)
  expect(warnings).toMatchObject([
    { code: 'WARN_FOREIGN_SCOPE', message: expect.stringMatching(/callback-load.js:\d+/) },
  ])
  bindCallbacks(pool, ['query', 'connect'])
  expect(await countStrays(query)).toEqual({ strays: 0, warnings: [] })
})

it('a checked-out pg connection needs bindCallbacks too', async () => {
  const pool = bindCallbacks(createPool(await createDatabase(), { max: 3 }), ['query', 'connect'])
  pool.on('connect', (connection) => bindCallbacks(connection, ['query']))
  const query = (callback) =>
    pool.connect((_error, connection, release) => connection.query('select 1', () => callback(release())))
  expect(await countStrays(query)).toEqual({ strays: 0, warnings: [] })
})

it('p-queue with one slot', async () => {
  const queue = new PQueue({ concurrency: 1 })
  const add = (callback) => queue.add(() => turns(2).then(callback))
  expect((await countStrays(add)).strays).toBeGreaterThan(0)
  bindCallbacks(queue, ['add'])
  expect(await countStrays(add)).toEqual({ strays: 0, warnings: [] })
})

it('Express middleware in Koa, which calls next from a pool or answers by itself', async () => {
  const pool = sharedPool(paths.length)
  const bound = (middleware) => connect((req, res, next) => middleware(req, res, getScope().bind(next)))
  const app = new Koa().use(forKoa(marking))
  app.use(bound((req, res, next) => pool(() => (req.url === '/0' ? res.end('/0') : next()))))
  app.use((ctx) => Object.assign(ctx, { body: whose() }))
  expect(await askAll(await listen(createServer(app.callback())))).toEqual(paths)
  await collectGarbage()
})

it('Hono, also when the client disconnects', async () => {
  const [arrived, seen] = [gate(), gate()]
  const app = new Hono()
    .post('/:name', async (context) => context.text(await context.req.json().then(whose)))
    .get('/left', async (context) => {
      arrived.open()
      await aborted(getScope().signal).then(() => turns())
      return context.text(seen.open(whose()))
    })
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false })
  const server = await listen(createServer(withRequestScope(listener, { ...marking, graceMs: Infinity })))
  expect(await askAll(server, { method: 'POST', body: '{}' })).toEqual(paths)
  const client = await server.open(head('GET /left'))
  await arrived.then(client.disconnect)
  expect(await seen).toBe('/left')
})

it('a cron job that is first scheduled inside a request', async () => {
  const ticked = gate()
  let task
  function handler() {
    const tick = () =>
      ticked.open([tryGetScope(), runInScope((scope) => [scope.name, scope.has(owner)], { name: 'sweep' })])
    task ??= runOutsideScope(() => cron.schedule('* * * * * *', tick))
    return whose()
  }
  onTestFinished(() => task.destroy())
  expect(await askAll(await start(targets[0], { options: marking, handler }))).toEqual(paths)
  await allEnded()
  expect(await ticked).toEqual([undefined, ['sweep', false]])
})
