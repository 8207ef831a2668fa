import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { activeScopes, getScope, purge } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { marking, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, collectGarbage, gate, turns } from '../support/waiting.js'

const never = () => new Promise(() => {})

function endlessStream() {
  const stream = new PassThrough()
  stream.write('first')
  return stream
}

describe.for(targets)('$name', (target) => {
  /** Sends a request, and leaves once the handler has it. `rest` is what the handler does after that. */
  async function disconnectDuring(rest, { leave = 'disconnect', options, ...spec } = {}) {
    const arrived = gate()
    const { open } = await start(target, {
      ...spec,
      options: { ...marking, ...options },
      async handler(call) {
        arrived.open(getScope())
        await aborted(getScope().signal)
        return rest(call)
      },
    })
    const client = await open(head('GET /a'))
    const scope = await arrived
    client[leave]()
    await aborted(scope.signal)
    return scope
  }

  describe.for(['disconnect', 'reset'])('when the client disconnects by %s', (leave) => {
    it.for([
      ['text', () => 'too late'],
      ['a stream', () => Readable.from(['too late'])],
      ['an error', () => Promise.reject(new Error('too late'))],
      [
        'res.end()',
        ({ res, takeOver }) => {
          takeOver()
          res.end()
        },
      ],
    ])('keeps the values until the handler answers with %s', async ([, answer]) => {
      const proceed = gate()
      let seen
      const work = async (call) => {
        await proceed
        seen = whose()
        return answer(call)
      }
      const scope = await disconnectDuring(work, { leave })
      await turns()
      expect(scope.ended).toBe(false)
      proceed.open()
      await allEnded()
      expect(seen).toBe('/a')
    })
  })

  it('ends after graceMs if the handler never answers', async () => {
    const scope = await disconnectDuring(never, { options: { graceMs: 50 } })
    expect(scope.ended).toBe(false)
    await allEnded()
  })

  it('lets go of a long poll that has cleaned up, and that will never respond', async () => {
    const [waiters, arrived, summary] = [new Set(), gate(), gate()]
    const { open } = await start(target, {
      options: { onEnd: summary.open },
      handler: ({ res }) =>
        new Promise((resolve) => {
          waiters.add(resolve)
          getScope().signal.addEventListener('abort', () => waiters.delete(resolve))
          arrived.open(new WeakRef(res))
        }),
    })
    const client = await open(head('GET /a'))
    const response = await arrived
    client.disconnect()
    for (let round = 0; round < 20 && activeScopes().length > 0; round++) await collectGarbage()
    expect([activeScopes(), response.deref()]).toEqual([[], undefined])
    expect(await summary).toMatchObject({ outcome: 'disconnected', ...(target.kind !== 'node' && { route: '/:name' }) })
  })

  it('keeps waiting through a garbage collection for a handler that can still respond', async () => {
    const proceed = gate()
    const scope = await disconnectDuring(() => proceed)
    const reason = scope.signal.reason
    await collectGarbage()
    expect([scope.ended, scope.signal.reason === reason]).toEqual([false, true])
    proceed.open('too late')
  })

  it('lets waitUntil outlast graceMs', async () => {
    const work = gate()
    const scope = await disconnectDuring(
      () => {
        getScope().waitUntil(work)
        return never()
      },
      { options: { graceMs: 5 } },
    )
    await new Promise((resolve) => setTimeout(resolve, 30))
    expect(scope.ended).toBe(false)
    work.open()
  })

  it('shows the values to an earlier access logger after a disconnect', async () => {
    const seen = gate()
    await disconnectDuring(() => 'too late', { before: [({ res }) => res.on('close', () => seen.open(whose()))] })
    expect(await seen).toBe('/a')
  })

  it.for([
    [
      'server-sent events',
      ({ res, takeOver }) => {
        takeOver()
        res.write('data: first\n\n')
      },
    ],
    ['a download', endlessStream],
  ])('ends promptly when the client aborts %s', async ([, handler]) => {
    const { open } = await start(target, { handler })
    const client = await open(head())
    await client.until('first')
    const [scope] = activeScopes()
    client.disconnect()
    await allEnded()
    expect(scope.signal.aborted).toBe(true)
  })

  it('ends promptly when the client disconnects before a download’s first byte', async () => {
    const reading = gate()
    const { open } = await start(target, { handler: () => new Readable({ read: reading.open }) })
    const client = await open(head())
    await reading.then(client.disconnect).then(allEnded)
  })

  it('aborts when the client disconnects before a large body is through', async () => {
    const { open } = await start(target, { handler: () => 'x'.repeat(1 << 25) })
    const client = await open(head())
    await once(client.socket, 'data')
    const [scope] = activeScopes()
    client.disconnect()
    await allEnded()
    expect(scope.signal.aborted).toBe(true)
  })

  it('ends pipelined requests that are still queued when their socket dies', async () => {
    const scopes = []
    const allArrived = gate()
    const { open } = await start(target, {
      async handler({ req }) {
        if (scopes.push(getScope()) === 15) allArrived.open()
        if (req.url === '/slow') await aborted(getScope().signal)
        return 'ok'
      },
    })
    const client = await open(head('GET /slow'), head('GET /quick').repeat(13), head('GET /slow'))
    await allArrived.then(() => turns())
    client.disconnect()
    await allEnded()
    expect(scopes.filter(({ signal }) => !signal.aborted)).toEqual([])
  })

  it('starts aborted, and ends, if the client disconnected before the adapter ran', async () => {
    const arrived = gate()
    const opened = gate()
    const { open } = await start(target, {
      before: [
        ({ res }) => {
          arrived.open()
          return once(res, 'close')
        },
      ],
      options: { setup: (scope) => opened.open(scope.signal.aborted) },
      handler: () => 'too late',
    })
    const client = await open(head())
    await arrived
    client.disconnect()
    expect(await opened).toBe(true)
    await allEnded()
  })

  it('ends when the client disconnects in the middle of an upload', async () => {
    const opened = gate()
    const { open } = await start(target, {
      options: { setup: (scope) => opened.open(scope) },
      parser: 'after',
      handler: ({ req }) => once(req.resume(), 'end'),
    })
    const client = await open(head('POST /', { 'content-type': 'application/json', 'content-length': 100 }), '{"a":')
    const scope = await opened
    await turns()
    client.disconnect()
    await allEnded()
    expect(scope.signal.aborted).toBe(true)
  })

  it('takes the close of req, once its body is read, for no disconnect', async () => {
    const { ask } = await start(target, {
      options: marking,
      async handler({ req }) {
        await once(req.resume(), 'close').then(() => turns())
        return `${whose()} ${getScope().signal.aborted}`
      },
    })
    const { text } = await ask('/a', { method: 'POST', headers: { 'content-type': 'text/x-unread' }, body: 'abc' })
    expect(text).toBe('/a false')
  })

  it.for([
    ['times the socket out', (server) => server.setTimeout(20), () => {}],
    ['shuts down', () => {}, (server) => server.close().closeAllConnections()],
  ])('treats it as a disconnect when the server %s', async ([, prepare, act]) => {
    const arrived = gate()
    const seen = gate()
    const { open, server } = await start(target, {
      options: marking,
      async handler() {
        arrived.open()
        await aborted(getScope().signal).then(() => turns())
        seen.open(whose())
        return 'too late'
      },
    })
    prepare(server)
    await open(head('GET /a'))
    await arrived.then(() => act(server))
    expect(await seen).toBe('/a')
  })

  it('disposes once when a purged request answers after all', async () => {
    let disposed = 0
    const { ask } = await start(target, {
      handler() {
        getScope().defer(() => disposed++)
        return `${purge(0)} ${getScope().signal.aborted} ${whose()}`
      },
    })
    expect((await ask()).text).toBe('1 true ended')
    await turns()
    expect(disposed).toBe(1)
  })
})
