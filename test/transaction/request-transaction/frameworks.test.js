// The cases that only one framework has, and cursors.
import { once } from 'node:events'
import { getDefaultHighWaterMark, pipeline, Readable, Transform } from 'node:stream'
import { requestScope, requestTransaction } from '@request-scope/fastify'
import compression from 'compression'
import session from 'express-session'
import QueryStream from 'pg-query-stream'
import { beforeAll, describe, expect, it } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { head } from '../../support/sockets.js'
import { targetsOf } from '../../support/targets.js'
import { failure, gate, turns } from '../../support/waiting.js'
import { postgres } from '../databases.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { startApp } from './apps.js'
import { mainTargets } from './targets.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

async function prepare(target) {
  const tools = await setUp(postgres, url, librariesOn('postgres')[0])
  const spoil = () => tools.db.transaction(() => Promise.reject(new Error('spoilt'))).catch(() => {})
  return { ...tools, spoil, start: (spec) => startApp(target, tools.db, spec) }
}

it.for(mainTargets)('$name: refuses a response that is streamed from a cursor of the transaction', async (target) => {
  const { client, add, start, expectOnly } = await prepare(target)
  async function* rows() {
    const connection = await client.connect()
    try {
      for await (const { n } of connection.query(new QueryStream('select generate_series(1, 10000000) as n')))
        yield `${n}`
    } finally {
      connection.release()
    }
  }
  const { post, errors } = await start({
    async handler({ respond }) {
      await add('lost')
      const cursor = rows()
      await cursor.next()
      return respond(200, Readable.from(cursor))
    },
  })
  expect((await post()).status).toBe(500)
  expect(errors[0]).toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'cursor'))
  await expectOnly([])
})

it.for(mainTargets)('$name: survives a piped stream of Knex, which has no error listener', async (target) => {
  const knex = librariesOn('postgres').find(({ name }) => name === 'Knex')
  const { db, client, expectOnly } = await setUp(postgres, url, knex)
  const { post, errors } = await startApp(target, db, {
    handler({ respond }) {
      const toText = new Transform({ objectMode: true, transform: ({ n }, _encoding, done) => done(null, `${n}\n`) })
      return respond(200, client.raw('select generate_series(1, 10000000) as n').stream().pipe(toText))
    },
  })
  expect((await post()).status).toBe(500)
  expect(errors[0]).toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'cursor'))
  await expectOnly([])
})

describe.for(targetsOf('express'))('$name', (target) => {
  it.for(['first', 'last'])('works with compression and express-session mounted %s', async (place) => {
    const { add, spoil, start, expectOnly } = await prepare(target)
    const body = 'x'.repeat(300_000)
    const { url: origin } = await start({
      [place]: (app) => app.use(compression(), session({ secret: 'test', resave: false, saveUninitialized: false })),
      async handler({ req, res, respond }) {
        req.session.user = 'ada'
        await add(req.url)
        if (req.url.startsWith('/fails')) await spoil()
        res.type('text')
        return respond(201, req.url.endsWith('stream') ? Readable.from(body.match(/.{100000}/g)) : body)
      },
    })
    for (const path of ['/whole', '/stream', '/fails', '/fails-stream']) {
      const response = await fetch(origin + path, { method: 'POST' })
      const fails = path.startsWith('/fails')
      expect(response.status, path).toBe(fails ? 500 : 201)
      expect(await response.text(), path).toBe(fails ? 'error ERR_TRANSACTION_ROLLED_BACK' : body)
      expect(response.headers.has('set-cookie'), path).toBe(!fails || place === 'first')
      if (!fails) expect(response.headers.get('content-encoding'), path).toBe('gzip')
    }
    await expectOnly(['/stream', '/whole'])
  })

  it.for(['first', 'last'])('stops a pipeline whose commit fails, with compression mounted %s', async (place) => {
    const { add, spoil, start, expectOnly } = await prepare(target)
    const stopped = gate()
    async function* endless() {
      for (;;) yield await turns(1).then(() => 'x'.repeat(100_000))
    }
    const { url: origin } = await start({
      [place]: (app) => app.use(compression()),
      async handler({ res }) {
        await add('lost').then(spoil)
        pipeline(endless(), res.type('text'), stopped.open)
      },
    })
    expect(await (await fetch(origin, { method: 'POST' })).text()).toBe('error ERR_TRANSACTION_ROLLED_BACK')
    expect(await stopped).toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' })
    await expectOnly([])
  })

  it('shows a held response as sent, and wakes a writer whose drain listener compression has moved', async () => {
    const { start } = await prepare(target)
    // With the head, it fills the buffer of a response, but not that of gzip.
    const chunk = 'x'.repeat(getDefaultHighWaterMark(false) - 10)
    const { url: origin, errors } = await start({
      first: (app) => app.use(compression()),
      async handler({ res }) {
        expect(res.type('text').write(chunk)).toBe(false)
        expect(() => res.setHeader('x-late', 'yes')).toThrow(expect.objectContaining({ code: 'ERR_HTTP_HEADERS_SENT' }))
        await once(res, 'drain')
        res.end()
      },
    })
    expect(await (await fetch(origin, { method: 'POST' })).text()).toBe(chunk)
    expect(errors).toEqual([])
  })

  it('refuses the statements of a route that an error handler goes on to', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const { post, errors } = await start({
      last: (app) =>
        app.use(
          (_req, _res, next) => next(new Error('ignored')),
          (_error, _req, _res, next) => next(),
        ),
      handler: ({ respond }) => add('lost').then(() => respond(201, 'made')),
    })
    expect((await post()).status).toBe(500)
    expect(errors).toEqual([failure('ERR_TRANSACTION_ENDED')])
    await expectOnly([])
  })

  it('reports the rollback of a handler that responds on the socket', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const reported = gate()
    const { post } = await start({
      scope: { onError: reported.open, graceMs: 10 },
      handler: ({ req }) => add('lost').then(() => req.socket.end('HTTP/1.1 201 Created\r\n\r\n')),
    })
    await post()
    expect(await reported).toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'socket'))
    await expectOnly([])
  })
})

describe.for(targetsOf('koa'))('$name', (target) => {
  it('lets earlier middleware turn a 404 into a success only if nothing was written', async () => {
    const { add, sql, start, expectOnly } = await prepare(target)
    const { post } = await start({
      first: (app) => app.use((ctx, next) => next().then(() => Object.assign(ctx, { body: 'the fallback page' }))),
      handler: ({ req }) => ({ '/writes': () => add('lost'), '/reads': () => sql('select 1') })[req.url]?.(),
    })
    expect((await post('/writes')).status).toBe(500)
    for (const path of ['/reads', '/nothing'])
      expect(await post(path)).toMatchObject({ status: 200, text: 'the fallback page' })
    await expectOnly([])
  })

  it('rolls back for a body that JSON cannot hold, and runs none of its code to find out', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const circular = { items: [] }
    circular.items.push({ owner: circular })
    const twice = { id: 1 }
    const items = [1, 2].values()
    let reads = 0
    const lazy = {
      items: { id: 1n, toJSON: () => [...items] },
      get reads() {
        return ++reads
      },
    }
    const bodies = { '/bigint': [{ id: 1n }], '/circular': circular, '/twice': [twice, twice], '/lazy': lazy }
    const { post, errors } = await start({
      handler: ({ req, respond }) => add(req.url).then(() => respond(201, bodies[req.url])),
    })
    for (const path of ['/bigint', '/circular']) expect((await post(path)).status).toBe(500)
    expect(errors).toEqual(['a BigInt', 'a circular'].map((words) => failure('ERR_TRANSACTION_ROLLED_BACK', words)))
    expect((await post('/lazy')).text).toBe('{"items":[1,2],"reads":1}')
    expect((await post('/twice')).text).toBe('[{"id":1},{"id":1}]')
    await expectOnly(['/lazy', '/twice'])
  })

  it('lets later middleware serialize a BigInt, and earlier middleware too if nothing was written', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const serialize = (app) => app.use((ctx, next) => next().then(() => Object.assign(ctx, { body: `${ctx.body.id}` })))
    const later = await start({
      last: serialize,
      handler: ({ respond }) => add('kept').then(() => respond(201, { id: 1n })),
    })
    const earlier = await start({ first: serialize, handler: ({ respond }) => respond(201, { id: 1n }) })
    for (const { post } of [later, earlier]) expect(await post()).toMatchObject({ status: 201, text: '1' })
    await expectOnly(['kept'])
  })

  it('sends no success for a handler that has emitted an error', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const { post, errors } = await start({
      async handler({ request: ctx, respond }) {
        await add('lost')
        ctx.app.emit('error', new Error('emitted'), ctx)
        return respond(201, 'made')
      },
    })
    expect((await post()).status).toBe(500)
    expect(errors).toEqual([failure('ERR_TRANSACTION_ROLLED_BACK', 'was refused')])
    await expectOnly([])
  })

  it('holds a response that begins after the chain has returned', async () => {
    const { add, spoil, start, expectOnly } = await prepare(target)
    const { post } = await start({
      handler({ req, res, takeOver }) {
        takeOver()
        add(req.url)
          .then(req.url === '/fails' ? spoil : undefined)
          .then(() => res.end())
      },
    })
    expect((await post('/kept')).status).toBe(200)
    expect((await post('/fails')).status).toBe(500)
    await expectOnly(['/kept'])
  })
})

describe.for(targetsOf('fastify'))('$name', (target) => {
  it('lets a hijacked reply write to the socket only if it has nothing to commit', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const reported = []
    const { open } = await start({
      scope: { onError: (error) => reported.push(error) },
      async handler({ req, takeOver }) {
        takeOver()
        if (req.url === '/writes') await add('lost')
        req.socket.end('HTTP/1.1 201 Created\r\n\r\n')
      },
    })
    const clients = [await open(head('POST /writes')), await open(head('POST /nothing'))]
    await Promise.all(clients.map(({ closed }) => closed))
    expect(clients.map(({ received }) => received.trim())).toEqual(['', 'HTTP/1.1 201 Created'])
    expect(reported).toEqual([failure('ERR_TRANSACTION_ROLLED_BACK', 'socket')])
    await expectOnly([])
  })

  it('works with inject(), on one route', async () => {
    const { db, add, spoil, expectOnly } = await prepare(target)
    const app = target.framework().register(requestScope)
    app.post('/:name', { preHandler: requestTransaction(db) }, async ({ params }) => {
      await add(params.name).then(params.name === 'fails' ? spoil : undefined)
      return params
    })
    expect((await app.inject().post('/kept')).json()).toEqual({ name: 'kept' })
    expect((await app.inject().post('/fails')).json()).toMatchObject({
      statusCode: 500,
      code: 'ERR_TRANSACTION_ROLLED_BACK',
    })
    await expectOnly(['kept'])
  })

  it('commits for an async handler that does not return its reply, behind a slow onSend hook', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const { post } = await start({
      first: (app) => app.addHook('onSend', () => turns(2).then(() => {})),
      handler: ({ respond }) => add('kept').then(() => void respond(201, 'made')),
    })
    expect(await post()).toMatchObject({ status: 201, text: 'made' })
    await expectOnly(['kept'])
  })

  it('rolls back if the payload cannot be serialized, and keeps what onError and onSend write for a failure', async () => {
    const { add, start, expectOnly } = await prepare(target)
    const { post } = await start({
      first(app) {
        app.addHook('onError', async ({ url }) => void (await add(`onError ${url}`)))
        app.addHook('onSend', async ({ url }) => void (await add(`onSend ${url}`)))
      },
      handler: ({ req, respond }) => add('lost').then(() => (req.url === '/422' ? respond(422, 'no') : { id: 1n })),
    })
    expect((await post('/422')).status).toBe(422)
    expect((await post('/bigint')).status).toBe(500)
    await expectOnly(['onError /bigint', 'onSend /422', 'onSend /bigint'])
  })
})

it.for(targetsOf('koa'))('$name: survives a body that fails during the commit', async (target) => {
  const { add, start, poll, checkedOut } = await prepare(target)
  const { post } = await start({
    handler: ({ respond }) => add('kept').then(() => respond(200, new Readable().destroy(new Error('missing')))),
  })
  expect(
    await post().then(
      ({ status }) => status,
      () => 'reset',
    ),
  ).toBeOneOf([500, 'reset'])
  await poll(checkedOut).toBe(0)
})
