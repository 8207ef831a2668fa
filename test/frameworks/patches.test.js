// Each of these fails without the patch, or the check of a patch, that it names.
import { tracingChannel } from 'node:diagnostics_channel'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { FastifyOtelInstrumentation } from '@fastify/otel'
import { activeScopes } from '@request-scope/core'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { requestScope as forKoa } from '@request-scope/koa'
import Bluebird from 'bluebird'
import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { allEnded, gate, turns, watchWarnings } from '../support/waiting.js'

const require = createRequire(import.meta.url)
const serve = (app) => listen(createServer(app))

/** Sends a request to a handler that responds and then works on, and resolves with whose values that work saw. */
async function workAfterResponse(createApp, adopt = (promise) => promise) {
  const [proceed, seen] = [gate(), gate()]
  const handler = (_req, res) => {
    res.end()
    return adopt(proceed.then(() => seen.open(whose())))
  }
  await (await serve(createApp(handler))).ask('/a')
  await turns(20).then(proceed.open)
  return seen
}

describe('Express', () => {
  it('shows the app’s own handler on the router’s tracing channel', async () => {
    const seen = []
    const subscribers = { start: ({ handler }) => seen.push(handler) }
    const channel = tracingChannel('express.router.request')
    channel.subscribe(subscribers)
    onTestFinished(() => channel.unsubscribe(subscribers))
    const handler = (_req, res) => res.end()
    await (await serve(express().use(forExpress(), handler))).ask()
    expect(seen).toContain(handler)
  })

  it('holds the handlers of a sub-app from a second copy of Express', async () => {
    const secondCopy = require('express418')
    const createApp = (handler) => express().use(forExpress(marking), secondCopy().use(handler))
    expect(await workAfterResponse(createApp)).toBe('/a')
  })

  it('does not call an app’s own lib/router/index.js', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'request-scope-app-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    mkdirSync(join(folder, 'lib/router'), { recursive: true })
    writeFileSync(join(folder, 'lib/router/index.js'), '')
    writeFileSync(join(folder, 'lib/router/layer.js'), 'module.exports = class Layer {}')
    require(join(folder, 'lib/router/layer.js'))
    require(join(folder, 'lib/router/index.js'))
    const ownModule = vi.fn(express4.Router())
    require.cache[require.resolve(join(folder, 'lib/router/index.js'))].exports = ownModule
    const secondCopy = require('express50')
    const createApp = (handler) => express4().use(forExpress(marking), secondCopy().use(handler))
    expect(await workAfterResponse(createApp)).toBe('/a')
    expect(ownModule).not.toHaveBeenCalled()
  })

  it('warns of a router whose layers have other methods', async () => {
    const warnings = watchWarnings()
    const router = express.Router().use(() => {})
    Object.setPrototypeOf(router.stack[0], {})
    await (await serve(express().use(forExpress(), (_req, res) => res.end(), router))).ask()
    expect(warnings).toMatchObject([{ code: 'WARN_UNKNOWN_EXPRESS', message: expect.stringContaining('layers') }])
  })

  it.for([
    ['4', express4],
    ['5', express],
  ])('%s holds the scope for a Bluebird promise', async ([, framework]) => {
    const createApp = (handler) => framework().use(forExpress(marking), handler)
    expect(await workAfterResponse(createApp, Bluebird.resolve)).toBe('/a')
  })

  it('4 polls a promise once, however many handlers return it, and never reads its value', async () => {
    const shared = gate()
    // `inspect` reads this tag of any object that it goes into.
    const readTag = vi.fn()
    const value = Object.defineProperty({}, Symbol.toStringTag, { get: readTag })
    const bluebird = Bluebird.resolve(shared)
    const polls = vi.spyOn(bluebird, 'isPending')
    const app = express4().use(forExpress(), (req, res) => {
      res.end()
      return req.url === '/native' ? shared : bluebird
    })
    const { ask } = await serve(app)
    await Promise.all([...Array(50).fill('/'), '/native'].map((path) => ask(path))).then(() => turns())
    expect(activeScopes()).toHaveLength(51)
    shared.open(value)
    await allEnded()
    const pollsAfterSettling = polls.mock.results.filter((result) => result.value === false)
    expect([pollsAfterSettling.length, readTag.mock.calls.length]).toEqual([1, 0])
  })

  it('4 lets a promise that never settles be collected, with no forced collection', async () => {
    const app = express4().use(forExpress(), (_req, res) => {
      res.end()
      return new Promise(() => {})
    })
    await (await serve(app)).ask()
    // These live long enough to reach the old generation, which V8 then collects incrementally.
    const garbage = []
    for (let round = 0; round < 20_000 && activeScopes().length > 0; round++) {
      garbage[round % 200] = new Array(20_000).fill(round)
      await turns(1)
    }
    expect(activeScopes()).toEqual([])
  })
})

describe('Koa', () => {
  it.for(['first', 'later'])(
    'leaves a reader of ctx.respond in its own scope, on an app’s %s request',
    async (turn) => {
      let streaming
      const app = new Koa().use(forKoa(marking)).use(async (ctx) => {
        if (ctx.path === '/stream') {
          streaming = ctx
          ctx.body = new PassThrough()
          ctx.body.write('first')
          return
        }
        const respond = streaming?.respond
        await turns()
        ctx.body = `${respond} ${whose()}`
      })
      const { ask, open } = await serve(app.on('error', () => {}).callback())
      if (turn === 'later') await ask()
      const client = await open(head('GET /stream'))
      await client.until('first')
      expect((await ask('/reader')).text).toBe('undefined /reader')
      client.disconnect()
    },
  )

  it('warns if the app has no handleRequest', async () => {
    const warnings = watchWarnings()
    const app = new Koa().use(forKoa())
    const { ask } = await listen(
      createServer((req, res) => {
        const ctx = app.createContext(req, res)
        app.handleRequest = undefined
        app.middleware[0](ctx, () => res.end())
      }),
    )
    await ask()
    expect(warnings).toMatchObject([{ code: 'WARN_UNKNOWN_KOA' }])
  })
})

describe('Fastify', () => {
  it('does not wait for done of a last hook whose source shows that it cannot reach it', async () => {
    const app = Fastify().register(forFastify, { graceMs: Infinity })
    await app.addHook('onResponse', () => {}).get('/', () => 'ok')
    await app.inject('/').then(allEnded)
  })

  it('waits for done of a hook that takes its arguments unnamed', async () => {
    const called = gate()
    const app = Fastify().register(forFastify)
    await app.addHook('onResponse', (...args) => called.open({ done: args[2] })).get('/', () => 'ok')
    await app.inject('/')
    const { done } = await called
    await turns(20)
    expect(activeScopes()).toHaveLength(1)
    done()
  })

  it('ends within graceMs under @fastify/otel, whose wrapper hides that a hook takes no done', async () => {
    const app = Fastify()
    await app.register(new FastifyOtelInstrumentation().plugin())
    await app.register(forFastify, { graceMs: 20 })
    const kept = []
    app.addHook('onResponse', function keepDone() {
      // biome-ignore lint/complexity/noArguments: so that no garbage collection can end the scope
      kept.push(arguments)
    })
    await app.get('/', () => 'ok').inject('/')
    await allEnded()
    expect(kept).toHaveLength(1)
  })

  it.for([
    ['fastify.404ContextKey', (route) => route],
    ['fastify.hooks', (route) => route.server],
  ])('warns if it cannot find %s', async ([description, findOwner]) => {
    const warnings = watchWarnings()
    const symbolOf = (object, name) => Object.getOwnPropertySymbols(object).find((each) => each.description === name)
    const app = Fastify().addHook('onRequest', async (request) => {
      const owner = findOwner(request[symbolOf(request, 'fastify.context')])
      delete owner[symbolOf(owner, description)]
    })
    await app
      .register(forFastify)
      .get('/', () => 'ok')
      .inject('/')
    expect(warnings).toMatchObject([{ code: 'WARN_UNKNOWN_FASTIFY', message: expect.stringContaining(description) }])
  })
})
