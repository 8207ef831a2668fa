import { createServer, IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough, Readable } from 'node:stream'
import Router from '@koa/router'
import { activeScopes, getScope, requestScope, scopeOf } from '@request-scope/koa'
import Koa3 from 'koa'
import mount from 'koa-mount'
import PQueue from 'p-queue'
import { describe, expect, it } from 'vitest'
import { marking, owner, sharedPool, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { aborted, allEnded, collectGarbage, gate, turns } from '../support/waiting.js'

const serve = (app) => listen(createServer(app.callback()))
const answer = (ctx) => {
  ctx.body = whose()
}

describe.for(targetsOf('koa'))('$name', ({ framework: Koa }) => {
  it('restores the scope after a shared pool when it is mounted again', async () => {
    const pool = sharedPool(2)
    const app = new Koa().use(requestScope(marking))
    app.use((_ctx, next) => new Promise((resolve) => pool(() => resolve(next()))))
    const { ask } = await serve(app.use(requestScope()).use(answer))
    expect((await Promise.all([ask('/a'), ask('/b')])).map(({ text }) => text)).toEqual(['/a', '/b'])
  })

  it.for([
    ['the app', (app, limit) => app.use(limit).use(answer)],
    ['a router', (app, limit) => app.use(new Router().use(limit).get('/:name', answer).routes())],
    ['a route', (app, limit) => app.use(new Router().get('/:name', limit, answer).routes())],
    [
      'a router in a mounted app',
      (app, limit) => app.use(mount(new Koa().use(new Router().get('/:name', limit, answer).routes()))),
    ],
  ])('serves each user as that user, when middleware of %s passes next to a shared queue', async ([, addTo]) => {
    const [queue, allQueued] = [new PQueue({ concurrency: 1 }), gate()]
    queue.add(() => allQueued)
    function limit(_ctx, next) {
      const served = queue.add(next)
      if (queue.size === 3) allQueued.open()
      return served
    }
    const { ask } = await serve(addTo(new Koa().use(requestScope(marking)), limit))
    const paths = ['/a', '/b', '/c']
    expect((await Promise.all(paths.map((path) => ask(path)))).map(({ text }) => text)).toEqual(paths)
  })

  it('restores the scope for middleware that is added while the app serves, and keeps its name', async () => {
    const pool = sharedPool(1)
    const app = new Koa().use(requestScope(marking))
    const { ask } = await serve(app.use((_ctx, next) => new Promise((resolve) => pool(() => resolve(next())))))
    await ask('/first')
    app.use(answer)
    expect((await ask('/a')).text).toBe('/a')
    expect(app.middleware.at(-1).name).toBe('answer')
  })

  it('has one scope through a mounted app', async () => {
    const inner = new Koa().use(requestScope()).use((ctx) => {
      ctx.body = `${activeScopes().length} ${whose()}`
    })
    const { ask } = await serve(new Koa().use(requestScope(marking)).use(mount('/a', inner)))
    expect((await ask('/a/b')).text).toBe('1 /a/b')
  })

  it('keeps the id, and no other header, through the default error handler', async () => {
    const app = new Koa().on('error', () => {}).use(requestScope({ responseHeader: 'X-Id' }))
    const { ask } = await serve(
      app.use((ctx) => {
        ctx.set('x-secret', '1')
        return ctx.throw(403)
      }),
    )
    const { status, headers } = await ask()
    expect([status, 'x-id' in headers, 'x-secret' in headers]).toEqual([403, true, false])
  })

  it('runs the error listener in the scope when earlier middleware or the body fails', async () => {
    const seen = new Set()
    const app = new Koa().on('error', () => seen.add(whose()))
    app.use((ctx, next) => next().then(() => ctx.path === '/earlier' && ctx.throw(500)))
    app.use(requestScope(marking)).use((ctx) => {
      const failing = new Readable({ read: () => failing.destroy(new Error('unreadable')) })
      ctx.body = { '/earlier': 'ok', '/json': { big: 1n }, '/stream': failing }[ctx.path]
    })
    const { ask } = await serve(app)
    for (const path of ['/earlier', '/json', '/stream']) await ask(path).catch(() => {})
    await allEnded()
    expect([...seen]).toEqual(['/earlier', '/json', '/stream'])
  })

  it('reads a body in the scope when earlier middleware pipes it on', async () => {
    const app = new Koa().use(async (ctx, next) => {
      await next()
      ctx.body = ctx.body.pipe(new PassThrough())
    })
    app.use(requestScope(marking)).use((ctx) => {
      const body = new Readable({
        read: () => {
          body.push(whose())
          body.push(null)
        },
      })
      ctx.body = body
    })
    expect((await (await serve(app)).ask('/a')).text).toBe('/a')
  })

  it('keeps the values for the chain after the response was ended by hand', async () => {
    let seen
    const app = new Koa().use(requestScope(marking)).use(async (ctx) => {
      ctx.respond = false
      await new Promise((resolve) => ctx.res.end().on('close', resolve)).then(() => turns())
      seen = whose()
    })
    await (await serve(app)).ask('/a')
    await allEnded()
    expect(seen).toBe('/a')
  })

  it('keeps the values for earlier middleware that goes on after a disconnect', async () => {
    const arrived = gate()
    let seen
    const app = new Koa().use(async (ctx, next) => {
      await next().then(() => turns())
      seen = scopeOf(ctx).get(owner)
    })
    app.use(requestScope(marking)).use(() => {
      arrived.open()
      return aborted(getScope().signal)
    })
    const client = await (await serve(app)).open(head('GET /a'))
    await arrived.then(client.disconnect).then(allEnded)
    expect(seen).toBe('/a')
  })

  it('ends when a chain that has answered can never settle', async () => {
    const app = new Koa().use(requestScope()).use((ctx) => new Promise(() => ctx.res.end()))
    const { ask } = await serve(app)
    await ask()
    await expect.poll(() => collectGarbage().then(activeScopes)).toEqual([])
  })

  it('calls a body’s toJSON in the scope', async () => {
    const app = new Koa().use(requestScope(marking)).use((ctx) => {
      ctx.body = { toJSON: whose }
    })
    expect((await (await serve(app)).ask('/a')).text).toBe('"/a"')
  })

  it('ends after a disconnect when the chain has set respond to true', async () => {
    const arrived = gate()
    const app = new Koa().use(requestScope({ graceMs: Infinity })).use(async (ctx) => {
      arrived.open()
      await aborted(getScope().signal)
      Object.assign(ctx, { respond: true, body: 'late' })
    })
    const client = await (await serve(app)).open(head())
    await arrived.then(client.disconnect).then(allEnded)
  })

  it('keeps the values for the error listener while a body’s source closes slowly', async () => {
    const [seen, closed] = [[], gate()]
    const app = new Koa().on('error', () => seen.push(whose())).use(requestScope(marking))
    app.use((ctx) => {
      const destroy = (error, done) => turns(30).then(() => done(error))
      ctx.body = new Readable({ read() {}, destroy }).on('close', closed.open)
      ctx.body.push('piece')
    })
    const client = await (await serve(app)).open(head('GET /a'))
    await client.until(/piece/).then(client.disconnect)
    await closed.then(allEnded)
    expect(seen.filter((path) => path !== '/a')).toEqual([])
  })

  it('works beside Koa’s own asyncLocalStorage option', async () => {
    const app = new Koa({ asyncLocalStorage: true }).use(requestScope(marking))
    app.use(async (ctx) => {
      await turns(1)
      ctx.body = `${app.currentContext === ctx} ${whose()}`
    })
    expect((await (await serve(app)).ask('/a')).text).toBe('true /a')
  })
})

it.for([
  ['a ReadableStream', (stream) => stream],
  ['a Response', (stream) => new Response(stream)],
])('Koa 3 reads %s in the scope', async ([, toBody]) => {
  const pull = (controller) => {
    controller.enqueue(Buffer.from(whose()))
    controller.close()
  }
  const app = new Koa3().use(requestScope(marking)).use((ctx) => {
    ctx.body = toBody(new ReadableStream({ pull }, { highWaterMark: 0 }))
  })
  expect((await (await serve(app)).ask('/a')).text).toBe('/a')
})

it('changes nothing global when a unit test passes a plain ctx', async () => {
  const before = Reflect.ownKeys(Object.prototype)
  const req = new IncomingMessage(null)
  const res = new ServerResponse(req)
  expect(await requestScope()({ req, res }, () => getScope().id)).toBe(res.getHeader('x-request-id'))
  res.emit('finish')
  expect(Reflect.ownKeys(Object.prototype)).toEqual(before)
})
