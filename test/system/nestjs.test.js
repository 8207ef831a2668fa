import 'reflect-metadata'
import { Controller, Module, Post, Sse, UseGuards, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { requestScope as forExpress, getScope } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { finalize, from, interval, map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { marking, paths, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

const finalized = []
let nextToken
let billed

async function* generate() {
  try {
    yield { data: 'first' }
    await nextToken
  } finally {
    billed.open(whose())
  }
}

class Orders {
  async create() {
    await turns()
    if (whose() === '/fail') throw new Error('failed')
    return `${getScope().get('guarded')} ${whose()}`
  }
  chat() {
    return from(generate())
  }
  watch() {
    return interval(2).pipe(
      map(() => ({ data: whose() })),
      finalize(() => finalized.push(whose())),
    )
  }
}
class App {}

// Plain JavaScript has no decorator syntax.
const method = (name) => [Orders.prototype, name, Object.getOwnPropertyDescriptor(Orders.prototype, name)]
Post(':name')(...method('create'))
UseGuards({
  canActivate: async () => {
    getScope().set('guarded', whose())
    return true
  },
})(...method('create'))
UseInterceptors({ intercept: (_context, next) => next.handle().pipe(map((text) => `${text} ${whose()}`)) })(
  ...method('create'),
)
Sse('chat/1')(...method('chat'))
Sse(':name')(...method('watch'))
Controller()(Orders)
Module({ controllers: [Orders] })(App)

async function onExpress() {
  const app = await NestFactory.create(App, new ExpressAdapter(), { logger: false })
  return app.use(forExpress(marking))
}

async function onFastify() {
  const adapter = new FastifyAdapter()
  await adapter.getInstance().register(forFastify, marking)
  return NestFactory.create(App, adapter, { logger: false })
}

describe.for([
  ['Express', onExpress],
  ['Fastify', onFastify],
])('NestJS on %s', ([, create]) => {
  async function serve() {
    const app = await create()
    app.useGlobalFilters({ catch: (_error, host) => host.switchToHttp().getResponse().send(`caught ${whose()}`) })
    await app.init()
    await app.getHttpAdapter().getInstance().ready?.()
    return listen(app.getHttpServer())
  }

  it('reaches guards, controllers, interceptors and filters', async () => {
    const { ask } = await serve()
    const post = (path) => ask(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' })
    const answers = await Promise.all([...paths, '/fail'].map(post))
    expect(answers.map(({ text }) => text)).toEqual([...paths.map((path) => `${path} ${path} ${path}`), 'caught /fail'])
  })

  it('keeps the values for the finally of a generator whose client has disconnected', async () => {
    nextToken = gate()
    billed = gate()
    const client = await (await serve()).open(head('GET /chat/1'))
    await client.until('first').then(client.disconnect).then(allEnded)
    nextToken.open()
    expect(await billed).toBe('/chat/1')
  })

  it('reaches server-sent events, and their finalize when the client disconnects', async () => {
    const { open } = await serve()
    async function watch(path) {
      const client = await open(head(`GET ${path}`))
      await client.until(`data: ${path}\n`).then(client.disconnect)
    }
    await Promise.all(paths.map(watch)).then(allEnded)
    expect(finalized.splice(0).sort()).toEqual(paths.toSorted())
  })
})
