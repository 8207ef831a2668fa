// Pools of pg that are set up in less usual ways.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { Socket } from 'node:net'
import { Pool as NeonPool, neonConfig } from '@neondatabase/serverless'
import { getScope, runInScope, tryGetScope } from '@request-scope/core'
import { createTransactional, mysql2Driver, pgDriver } from '@request-scope/transaction'
import mysql from 'mysql2/promise'
import pg from 'pg'
import Cursor from 'pg-cursor'
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { createDatabase, createNotesTable, createPool, query } from '../../support/postgres.js'
import { startProxy } from '../../support/proxy.js'
import { failure } from '../../support/waiting.js'

const mistake = new Error('a mistake')
const intercept = (pool) => createTransactional(pool, pgDriver, { intercept: true })
const add = (client, text) => client.query('insert into notes values ($1)', [text])
let url
let committed
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
})

function create(Pool, options) {
  const pool = new Pool({ connectionString: url, max: 2, ...options })
  onTestFinished(() => pool.end())
  return pool
}

describe('a hook that sets the tenant at each checkout', () => {
  const setTenant = (client) => client.query("select set_config('app.tenant', $1, false)", [getScope().id])
  const pools = {
    'a listener for acquire': () => create(pg.Pool).on('acquire', setTenant),
    'a listener, on a pool with a time limit': () =>
      create(pg.Pool, { connectionTimeoutMillis: 60_000 }).on('acquire', setTenant),
    'a subclass': () =>
      create(
        class extends pg.Pool {
          connect(callback) {
            const connected = super.connect().then((client) => setTenant(client).then(() => client))
            if (!callback) return connected
            connected.then((client) => callback(undefined, client, client.release), callback)
          }
        },
      ),
  }

  it.for(Object.keys(pools))('gives each of 30 overlapping requests its own, from %s', async (name) => {
    const pool = pools[name]()
    const db = intercept(pool)
    const read = async () => (await pool.query("select current_setting('app.tenant') as id")).rows[0].id
    const ids = Array.from({ length: 30 }, (_, n) => `tenant-${n}`)
    const seen = ids.map((id, n) => runInScope(n % 3 ? read : () => db.transaction(read), { id }))
    expect(await Promise.all(seen)).toEqual(ids)
  })
})

it('calls a cursor back in the scope that opened it, and not in the one that opened the socket', async () => {
  const pool = createPool(url, { max: 1 })
  intercept(pool)
  await runInScope(() => pool.query('select 1'), { id: 'first' })
  async function read() {
    const client = await pool.connect()
    const cursor = client.query(new Cursor('select generate_series(1, 10)'))
    const id = await new Promise((resolve) => cursor.read(1, () => resolve(tryGetScope()?.id)))
    await cursor.close().finally(client.release)
    return id
  }
  expect(await runInScope(read, { id: 'second' })).toBe('second')
})

it('throws where pg does', async () => {
  const pool = createPool(url)
  intercept(pool)
  const client = await runInScope(() => pool.connect())
  expect(() => client.query(null)).toThrow(TypeError)
  client.release()
  expect(client.release).toThrow('already been released')
})

describe('with pipeline: true', () => {
  it('has all statements on the wire before the first is answered', async () => {
    const proxy = await startProxy(url)
    const pool = createPool(proxy.url, { pipeline: true })
    intercept(pool)
    async function job() {
      const client = await pool.connect()
      const answers = ['select pg_sleep(0.3)', "select 'last'"].map((text) => client.query(text))
      await answers[0]
      const sent = proxy.sent.join()
      await Promise.all(answers).finally(client.release)
      return sent
    }
    expect(await runInScope(job, { timeoutMs: 60_000 })).toContain("select 'last'")
  })
})

describe('a pool whose query does not call connect', () => {
  it('joins the transaction, if it is Neon’s, and keeps using HTTP outside it', async () => {
    const requests = []
    const server = createServer((req, res) =>
      res.end(JSON.stringify({ fields: [], rows: [], count: requests.push(req.url) })),
    )
    new WebSocketServer({ server }).on('connection', (webSocket) => {
      const socket = new Socket().connect(new URL(url).port, '127.0.0.1').on('data', (data) => webSocket.send(data))
      webSocket.on('message', (data) => socket.write(data)).on('close', () => socket.destroy())
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const address = `127.0.0.1:${server.address().port}`
    Object.assign(neonConfig, {
      poolQueryViaFetch: true,
      fetchEndpoint: `http://${address}/sql`,
      wsProxy: () => address,
      webSocketConstructor: WebSocket,
      useSecureWebSocket: false,
      pipelineConnect: false,
    })
    const pool = create(NeonPool)
    const db = intercept(pool)
    await expect(db.transaction(() => add(pool, 'a').then(() => Promise.reject(mistake)))).rejects.toBe(mistake)
    await db.transaction(() => add(pool, 'b'))
    expect([await committed(), requests]).toEqual([['b'], []])
    await pool.query('select 1')
    expect(requests).toEqual(['/sql'])
  })

  it('fails a transaction in which it has written, and may answer a read', async () => {
    const pool = create(
      class extends pg.Pool {
        query = (text, values) => query(url, text, values)
      },
    )
    const db = intercept(pool)
    expect(await db.transaction(() => pool.query('select 1 as n'))).toEqual([{ n: 1 }])
    await expect(db.transaction(() => add(pool, 'a').catch(() => {}))).rejects.toEqual(
      failure('ERR_INVALID_OPTION', 'connect()'),
    )
  })
})

it('refuses a PoolCluster of mysql2, and a pool that is taken from one', () => {
  const cluster = mysql.createPoolCluster()
  onTestFinished(() => cluster.end())
  for (const client of [cluster, cluster.of('*')]) {
    expect(() => createTransactional(client, mysql2Driver, { intercept: true })).toThrow(
      failure('ERR_INVALID_OPTION', 'PoolCluster'),
    )
  }
})

it("refuses a version of pg's pool whose queue it does not know", () => {
  const pool = Object.assign(createPool(url), { _pendingQueue: undefined })
  expect(() => intercept(pool)).toThrow(failure('ERR_INVALID_OPTION', 'intercept: false'))
  pool._pendingQueue = []
})

it("names promise() as the remedy for mysql2's pool with callbacks, which Kysely takes", () => {
  const wrapper = mysql.createPool({})
  const { pool } = wrapper
  onTestFinished(() => wrapper.end())
  expect(() => createTransactional(pool, mysql2Driver)).toThrow(failure('ERR_INVALID_ARGUMENT', 'pool.promise()'))
})
