// These take as long as the warnings do.
import { setTimeout as sleep } from 'node:timers/promises'
import { runInScope, runOutsideScope } from '@request-scope/core'
import {
  createTransactional,
  drizzleDriver,
  pgDriver,
  sequelizeDriver,
  typeormDriver,
} from '@request-scope/transaction'
import { expect, it, onTestFinished } from 'vitest'
import { createDatabase, createPool } from '../support/postgres.js'
import { collectGarbage, watchWarnings } from '../support/waiting.js'
import { streamRows } from '../transaction/sandbox/streams.js'
import { drizzle, pg, Sequelize, typeorm } from '../transaction/versions.js'

it('warns of a leak and of a pool that deadlocks, and of nothing that is meant', async () => {
  const warnings = watchWarnings()
  const url = await createDatabase()
  const [leaky, stuck, busy] = [5, 2, 1].map((max) => createPool(url, { max }))
  const [db] = [leaky, stuck, busy].map((pool) => createTransactional(pool, pgDriver, { cancelStatements: true }))

  let value
  function leak(scope) {
    scope.set('user', {})
    value = new WeakRef(scope.get('user'))
    return leaky.connect()
  }
  const leaked = await runInScope(leak, { id: 'leak-1', name: 'forgetful' })
  const kept = await runInScope(() => runOutsideScope(() => leaky.connect()), { name: 'listener' })
  const longJob = runInScope(() => leaky.connect().then((client) => sleep(11_000).then(client.release)))
  const [unawaited] = await runInScope(async () => [leaky.query('select pg_sleep(11)')], { name: 'unawaited' })
  const queued = runInScope(() => Promise.all([busy.query('select pg_sleep(6)'), busy.query('select 1')]))

  const other = createTransactional(createPool(url, { max: 1 }), pgDriver)
  const fanOut = runInScope(() => Promise.all(Array.from({ length: 35 }, () => other.transaction(() => sleep(200)))))

  async function takeTwo() {
    const first = await stuck.connect()
    await sleep(500)
    await stuck.query("select 'secret'").finally(first.release)
  }
  const deadlocked = ['a', 'b'].map((id) => runInScope(takeTwo, { id, name: 'greedy', timeoutMs: 8000 }))
  await Promise.allSettled([...deadlocked, longJob, unawaited, queued, fanOut])
  await expect.poll(() => warnings.length, { timeout: 10_000 }).toBeGreaterThan(1)

  expect(warnings).toMatchObject([
    {
      code: 'WARN_POOL_DEADLOCK',
      message: expect.stringMatching(/holders: 'greedy' \([ab]\) for \d+ ms, idle; 'greedy'/),
    },
    { code: 'WARN_CONNECTION_LEAK', message: expect.stringContaining("'forgetful' (leak-1)") },
  ])
  expect(db.connections()).toEqual([
    { requestId: 'leak-1', name: 'forgetful', heldMs: expect.any(Number), inTransaction: false },
    { heldMs: expect.any(Number), inTransaction: false },
  ])
  await collectGarbage()
  expect(value.deref()).toBeUndefined()
  for (const client of [leaked, kept]) client.release()
})

it('counts a stream that nobody reads as idle, and not one that moves', async () => {
  const warnings = watchWarnings()
  const url = await createDatabase()
  async function openStream(name, use) {
    const pool = createPool(url, { max: 1 })
    createTransactional(pool, pgDriver, { intercept: true })
    async function work() {
      const client = await pool.connect()
      const rows = streamRows(client, 'select generate_series(1, 1000)')
      await rows.next()
      await use?.(pool)
      return { rows, close: () => rows.return().then(() => client.release()) }
    }
    return runInScope(work, { name, timeoutMs: 60_000 })
  }
  const streams = await Promise.all([
    openStream('abandoned'),
    openStream('slow'),
    openStream('a query for each row', (pool) => Promise.race([pool.query('select 1'), sleep(6500)])),
  ])
  await streams[2].close()
  const reading = setInterval(() => streams[1].rows.next(), 500)
  await sleep(6000).finally(() => clearInterval(reading))
  await Promise.all([streams[0].close(), streams[1].close()])
  expect(warnings).toMatchObject([
    { code: 'WARN_POOL_DEADLOCK', message: expect.stringMatching(/'a query for each row'.*with an open stream/) },
    { code: 'WARN_CONNECTION_LEAK', message: expect.stringContaining("'abandoned'") },
  ])
})

it("sees no deadlock when a scope holds the primary's connection, and waits for a replica's", async () => {
  const warnings = watchWarnings()
  const url = await createDatabase()
  const { hostname: host, port, username, password, pathname } = new URL(url)
  const server = { host, port, username, password, database: pathname.slice(1) }
  const replication = { write: server, read: [server] }
  const sequelize = new Sequelize({
    dialect: 'postgres',
    dialectModule: pg,
    logging: false,
    pool: { max: 1 },
    replication,
  })
  const source = new typeorm.DataSource({
    type: 'postgres',
    poolSize: 1,
    replication: { master: { url }, slaves: [{ url }] },
  })
  const [primary, replica] = [1, 1].map((max) => drizzle.onPg(createPool(url, { max })))
  await source.initialize()
  onTestFinished(() => Promise.all([sequelize.close(), source.destroy()]))
  function readWithTypeorm(sql) {
    const runner = source.createQueryRunner('slave')
    return runner.query(sql).finally(() => runner.release())
  }
  const cases = [
    [sequelize, sequelizeDriver, (sql) => sequelize.query(sql, { type: 'SELECT' })],
    [source.manager, typeormDriver, readWithTypeorm],
    [drizzle.pgCore.withReplicas(primary, [replica]), drizzleDriver, async (sql) => replica.execute(sql)],
  ]
  async function waitForReplica([client, driver, read]) {
    const db = createTransactional(client, driver, { intercept: true })
    const slow = read('select pg_sleep(6)')
    const start = performance.now()
    await db.transaction(() => db.transaction(() => read('select 1'), { propagation: 'none' }))
    const waitedMs = performance.now() - start
    await slow
    return waitedMs > 5500
  }
  expect([await Promise.all(cases.map(waitForReplica)), warnings]).toEqual([[true, true, true], []])
})
