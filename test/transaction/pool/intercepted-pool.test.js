// What an app can do by hand with a pool of pg that is intercepted.
import { runInScope, tryGetScope } from '@request-scope/core'
import { createTransactional, pgDriver, sequelizeDriver } from '@request-scope/transaction'
import { Sequelize } from 'sequelize'
import { beforeAll, beforeEach, expect, it } from 'vitest'
import { createDatabase, createNotesTable, createPool, query } from '../../support/postgres.js'
import { startProxy } from '../../support/proxy.js'
import { head, start } from '../../support/sockets.js'
import { targets } from '../../support/targets.js'
import { aborted, allEnded, failure, gate } from '../../support/waiting.js'
import { pg } from '../versions.js'

let url
let pool
let db
let committed
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
  pool = createPool(url, { max: 1 })
  db = createTransactional(pool, pgDriver, { intercept: true })
})

const add = (client, text) => client.query('insert into notes values ($1)', [text])

it('refuses a checkout after the transaction, though it was released', async () => {
  const client = await db.transaction(async () => {
    const own = await pool.connect()
    own.release()
    await add(own, 'a')
    return own
  })
  await expect(add(client, 'late')).rejects.toEqual(failure('ERR_TRANSACTION_ENDED'))
  expect(await committed()).toEqual(['a'])
})

it('takes a BEGIN, its statements and its end without awaiting each', async () => {
  await db.transaction(async () => {
    const client = await pool.connect()
    const texts = [
      'begin',
      "insert into notes values ('a')",
      'rollback',
      'begin; select 1',
      "insert into notes values ('b')",
      'commit',
    ]
    await Promise.all(texts.map((text) => client.query(text)))
  })
  expect(await committed()).toEqual(['b'])
})

it('rejects if a connection is released in the middle of its own transaction', async () => {
  await expect(db.transaction(() => pool.query('begin').then(() => add(pool, 'a')))).rejects.toEqual(
    failure('ERR_TRANSACTION_ROLLED_BACK', 'pool.query()'),
  )
  expect(await committed()).toEqual([])
})

it('stops waiting for a transaction by hand that waits for the caller, or is never ended', async () => {
  const begin = async () => {
    const client = await pool.connect()
    await client.query('begin')
  }
  async function work() {
    await begin()
    await expect(begin()).rejects.toEqual(failure('ERR_WAIT_TIMEOUT', '5000 ms'))
  }
  await expect(db.transaction(work)).rejects.toEqual(failure('ERR_WAIT_TIMEOUT'))
})

it('hands out the real connection outside a transaction, and leaves nothing on it', async () => {
  const connected = new Promise((resolve) => pool.once('connect', resolve))
  const client = await runInScope(() => pool.connect())
  expect(client).toBe(await connected)
  client.release()
  expect(Object.hasOwn(client, 'query')).toBe(false)
})

it('calls back in the caller’s scope, however busy the pool is', async () => {
  const ask = (id) =>
    runInScope(() => new Promise((resolve) => pool.query('select 1', () => resolve(tryGetScope().id))), { id })
  expect(await Promise.all(['a', 'b', 'c'].map(ask))).toEqual(['a', 'b', 'c'])
})

it('never cancels a COMMIT', async () => {
  await query(
    url,
    `create or replace function slow() returns trigger language plpgsql as 'begin perform pg_sleep(0.4); return null; end';
     create constraint trigger slow after insert on notes deferrable initially deferred for each row execute function slow()`,
  )
  const client = await runInScope(
    async () => {
      const own = await pool.connect()
      await Promise.all([own.query('begin'), add(own, 'a'), own.query('commit')])
      return own
    },
    { timeoutMs: 200 },
  )
  client.release()
  expect(await committed()).toEqual(['a'])
})

it('cancels nothing for a disconnect, nor for the deadline of a scope that has ended', async () => {
  const [arrived, done] = [gate(), gate()]
  const slowly = (text) => pool.query(`insert into notes select '${text}' from pg_sleep(0.2)`)
  const { open } = await start(targets[0], {
    async handler() {
      arrived.open()
      await Promise.all([slowly('disconnected'), aborted(tryGetScope().signal)])
      done.open()
      return 'too late'
    },
  })
  const client = await open(head())
  await arrived.then(client.disconnect)
  await done.then(allEnded)
  const [unawaited] = runInScope(() => [slowly('ended')], { timeoutMs: 50 })
  await unawaited
  expect(await committed()).toEqual(['disconnected', 'ended'])
})

it('closes a connection that has gone silent under a read that it cancels', async () => {
  const proxy = await startProxy(url)
  const silent = createPool(proxy.url, { max: 1 })
  createTransactional(silent, pgDriver, { intercept: true, cancelStatements: true })
  await silent.query('select 1')
  proxy.arm(0, 'silence')
  await expect(runInScope(() => silent.query('table notes'), { timeoutMs: 50 })).rejects.toHaveProperty(
    'name',
    'TimeoutError',
  )
  await add(silent, 'b')
  expect(await committed()).toEqual(['b'])
})

it('shows what a stuck request is waiting for', async () => {
  const [sleeping, waiting] = [gate(), gate()]
  const jobs = [sleeping, waiting].map((opened) =>
    runInScope((scope) => {
      opened.open(scope)
      return pool.query("select pg_sleep(0.3), 'secret'")
    }),
  )
  await expect
    .poll(async () => (await sleeping).summary().pending)
    .toMatchObject([{ kind: 'db', name: 'select pg_sleep(?), ?' }])
  expect((await waiting).summary().pending).toMatchObject([{ kind: 'db.pool' }])
  await Promise.all(jobs)
})

it.for([
  ['a driver of the user’s own', () => createTransactional(pool, () => {}), 'pass that pool with pgDriver'],
  [
    'sequelizeDriver without it',
    () => createTransactional(new Sequelize(url, { dialectModule: pg }), sequelizeDriver, { intercept: false }),
    'intercept: false',
  ],
  ['a value that is no boolean', () => createTransactional(pool, pgDriver, { intercept: 'yes' }), 'true or false'],
])('refuses %s', ([, create, words]) => {
  expect(create).toThrow(failure('ERR_INVALID_OPTION', words))
})
