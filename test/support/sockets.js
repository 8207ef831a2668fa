import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** Listens on a free loopback port until the test is over, and returns ways to talk to the server. */
export async function listen(server) {
  const sockets = new Set()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  const close = () => {
    server.close()
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(close)
  return { server, close, ...clientOf(port) }
}

export function clientOf(port) {
  return {
    url: `http://127.0.0.1:${port}`,
    ask: (path = '/', options = {}) => ask({ host: '127.0.0.1', port, path, agent: false, ...options }),
    open: (...texts) => open(port, texts),
  }
}

export async function start(target, spec) {
  return listen(await target.createServer(spec))
}

/** The head of an HTTP/1.1 request, such as `head('POST /', { 'content-length': 5 })`. */
export function head(line = 'GET /', headers = {}) {
  const lines = Object.entries({ host: 'localhost', ...headers }).map(([name, value]) => `${name}: ${value}\r\n`)
  return `${line} HTTP/1.1\r\n${lines.join('')}\r\n`
}

async function ask({ body, ...options }) {
  const [response] = await once(request(options).end(body), 'response')
  return { status: response.statusCode, headers: response.headers, text: await text(response) }
}

async function open(port, texts) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true }).on('error', () => {})
  await once(socket, 'connect')
  const client = {
    socket,
    received: '',
    closed: new Promise((resolve) => socket.once('close', resolve)),
    send: (data) => socket.write(data),
    disconnect: () => socket.destroy(),
    reset: () => socket.resetAndDestroy(),
    async until(pattern) {
      while (!client.received.match(pattern)) await once(socket, 'data')
      return client.received
    },
  }
  socket.on('data', (data) => {
    client.received += data
  })
  if (texts.length > 0) client.send(texts.join(''))
  return client
}
