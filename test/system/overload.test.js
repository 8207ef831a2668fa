// The order service while its database stalls for ten seconds.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import pg from 'pg'
import { it } from 'vitest'
import '../support/built.js'
import { createDatabase, query } from '../support/postgres.js'

const SERVICE = fileURLToPath(new URL('fixtures/order-service.js', import.meta.url))
const SCHEMA = `
  create table users (id text primary key, name text not null, token text unique not null);
  create table orders (user_id text not null references users, item text not null check (item <> ''));
  create table audit (id serial);
  insert into users values ('u1', 'Tester', 'secret');`
const [STALL_MS, BATCHES, BATCH_SIZE] = [10_000, 100, 50]
const ORDERS = BATCHES * BATCH_SIZE
const EXPORT_BYTES = 20_000_000

/** Reads the body only after `resume`. With `patienceMs`, it disconnects that long after it has sent the request. */
function send(port, method, path, { resume, patienceMs } = {}) {
  return new Promise((resolve) => {
    const headers = { authorization: 'secret' }
    const outgoing = request({ host: '127.0.0.1', port, method, path, headers, agent: false }, async (response) => {
      let bytes = 0
      response.on('error', () => {}).on('close', () => resolve({ status: response.statusCode, bytes }))
      await resume
      response.on('data', (chunk) => {
        bytes += chunk.length
      })
    })
    outgoing.on('error', () => resolve({ status: 'disconnected' })).end()
    if (patienceMs) outgoing.on('finish', () => setTimeout(() => outgoing.destroy(), patienceMs))
  })
}

it.concurrent.for([false, true])(
  'survives 5,000 orders and slow exports, with cancelStatements: %s',
  async (cancelStatements, { expect, onTestFinished }) => {
    const url = await createDatabase()
    await query(url, SCHEMA)
    const child = spawn(process.execPath, [SERVICE], {
      env: { ...process.env, DATABASE_URL: url, CANCEL_STATEMENTS: cancelStatements },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    onTestFinished(() => child.kill('SIGKILL'))
    const port = Number(await once(child.stdout, 'data'))
    const readState = async () => (await fetch(`http://127.0.0.1:${port}/state`)).json()
    const order = (timeoutMs, options) => send(port, 'POST', `/orders/tea,milk?timeoutMs=${timeoutMs}`, options)
    expect((await order(60_000)).status).toBe(201)

    const locker = new pg.Client(url)
    await locker.connect()
    onTestFinished(() => locker.end())
    await locker.query('begin; lock table users, orders, audit')
    const resume = sleep(STALL_MS).then(() => locker.query('commit'))
    const download = (path) => send(port, 'GET', path, { resume })

    // As many as the pool has connections. Their clients read nothing, so only the deadline can free those.
    const snapshots = Array.from({ length: 5 }, () => download('/snapshot?timeoutMs=700'))
    await expect.poll(readState, { timeout: 5000 }).toMatchObject({ started: 8, finished: 8, checkedOut: 0 })
    const exports = [download('/export?timeoutMs=700'), download('/export?timeoutMs=700')]
    await expect.poll(readState, { timeout: 5000 }).toMatchObject({ checkedOut: 2 })

    const orders = []
    for (let batch = 0; batch < BATCHES; batch++) {
      // Most clients give up, which also keeps the number of open sockets low.
      for (let n = 0; n < BATCH_SIZE; n++) orders.push(order(200, { patienceMs: n < 5 ? undefined : 500 }))
      if (batch % 10 === 0) snapshots.push(download('/snapshot'))
      await sleep(70)
    }
    await resume
    const statuses = (await Promise.all(orders)).map(({ status }) => status)
    expect(statuses.filter((status) => ![201, 504, 'disconnected'].includes(status))).toEqual([])
    expect(statuses).toContain(504)
    expect(await Promise.all(exports)).toEqual(Array(2).fill({ status: 200, bytes: EXPORT_BYTES }))
    await Promise.all(snapshots)

    await expect.poll(readState, { timeout: 20_000 }).toMatchObject({ checkedOut: 0, waiting: 0, scopes: 0 })
    const later = await Promise.all(Array.from({ length: 20 }, () => order(60_000)))
    expect(later.map(({ status }) => status)).toEqual(Array(20).fill(201))
    await expect.poll(readState).toMatchObject({ checkedOut: 0, errors: [] })

    const { started, finished, audited, placed } = await readState()
    const [stored] = await query(
      url,
      'select (select count(*) from audit)::int as audits, (select count(*) from orders)::int as items',
    )
    expect(started).toBeGreaterThan(ORDERS)
    expect(finished).toBe(started)
    expect(stored).toEqual({ audits: audited, items: 2 * placed })
    if (!cancelStatements) expect(audited).toBe(1 + ORDERS + later.length)
    expect(child.exitCode).toBeNull()
  },
)
