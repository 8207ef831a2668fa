// Starts a Nest app with the packages that `load` finds, and resolves with what a request to it saw.
// Its close would never end if it waited for the event stream.
const { once } = require('node:events')
const { get } = require('node:http')
const { text } = require('node:stream/consumers')

module.exports = async function serveNest(load, names, platform, isTest) {
  await load('reflect-metadata')
  const { Controller, Get, Module, Sse } = await load('@nestjs/common')
  const { getScope, RequestScopeModule, Transactional } = await load(names.nestjs)
  const db = (await load(names.transaction)).createTransactional({}, (client, work) => work(client), {
    intercept: false,
  })
  const { BehaviorSubject } = await load('rxjs')
  const stream = new BehaviorSubject({ data: 'open' })
  const events = []

  class Orders {
    async list() {
      getScope().waitUntil(new Promise((resolve) => setTimeout(resolve, 100)).then(() => events.push('drained')))
      return `${getScope().id} ${getScope().get('mounted first')} ${db.inTransaction}`
    }
    watch() {
      return stream
    }
    onModuleDestroy() {
      stream.complete()
      events.push('destroyed')
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Orders.prototype, 'list')
  Object.defineProperty(
    Orders.prototype,
    'list',
    Reflect.decorate([Transactional(), Get()], Orders.prototype, 'list', descriptor),
  )
  Sse('watch')(Orders.prototype, 'watch', Object.getOwnPropertyDescriptor(Orders.prototype, 'watch'))
  Controller()(Orders)
  class App {}
  Module({
    imports: [RequestScopeModule.forRoot({ db, generateId: () => 'id-1', drainTimeoutMs: Infinity })],
    controllers: [Orders],
  })(App)

  const { ExpressAdapter, FastifyAdapter } = await load(`@nestjs/platform-${platform}`)
  const args = [new (ExpressAdapter ?? FastifyAdapter)(), { logger: false, abortOnError: false }]
  const app = isTest
    ? (
        await (await load('@nestjs/testing')).Test.createTestingModule({ imports: [App] }).compile()
      ).createNestApplication(...args)
    : await (await load('@nestjs/core')).NestFactory.create(App, ...args)
  // On Fastify, a testing module of Nest 10 has no `use` before this.
  if (!args[0].getInstance().use) await args[0].init()
  app.use((_req, _res, next) => {
    getScope().set('mounted first', true)
    next()
  })
  await app.listen(0, '127.0.0.1')
  const [watching] = await once(get(`${await app.getUrl()}/watch`, { agent: false }), 'response')
  const watched = text(watching)
  const [response] = await once(get(await app.getUrl(), { agent: false }), 'response')
  const answer = await text(response)
  await Promise.all([app.close(), watched])
  return `${answer} ${events}`
}
