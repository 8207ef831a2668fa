// The calls that docs/propagation.md lists as not covered. If one of these fails, take it off that list.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { runInScope } from '@request-scope/core'
import { interceptHttp } from '@request-scope/outgoing'
import axios from 'axios'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { listen } from '../support/sockets.js'

const undici = await import(Number.parseInt(process.versions.undici, 10) >= 8 ? 'undici8' : 'undici')
const savedFetch = fetch

const calls = {
  ws: (url) => once(new WebSocket(url.replace('http', 'ws')), 'error'),
  'a dispatcher on a Request': (url, dispatcher) => fetch(new Request(url, { dispatcher })),
  'a dispatcher for a fetch that was saved earlier': (url, dispatcher) => savedFetch(url, { dispatcher }),
  'a dispatcher for the fetch of undici': (url, dispatcher) => undici.fetch(url, { dispatcher }),
}

it.for(Object.keys(calls))('lets a call with %s through as it is', async (name) => {
  const [ids, dispatcher] = [[], new undici.Agent()]
  onTestFinished(() => dispatcher.destroy())
  const { url } = await listen(createServer(({ headers }, res) => res.end(void ids.push(headers['x-request-id']))))
  onTestFinished(interceptHttp({ propagateTo: [url] }))
  const counted = await runInScope((scope) => calls[name](url, dispatcher).then(() => scope.summary().calls))
  expect([ids, counted]).toEqual([[undefined], {}])
})

it('does not count a call that axios tunnels through a proxy', async () => {
  const proxy = await listen(createServer().on('connect', (_req, socket) => socket.end('HTTP/1.1 403 No\r\n\r\n')))
  onTestFinished(interceptHttp())
  const options = { proxy: { protocol: 'http', host: '127.0.0.1', port: proxy.server.address().port } }
  await runInScope(async (scope) => {
    await expect(axios.get(proxy.url.replace('http', 'https'), options)).rejects.toThrow('403')
    expect(scope.summary().calls).toEqual({})
  })
})
