import { Socket } from 'node:net'
import { runInScope, tryGetScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { beforeAll, beforeEach, expect, it } from 'vitest'
import { freePort } from '../../support/free-port.js'
import { createDatabase, createNotesTable, createPool, query } from '../../support/postgres.js'
import { failure, heapGrowth, watchWarnings } from '../../support/waiting.js'

let url
let pool
let db
let committed

beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
  pool = createPool(url, { max: 1, connectionTimeoutMillis: 2000 })
  db = createTransactional(pool, pgDriver)
})

const addNote = () => db.current.query("insert into notes values ('a')")

async function loseConnection() {
  const connection = db.current
  const lost = new Promise((resolve) => connection.once('end', resolve))
  await query(url, 'select pg_terminate_backend($1)', [connection.processID])
  await lost
}

it('opens a read-only transaction', async () => {
  await expect(db.transaction(addNote, { readOnly: true })).rejects.toHaveProperty('code', '25006')
})

it.for([{ isolationLevel: 'serializable; drop table notes' }, { readOnly: 'yes' }, { isolation: 'serializable' }])(
  'refuses %j before it connects',
  async (options) => {
    await expect(db.transaction(addNote, options)).rejects.toEqual(
      failure('ERR_INVALID_OPTION', Object.keys(options)[0]),
    )
    expect(pool.totalCount).toBe(0)
  },
)

it('refuses a single Client', () => {
  expect(() => createTransactional(new pg.Client(url), pgDriver)).toThrow(failure('ERR_INVALID_ARGUMENT', 'Pool'))
})

it('rejects when it cannot connect', async () => {
  const away = createTransactional(createPool(`postgres://127.0.0.1:${await freePort()}/none`), pgDriver)
  await expect(away.transaction(() => expect.unreachable())).rejects.toHaveProperty('code', 'ECONNREFUSED')
})

it('rejects, and discards the connection, when it dies between queries', async () => {
  await expect(db.transaction(() => addNote().then(loseConnection))).rejects.toHaveProperty('code', '57P01')
  expect([pool.totalCount, await committed()]).toEqual([0, []])
  await db.transaction(addNote)
  expect(await committed()).toEqual(['a'])
})

it.for(['join', 'nested'])('keeps the first error when the rollback fails too, with %s', async (propagation) => {
  const mistake = new Error('a mistake')
  const work = () => loseConnection().then(() => Promise.reject(mistake))
  await expect(db.transaction(() => db.transaction(work, { propagation }))).rejects.toBe(mistake)
})

it('keeps the connection when the commit itself is refused', async () => {
  await query(url, 'create table deferred (n int unique deferrable initially deferred)')
  const work = () => db.current.query('insert into deferred values (1), (1)')
  await expect(db.transaction(work)).rejects.toHaveProperty('code', '23505')
  expect(pool.idleCount).toBe(1)
})

it('leaves no listener and no scope on a pooled connection', async () => {
  const listeners = () => db.transaction(() => db.current.listenerCount('error'))
  expect([await listeners(), await listeners()]).toEqual([1, 1])
  const inListener = () =>
    new Promise((resolve) => db.current.once('notice', () => resolve(tryGetScope())).query('drop table if exists none'))
  expect(await db.transaction(inListener)).toBeUndefined()
})

it('keeps db.current in the transaction inside a query’s callback', async () => {
  const work = () =>
    new Promise((_resolve, reject) => db.current.query('select 1', () => addNote().then(() => reject(new Error('no')))))
  await expect(db.transaction(work)).rejects.toThrow('no')
  expect(await committed()).toEqual([])
})

it('times out when new asks an exhausted pool for a second connection', async () => {
  const call = db.transaction(() => db.transaction(addNote, { propagation: 'new' }))
  await expect(call).rejects.toThrow('timeout exceeded when trying to connect')
})

it('hands out a client that passes for the real one, with cursors and streams', async () => {
  await db.transaction(async () => {
    await addNote()
    const cursor = db.current.query(new Cursor('select * from notes'))
    expect([db.current instanceof pg.Client, await cursor.read(5)]).toEqual([true, [{ text: 'a' }]])
    await cursor.close()
    expect(await db.client.query(new QueryStream('select * from notes')).toArray()).toEqual([{ text: 'a' }])
  })
})

it('lends the transaction’s connection to code that checks one out and releases it', async () => {
  const work = async () => {
    const connection = await db.client.connect()
    await connection.query("insert into notes values ('b')").finally(() => connection.release())
    expect(pool.idleCount).toBe(0)
    throw new Error('a mistake')
  }
  await expect(db.transaction(work)).rejects.toThrow('a mistake')
  expect(await committed()).toEqual([])
})

it('tells a callback on a kept client that the transaction has ended', async () => {
  const kept = await db.transaction(() => db.current)
  expect(await new Promise((resolve) => kept.query('select 1', resolve))).toEqual(failure('ERR_TRANSACTION_ENDED'))
})

it.for([
  ["insert into notes values ('b'); rollback; insert into notes values ('c')"],
  ["insert into notes values ('b'); commit"],
])('commits none of %j', async ([text]) => {
  await expect(db.transaction(() => db.current.query(text))).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK'))
  expect(await committed()).toEqual([])
})

it('takes no text, comment or routine for the end of the transaction', async () => {
  const text = String.raw`insert into notes values ('\'), ('; commit'), (e'\'; commit;'), ($x$; rollback$x$); -- ; end
    create or replace function one() returns int begin atomic select 1; end`
  await db.transaction(() => db.current.query(text))
  expect(await committed()).toHaveLength(4)
})

it('has stopped the statement when it rejects at the deadline', async () => {
  const work = () => addNote().then(() => db.current.query('select pg_sleep(5)'))
  await expect(runInScope(() => db.transaction(work), { timeoutMs: 200 })).rejects.toHaveProperty(
    'name',
    'TimeoutError',
  )
  const sleeping = await query(url, "select 1 from pg_stat_activity where query = 'select pg_sleep(5)'")
  expect([sleeping, await committed(), pool.totalCount]).toEqual([[], [], 0])
})

it('is not misled by a column that is named begin', async () => {
  await query(url, 'create table if not exists slots (id int, begin int)')
  const work = () => db.current.query('begin; insert into slots (id, begin) values (1, 2); commit;')
  await expect(db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'would have committed'))
  expect(await query(url, 'select * from slots')).toEqual([])
})

it('runs a literal with 4,000,000 escapes', async () => {
  const text = `select length(e'${String.raw`\'`.repeat(4e6)}') as length; select 1`
  expect((await db.transaction(() => db.current.query(text)))[0].rows).toEqual([{ length: 4e6 }])
})

it('learns from the server of a COMMIT that the text hides', async () => {
  const events = []
  async function work() {
    db.afterRollback(() => events.push('rolled back'))
    await db.current.query('set local standard_conforming_strings = off')
    await db.current.query(String.raw`insert into notes values ('a\''); commit; insert into notes values ('b\'')`)
  }
  await expect(db.transaction(work)).rejects.toEqual(failure('ERR_PARTLY_COMMITTED'))
  expect(events).toEqual([])
})

it.for([
  ['a cursor', () => db.current.query(new Cursor('select generate_series(1, 100)')).read(1)],
  [
    'a COPY',
    () =>
      new Promise((resolve) =>
        db.current
          .query(copyFrom('copy notes from stdin'))
          .on('error', () => {})
          .write('a\n', resolve),
      ),
  ],
])('rejects promptly, and leaves the pool whole, when the work fails with %s open', async ([, open]) => {
  const work = () => open().then(() => Promise.reject(new Error('a mistake')))
  await expect(db.transaction(work)).rejects.toThrow('a mistake')
  await expect(db.transaction(() => db.transaction(work, { propagation: 'nested' }).catch(() => {}))).rejects.toEqual(
    failure('ERR_TRANSACTION_ROLLED_BACK'),
  )
  await db.transaction(addNote)
  expect(await committed()).toEqual(['a'])
})

it('refuses a generator as the work', async () => {
  async function* work() {}
  await expect(db.transaction(work)).rejects.toEqual(failure('ERR_INVALID_ARGUMENT', 'generator'))
})

it('keeps nothing of the earlier rounds of a poller that goes on from afterCommit', async () => {
  let latest
  function poll(rounds, done) {
    latest = tryGetScope()
    db.transaction(() => db.afterCommit(() => setImmediate(() => (rounds > 0 ? poll(rounds - 1, done) : done()))))
  }
  await new Promise((resolve) => poll(500, resolve))
  expect(await heapGrowth(() => new Promise((resolve) => poll(3000, resolve)))).toBeLessThan(1e6)
  expect(latest.ended).toBe(true)
})

/** A pool whose host leads nowhere, since its option `stream` decides where the connection goes. */
function createTunnelledPool(isRouteOpen) {
  const { port } = new URL(url)
  function stream() {
    const socket = new Socket()
    socket.connect = () =>
      isRouteOpen() ? Socket.prototype.connect.call(socket, port, '127.0.0.1') : socket.destroy(new Error('no route'))
    return socket
  }
  return createPool(url.replace(`:${port}/`, ':1/'), { stream })
}

it.for([true, false])(
  'sends the cancel request through the option stream, and warns unless that is open: %s',
  async (isOpen) => {
    const warnings = watchWarnings()
    let hasConnected = false
    const tunnelled = createTransactional(
      createTunnelledPool(() => isOpen || !hasConnected),
      pgDriver,
    )
    await tunnelled.transaction(() => {})
    hasConnected = true
    const work = () => tunnelled.current.query(`select pg_sleep(${isOpen ? 60 : 0.5}) as tunnelled`)
    await expect(runInScope(() => tunnelled.transaction(work), { timeoutMs: 100 })).rejects.toHaveProperty(
      'name',
      'TimeoutError',
    )
    await expect
      .poll(() => query(url, "select 1 from pg_stat_activity where query like '%as tunnelled' and state = 'active'"), {
        timeout: 5000,
      })
      .toEqual([])
    expect(warnings.map(({ code }) => code)).toEqual(isOpen ? [] : ['WARN_CANCEL_FAILED'])
  },
)
