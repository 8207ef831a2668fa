// Deadlines that pass during a hook of the pool, behind a slow proxy, or in a statement that only looks like a lone read.
import { setTimeout as sleep } from 'node:timers/promises'
import { createKey, getScope, runInScope } from '@request-scope/core'
import { createTransactional, knexDriver, sequelizeDriver } from '@request-scope/transaction'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { createDatabase } from '../support/postgres.js'
import { startCancelProxy } from '../support/proxy.js'
import { gate, watchWarnings } from '../support/waiting.js'
import { mariadb, postgres } from '../transaction/databases.js'
import { openJudge, openPool } from '../transaction/pool/plain-pools.js'
import { readers } from '../transaction/pool/stream-readers.js'
import { knex, mysql, pg, Sequelize } from '../transaction/versions.js'

const tenant = createKey('tenant')
const timedOut = expect.objectContaining({ name: 'TimeoutError' })
const withTenant = (fn, options) =>
  runInScope((scope) => {
    scope.set(tenant, 'north')
    return fn()
  }, options)
const readTenant = () => void getScope().require(tenant)

const urls = {}
beforeAll(async () => {
  const server = await startMariadb()
  Object.assign(urls, { postgres: await createDatabase(), mariadb: server.url })
  return server.stop
})

describe.for([postgres, mariadb])('on $name', (database) => {
  const isPostgres = database === postgres

  async function prepare(through = urls[database.name]) {
    const judged = await openJudge(database, urls[database.name])
    const app = openPool(database, through, { ours: { cancelStatements: true } })
    await app.query(app.pool, 'select 1')
    /** Sends the texts on one checkout, and tells which of them have resolved. */
    async function inTurn(...texts) {
      const connection = await app.connect()
      const ends = []
      for (const text of texts)
        ends.push((await Promise.allSettled([app.query(connection, text)]))[0].status === 'fulfilled')
      connection.release()
      return ends
    }
    return { ...app, ...judged, inTurn }
  }

  function openSequelize(url) {
    const options = { dialectModule: isPostgres ? pg : mysql, databaseVersion: '15.0.0', logging: false }
    const sequelize = new Sequelize(url, { ...options, pool: { max: 1, acquire: 2000 } })
    onTestFinished(() => Promise.race([sequelize.close(), sleep(1000)]))
    const db = createTransactional(sequelize, sequelizeDriver, { intercept: true })
    return { sequelize, db, ask: () => sequelize.query('select 1') }
  }

  function openKnex(url, hook) {
    const afterCreate = (connection, done) => done(hook(), connection)
    const root = knex({
      client: isPostgres ? 'pg' : 'mysql2',
      connection: url,
      pool: { min: 0, max: 1, afterCreate },
      log: { warn() {} },
    })
    onTestFinished(() => root.destroy())
    return { db: createTransactional(root, knexDriver, { intercept: true }), ask: async () => root.raw('select 1') }
  }

  it('lets a late cancel request hit no later write of the same checkout', async () => {
    watchWarnings()
    const proxy = await startCancelProxy(urls[database.name], { cancelDelayMs: 1400 })
    const { inTurn, slowRead, insert, slowInsert, committed } = await prepare(proxy.url)
    const job = () => inTurn(slowRead(300), 'begin', insert('a'), slowInsert('b', 1000), 'commit')
    const hasCommitted = (await runInScope(job, { timeoutMs: 150 })).at(-1)
    expect(await committed()).toEqual(hasCommitted ? ['a', 'b'] : [])
  })

  it.runIf(!isPostgres).for([
    [['set autocommit = 0'], 'set autocommit = 1'],
    [['set autocommit = 0', 'lock tables notes write'], 'unlock tables'],
  ])('runs a read to its end in the transaction of %j', async ([before, after]) => {
    const { inTurn, insert, slowRead, committed } = await prepare()
    const job = () => inTurn(...before, insert('a'), slowRead(300), insert('b'), after)
    expect(await runInScope(job, { timeoutMs: 150 })).not.toContain(false)
    expect(await committed()).toEqual(['a', 'b'])
  })

  it('takes a function in the app’s schema for a write, though a built-in has its name', async () => {
    const { judge, pool, query, slowRead, committed } = await prepare()
    const name = isPostgres ? 'public.format' : 'notes.`format`'
    await judge.query(`create function ${name}(t text) returns int return add_note(t)`)
    await runInScope(() => query(pool, `select ${name}('a') from (${slowRead(250)}) slow`), { timeoutMs: 100 })
    expect(await committed()).toEqual(['a'])
  })

  it.for(['Knex', 'Sequelize'])(
    'fails no other waiter by the set-up hook of one that gave up, with %s',
    async (name) => {
      const proxy = await startCancelProxy(urls[database.name], { connectDelayMs: 250 })
      const { db, ask, sequelize } = name === 'Knex' ? openKnex(proxy.url, readTenant) : openSequelize(proxy.url)
      sequelize?.addHook('afterConnect', readTenant)
      const impatient = withTenant(() => db.transaction(ask), { timeoutMs: 100 }).catch((error) => error)
      await sleep(20)
      await withTenant(ask)
      expect(await impatient).toEqual(timedOut)
    },
  )

  it.for(['beforePoolAcquire', 'afterPoolAcquire'])(
    'keeps Sequelize’s pool whole when it passes in %s',
    async (hook) => {
      const { db, ask, sequelize } = openSequelize(urls[database.name])
      await ask()
      sequelize.addHook(hook, () => sleep(200)).addHook('afterPoolAcquire', readTenant)
      await expect(withTenant(() => db.transaction(ask), { timeoutMs: 50 })).rejects.toEqual(timedOut)
      await withTenant(ask)
      expect(sequelize.connectionManager.pool.using).toBe(0)
    },
  )

  it.runIf(isPostgres)('names the deadline of a branch to the cursor that was open in its savepoint', async () => {
    const { db, read } = readers.postgres['pg-cursor'](urls.postgres)
    const resume = gate()
    let reading
    function work() {
      reading = read('select generate_series(1, 1000)', () => resume)
      return reading
    }
    const nested = () => db.transaction(work, { propagation: 'nested' })
    await expect(db.transaction(() => getScope().branch('export', nested, { timeoutMs: 200 }))).rejects.toThrow()
    resume.open()
    await expect(reading).rejects.toThrow(/deadline|timeout/)
  })
})
