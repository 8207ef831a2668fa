import { once } from 'node:events'
import { Agent } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { drain, getScope, withRequestScope } from '@request-scope/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { head, listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { failure, gate, turns } from '../support/waiting.js'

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
