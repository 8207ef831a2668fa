import { setTimeout as sleep } from 'node:timers/promises'
import { ApolloDriver } from '@nestjs/apollo'
import { Controller, Get, Param, Post, Sse, UseGuards, UseInterceptors } from '@nestjs/common'
import { APP_FILTER } from '@nestjs/core'
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql'
import { getScope, RequestScopeModule } from '@request-scope/nestjs'
import { from, map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { createModule, decorate, platforms, startApp } from '../support/nest.js'
import { marking, paths, whose } from '../support/probe.js'
import { head } from '../support/sockets.js'
import { allEnded, failure, gate, turns, watchWarnings } from '../support/waiting.js'

/** Adds whose values a step sees to the request's trail. */
async function note(step) {
  await turns(2)
  getScope().set('trail', [...(getScope().get('trail') ?? []), `${step} ${whose()}`])
  return true
}

const middleware = (step) => (_req, _res, next) => void note(step).then(() => next(), next)

function createRoot(options, extra = {}) {
  class Orders {
    async create(name) {
      await note('handler')
      if (name === 'fail') throw new Error('failed')
      return 'created'
    }
    chat() {
      return from(extra.generate())
    }
    wait() {
      return extra.wait()
    }
  }
  Param('name', { transform: (value) => note('pipe').then(() => value) })(Orders.prototype, 'create', 0)
  const interceptor = {
    intercept: (_context, next) => next.handle().pipe(map(() => `${getScope().get('trail')},interceptor ${whose()}`)),
  }
  decorate(Orders, [Controller()], {
    create: [Post(':name'), UseGuards({ canActivate: () => note('guard') }), UseInterceptors(interceptor)],
    chat: [Sse('chat')],
    wait: [Get('wait')],
  })
  const filter = { catch: (_error, host) => host.switchToHttp().getResponse().send(`filter ${whose()}`) }
  class App {
    configure(consumer) {
      consumer.apply(middleware('module')).forRoutes(Orders)
    }
  }
  const providers = [{ provide: APP_FILTER, useValue: filter }, ...(extra.providers ?? [])]
  return createModule(
    { imports: [RequestScopeModule.forRoot({ ...marking, ...options })], controllers: [Orders], providers },
    App,
  )
}

describe.for(platforms)('on $name', (platform) => {
  it.for([
    ['an app', false, ''],
    ['an app with a global prefix', false, '/api'],
    ['a testing module', true, '/api'],
  ])('has the right scope at every step of %s', async ([, isTest, prefix]) => {
    const prepare = (app) => app.setGlobalPrefix(prefix).use(middleware('main'))
    const { ask } = await startApp(platform, createRoot(), { isTest, prepare })
    const post = (path) =>
      ask(prefix + path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' })
    const answers = await Promise.all([...paths, '/fail', '/no/route'].map(post))
    const trailOf = (path) =>
      ['main', 'module', 'guard', 'pipe', 'handler', 'interceptor'].map((step) => `${step} ${prefix}${path}`).join()
    expect(answers.map(({ text }) => text)).toEqual([
      ...paths.map(trailOf),
      `filter ${prefix}/fail`,
      `filter ${prefix}/no/route`,
    ])
    expect((await ask('/outside/the/prefix')).headers).toHaveProperty('x-request-id')
  })

  it('keeps the values for @Sse after a disconnect', async () => {
    const [nextToken, billed] = [gate(), gate()]
    async function* generate() {
      try {
        yield { data: 'first' }
        await nextToken
      } finally {
        billed.open(whose())
      }
    }
    const client = await (await startApp(platform, createRoot({}, { generate }))).open(head('GET /chat'))
    await client.until('first').then(client.disconnect).then(allEnded)
    nextToken.open()
    expect(await billed).toBe('/chat')
  })

  it('has the right scope in GraphQL resolvers', async () => {
    class Ids {
      async id() {
        await turns()
        return getScope().id
      }
    }
    const root = createModule({
      imports: [
        RequestScopeModule.forRoot({ trustHeader: true }),
        GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs: 'type Query { id: String }', playground: false }),
      ],
      providers: [decorate(Ids, [Resolver()], { id: [Query('id')] })],
    })
    const { ask } = await startApp(platform, root)
    const query = (id) =>
      ask('/graphql', {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-request-id': id },
        body: '{"query":"{id}"}',
      })
    expect((await Promise.all(paths.map(query))).map(({ text }) => JSON.parse(text).data.id)).toEqual(paths)
  })

  it('drains before any provider is destroyed', async () => {
    const [arrived, proceed, events] = [gate(), gate(), []]
    async function wait() {
      arrived.open()
      getScope().waitUntil(proceed.then(() => turns(50)).then(() => events.push('work after the response')))
      return proceed
    }
    const providers = [{ provide: 'database', useValue: { onModuleDestroy: () => events.push('destroyed') } }]
    const { app, ask } = await startApp(platform, createRoot({}, { wait, providers }))
    const asked = ask('/wait')
    await arrived
    const closed = app.close()
    await turns(20).then(() => proceed.open('done'))
    await closed
    expect([(await asked).text, events]).toEqual(['done', ['work after the response', 'destroyed']])
  })

  it('serves during beforeApplicationShutdown, and drains those requests too', async () => {
    const [notified, balancerKnows, events] = [gate(), gate(), []]
    function wait() {
      getScope().waitUntil(balancerKnows.then(() => turns(200)).then(() => events.push('work after the response')))
      return 'served'
    }
    const hooks = {
      beforeApplicationShutdown() {
        notified.open()
        return balancerKnows
      },
      onApplicationShutdown: () => events.push('shut down'),
    }
    const providers = [{ provide: 'health', useValue: hooks }]
    const { app, ask } = await startApp(platform, createRoot({}, { wait, providers }))
    const closed = app.close()
    await notified
    const { text } = await ask('/wait').finally(balancerKnows.open)
    await closed
    expect([text, events]).toEqual(['served', ['work after the response', 'shut down']])
  })

  it('also waits for later requests before it destroys providers, if the server goes on serving', async () => {
    const [works, events] = [[gate(), gate()], []]
    const wait = () => getScope().waitUntil(works[events.push('request') - 1])
    const hooks = { onModuleDestroy: () => events.push('destroyed'), beforeApplicationShutdown() {} }
    const providers = [{ provide: 'database', useValue: hooks }]
    const { app, ask } = await startApp(platform, createRoot({ drainTimeoutMs: 600_000 }, { wait, providers }))
    await ask('/wait')
    const closed = app.close()
    await ask('/wait')
    works[0].open()
    await sleep(50)
    expect(events).toEqual(['request', 'request'])
    works[1].open()
    await closed
    expect(events).toEqual(['request', 'request', 'destroyed'])
  })

  it.for([{}, { beforeApplicationShutdown() {} }])(
    'warns, and closes, when drainTimeoutMs is up, with %o',
    async (hooks) => {
      const [warnings, work] = [watchWarnings(), gate()]
      const wait = () => getScope().waitUntil(work)
      const { app, ask } = await startApp(
        platform,
        createRoot({ drainTimeoutMs: 20 }, { wait, providers: [{ provide: 'hooks', useValue: hooks }] }),
      )
      await ask('/wait')
      await app.close()
      expect(warnings).toMatchObject([{ code: 'WARN_DRAIN_TIMEOUT' }])
      work.open()
    },
  )

  it.for([{ trustHeaders: true }, { db: 'postgres://' }, { drainTimeoutMs: -1 }])(
    'refuses to start with %j',
    async (options) => {
      await expect(startApp(platform, createRoot(options))).rejects.toEqual(
        failure('ERR_INVALID_OPTION', Object.keys(options)[0]),
      )
    },
  )
})

describe.for(platforms)('the options, on $name', (platform) => {
  it('waits for an async setup ahead of middleware and guards', async () => {
    const setup = (scope) => turns().then(() => marking.setup(scope))
    const { ask } = await startApp(platform, createRoot({ setup }))
    expect((await ask('/a', { method: 'POST' })).text).toMatch(/^module \/a,guard \/a,/)
  })

  it.for([
    ['a handler', '/fail', undefined, 'failed'],
    ['setup', '/a', () => Promise.reject(new Error('no token')), 'no token'],
    ['nothing', '/a', undefined, undefined],
  ])('gives onEnd the exception of %s', async ([, path, setup, message]) => {
    const ended = gate()
    const onEnd = (_summary, error) => ended.open(error?.message)
    await (await startApp(platform, createRoot({ setup, onEnd }))).ask(path, { method: 'POST' })
    expect(await ended).toBe(message)
  })
})
