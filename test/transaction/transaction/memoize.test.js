// `memoize` does not cross the boundary of a transaction.
import { getScope, memoize, runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, expect, it } from 'vitest'
import { createDatabase, createPool, query } from '../../support/postgres.js'
import { gate } from '../../support/waiting.js'

const mistake = new Error('a mistake')
let url
beforeAll(async () => {
  url = await createDatabase()
})

async function setUp(options) {
  await query(url, 'drop table if exists account; create table account as select 100 as balance')
  const pool = createPool(url)
  const db = createTransactional(pool, pgDriver, { intercept: true, ...options })
  const balance = memoize(async () => (await pool.query('select balance from account')).rows[0].balance)
  const write = (value) => pool.query('update account set balance = $1', [value])
  return { db, balance, write, committed: async () => (await query(url, 'select balance from account'))[0].balance }
}

it('loses no update when a guard has read the balance before a serializable transaction', async () => {
  const { db, balance, write, committed } = await setUp({ retries: 20 })
  const guards = Array.from({ length: 5 }, gate)
  async function withdraw(guard) {
    guard.open(await balance())
    await Promise.all(guards)
    await db.transaction(async () => write((await balance()) - 10), { isolationLevel: 'serializable' })
  }
  await Promise.all(guards.map((guard) => runInScope(() => withdraw(guard))))
  expect([await Promise.all(guards), await committed()]).toEqual([Array(5).fill(100), 50])
})

it('starts each attempt with nothing cached, and reads once in each', async () => {
  const { db, balance, write, committed } = await setUp({ retries: 1 })
  const seen = []
  async function work() {
    seen.push(await balance())
    if (seen.length === 1) await query(url, 'update account set balance = 70')
    expect(getScope().branch('part', () => ({ read: balance() })).read).toBe(balance())
    await write((await balance()) - 10)
  }
  await runInScope(() => db.transaction(work, { isolationLevel: 'serializable' }))
  expect([seen, await committed()]).toEqual([[100, 70], 60])
})

it('shares a result with a call that joins the transaction', async () => {
  const { db, balance } = await setUp()
  await runInScope(async (scope) => {
    await db.transaction(() => balance().then(() => db.transaction(balance, { propagation: 'join' })))
    expect(scope.summary().calls.db.count).toBe(1)
  })
})

it.for(['new', 'none'])('shows no uncommitted result to %s work, and takes none from it', async (propagation) => {
  const { db, balance, write } = await setUp()
  async function work() {
    await write(1)
    const outside = () => db.transaction(balance, { propagation })
    return [await outside(), await balance(), await outside()]
  }
  expect(await runInScope(() => db.transaction(work))).toEqual([100, 1, 100])
})

it('keeps nothing that a rolled-back transaction or savepoint has read, also for its callback', async () => {
  const { db, balance, write } = await setUp()
  const seen = []
  async function fail(value) {
    await write(value)
    seen.push(await balance())
    throw mistake
  }
  await runInScope(async () => {
    const failing = db.transaction(async () => {
      db.afterRollback(async () => seen.push(await balance()))
      await expect(db.transaction(() => fail(1), { propagation: 'nested' })).rejects.toBe(mistake)
      seen.push(await balance())
      await db.transaction(() => fail(2), { propagation: 'nested' })
    })
    await expect(failing).rejects.toBe(mistake)
    seen.push(await balance())
  })
  expect(seen).toEqual([1, 100, 2, 100, 100])
})

it('reads afresh in afterCommit, and leaves the request its own result until clear()', async () => {
  const { db, balance, write } = await setUp()
  const seen = []
  await runInScope(async () => {
    seen.push(await balance())
    await db.transaction(async () => {
      await balance()
      await write(1)
      db.afterCommit(async () => seen.push(await balance()))
    })
    seen.push(await balance())
    await db.transaction(() => write(2).then(balance.clear))
    seen.push(await balance())
  })
  expect(seen).toEqual([100, 1, 100, 2])
})

it('reads in the transaction from a branch that it opens on the request’s scope', async () => {
  const { db, balance, write } = await setUp()
  await runInScope(async (request) => {
    await balance()
    const inside = await db.transaction(() => write(1).then(() => request.branch('part', () => balance())))
    expect([inside, await balance()]).toEqual([1, 100])
  })
})
