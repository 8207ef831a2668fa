// `@WithScope()` under Nest's own packages for work that is no HTTP request.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { BullModule, getQueueToken, Processor, WorkerHost } from '@nestjs/bullmq'
import { Controller } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices'
import { WsAdapter } from '@nestjs/platform-ws'
import { Cron, Interval, ScheduleModule } from '@nestjs/schedule'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
import { createKey, exportScope, getScope, RequestScopeModule, runInScope, WithScope } from '@request-scope/nestjs'
import { firstValueFrom } from 'rxjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import WebSocket from 'ws'
import { freePort } from '../support/free-port.js'
import { createModule, decorate, platforms, startApp } from '../support/nest.js'
import { startRedis } from '../support/redis.js'
import { aborted, gate, turns } from '../support/waiting.js'

const tenant = createKey('tenant', { portable: true })
const ids = ['a', 'b', 'c']
const describeScope = () => turns().then(() => `${getScope().name} ${getScope().id}`)

describe.for([
  ['below', (list) => list],
  ['above', (list) => list.toReversed()],
])('with the decorator %s Nest’s own', ([, order]) => {
  it('gives each run of a cron job and of an interval a scope', async () => {
    const [seen, ran] = [[], gate()]
    class Jobs {
      async often() {
        seen.push(await describeScope())
      }
      async everySecond() {
        ran.open(await describeScope())
      }
    }
    decorate(Jobs, [], {
      often: order([Interval(20), WithScope()]),
      everySecond: order([Cron('* * * * * *'), WithScope({ id: 'cron-1' })]),
    })
    const app = await NestFactory.createApplicationContext(
      createModule({ imports: [RequestScopeModule.forRoot(), ScheduleModule.forRoot()], providers: [Jobs] }),
      { logger: false },
    )
    onTestFinished(() => app.close())
    expect(await ran).toBe('Jobs.everySecond cron-1')
    await expect.poll(() => new Set(seen).size).toBeGreaterThan(2)
  })

  it('gives each message over TCP a scope', async () => {
    class Messages {
      handle() {
        return describeScope()
      }
    }
    decorate(Messages, [Controller()], { handle: order([MessagePattern('ask'), WithScope((id) => ({ id }))]) })
    const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } }
    const app = await NestFactory.createMicroservice(
      createModule({ imports: [RequestScopeModule.forRoot()], controllers: [Messages] }),
      { ...transport, logger: false },
    )
    await app.listen()
    const client = ClientProxyFactory.create(transport)
    onTestFinished(() => Promise.all([client.close(), app.close()]))
    expect(await Promise.all(ids.map((id) => firstValueFrom(client.send('ask', id))))).toEqual(
      ids.map((id) => `Messages.handle ${id}`),
    )
  })

  it.for(platforms)('gives each message to a gateway on $name a scope', async (platform) => {
    class Chat {
      say() {
        return describeScope()
      }
    }
    decorate(Chat, [WebSocketGateway()], {
      say: order([SubscribeMessage('say'), WithScope((_socket, id) => ({ id }))]),
    })
    const prepare = (app) => app.useWebSocketAdapter(new WsAdapter(app))
    const { url } = await startApp(
      platform,
      createModule({ imports: [RequestScopeModule.forRoot()], providers: [Chat] }),
      { prepare },
    )
    const [socket, answers] = [new WebSocket(url.replace('http', 'ws')), []]
    await once(
      socket.on('message', (text) => answers.push(JSON.parse(text))),
      'open',
    )
    for (const data of ids) socket.send(JSON.stringify({ event: 'say', data }))
    await expect.poll(() => answers.toSorted()).toEqual(ids.map((id) => `Chat.say ${id}`))
    socket.close()
  })
})

it('continues the scope of whoever queued a BullMQ job', async () => {
  const { hostname: host, port } = new URL(await startRedis())
  const seen = []
  class Mailer extends WorkerHost {
    async process() {
      seen.push(`${await describeScope()} ${getScope().get(tenant)}`)
    }
  }
  decorate(Mailer, [Processor('mail', { concurrency: 3 })], {
    process: [WithScope((job) => ({ from: job.data.scope }))],
  })
  const imports = [
    RequestScopeModule.forRoot(),
    BullModule.forRoot({ connection: { host, port: Number(port) } }),
    BullModule.registerQueue({ name: 'mail' }),
  ]
  const app = await NestFactory.createApplicationContext(createModule({ imports, providers: [Mailer] }), {
    logger: false,
  })
  onTestFinished(() => app.close())
  function enqueue(scope) {
    scope.set(tenant, `tenant-${scope.id}`)
    return app.get(getQueueToken('mail')).add('send', { scope: exportScope() })
  }
  for (const id of ids) await runInScope(enqueue, { id })
  await expect
    .poll(() => seen.toSorted(), { timeout: 10_000 })
    .toEqual(ids.map((id) => `Mailer.process ${id} tenant-${id}`))
})

it("closes after the running job, and leaves a BullMQ worker's backlog", async () => {
  const { hostname: host, port } = new URL(await startRedis())
  const [began, events] = [gate(), []]
  class Mailer extends WorkerHost {
    async process() {
      began.open()
      await aborted(getScope().shutdownSignal)
      await sleep(200)
      events.push('job')
    }
    onModuleDestroy() {
      events.push('destroyed')
    }
  }
  decorate(Mailer, [Processor('mail')], { process: [WithScope()] })
  const imports = [
    RequestScopeModule.forRoot(),
    BullModule.forRoot({ connection: { host, port: Number(port) } }),
    BullModule.registerQueue({ name: 'mail' }),
  ]
  const app = await NestFactory.createApplicationContext(createModule({ imports, providers: [Mailer] }), {
    logger: false,
  })
  await app.get(getQueueToken('mail')).addBulk(Array.from({ length: 200 }, () => ({ name: 'send', data: {} })))
  await began.then(() => app.close())
  // The worker may take one more before its own hook closes it.
  expect(events.join()).toMatch(/^job,destroyed(,job)?$/)
})
