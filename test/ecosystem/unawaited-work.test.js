// Libraries that stop awaiting the app's code when the client disconnects, or that never call `next`.
import { createServer, ServerResponse } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { createRequestHandler } from '@react-router/express'
import { activeScopes, getScope, withRequestScope } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import cors from 'cors'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { streamSSE } from 'hono/streaming'
import Koa from 'koa'
import connect from 'koa-connect'
import { describe, expect, it } from 'vitest'
import { marking, owner, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { allEnded, collectGarbage, failure, gate, turns } from '../support/waiting.js'

const streamers = {
  'Hono’s streamSSE'(generate) {
    const app = new Hono().get('/a', (c) =>
      streamSSE(c, async (stream) => {
        for await (const data of generate()) await stream.writeSSE({ data })
      }),
    )
    return createServer(withRequestScope(getRequestListener(app.fetch, { overrideGlobalObjects: false }), marking))
  },
  async 'a Web Response on Fastify'(generate) {
    const app = Fastify().register(forFastify, marking)
    app.get('/a', async () => new Response(ReadableStream.from(generate()).pipeThrough(new TextEncoderStream())))
    return (await app.ready()).server
  },
}

it.for(Object.keys(streamers))('bills the tenant in a finally after a disconnect, with %s', async (name) => {
  const [nextToken, billed] = [gate(), gate()]
  async function* generate() {
    try {
      yield 'first'
      await nextToken
    } finally {
      billed.open(getScope().require(owner))
    }
  }
  const client = await (await listen(await streamers[name](generate))).open(head('GET /a'))
  await client.until('first').then(client.disconnect).then(allEnded)
  nextToken.open()
  expect(await billed).toBe('/a')
})

it('keeps the values of a React Router action whose client has disconnected', async () => {
  const [arrived, proceed, seen] = [gate(), gate(), gate()]
  async function action() {
    arrived.open()
    await proceed
    seen.open(whose())
    return new Response('done')
  }
  const build = {
    routes: { root: { id: 'root', path: 'a', module: { action } } },
    entry: { module: { default() {}, handleError() {} } },
    assets: { routes: {} },
    future: {},
    prerender: [],
    routeDiscovery: { mode: 'initial' },
    ssr: true,
  }
  const app = express().set('env', 'test').use(forExpress(marking), createRequestHandler({ build }))
  const client = await (await listen(createServer(app))).open(head('POST /a', { 'content-length': 0 }))
  await arrived.then(client.disconnect).then(allEnded)
  proceed.open()
  expect(await seen).toBe('/a')
})

it('has the values in the close listener of an upgrade that was refused through assignSocket', async () => {
  const seen = gate()
  const app = express().use(forExpress(marking), (_req, res) => {
    res.on('close', () => seen.open(whose())).sendStatus(403)
  })
  const server = createServer().on('upgrade', (req, socket) => {
    const res = new ServerResponse(req)
    res.assignSocket(socket.resume().on('end', () => socket.end()))
    app(req, res)
  })
  const client = await (await listen(server)).open(head('GET /a', { connection: 'upgrade', upgrade: 'websocket' }))
  await client.until('Forbidden').then(() => turns())
  client.disconnect()
  expect(await seen).toBe('/a')
})

describe.for([
  ['a value that reaches the request', (scope, request) => scope.set('request', request)],
  ['a disposer that mentions the request', (scope, request) => scope.defer(() => request.url)],
])('a CORS preflight, with %s', ([, setup]) => {
  const awaitCors = (req, res) => new Promise((next) => cors()(req, res, next))
  const servers = {
    Koa: () => createServer(new Koa().use(forKoa({ setup })).use(connect(cors())).callback()),
    Express: () => createServer(express().use(forExpress({ setup }), async (req, res) => awaitCors(req, res))),
    async Fastify() {
      const app = Fastify().register(forFastify, { setup })
      app.addHook('preHandler', async (request, reply) => awaitCors(request.raw, reply.raw)).options('/', () => 'no')
      return (await app.ready()).server
    },
  }

  it.for(Object.keys(servers))('is collected on %s', async (name) => {
    const { ask } = await listen(await servers[name]())
    for (let sent = 0; sent < 5; sent++) expect((await ask('/', { method: 'OPTIONS' })).status).toBe(204)
    await expect.poll(() => collectGarbage().then(activeScopes)).toEqual([])
  })
})

it('refuses a Web Request, and opens no scope', () => {
  const handler = withRequestScope(() => new Response())
  expect(() => handler(new Request('http://127.0.0.1/'))).toThrow(failure('ERR_INVALID_ARGUMENT', 'a Web Request'))
  expect(activeScopes()).toEqual([])
})
