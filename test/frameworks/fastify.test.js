import { Readable } from 'node:stream'
import { activeScopes, getScope, requestScope } from '@request-scope/fastify'
import { describe, expect, it } from 'vitest'
import { marking, sharedPool, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { aborted, allEnded, gate, turns } from '../support/waiting.js'

const serve = async (app) => listen((await app.ready()).server)
const texts = async (...answers) => (await Promise.all(answers)).map(({ text }) => text)

describe.for(targetsOf('fastify'))('$name', ({ framework: Fastify }) => {
  const createApp = (options) => Fastify(options).register(requestScope, marking)

  /** Sends `GET /a`, and disconnects once `arrived` has opened. */
  async function leave(app, arrived) {
    const client = await (await serve(app)).open(head('GET /a'))
    await arrived
    client.disconnect()
  }

  it('covers routes declared before the plugin has loaded, child plugins and 404s', async () => {
    const app = Fastify().get('/early', whose).register(requestScope, marking)
    app.register(async (child) => child.register(requestScope).get('/b', () => `${activeScopes().length} ${whose()}`), {
      prefix: '/a',
    })
    app.get('/gone', (_request, reply) => reply.callNotFound()).setNotFoundHandler(whose)
    const { ask } = await serve(app)
    for (const path of ['/early', '/none', '/gone']) expect((await ask(path)).text).toBe(path)
    expect((await ask('/a/b')).text).toBe('1 /a/b')
  })

  it('keeps to the plugin that it is registered in', async () => {
    const app = Fastify().get('/outside', whose)
    app.register(async (child) => child.register(requestScope, marking).get('/inside', whose))
    const { ask } = await serve(app)
    expect(await texts(ask('/inside'), ask('/outside'))).toEqual(['/inside', 'no scope'])
  })

  it('runs every hook in its own request’s scope when each goes on from a shared pool', async () => {
    const hooks = ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend', 'onResponse']
    const seen = { '/a': [], '/b': [] }
    const app = createApp().get('/:name', () => ({ toJSON: whose }))
    for (const name of [...hooks, 'onResponse']) {
      const pool = sharedPool(2)
      const step = (request, done) => {
        seen[request.url].push(whose())
        pool(done)
      }
      const takesPayload = ['preParsing', 'preSerialization', 'onSend'].includes(name)
      app.addHook(
        name,
        takesPayload
          ? (request, _reply, _payload, done) => step(request, done)
          : (request, _reply, done) => step(request, done),
      )
    }
    const { ask } = await serve(app)
    expect(await texts(ask('/a'), ask('/b'))).toEqual(['"/a"', '"/b"'])
    await allEnded()
    expect(seen).toEqual({ '/a': Array(8).fill('/a'), '/b': Array(8).fill('/b') })
  })

  it('serialises in the scope when a shared pool sends the reply', async () => {
    const pool = sharedPool(2)
    const { ask } = await serve(
      createApp().get('/:name', (_request, reply) => void pool(() => reply.send({ toJSON: whose }))),
    )
    expect(await texts(ask('/a'), ask('/b'))).toEqual(['"/a"', '"/b"'])
  })

  it('validates in the scope when a shared pool parses the body', async () => {
    const pool = sharedPool(2)
    const app = createApp().addContentTypeParser('text/x', (_request, _payload, done) => pool(() => done(null, {})))
    const validatorCompiler = () => () => ({ value: whose() })
    app.post('/:name', { schema: { body: {} }, validatorCompiler }, (request) => request.body)
    const { ask } = await serve(app)
    const post = { method: 'POST', headers: { 'content-type': 'text/x' }, body: 'x' }
    expect(await texts(ask('/a', post), ask('/b', post))).toEqual(['/a', '/b'])
  })

  it('keeps the values for async onResponse hooks, one of which throws', async () => {
    const seen = []
    const slow = async () => void seen.push(await turns().then(whose))
    const app = createApp().addHook('onResponse', slow)
    app.get('/a', { onResponse: [slow, async () => slow().then(() => Promise.reject(new Error('failed')))] }, whose)
    await (await serve(app)).ask('/a')
    await allEnded()
    expect(seen).toEqual(['/a', '/a', '/a'])
  })

  it('keeps the values for a handler or error handler that goes on after it has replied', async () => {
    const seen = []
    const goOn = async (reply) => {
      reply.send('ok')
      seen.push(await turns(20).then(whose))
    }
    const app = createApp().setErrorHandler((_error, _request, reply) => goOn(reply))
    app.get('/a', (_request, reply) => goOn(reply)).get('/b', () => Promise.reject(new Error('failed')))
    const { ask } = await serve(app)
    await ask('/a').then(allEnded)
    await ask('/b').then(allEnded)
    expect(seen).toEqual(['/a', '/b'])
  })

  it('keeps the values until done for a hook that a tracer has wrapped', async () => {
    const seen = gate()
    const hook = (_request, _reply, done) => void turns(20).then(() => done(seen.open(whose())))
    const app = createApp().addHook('onResponse', (...args) => hook(...args))
    await (await serve(app.get('/a', whose))).ask('/a')
    expect(await seen).toBe('/a')
  })

  it('keeps the values after an awaited reply', async () => {
    let seen
    const app = createApp().get('/a', async (_request, reply) => {
      await reply.send(Readable.from(['ok']))
      seen = await turns().then(whose)
    })
    await (await serve(app)).ask('/a')
    await allEnded()
    expect(seen).toBe('/a')
  })

  it('keeps the values for onRequestAbort', async () => {
    const arrived = gate()
    const seen = []
    const app = createApp().addHook('onRequestAbort', async (_request) => void seen.push(await turns().then(whose)))
    app.get('/a', () => {
      arrived.open()
      return aborted(getScope().signal)
    })
    await leave(app, arrived).then(allEnded)
    expect(seen).toEqual(['/a'])
  })

  it('keeps the values for onTimeout', async () => {
    const seen = []
    const app = createApp({ connectionTimeout: 30 })
    app.addHook('onTimeout', async () => void seen.push(whose(), await turns().then(whose)))
    app.get('/a', () => aborted(getScope().signal))
    await (await (await serve(app)).open(head('GET /a'))).closed
    await allEnded()
    expect(seen).toEqual(['/a', '/a'])
  })

  it.for([
    ['returns nothing', (later) => (_request, reply) => void later(reply)],
    [
      'returns the reply',
      (later) => (_request, reply) => {
        later(reply)
        return reply
      },
    ],
    [
      'resolves with the reply',
      (later) => async (_request, reply) => {
        later(reply)
        return reply
      },
    ],
  ])('after a disconnect, waits for the answer of a handler that %s', async ([, makeHandler]) => {
    const arrived = gate()
    const later = (reply) => arrived.open({ reply, scope: getScope() })
    await leave(createApp().get('/a', makeHandler(later)), arrived)
    const { reply, scope } = await arrived
    await aborted(scope.signal).then(() => turns())
    expect(scope.ended).toBe(false)
    reply.send('too late')
    await allEnded()
  })

  it.for([
    ['a Node stream', () => Readable.from(endless())],
    ['a web stream', () => ReadableStream.from(endless())],
  ])('ends promptly when the client aborts %s whose reply is awaited', async ([, makeBody]) => {
    const client = await (await serve(createApp().get('/', async (_request, reply) => reply.send(makeBody())))).open(
      head(),
    )
    await client.until('chunk')
    client.disconnect()
    await allEnded()
  })

  it('ends when a hijacked reply is written to the socket', async () => {
    const app = createApp().get('/a', (request, reply) => {
      reply.hijack()
      setImmediate(() => request.socket.end(`HTTP/1.1 200 OK\r\n\r\n${whose()}`))
    })
    expect((await (await serve(app)).ask('/a')).text).toBe('/a')
    await allEnded()
  })

  it('ends once under inject', async () => {
    const seen = []
    const app = createApp().post('/a', () => {
      getScope().defer(() => seen.push(`${whose()} ${getScope().signal.aborted}`))
      return whose()
    })
    const { body, headers } = await app.inject({ method: 'POST', url: '/a', payload: { some: 'json' } })
    expect([body, 'x-request-id' in headers]).toEqual(['/a', true])
    await allEnded().then(turns)
    expect(seen).toEqual(['/a false'])
  })

  it('calls then once on a thenable that a handler returns, in the scope', async () => {
    const seen = []
    const query = {
      // biome-ignore lint/suspicious/noThenProperty: like a query builder, which runs on each call of then
      then: (resolve) => {
        seen.push(whose())
        resolve('rows')
      },
    }
    expect((await (await serve(createApp().get('/a', () => query))).ask('/a')).text).toBe('rows')
    expect(seen).toEqual(['/a'])
  })

  it('keeps `this` in hooks and handlers, and takes Fastify’s own register options', async () => {
    const app = Fastify().decorate('word', 'kept').register(requestScope, { logLevel: 'warn' })
    app.addHook('preHandler', async function (_request, reply) {
      reply.header('x-word', this.word)
    })
    app.get('/', function () {
      return this.word
    })
    expect(await (await serve(app)).ask()).toMatchObject({ text: 'kept', headers: { 'x-word': 'kept' } })
  })
})

// Fastify 5.0 lacks the option.
it.skipIf(process.env.TEST_OLDEST)(
  'runs the error handler of a handlerTimeout in the scope, and waits for the handler',
  async () => {
    const { framework: Fastify } = targetsOf('fastify').at(-1)
    const answered = gate()
    let seen
    const app = Fastify({ handlerTimeout: 10 }).register(requestScope, marking).setErrorHandler(whose)
    app.get('/a', async () => {
      seen = await answered.then(() => turns()).then(whose)
    })
    expect((await (await serve(app)).ask('/a')).text).toBe('/a')
    answered.open()
    await allEnded()
    expect(seen).toBe('/a')
  },
)

async function* endless() {
  for (;;) yield await turns(1).then(() => Buffer.from('chunk'))
}
