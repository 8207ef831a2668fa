import { once } from 'node:events'
import { Agent, createServer, get, IncomingMessage, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import { createResource, getScope } from '@request-scope/core'
import serverless from 'serverless-http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { marking, owner, whose } from '../support/probe.js'
import { head, listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, collectGarbage, gate, turns } from '../support/waiting.js'

const resource = createResource('buffer', { create: () => ({}) })

describe.for(targets)('$name', (target) => {
  it.for([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
    ['OPTIONS', 200],
  ])('ends once, and does not abort, after %s with status %i', async ([method, status]) => {
    const seen = []
    const { ask } = await start(target, {
      options: marking,
      handler({ res, request }) {
        getScope().defer(() => seen.push(`${whose()} ${getScope().signal.aborted}`))
        if (target.kind === 'koa') request.status = status
        else res.statusCode = status
        return ''
      },
    })
    expect((await ask('/a', { method })).status).toBe(status)
    await allEnded().then(turns)
    expect(seen).toEqual(['/a false'])
  })

  it('ends when the answer comes before the upload is through', async () => {
    const { open } = await start(target, { handler: () => 'refused' })
    const client = await open(head('POST /', { 'content-type': 'text/x-unread', 'content-length': 100 }), 'a start')
    await client.until('refused')
    await allEnded()
  })

  it('ends once under serverless-http, after the finish listeners', async () => {
    const seen = []
    const server = await target.createServer({
      options: { ...marking, generateId: () => 'id-1' },
      handler({ res }) {
        res.on('finish', () => seen.push(whose()))
        getScope().defer(() => seen.push(`${whose()} ${getScope().signal.aborted}`))
        return whose()
      },
    })
    const invoke = serverless((req, res) => server.emit('request', req, res))
    const response = await invoke({ httpMethod: 'GET', path: '/a', headers: {} }, {})
    expect(response).toMatchObject({ body: '/a', headers: { 'x-request-id': 'id-1' } })
    await allEnded().then(turns)
    expect(seen).toEqual(['/a', '/a false'])
  })

  it('ends once when an emulated server emits finish and no close', async () => {
    const seen = []
    const server = await target.createServer({
      handler: () => {
        getScope().defer(() => seen.push(getScope().signal.aborted))
        return 'ok'
      },
    })
    const req = Object.assign(new IncomingMessage(new PassThrough()), { method: 'GET', url: '/', complete: true })
    const res = new ServerResponse(req)
    res.assignSocket(req.socket.resume())
    server.emit('request', req, res)
    await once(res, 'finish')
    await allEnded().then(turns)
    expect(seen).toEqual([false])
  })

  it.for(['answered', 'aborted', 'abandoned'])(
    'frees all of a request that was %s, though its scope is held',
    async (how) => {
      const agent = new Agent({ keepAlive: true })
      const upstream = await listen(createServer((_req, res) => res.end()))
      const arrived = gate()
      const references = {}
      const holders = []
      onTestFinished(() => {
        agent.destroy()
        clearTimeout(holders[0])
      })

      const { open } = await start(target, {
        options: { graceMs: 10 },
        async handler({ req, res }) {
          const scope = getScope()
          const value = { req }
          scope.set(owner, value)
          scope.defer(() => res)
          scope.signal.addEventListener('abort', () => req)
          const branch = scope.branch('part', (child) => {
            child.set('own', value)
            return child
          })
          for (const [name, object] of Object.entries({ req, res, value, instance: scope.use(resource) })) {
            references[name] = new WeakRef(object)
          }
          holders.push(setTimeout(doNothing, 60_000), scope, branch)
          await callWith(agent, upstream.url)
          arrived.open()
          if (how !== 'answered') await aborted(scope.signal)
          return how === 'abandoned' ? new Promise(doNothing) : 'ok'
        },
      })
      const client = await open(head())
      await (how === 'answered' ? client.until('ok') : arrived)
      client.disconnect()
      await allEnded()
      await expect
        .poll(async () => {
          await collectGarbage()
          return Object.keys(references).filter((name) => references[name].deref())
        })
        .toEqual([])
      expect(Object.values(agent.freeSockets).flat()).toHaveLength(1)
    },
  )
})

// Outside the handler, so that they do not close over its variables.
function doNothing() {}

function callWith(agent, url) {
  return new Promise((resolve) => get(url, { agent }, (response) => response.resume().on('end', resolve)))
}
