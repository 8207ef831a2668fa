// Measures the rows of the README's comparison that are about behaviour, and compares the table with the results.
import 'reflect-metadata'
import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { fastifyRequestContext, requestContext } from '@fastify/request-context'
import { All, Controller, Req, Res } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { TransactionHost } from '@nestjs-cls/transactional'
import { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm'
import { requestScope, tryGetScope } from '@request-scope/express'
import { createTransactional, typeormDriver } from '@request-scope/transaction'
import rTracer from 'cls-rtracer'
import express from 'express'
import httpContext from 'express-http-context'
import Fastify from 'fastify'
import { ClsModule, ClsServiceManager } from 'nestjs-cls'
import { DataSource, EntitySchema } from 'typeorm'
import { expect, it, onTestFinished } from 'vitest'
import { root } from '../support/commands.js'
import { createModule, decorate } from '../support/nest.js'
import { createDatabase, createNotesTable } from '../support/postgres.js'
import { head, listen } from '../support/sockets.js'
import { collectGarbage, gate, turns } from '../support/waiting.js'

const storage = new AsyncLocalStorage()
const cls = ClsServiceManager.getClsService()
const onExpress = (middleware) => (handler) => createServer(express().use(middleware, handler))

/** In the order of the table's columns. */
const libraries = [
  {
    serve: onExpress(requestScope()),
    set: (value) => tryGetScope().set('value', value),
    get: () => tryGetScope()?.get('value'),
  },
  {
    serve: onExpress((_req, _res, next) => storage.run({}, next)),
    set: (value) => Object.assign(storage.getStore(), { value }),
    get: () => storage.getStore()?.value,
  },
  {
    serve: onExpress(httpContext.middleware),
    set: (value) => httpContext.set('value', value),
    get: () => httpContext.get('value'),
  },
  {
    async serve(handler) {
      const app = Fastify().register(fastifyRequestContext)
      app.addContentTypeParser('*', (_request, _payload, done) => done())
      await app.all('/', (request, reply) => void handler(request.raw, reply.hijack().raw)).ready()
      return app.server
    },
    set: (value) => requestContext.set('value', value),
    get: () => requestContext.get('value'),
  },
  {
    // It has no store, but its id may be an object.
    serve: onExpress(rTracer.expressMiddleware({ requestIdFactory: () => ({}) })),
    set: (value) => Object.assign(rTracer.id(), { value }),
    get: () => rTracer.id()?.value,
  },
  {
    async serve(handler) {
      class Home {
        handle(req, res) {
          handler(req, res)
        }
      }
      Req()(Home.prototype, 'handle', 0)
      Res()(Home.prototype, 'handle', 1)
      const controllers = [decorate(Home, [Controller()], { handle: [All()] })]
      const imports = [ClsModule.forRoot({ middleware: { mount: true } })]
      const app = await NestFactory.create(createModule({ imports, controllers }), { logger: false })
      return (await app.init()).getHttpServer()
    },
    set: (value) => cls.set('value', value),
    get: () => (cls.isActive() ? cls.get('value') : undefined),
  },
]

function readRow(start) {
  const lines = readFileSync(join(root, 'README.md'), 'utf8').split('\n')
  const cells = lines.find((line) => line.startsWith(`| ${start}`)).split('|')
  return cells.slice(2, -1).map((cell) => cell.trim())
}

async function measureRow(probe) {
  const cells = []
  for (const library of libraries) cells.push((await probe(library)) ? 'Yes' : 'No')
  return cells
}

it('values in the listeners of an upload', async () => {
  async function probe({ serve, set, get }) {
    const [started, seen] = [gate(), gate()]
    const server = await serve((req, res) => {
      set('mine')
      req.resume().on('end', () => {
        seen.open(get())
        res.end()
      })
      started.open()
    })
    const client = await (await listen(server)).open(
      head('POST /', { 'content-type': 'text/x-file', 'content-length': 1 }),
    )
    await started
    client.socket.write('x')
    return (await seen) === 'mine'
  }
  expect(readRow('Values in an upload')).toEqual(await measureRow(probe))
})

it('values in a close listener after a client disconnect', async () => {
  async function probe({ serve, set, get }) {
    const [started, seen] = [gate(), gate()]
    const server = await serve((_req, res) => {
      set('mine')
      res.on('close', () => {
        seen.open(get())
        res.end()
      })
      started.open()
    })
    const client = await (await listen(server)).open(head())
    await started
    client.disconnect()
    return (await seen) === 'mine'
  }
  expect(readRow('Values in a `close` listener')).toEqual(await measureRow(probe))
})

it('frees values that a long timer would keep', async () => {
  async function probe({ serve, set }) {
    let reference
    const server = await serve((_req, res) => {
      const value = {}
      reference = new WeakRef(value)
      set(value)
      const timer = setTimeout(Boolean, 600_000)
      timers.push(timer)
      res.end()
    })
    await (await listen(server)).ask('/', { headers: { connection: 'close' } })
    await turns(50)
    await collectGarbage()
    return reference.deref() === undefined
  }
  const timers = []
  onTestFinished(() => timers.forEach(clearTimeout))
  expect(readRow('Frees values')).toEqual(await measureRow(probe))
})

it('an injected repository joins the transaction', async () => {
  const Note = new EntitySchema({ name: 'notes', columns: { text: { type: 'text', primary: true } } })
  async function probe(createTransaction) {
    const url = await createDatabase()
    const committed = await createNotesTable(url)
    const source = await new DataSource({ type: 'postgres', url, entities: [Note] }).initialize()
    onTestFinished(() => source.destroy())
    const repository = source.getRepository(Note)
    const work = () => repository.insert({ text: 'a' }).then(() => Promise.reject(new Error('a mistake')))
    await expect(createTransaction(source)(work)).rejects.toThrow('a mistake')
    return (await committed()).length === 0 ? 'Yes' : 'No'
  }
  const ours = (source) => createTransactional(source.manager, typeormDriver, { intercept: true }).transaction
  function theirs(source) {
    const options = new TransactionalAdapterTypeOrm({ dataSourceToken: 'source' }).optionsFactory(source)
    const host = new TransactionHost({ ...options, defaultTxOptions: {}, extraProviderTokens: [] })
    return (work) => host.withTransaction(work)
  }
  const row = readRow('An injected repository')
  expect([row[0], row.at(-1)]).toEqual([await probe(ours), await probe(theirs)])
})
