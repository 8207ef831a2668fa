import { once } from 'node:events'
import { Agent, createServer, get, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { createKey, getScope, runInScope } from '@request-scope/core'
import { interceptHttp } from '@request-scope/outgoing'
import axios from 'axios'
import supertest from 'supertest'
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { freePort } from '../support/free-port.js'
import { listen, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, failure, gate, turns } from '../support/waiting.js'

// The fetch of Node 26 refuses the dispatchers of older versions.
const undici = await import(Number.parseInt(process.versions.undici, 10) >= 8 ? 'undici8' : 'undici')

const tenant = createKey('tenant')
const capturedFetch = fetch
let own
let other
let stuck

/** Responds with the headers that it got, or redirects to the URL in the query. */
function echo(req, res) {
  const [path, location] = req.url.split('?to=')
  if (location) res.writeHead(302, { location }).end()
  else
    (path === '/stuck' ? stuck : turns(2)).then(() =>
      res.setHeader('content-type', 'application/json').end(JSON.stringify(req.headers)),
    )
}

function intercept(options) {
  const stop = interceptHttp({
    propagateTo: [own],
    headers: (scope) => ({ 'x-tenant': scope.get(tenant) }),
    ...options,
  })
  onTestFinished(stop)
  return stop
}

const asTenant = (name, work) =>
  runInScope(
    (scope) => {
      scope.set(tenant, name)
      return work(scope)
    },
    { id: 'id-1' },
  )

beforeEach(async () => {
  own = (await listen(createServer(echo))).url
  other = (await listen(createServer(echo))).url
  stuck = gate()
})

/** Each makes a function that resolves with the headers that the server got. Most use only two connections. */
const clients = {
  fetch() {
    const dispatcher = new undici.Agent({ connections: 2 })
    onTestFinished(() => dispatcher.destroy())
    return async (url, headers) => (await fetch(url, { dispatcher, headers })).json()
  },
  'fetch with a composed dispatcher'() {
    const dispatcher = new undici.Agent({ connections: 2 }).compose(undici.interceptors.retry({ maxRetries: 0 }))
    onTestFinished(() => dispatcher.destroy())
    return async (url, headers) => (await fetch(url, { dispatcher, headers })).json()
  },
  'a fetch that was captured earlier': () => async (url, headers) => (await capturedFetch(url, { headers })).json(),
  axios() {
    const httpAgent = new Agent({ keepAlive: true, maxSockets: 2 })
    return async (url, headers) => (await axios.get(url, { httpAgent, headers, proxy: false })).data
  },
  // For a redirect it copies the headers that it reads back from the last request.
  superagent: () => async (url, headers) => {
    const { origin, pathname, search } = new URL(url)
    return (
      await supertest(origin)
        .get(`${pathname}${search}`)
        .set({ ...headers })
        .redirects(1)
    ).body
  },
  'node:http'() {
    const agent = new Agent({ keepAlive: true, maxSockets: 2 })
    return async (url, headers) => json((await once(get(url, { agent, headers }), 'response'))[0])
  },
}

describe.for(Object.keys(clients))('%s', (name) => {
  it('sends each of 100 overlapping requests’ own headers, and counts its own calls', async () => {
    intercept()
    const [call, summaries] = [clients[name](), []]
    const { ask } = await start(targets[0], {
      options: { generateId: ({ url }) => url, onEnd: (summary) => summaries.push(summary) },
      async handler({ req }) {
        getScope().set(tenant, `tenant${req.url}`)
        const count = 1 + (Number(req.url.slice(1)) % 3)
        const url = name === 'node:http' ? own : `${own}?to=${own}/secret`
        const seen = await Promise.all(Array.from({ length: count }, () => call(url)))
        return [...new Set(seen.map((headers) => `${headers['x-request-id']} ${headers['x-tenant']}`))].join()
      },
    })
    const paths = Array.from({ length: 100 }, (_, index) => `/${index}`)
    const answers = await Promise.all(paths.map((path) => ask(path)))
    expect(answers.map(({ text }) => text)).toEqual(paths.map((path) => `${path} tenant${path}`))
    await allEnded()
    expect(summaries).toHaveLength(100)
    for (const { requestId, calls, repeated, pending } of summaries) {
      const count = (1 + (Number(requestId.slice(1)) % 3)) * (name === 'node:http' ? 1 : 2)
      expect([calls, repeated, pending]).toEqual([{ http: { count, ms: expect.any(Number), failed: 0 } }, [], []])
    }
  })

  it('adds nothing for another origin, outside a scope or after stop, and lets the caller’s header win', async () => {
    const [stop, call] = [intercept(), clients[name]()]
    const before = await call(own)
    expect(before).not.toHaveProperty('x-request-id')
    expect(await asTenant('north', () => call(own))).toEqual({ ...before, 'x-request-id': 'id-1', 'x-tenant': 'north' })
    expect(await asTenant(undefined, () => call(own, { 'X-Request-Id': 'mine' }))).toEqual({
      ...before,
      'x-request-id': 'mine',
    })
    expect(await asTenant('north', () => call(other))).toEqual({ ...before, host: new URL(other).host })
    stop()
    expect(await asTenant('north', async (scope) => [await call(own), scope.summary().calls])).toEqual([before, {}])
  })

  it.skipIf(name === 'node:http')('judges each hop of a redirect by its own origin', async () => {
    intercept()
    const call = clients[name]()
    expect(await asTenant('north', () => call(`${own}?to=${other}`))).not.toHaveProperty('x-tenant')
    expect(await asTenant('north', () => call(`${other}?to=${own}`))).toHaveProperty('x-tenant', 'north')
  })

  it('names a pending call by its method and origin, and counts one with no response as failed', async () => {
    intercept()
    const [call, closed] = [clients[name](), `http://127.0.0.1:${await freePort()}`]
    await runInScope(async (scope) => {
      await expect(call(closed)).rejects.toThrow()
      const calling = call(`${own}/stuck`)
      await expect
        .poll(() => scope.summary().pending)
        .toEqual([{ kind: 'http', name: `GET ${own}`, ms: expect.any(Number) }])
      stuck.open()
      await calling
      expect(scope.summary().calls.http).toMatchObject({ count: 2, failed: 1 })
    })
  })

  it.for([
    ['throws', () => ({ 'x-tenant': getScope().require('missing') }), /missing/],
    ['gives a name in Cyrillic', () => ({ 'x-tenant': 'Север' }), /encodeURIComponent/],
    ['gives a line break', () => ({ 'x-tenant': 'a\r\nb: c' }), /encodeURIComponent/],
    ['gives a header that is the client’s', () => ({ 'content-length': 9 }), /only the HTTP client/],
    ['gives a promise', () => Promise.resolve({}), /an object of headers/],
  ])('fails the call if `headers` %s', async ([, headers, words]) => {
    const call = clients[name]()
    const stop = interceptHttp({ propagateTo: [own], headers })
    onTestFinished(stop)
    await runInScope(async (scope) => {
      const error = await call(own).then(expect.unreachable, (error) => error)
      expect((error.cause ?? error).message).toMatch(words)
      expect(scope.summary().calls.http).toMatchObject({ count: 1, failed: 1 })
    })
    stop()
    intercept({ headers: () => ({ 'x-count': 7 }) })
    expect(await runInScope(() => call(own))).toMatchObject({ 'x-count': '7' })
  })

  it('fails a call whose scope has ended and lost the tenant', async () => {
    const call = clients[name]()
    intercept({ headers: (scope) => ({ 'x-tenant': scope.get('tenant') }) })
    const ended = runInScope((scope) => scope.set('tenant', 'north') ?? scope)
    const error = await ended.run(() => call(own)).then(expect.unreachable, (error) => error)
    expect((error.cause ?? error).message).toMatch(/had ended/)
  })
})

it.for([
  ['an array', ['Host', 'localhost', 'X-Tenant', 'mine']],
  ['Expect', { expect: '100-continue', 'x-tenant': 'mine' }],
])('adds to a request whose head Node builds at once, for %s', async ([, headers]) => {
  intercept()
  const seen = await asTenant('north', async () =>
    json((await once(request(own, { method: 'POST', headers }).end(), 'response'))[0]),
  )
  expect(seen).toMatchObject({ 'x-request-id': 'id-1', 'x-tenant': 'mine' })
})

it('leaves the headers of a request as the caller has set them, also after it was created', async () => {
  intercept()
  const [visible, seen] = await asTenant('north', async () => {
    const call = request(own).appendHeader('x-tenant', 'mine').end()
    return [call.getHeaderNames().sort(), await json((await once(call, 'response'))[0])]
  })
  expect(visible).toEqual(['host', 'x-tenant'])
  expect(seen).toMatchObject({ 'x-request-id': 'id-1', 'x-tenant': 'mine' })
})

it('does not take a proxy that is listed for the target', async () => {
  intercept()
  const { hostname, port } = new URL(own)
  const seen = await asTenant('north', async () =>
    json((await once(get({ hostname, port, path: `${other}/` }), 'response'))[0]),
  )
  expect(seen).not.toHaveProperty('x-tenant')
})

it('works with a MockAgent that is set later', async () => {
  intercept({ propagateTo: ['http://orders.test'] })
  const [mock, earlier] = [new undici.MockAgent(), undici.getGlobalDispatcher()]
  mock.disableNetConnect()
  mock
    .get('http://orders.test')
    .intercept({ path: '/', method: 'POST', body: 'order', headers: { 'x-tenant': 'north' } })
    .reply(200, 'mocked')
  undici.setGlobalDispatcher(mock)
  onTestFinished(() => undici.setGlobalDispatcher(earlier))
  const work = async (scope) => [
    await (await fetch('http://orders.test', { method: 'POST', body: 'order' })).text(),
    scope.summary().calls.http.count,
  ]
  expect(await asTenant('north', work)).toEqual(['mocked', 1])
  expect(undici.getGlobalDispatcher()).toBe(mock)
})

it('works with a composed global dispatcher, and leaves the agent under it alone', async () => {
  const [previous, agent, seen] = [undici.getGlobalDispatcher(), new undici.Agent(), []]
  const composed = agent.compose((dispatch) => (options, handler) => {
    seen.push(options.path)
    return dispatch(options, handler)
  })
  undici.setGlobalDispatcher(composed)
  onTestFinished(() => {
    undici.setGlobalDispatcher(previous)
    return agent.destroy()
  })
  const stop = intercept()
  await asTenant('north', async (scope) => {
    expect(await (await capturedFetch(`${own}/composed`)).json()).toHaveProperty('x-tenant', 'north')
    expect(await (await fetch(`${own}/direct`, { dispatcher: agent })).json()).toHaveProperty('x-tenant', 'north')
    expect([seen, scope.summary().calls.http.count]).toEqual([['/composed'], 2])
  })
  stop()
  expect(undici.getGlobalDispatcher()).toBe(composed)
})

it('leaves nothing behind when it stops', () => {
  const read = () => [fetch, Agent.prototype.addRequest, undici.getGlobalDispatcher().dispatch]
  const before = read()
  intercept()()
  expect(read()).toEqual(before)
})

it.for([
  'orders.internal',
  'http://orders.internal/v1',
  'http://*.internal',
  'ftp://orders',
  'http://user:secret@orders',
  7,
])('refuses the origin %j', (origin) => {
  const create = () => interceptHttp({ propagateTo: [origin] })
  expect(create).toThrow(failure('ERR_INVALID_OPTION', 'not an origin'))
  expect(create).not.toThrow('secret')
})

it.for(
  [
    'http://user:secret@orders',
    new URL('http://user:secret@orders'),
    new Set(['http://user:secret@orders']),
    ['user:secret@orders'],
    ['//user:secret@orders'],
    ['http://secret:80/word@orders'],
    ['http://user:secret@'],
    [{ url: 'http://user:secret@orders' }],
    [['http://user:secret@orders']],
    null,
  ].map((propagateTo) => ({ propagateTo })),
)('prints no password when it refuses propagateTo: $propagateTo', (options) => {
  expect(() => interceptHttp(options)).toThrow(failure('ERR_INVALID_OPTION', 'propagateTo'))
  expect(() => interceptHttp(options)).not.toThrow('secret')
})
