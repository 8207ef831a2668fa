// Restarts two servers in turn under load. The requests are POSTs, which neither nginx nor a client may send twice.
import { fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import '../support/built.js'
import { freePort } from '../support/free-port.js'

const CLIENTS = 8
const MAX_REQUESTS_PER_CLIENT = 20_000

async function startServer(name, port) {
  const server = fork(join(import.meta.dirname, 'fixtures/restartable-server.js'), [name, port])
  onTestFinished(() => server.kill('SIGKILL'))
  await once(server, 'message')
  return server
}

/**
 * The kernel resets a connection that is still in the listen backlog when a server closes, with or without `drain`.
 * Once the server has had a request of every client at the same time, nobody needs a new connection to it.
 */
async function openAllConnections(server) {
  server.send(CLIENTS)
  await once(server, 'message')
}

async function startNginx(ports) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'request-scope-nginx-')), await freePort()]
  chmodSync(folder, 0o755)
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`)
  const config = `daemon off; pid nginx.pid; events {}
    http {
      access_log off; ${temporaryPaths.join(' ')}
      upstream app {
        ${ports.map((each) => `server 127.0.0.1:${each} max_fails=0;`).join(' ')}
        keepalive ${CLIENTS * ports.length}; keepalive_requests ${CLIENTS * MAX_REQUESTS_PER_CLIENT};
      }
      server {
        listen 127.0.0.1:${port};
        location / { proxy_pass http://app; proxy_http_version 1.1; proxy_set_header Connection ""; }
      }
    }`
  writeFileSync(join(folder, 'nginx.conf'), config)
  const env = { PATH: `${process.env.PATH}:/usr/sbin` }
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { env, stdio: 'ignore' })
  onTestFinished(async () => {
    nginx.kill()
    await once(nginx, 'exit')
    rmSync(folder, { recursive: true })
  })
  await vi.waitFor(() => post(port, false), { timeout: 10_000 })
  return port
}

async function post(port, agent) {
  const headers = { 'content-type': 'application/json' }
  const [response] = await once(
    request({ host: '127.0.0.1', port, method: 'POST', headers, agent }).end('{}'),
    'response',
  )
  const body = await text(response)
  if (response.statusCode !== 200) throw new Error(`status ${response.statusCode}`)
  return Number(body)
}

describe.for(['Express 5', 'Koa 3', 'Fastify 5'])('%s', (name) => {
  it.for(['nginx', 'direct keep-alive clients'])('loses no request in a rolling restart with %s', async (front) => {
    const ports = [await freePort(), await freePort()]
    const servers = await Promise.all(ports.map((port) => startServer(name, port)))
    const entries = front === 'nginx' ? [await startNginx(ports)] : ports
    const [servedBy, failures] = [new Map(), []]
    let isOver = false

    async function client() {
      const agent = new Agent({ keepAlive: true })
      for (let sent = 0; !isOver && sent < MAX_REQUESTS_PER_CLIENT; sent++) {
        try {
          const pid = await post(entries[sent % entries.length], agent)
          servedBy.set(pid, (servedBy.get(pid) ?? 0) + 1)
        } catch (error) {
          // A connection that was never accepted carried no request. The client goes on to the other server.
          if (error.syscall !== 'connect') failures.push(error.message)
        }
      }
      agent.destroy()
    }
    function underLoad({ pid }) {
      const before = servedBy.get(pid) ?? 0
      return vi.waitFor(() => expect(servedBy.get(pid)).toBeGreaterThan(before + 100), { timeout: 30_000 })
    }

    const clients = Array.from({ length: CLIENTS }, client)
    for (const [index, server] of servers.entries()) {
      await openAllConnections(server)
      await underLoad(server)
      server.kill('SIGTERM')
      expect(await once(server, 'exit'), 'scopes left').toEqual([0, null])
      await underLoad(await startServer(name, ports[index]))
    }
    isOver = true
    await Promise.all(clients)
    expect(failures).toEqual([])
  })
})
