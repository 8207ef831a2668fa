// What happens around the end of a transaction that does not go well.
import { getScope, purge, runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import { beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { createDatabase, createNotesTable, createPool, query } from '../../support/postgres.js'
import { head, start } from '../../support/sockets.js'
import { targets } from '../../support/targets.js'
import { aborted, allEnded, gate, watchWarnings } from '../../support/waiting.js'

const ignore = () => {}
const timedOut = expect.objectContaining({ name: 'TimeoutError' })
let url
let pool
let db
let committed
const add = (text) => pool.query('insert into notes values ($1)', [text])

beforeAll(async () => {
  url = await createDatabase()
  await query(url, 'create table deferred (n int unique deferrable initially deferred)')
})
beforeEach(async () => {
  committed = await createNotesTable(url)
  pool = createPool(url, { max: 2 })
  db = createTransactional(pool, pgDriver, { intercept: true, retries: 2 })
})

it.for(['40001', '40P01', '1213', 'P2034'])('does not retry the app’s own error with the code %s', async (code) => {
  const work = vi.fn(() => Promise.reject(Object.assign(new Error('out of stock'), { code })))
  await expect(db.transaction(work)).rejects.toThrow('out of stock')
  expect(work).toHaveBeenCalledOnce()
})

it('retries a conflict that the app has wrapped in an error of its own', async () => {
  const conflict = () => pool.query("do $$ begin raise exception using errcode = '40001'; end $$")
  const work = vi.fn(() => conflict().catch((cause) => Promise.reject(new Error('no order', { cause }))))
  await expect(db.transaction(work)).rejects.toThrow('no order')
  expect(work).toHaveBeenCalledTimes(3)
})

it('lets afterRollback open a transaction after the deadline, with the caller’s values', async () => {
  const stuck = gate()
  function work() {
    getScope().set('user', 'ada')
    db.afterRollback(() => db.transaction(() => add(`audit of ${getScope().get('user')}`)))
    return stuck
  }
  await expect(runInScope(() => db.transaction(work), { timeoutMs: 300 })).rejects.toEqual(timedOut)
  stuck.open()
  expect(await committed()).toEqual(['audit of ada'])
})

it('rejects each of 20,000 savepoints that are waiting when it is stopped', async () => {
  const [stuck, started] = [gate(), gate()]
  let calls
  function work() {
    const nest = () => db.transaction(() => started.open() ?? stuck, { propagation: 'nested' })
    calls = Promise.allSettled(Array.from({ length: 20_000 }, nest))
    return calls
  }
  const job = runInScope(() => db.transaction(work))
  await started.then(() => purge(0))
  await expect(job).rejects.toHaveProperty('name', 'AbortError')
  stuck.open()
  expect(new Set((await calls).map(({ reason }) => reason.name))).toEqual(new Set(['AbortError']))
})

describe.for(targets)('on $name', (target) => {
  it.for(['join', 'nested'])(
    'reports a request that hangs in a transaction after graceMs, with %s',
    async (propagation) => {
      const [stuck, ended] = [gate(), gate()]
      const { ask } = await start(target, {
        options: { timeoutMs: 200, graceMs: 50, onEnd: ended.open },
        handler: () => db.transaction(() => db.transaction(() => stuck, { propagation })).catch(({ name }) => name),
      })
      expect((await ask('/')).text).toBe('TimeoutError')
      expect(await ended).toMatchObject({ outcome: 'timed-out' })
      await allEnded()
      stuck.open()
    },
  )

  it.for([
    ['a success inside it', 201, true, 1],
    ['an error inside it', 409, true, 0],
    ['a success beside it', 202, false, 0],
  ])('warns only of a success inside a transaction that does not commit: %s', async ([, status, isInside, count]) => {
    const warnings = watchWarnings()
    const { ask } = await start(target, {
      async handler({ takeOver, res }) {
        takeOver()
        const respond = () => res.writeHead(status).end()
        const work = () => pool.query('insert into deferred values (1), (1)').then(isInside ? respond : ignore)
        const transaction = db.transaction(work).catch(ignore)
        if (!isInside) respond()
        await transaction
      },
    })
    expect((await ask('/')).status).toBe(status)
    await allEnded()
    expect(warnings.map(({ code }) => code)).toEqual(Array(count).fill('WARN_RESPONSE_BEFORE_COMMIT'))
  })
})

it('makes no further attempt after a client disconnect, with cancelOnDisconnect', async () => {
  const [between, ended] = [gate(), gate()]
  const work = vi.fn(() => {
    const { signal } = getScope()
    db.afterRollback(() => between.open() ?? aborted(signal))
    return pool.query("do $$ begin raise exception using errcode = '40001'; end $$")
  })
  const { open } = await start(targets[0], {
    options: { cancelOnDisconnect: true },
    handler: () => db.transaction(work).catch(ended.open).then(String),
  })
  const client = await open(head())
  await between.then(client.disconnect)
  expect(await ended).toHaveProperty('name', 'AbortError')
  expect(work).toHaveBeenCalledOnce()
})

it('counts a COMMIT that fails as a failed call', async () => {
  const work = () => pool.query('insert into deferred values (1), (1)')
  const { calls } = await runInScope((scope) => db.transaction(work).catch(() => scope.summary()))
  expect(calls.db).toMatchObject({ count: 1, failed: 1 })
})
