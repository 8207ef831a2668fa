// A kept-alive connection belongs to the context that opened it. Whatever a call does on it must belong to the caller.
import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { runInScope, tryGetScope } from '@request-scope/core'
import { interceptHttp } from '@request-scope/outgoing'
import axios from 'axios'
import axiosRetry from 'axios-retry'
import got from 'got'
import superagent from 'superagent'
import { describe, expect, it, onTestFinished } from 'vitest'
import { listen } from '../support/sockets.js'
import { gate } from '../support/waiting.js'

const undici = await import(Number.parseInt(process.versions.undici, 10) >= 8 ? 'undici8' : 'undici')

// A pre-shared key gives real TLS with no certificate.
const psk = Buffer.alloc(32, 7)
const tls = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' }
const clientTls = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity() {} }
const protocols = {
  http: {
    createServer: (handler) => http.createServer(handler),
    createAgent: (options) => new http.Agent(options),
  },
  https: {
    createServer: (handler) => https.createServer({ ...tls, pskCallback: () => psk }, handler),
    createAgent: (options) => new https.Agent({ ...options, ...clientTls }),
  },
}

const PARTIAL_BODY = 'HTTP/1.1 200 OK\r\ncontent-length: 100\r\n\r\nhalf'
const drops = {
  'closes before the response': (socket) => socket.end(),
  'resets before the response': (_socket, reset) => reset(),
  'closes in the head': (socket) => socket.end('HTTP/1.1 200 OK\r\ncontent-le'),
  'closes in the body': (socket) => socket.end(PARTIAL_BODY),
  'resets in the body': (socket, reset) => socket.write(PARTIAL_BODY, reset),
  'closes between chunks': (socket) => socket.end('HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n1\r\na\r\n'),
}

/** The server drops the first attempt of each path but `/open`, and notes the path and the id of every attempt. */
async function startServer(protocol, drop) {
  const [attempts, dropped, tcpSockets] = [[], new Set(['/open']), new Map()]
  const server = protocols[protocol].createServer(({ url, headers, socket }, res) => {
    attempts.push(`${url} ${headers['x-request-id']}`)
    if (dropped.has(url)) return res.end('whole')
    dropped.add(url)
    const tcpSocket = tcpSockets.get(socket.remotePort)
    drop(socket, () => tcpSocket.resetAndDestroy())
  })
  server.on('connection', (socket) => tcpSockets.set(socket.remotePort, socket))
  const origin = (await listen(server)).url.replace('http', protocol)
  onTestFinished(interceptHttp({ propagateTo: [origin] }))
  return { origin, attempts }
}

function createAgent(protocol, options) {
  const agent = protocols[protocol].createAgent({ keepAlive: true, maxSockets: 2, ...options })
  onTestFinished(() => agent.destroy())
  return agent
}

const clients = {
  got(protocol) {
    const agent = { [protocol]: createAgent(protocol) }
    const retry = { calculateDelay: ({ attemptCount }) => (attemptCount < 4 ? 1 : 0) }
    return (url) => got(url, { agent, retry }).text()
  },
  superagent(protocol) {
    const agent = createAgent(protocol)
    return (url) =>
      superagent
        .get(url)
        .agent(agent)
        .buffer(true)
        .retry(3, (error) => Boolean(error))
  },
  'axios-retry'(protocol) {
    const client = axios.create({ [`${protocol}Agent`]: createAgent(protocol), proxy: false })
    axiosRetry(client, { retries: 3, retryCondition: () => true })
    return (url) => client.get(url)
  },
  'fetch, called again from the failure of its body'() {
    const dispatcher = new undici.Agent({ connections: 2, connect: clientTls })
    onTestFinished(() => dispatcher.destroy())
    const call = (url, retries = 3) =>
      fetch(url, { dispatcher })
        .then((response) => response.text())
        .catch((error) => (retries > 0 ? call(url, retries - 1) : Promise.reject(error)))
    return call
  },
  'a handler of undici, which dispatches again from onError'() {
    const [earlier, agent] = [undici.getGlobalDispatcher(), new undici.Agent({ connections: 2, connect: clientTls })]
    undici.setGlobalDispatcher(agent)
    onTestFinished(() => {
      undici.setGlobalDispatcher(earlier)
      return agent.destroy()
    })
    onTestFinished(interceptHttp())
    const goOn = () => true
    function dispatch({ origin, pathname }, done, fail, retries = 3) {
      const again = (...args) =>
        retries > 0 ? dispatch({ origin, pathname }, done, fail, retries - 1) : fail(args.at(-1))
      const older = { onConnect: goOn, onHeaders: goOn, onData: goOn, onComplete: done, onError: again }
      const newer = {
        onRequestStart: goOn,
        onResponseStart: goOn,
        onResponseData: goOn,
        onResponseEnd: done,
        onResponseError: again,
      }
      agent.dispatch({ origin, path: pathname, method: 'GET', maxRedirections: 0 }, { ...older, ...newer })
    }
    return (url) => new Promise((resolve, reject) => dispatch(new URL(url), resolve, reject))
  },
}

const ids = ['a', 'b', 'c', 'd', 'e', 'f']

describe.for(Object.keys(protocols))('over %s', (protocol) => {
  describe.for(Object.keys(clients))('%s', (name) => {
    it.for(Object.keys(drops))('retries with its own headers when the server %s', async (stage) => {
      const call = clients[name](protocol)
      const { origin, attempts } = await startServer(protocol, drops[stage])
      await runInScope(() => Promise.all([call(`${origin}/open`), call(`${origin}/open`)]), { id: 'opener' })
      attempts.length = 0
      async function work(scope) {
        await call(`${origin}/${scope.id}`)
        return scope.summary().calls.http.count
      }
      const counts = await Promise.all(ids.map((id) => runInScope(work, { id })))
      // superagent retries twice if both the request and the response report the reset.
      expect(new Set(attempts)).toEqual(new Set(ids.map((id) => `/${id} ${id}`)))
      expect(Math.min(...counts)).toBeGreaterThanOrEqual(2)
    })
  })

  it.for([['a'], ['a', 'b', 'c'], [undefined], ['a', undefined, undefined]].map((callers) => ({ callers })))(
    'runs the events of a request, its response and its socket in the scope of its caller, for $callers',
    async ({ callers }) => {
      const { origin } = await startServer(protocol, (socket) => socket.write(PARTIAL_BODY))
      const [agent, seen] = [createAgent(protocol, { maxSockets: 1 }), []]
      const { request } = protocol === 'http' ? http : https
      const open = async () =>
        once((await once(request(`${origin}/open`, { agent }).end(), 'response'))[0].resume(), 'end')
      await runInScope(open, { id: 'opener' })

      function call(caller, index) {
        const closed = gate()
        const note = (event) => () => seen.push({ event, caller, scope: tryGetScope()?.id })
        const watch = (what, emitter, events) => events.map((event) => emitter.once(event, note(`${what} ${event}`)))
        const outgoing = request(`${origin}/${index}`, { agent, method: 'POST' })
        watch('request', outgoing, ['socket', 'finish', 'response', 'timeout', 'close'])
        outgoing.on('socket', (socket) => watch('socket', socket, ['connect', 'data', 'timeout', 'close']))
        outgoing.on('response', (response) => {
          watch('response', response, ['data', 'timeout', 'aborted', 'error', 'close'])
          response.on('close', closed.open)
          outgoing.setTimeout(5, () => outgoing.destroy())
        })
        outgoing.write('body', note('write callback'))
        outgoing.end()
        return closed
      }
      await Promise.all(callers.map((id, index) => (id ? runInScope(() => call(id, index), { id }) : call(id, index))))
      expect(seen.filter(({ caller, scope }) => caller !== scope)).toEqual([])
      expect(seen.map(({ event }) => event)).toEqual(
        expect.arrayContaining(['write callback', 'request timeout', 'response error', 'socket close']),
      )
    },
  )
})

it('has an agent connect in the scope of the call that waits, where a tunnel would make a call of its own', async () => {
  const { origin } = await startServer('http', (socket) => socket.end())
  const [agent, connectedFor] = [createAgent('http', { maxSockets: 1 }), []]
  agent.createConnection = (...args) => {
    connectedFor.push(tryGetScope()?.id)
    return http.Agent.prototype.createConnection(...args)
  }
  await Promise.all(ids.map((id) => runInScope(() => once(http.get(`${origin}/${id}`, { agent }), 'error'), { id })))
  expect(connectedFor).toEqual(ids)
})

it('reads the streamed body of a fetch in the scope of its caller', async () => {
  const { url } = await listen(http.createServer((req, res) => req.pipe(res)))
  onTestFinished(interceptHttp())
  const dispatcher = new undici.Agent({ connections: 1 })
  onTestFinished(() => dispatcher.destroy())
  async function* body() {
    for (let chunk = 0; chunk < 4; chunk++) yield Buffer.from(tryGetScope().id)
  }
  const call = async () => (await fetch(url, { dispatcher, method: 'POST', body: body(), duplex: 'half' })).text()
  expect(await Promise.all(ids.map((id) => runInScope(call, { id })))).toEqual(ids.map((id) => id.repeat(4)))
})
