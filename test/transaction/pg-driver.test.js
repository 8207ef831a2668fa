import { runInScope, tryGetScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { beforeAll, beforeEach, expect, it } from 'vitest'
import { freePort } from '../support/free-port.js'
import { createDatabase, createNotesTable, createPool, query } from '../support/postgres.js'
import { failure } from '../support/waiting.js'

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

it('refuses a single Client', async () => {
  const single = createTransactional(new pg.Client(url), pgDriver)
  await expect(single.transaction(() => {})).rejects.toEqual(failure('ERR_INVALID_ARGUMENT', 'Pool'))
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
  const inCallback = () => new Promise((resolve) => db.current.query('select 1', () => resolve(tryGetScope())))
  expect(await db.transaction(inCallback)).toBeUndefined()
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
  await db.transaction(() =>
    expect(pgDriver(kept, expect.unreachable)).rejects.toEqual(failure('ERR_TRANSACTION_ENDED')),
  )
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
