import { once } from 'node:events'
import { Agent, createServer, request, ServerResponse } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { text } from 'node:stream/consumers'
import { drain, getScope, runInScope, withRequestScope } from '@request-scope/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, failure, gate, turns } from '../support/waiting.js'

describe.for(targets)('$name', (target) => {
  it('lets busy keep-alive clients finish, and refuses only new connections', async () => {
    const busy = gate()
    let served = 0
    const { ask, server } = await start(target, {
      async handler() {
        if (++served === 50) busy.open()
        await turns(3)
        return 'ok'
      },
    })
    async function client() {
      const agent = new Agent({ keepAlive: true })
      for (let sent = 0; sent < 10_000; sent++) await ask('/', { agent })
    }
    const clients = Array.from({ length: 8 }, () => client().catch((error) => error.code))
    await busy
    expect(await drain({ server, timeoutMs: 10_000 })).toBe(0)
    expect(await Promise.all(clients)).toEqual(Array(8).fill('ECONNREFUSED'))
  })

  it('serves a connection that is reused just after the call, and tells the client to close it', async () => {
    const { open, server } = await start(target, { handler: ({ req }) => `done ${req.url}` })
    const client = await open(head('GET /first'))
    await client.until('done /first')
    const drained = drain({ server: [server] })
    client.received = ''
    client.send(head('GET /second'))
    await client.closed
    expect(client.received).toMatch(/connection: close.*done \/second/is)
    expect(await drained).toBe(0)
  })

  it('aborts shutdownSignal alone, in each scope, also in one that starts meanwhile', async () => {
    const arrived = gate()
    async function handler({ req }) {
      if (req.url === '/warm') return 'warm'
      const { shutdownSignal, signal } = getScope()
      arrived.open()
      const heardBy = shutdownSignal.aborted
        ? 'nobody'
        : await new Promise((resolve) => shutdownSignal.addEventListener('abort', () => resolve(whose())))
      return `${heardBy} ${shutdownSignal.reason.name} ${signal.aborted}`
    }
    const { ask, open, server } = await start(target, { options: marking, handler })
    const late = await open(head('GET /warm'))
    await late.until('warm')
    const poll = ask('/poll')
    await arrived
    const drained = drain({ server })
    late.send(head('GET /late'))
    expect((await poll).text).toBe('/poll AbortError false')
    await late.until('nobody AbortError false')
    expect(await drained).toBe(0)
    expect(runInScope((scope) => scope.shutdownSignal.aborted)).toBe(false)
  })

  it('tells a client that always has a request in its pipeline to close, and responds to all that it ran', async () => {
    const busy = gate()
    let started = 0
    const { open, server } = await start(target, {
      async handler() {
        const number = ++started
        if (number === 10) busy.open()
        // The response waits for the request behind it, if that comes.
        for (let turn = 0; turn < 200 && started === number; turn++) await turns(1)
        return 'done'
      },
    })
    const client = await open(head().repeat(3))
    client.socket.on('data', (data) => client.send(head().repeat(`${data}`.split('done').length - 1)))
    await busy
    expect(await drain({ server, timeoutMs: 5000 })).toBe(0)
    await client.closed
    expect(client.received.split('done')).toHaveLength(started + 1)
    expect(client.received.split('done').at(-2)).toMatch(/connection: close/i)
  })

  it('counts a request that has not reached the adapter', async () => {
    const [arrived, proceed] = [gate(), gate()]
    const before = [() => arrived.open() ?? proceed]
    const { ask, server } = await start(target, { before, handler: () => 'ok' })
    const asked = ask()
    await arrived
    expect(await drain({ server, timeoutMs: 20 })).toBe(1)
    proceed.open()
    await asked
  })

  it('flushes a large response to a slow reader', async () => {
    const { open, server } = await start(target, { handler: () => `${'x'.repeat(1 << 24)}end` })
    const client = await open(head())
    await once(client.socket, 'data')
    client.socket.pause()
    const drained = drain({ server })
    await turns()
    client.socket.resume()
    await Promise.all([drained, client.closed])
    expect(client.received.endsWith('xend')).toBe(true)
  })
})

it('closes idle connections, and waits for work that outlasts its response', async () => {
  const work = gate()
  const { open, server } = await start(targets[0], {
    handler() {
      getScope().waitUntil(work)
      return 'ok'
    },
  })
  const [used, unused] = [await open(head()), await open()]
  await used.until('ok')
  let left
  const drained = drain({ server }).then((count) => (left = count))
  await Promise.all([used.closed, unused.closed])
  expect(left).toBeUndefined()
  work.open()
  expect(await drained).toBe(0)
})

it('resolves at the timeout with the number of scopes that are left', async () => {
  const [arrived, response] = [gate(), gate()]
  const { ask, server } = await start(targets[0], {
    handler() {
      arrived.open()
      return response
    },
  })
  const asked = ask()
  await arrived
  expect(await drain({ server, timeoutMs: 20 })).toBe(1)
  response.open('late')
  expect(await asked).toMatchObject({ text: 'late', headers: { connection: 'close' } })
})

it('sends GOAWAY to an HTTP/2 session that makes a request, and serves that request', async () => {
  const { url, server } = await listen(createHttp2Server(withRequestScope((_req, res) => res.end('ok'))))
  const session = connect(url)
  onTestFinished(() => session.destroy())
  const status = async () => (await once(session.request().resume(), 'response'))[0][':status']
  await status()
  const drained = drain({ server })
  const [during] = await Promise.all([status(), once(session, 'goaway')])
  expect([during, await drained]).toEqual([200, 0])
})

it('refuses what is not a server', async () => {
  await expect(drain({ server: () => {} })).rejects.toEqual(failure('ERR_INVALID_OPTION', 'app.listen()'))
})

it('names a large object that is given as the server, and does not list its properties', async () => {
  class Application {}
  const app = Object.assign(new Application(), Array(100).fill('setting'))
  await expect(drain({ server: app })).rejects.toThrow(/but is \[Application\]\.$/)
})

it('aborts no shutdownSignal without a server', async () => {
  const work = gate()
  const job = runInScope((scope) => work.then(() => scope.shutdownSignal.aborted))
  await drain({ timeoutMs: 1 })
  work.open()
  expect(await job).toBe(false)
})

it.for(['before', 'during'])('reads an upload that is responded to early, %s the shutdown', async (when) => {
  const [arrived, proceed, stored] = [gate(), gate(), gate()]
  const { server, url } = await start(targets[0], {
    async handler({ req, res }) {
      arrived.open()
      await proceed
      res.writeHead(202).end()
      stored.open(text(req))
    },
  })
  const upload = request(url, { method: 'POST', agent: new Agent({ keepAlive: true }) })
  upload.write('first ')
  await arrived
  let drained = when === 'during' && drain({ server })
  proceed.open()
  await once(upload, 'response').then(([response]) => text(response))
  drained ||= drain({ server })
  // Longer than an idle connection is kept.
  expect(await drain({ server, timeoutMs: 700 })).toBe(1)
  upload.end('last')
  expect([await stored, await drained]).toEqual(['first last', 0])
})

it('does not wait for an upload that it has refused', async () => {
  const { open, server } = await start(targets[0], { handler: ({ res }) => void res.writeHead(413).end() })
  const client = await open(head())
  await client.until('413')
  const drained = drain({ server, timeoutMs: 5000 })
  client.send(head('POST /', { 'content-length': 1000 }))
  expect(await drained).toBe(0)
})

it('does not wait for a WebSocket that is routed after its handshake, as by express-ws', async () => {
  const route = withRequestScope(() => {})
  const onUpgrade = (req, socket) => {
    socket.on('end', () => socket.destroy()).write('HTTP/1.1 101 Switching Protocols\r\n\r\n')
    route(req, new ServerResponse(req))
  }
  const { open, server } = await listen(createServer().on('upgrade', onUpgrade))
  const client = await open(head('GET /', { connection: 'upgrade', upgrade: 'websocket' }))
  await client.until('101')
  expect([await drain({ server }), await drain({ timeoutMs: 1 })]).toEqual([0, 1])
  client.disconnect()
})

it('tells a client to close whose every upload is responded to early', async () => {
  const { open, server } = await start(targets[0], { handler: () => 'done' })
  const upload = head('POST /', { 'content-length': 4 })
  const client = await open(head())
  await client.until('done')
  client.socket.on('data', () => client.send(`body${upload}`))
  const drained = drain({ server, timeoutMs: 5000 })
  client.send(upload)
  await client.closed
  expect([await drained, /connection: close/i.test(client.received)]).toEqual([0, true])
})

it('sends GOAWAY to HTTP/2 sessions that make no more requests, and lets a running stream finish', async () => {
  const [arrived, proceed] = [gate(), gate()]
  const handler = async (req, res) => res.end(req.url === '/slow' ? await (arrived.open() ?? proceed) : 'quick')
  const { url, server } = await listen(createHttp2Server(withRequestScope(handler)))
  const [idle, busy] = [connect(url), connect(url)]
  await text(idle.request())
  const slow = text(busy.request({ ':path': '/slow' }))
  await arrived
  const drained = drain({ server })
  await Promise.all([once(busy, 'goaway'), once(idle, 'goaway')])
  expect(await drain({ server, timeoutMs: 1 })).toBe(1)
  proceed.open('slow')
  expect([await slow, await drained]).toEqual(['slow', 0])
})

it('has the sent status, and tells a failure from a disconnect, on HTTP/2', async () => {
  const summaries = []
  async function handler(req, res) {
    await new Promise((resolve) => res.write('first', resolve))
    res.statusCode = 500
    if (req.url === '/disconnected') await aborted(getScope().signal)
    res.destroy(new Error('planned'))
  }
  const onEnd = ({ name, outcome, status }) => summaries.push(`${name} ${outcome} ${status}`)
  const { url, server } = await listen(createHttp2Server(withRequestScope(handler, { onEnd })))
  const session = connect(url)
  await once(session.request({ ':path': '/failed' }).resume(), 'error')
  await once(session.request({ ':path': '/disconnected' }), 'data')
  session.destroy()
  await drain({ server })
  expect(summaries).toEqual(['GET /failed failed 200', 'GET /disconnected disconnected 200'])
})
