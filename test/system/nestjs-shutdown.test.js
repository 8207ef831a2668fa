import { once } from 'node:events'
import { Agent } from 'node:http'
import { Queue } from 'bullmq'
import { expect, it, onTestFinished } from 'vitest'
import WebSocket from 'ws'
import '../support/built.js'
import { launch } from '../../examples/launch.js'
import { createDatabase, createNotesTable } from '../support/postgres.js'
import { startRedis } from '../support/redis.js'
import { clientOf, head } from '../support/sockets.js'

const BACKLOG = 5000
const CLIENTS = 8
const MAX_REQUESTS = 20_000
const LAST_CHUNK = '\r\n0\r\n\r\n'

/** Keep-alive clients that ask again at once. Each stops at its first failure, and resolves with that. */
function startLoad(ask) {
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  const answered = []
  async function client(_, index) {
    for (let count = 0; count < MAX_REQUESTS; count++) {
      const id = `load-${index}-${count}`
      const { status, text, code } = await ask('/', { agent, headers: { 'x-request-id': id } }).catch((error) => error)
      if (text !== 'ok') return code ?? status
      answered.push(id)
    }
  }
  return { answered, failures: Promise.all(Array.from({ length: CLIENTS }, client)) }
}

it.for(['Express', 'Fastify'])(
  'a Nest service on %s finishes every kind of work at SIGTERM, and exits with 0',
  { timeout: 60_000 },
  async (PLATFORM) => {
    const DATABASE_URL = await createDatabase()
    const committed = await createNotesTable(DATABASE_URL)
    const REDIS_PORT = new URL(await startRedis()).port
    const queue = new Queue('jobs', { connection: { host: '127.0.0.1', port: Number(REDIS_PORT) } })
    onTestFinished(() => queue.close())
    await queue.addBulk(Array.from({ length: BACKLOG }, () => ({ name: 'job', data: {} })))
    const service = await launch('../test/system/nestjs-service/main.js', { PLATFORM, DATABASE_URL, REDIS_PORT })
    const { ask, open } = clientOf(new URL(service.url).port)
    const post = (name) => ask(`/${name}`, { method: 'POST', headers: { 'x-request-id': name } })

    const load = startLoad(ask)
    const stream = await open(head('GET /events', { 'x-request-id': 'stream' }))
    const upload = await open(
      head('POST /upload', {
        'x-request-id': 'upload',
        'content-type': 'application/octet-stream',
        'content-length': 11,
      }),
      'first',
    )
    const socket = new WebSocket(service.url.replace('http', 'ws'))
    await once(socket, 'open')
    socket.send('{ "event": "say" }')
    await once(socket, 'message')
    const transaction = post('transaction')
    expect((await post('background')).status).toBe(202)
    await stream.until('tick')
    for (const work of ['upload', 'background', 'transaction', 'job']) await service.lineWith(`${work} began`)
    await expect.poll(() => load.answered.length, { timeout: 30_000 }).toBeGreaterThan(200)

    const [exited, socketClosed] = [service.stop(), once(socket, 'close')]
    await stream.until(LAST_CHUNK)
    upload.send(', last')
    expect(await upload.until('\r\n\r\n')).toMatch(/^HTTP\/1.1 201/)
    expect((await transaction).status).toBe(201)
    expect(await load.failures).toEqual(Array(CLIENTS).fill('ECONNREFUSED'))
    await socketClosed
    expect(await exited).toEqual([0, null])
    expect((await committed()).toSorted()).toEqual([
      'after the signal',
      'background',
      'before the signal',
      'first, last',
    ])

    const lines = service.lines.filter((line) => !line.startsWith('Ready')).map((line) => JSON.parse(line))
    const idsOf = (name) => lines.filter(({ event }) => event === name).map(({ id }) => id)
    const jobs = idsOf('job began')
    expect(idsOf('stream finally')).toEqual(['stream'])
    expect(idsOf('end').toSorted()).toEqual(
      [...load.answered, ...jobs, 'stream', 'upload', 'message', 'background', 'transaction'].toSorted(),
    )
    expect(lines.filter(({ event, outcome }) => event === 'end' && outcome !== 'completed')).toEqual([])
    // The backlog would take minutes, and drainTimeoutMs is infinite.
    expect(await queue.getJobCounts('completed', 'active', 'failed', 'waiting')).toMatchObject({
      completed: jobs.length,
      active: 0,
      failed: 0,
      waiting: BACKLOG - jobs.length,
    })
  },
)
