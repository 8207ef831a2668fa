const { drain, getScope } = require('@request-scope/core')
const request = require('supertest')

afterEach(() => jest.useRealTimers())

/** `work` gets a function that answers. */
const apps = {
  express: (work) => onExpress(require('express'), work),
  express4: (work) => onExpress(require('express4'), work),
  koa: (work) =>
    new (require('koa'))()
      .use(require('@request-scope/koa').requestScope())
      .use((ctx) => work(() => Object.assign(ctx, { respond: false, status: 200 }).res.end()))
      .callback(),
  async fastify(work) {
    const app = require('fastify')().register(require('@request-scope/fastify').requestScope)
    await app.get('/', (_request, reply) => work(() => reply.send())).ready()
    return app.server
  },
}

function onExpress(express, work) {
  return express().use(require('@request-scope/express').requestScope(), (_req, res) => work(() => res.end()))
}

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  test.each(Object.keys(apps))('%s holds the scope for its handler, and then ends it', async (name) => {
    let ended
    const app = await apps[name](async (answer) => {
      answer()
      for (let turn = 0; turn < 10; turn++) await require('node:fs/promises').stat('.')
      ended = getScope().ended
    })
    if (timers === 'fake') jest.useFakeTimers({ doNotFake: ['nextTick'] })
    await request(app).get('/').expect(200).expect('x-request-id', /-/)
    expect([await drain({ timeoutMs: 5000 }), ended]).toEqual([0, false])
  })
})
