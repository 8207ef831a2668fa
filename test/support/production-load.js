// Sends a service SIGTERM while every kind of work is going on in it, and checks that none of it is lost. The service gets
// DATABASE_URL and REDIS_URL, and logs lines of JSON:
//
//   { port }                      once it listens on 127.0.0.1
//   { event: 'SIGTERM' }          from its first listener of that signal
//   { event: 'started', id }      for each scope, and { event: 'ended', id, name, outcome } from `onEnd`
//   { event: 'billed' }           from the `finally` of the event stream
//
//   GET /quick          responds with 200
//   GET /chat           an event stream that ends only with the shutdown
//   /socket             a WebSocket that echoes
//   POST /upload        reads a body of the type text/x-upload, and responds with it
//   POST /background    responds with 202, and then runs `waitAndNote('background')`
//   POST /transaction   runs `waitAndNote('transaction')` in a transaction, and responds with 200
//   the queue 'jobs'    has a BullMQ worker that runs `waitAndNote('job')` in a scope
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { Queue } from 'bullmq'
import { expect, onTestFinished, vi } from 'vitest'
import { WebSocket } from 'ws'
import { createDatabase, createPool } from './postgres.js'
import { startRedis } from './redis.js'
import { clientOf } from './sockets.js'

const BACKLOG = 200
const MAX_REQUESTS_PER_CLIENT = 20_000
const SCHEMA = `
  create table notes (text text);
  create function wait_and_note(text) returns void language sql
    as 'select pg_advisory_xact_lock_shared(1); insert into notes values ($1)'`
const WAITERS = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"

const until = (test) => vi.waitUntil(test, 30_000)

/** `args` are those of `node`. In the service, `waitAndNote(text)` is the query `select wait_and_note($1)`. */
export async function expectCleanShutdown(...args) {
  const [databaseUrl, redisUrl] = [await createDatabase(), await startRedis()]
  const pool = createPool(databaseUrl)
  const locker = await pool.connect()
  onTestFinished(() => locker.release(true))
  await locker.query(`${SCHEMA}; select pg_advisory_lock(1)`)
  const queue = new Queue('jobs', { connection: { host: '127.0.0.1', port: Number(new URL(redisUrl).port) } })
  onTestFinished(() => queue.close())
  await queue.addBulk(Array.from({ length: BACKLOG }, () => ({ name: 'job', data: {} })))

  const env = { ...process.env, DATABASE_URL: databaseUrl, REDIS_URL: redisUrl }
  const service = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => service.kill('SIGKILL'))
  const [lines, exited] = [[], once(service, 'close')]
  createInterface(service.stdout).on('line', (line) => lines.push(JSON.parse(line)))
  const logged = (event) => lines.filter((line) => line.event === event)
  const { ask, url } = clientOf((await until(() => lines.find((line) => line.port))).port)

  let served = 0
  async function keepAliveClient() {
    const agent = new Agent({ keepAlive: true })
    for (let sent = 0; sent < MAX_REQUESTS_PER_CLIENT; sent++, served++) {
      expect((await ask('/quick', { agent })).status).toBe(200)
    }
  }
  const [stream] = await once(request(`${url}/chat`, { agent: new Agent({ keepAlive: true }) }).end(), 'response')
  const events = text(stream)
  const socket = new WebSocket(`${url.replace('http', 'ws')}/socket`)
  await once(socket, 'open')
  socket.send('ping')
  await once(socket, 'message')
  const socketClosed = once(socket, 'close')
  const upload = request(`${url}/upload`, { method: 'POST', headers: { 'content-type': 'text/x-upload' } })
  const uploaded = once(upload, 'response').then(([response]) => text(response))
  upload.write('first ')
  expect((await ask('/background', { method: 'POST' })).status).toBe(202)
  const transaction = ask('/transaction', { method: 'POST' })
  const clients = Array.from({ length: 8 }, () => keepAliveClient().catch((error) => error.code ?? error))
  await until(async () => served > 100 && (await pool.query(WAITERS)).rowCount === 3)

  service.kill('SIGTERM')
  expect(await Promise.all(clients)).toEqual(Array(8).fill('ECONNREFUSED'))
  expect(await events).toContain('data: ')
  expect([logged('SIGTERM').length, service.exitCode]).toEqual([1, null])
  upload.end('last')
  await locker.query('select pg_advisory_unlock(1)')

  expect([await uploaded, (await transaction).status, await exited]).toEqual(['first last', 200, [0, null]])
  await socketClosed
  const notes = (await pool.query('select text from notes order by text')).rows.map(({ text }) => text)
  expect(notes).toEqual(['background', 'job', 'transaction'])
  expect(await queue.getJobCounts('completed', 'waiting')).toMatchObject({ completed: 1, waiting: BACKLOG - 1 })
  expect(logged('billed')).toHaveLength(1)
  const ids = (event) => logged(event).map(({ id }) => id)
  expect(ids('ended').sort()).toEqual(ids('started').sort())
  const unfinished = logged('ended').filter(({ name, outcome }) => outcome !== 'completed' && name !== 'GET /socket')
  expect(unfinished).toEqual([])
}
