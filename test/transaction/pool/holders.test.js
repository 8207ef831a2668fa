// Corner cases of `db.connections()`.
import { runInScope } from '@request-scope/core'
import { createTransactional, pgDriver, sequelizeDriver } from '@request-scope/transaction'
import pg from 'pg'
import pg811 from 'pg811'
import { Sequelize } from 'sequelize'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { createDatabase, createPool, query } from '../../support/postgres.js'

let url
beforeAll(async () => {
  url = await createDatabase()
})

it.for([
  ['newest', ['begin', 'commit and chain'], true],
  ['newest', ['begin; select 1/0'], true],
  ['newest', ['begin; select 1/0; commit'], true],
  ['newest', ['begin; no such statement'], false],
  ['oldest', ['begin', 'commit and chain'], true],
  ['oldest', ['begin', 'rollback and chain;'], true],
  ['oldest', ['begin', 'commit and chain -- next batch'], true],
  ['oldest', ['begin', 'commit; begin'], true],
  ['oldest', ['begin; select 1; commit'], false],
  ['oldest', ['begin', 'commit and no chain'], false],
  ['oldest', ['begin', 'commit -- and chain'], false],
])('on the %s pg, tells whether %j leaves a transaction open', async ([version, texts, inTransaction]) => {
  const pool = new (version === 'oldest' ? pg811 : pg).Pool({ connectionString: url })
  const db = createTransactional(pool, pgDriver, { intercept: true })
  const client = await pool.connect()
  onTestFinished(() => client.release(true) ?? pool.end())
  for (const text of texts) await client.query(text).catch(() => {})
  const { rows } = await pool.query('select state from pg_stat_activity where pid = $1', [client.processID])
  expect(rows[0].state.startsWith('idle in transaction')).toBe(inTransaction)
  expect(db.connections()).toMatchObject([{ inTransaction }])
})

it('forgets a checkout that was never released in a sandbox, when that is rolled back', async () => {
  const pool = createPool(url)
  const db = createTransactional(pool, pgDriver, { intercept: true })
  const sandbox = await db.sandbox()
  await runInScope(() => pool.connect(), { id: 'forgetful' })
  expect(db.connections().map(({ requestId }) => requestId)).toEqual([undefined, 'forgetful'])
  await sandbox.rollback()
  expect(db.connections()).toEqual([])
})

it('forgets a connection that has died, and that Sequelize has dropped', async () => {
  const sequelize = new Sequelize(url, { dialectModule: pg, logging: false })
  onTestFinished(() => sequelize.close())
  const db = createTransactional(sequelize, sequelizeDriver, { intercept: true })
  const { connection } = await sequelize.transaction()
  expect(db.connections()).toHaveLength(1)
  await query(url, `select pg_terminate_backend(${connection.processID})`)
  await expect.poll(() => [sequelize.connectionManager.pool.using, db.connections()]).toEqual([0, []])
})
