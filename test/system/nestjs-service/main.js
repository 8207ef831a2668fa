// A Nest service with every kind of work. Each piece of it lasts until a while after the shutdown has begun.
import 'reflect-metadata'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { BullModule, Processor, WorkerHost } from '@nestjs/bullmq'
import { Controller, Get, HttpCode, Module, Post, Req, Sse } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { WsAdapter } from '@nestjs/platform-ws'
import { ScheduleModule } from '@nestjs/schedule'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
import { getScope, RequestScopeModule, Transactional, WithScope } from '@request-scope/nestjs'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'
import { from } from 'rxjs'

const { PLATFORM, DATABASE_URL, REDIS_PORT } = process.env
const pool = new pg.Pool({ connectionString: DATABASE_URL })
const db = createTransactional(pool, pgDriver, { intercept: true })
const print = (event, fields) => console.log(JSON.stringify({ event, id: getScope().id, ...fields }))
const onEnd = ({ outcome }) => print('end', { outcome })
const note = (value) => pool.query('insert into notes values ($1)', [value])

async function outlastSignal(event) {
  print(event)
  await once(getScope().shutdownSignal, 'abort')
  await sleep(200)
}

async function* ticks() {
  try {
    while (!getScope().shutdownSignal.aborted) yield await sleep(10, { data: 'tick' })
  } finally {
    print('stream finally')
  }
}

class Routes {
  async load() {
    return (await pool.query("select 'ok' as answer")).rows[0].answer
  }
  events() {
    return from(ticks())
  }
  async upload(request) {
    print('upload began')
    await note(await text(request.raw ?? request))
  }
  background() {
    getScope().waitUntil(() => outlastSignal('background began').then(() => note('background')))
  }
  async transaction() {
    await note('before the signal')
    await outlastSignal('transaction began')
    await note('after the signal')
  }
  onModuleDestroy() {
    return pool.end()
  }
}

class Chat {
  say() {
    return 'heard'
  }
}

class Jobs extends WorkerHost {
  async process() {
    print('job began')
    await sleep(50)
  }
}

function decorate(Class, own, methods) {
  for (const [name, decorators] of Object.entries(methods)) {
    const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, name)
    Object.defineProperty(Class.prototype, name, Reflect.decorate(decorators, Class.prototype, name, descriptor))
  }
  return Reflect.decorate([own], Class)
}

Req()(Routes.prototype, 'upload', 0)
decorate(Routes, Controller(), {
  load: [Get()],
  events: [Sse('events')],
  upload: [Post('upload')],
  background: [Post('background'), HttpCode(202)],
  transaction: [Post('transaction'), Transactional()],
})
decorate(Chat, WebSocketGateway(), { say: [SubscribeMessage('say'), WithScope({ id: 'message', onEnd })] })
decorate(Jobs, Processor('jobs'), { process: [WithScope((job) => ({ id: `job-${job.id}`, onEnd }))] })

const imports = [
  RequestScopeModule.forRoot({ db, onEnd, trustHeader: true, timeoutMs: 60_000, drainTimeoutMs: Infinity }),
  ScheduleModule.forRoot(),
  BullModule.forRoot({ connection: { host: '127.0.0.1', port: Number(REDIS_PORT) } }),
  BullModule.registerQueue({ name: 'jobs' }),
]
const App = decorate(class App {}, Module({ imports, controllers: [Routes], providers: [Chat, Jobs] }), {})
const platform = PLATFORM === 'Express' ? new ExpressAdapter() : new FastifyAdapter()
platform.getInstance().addContentTypeParser?.('application/octet-stream', (_request, _body, done) => done(null))
const app = await NestFactory.create(App, platform, { logger: ['error'] })
app.useWebSocketAdapter(new WsAdapter(app))
app.enableShutdownHooks([], { useProcessExit: true })
await app.listen(0, '127.0.0.1')
console.log(`Ready at ${await app.getUrl()}`)
