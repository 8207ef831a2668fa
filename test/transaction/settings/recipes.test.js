// Runs the code of docs/multi-tenancy.md.
import * as core from '@request-scope/core'
import { requestScope } from '@request-scope/express'
import { createTransactional, pgDriver, typeormDriver } from '@request-scope/transaction'
import express from 'express'
import pg from 'pg'
import PgBoss from 'pg-boss'
import { transform } from 'sucrase'
import request from 'supertest'
import { DataSource } from 'typeorm'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { createDatabase, createPool, query } from '../../support/postgres.js'
import { readSamples } from '../../support/samples.js'
import { failure, gate } from '../../support/waiting.js'

const PAGE = 'docs/multi-tenancy.md'
const AsyncFunction = (async () => {}).constructor
const { createKey, getScope, memoize, runInScope } = core
const tenant = createKey('tenant', { portable: true })

/** Runs the sample that has `text` in it, and resolves with the expression `result`. */
function evaluate(text, result, given) {
  const { code } = readSamples(PAGE).find((sample) => sample.code.includes(text))
  const body = transform(code.replace(/^import .*\n/gm, ''), { transforms: ['typescript'] }).code
  const names = { ...core, createTransactional, pg, pgDriver, tenant, ...given }
  return new AsyncFunction(...Object.keys(names), `${body}; return ${result}`)(...Object.values(names))
}

function as(name, fn, id) {
  const run = (scope) => {
    scope.set(tenant, name)
    return fn()
  }
  return runInScope(run, { id })
}
const items = async (client) => (await client.query('select item from orders')).rows.map(({ item }) => item)
const asAppUser = (url) => url.replace('postgres:password', 'app_user:change%20me')

async function setUp(url = asAppUser(urls.primary)) {
  const pool = createPool(url)
  return { pool, db: await evaluate('application_name', 'db', { pool }) }
}

let urls
beforeAll(async () => {
  urls = { primary: await createDatabase(), replica: await createDatabase() }
  const [{ code: policy }] = readSamples(PAGE, 'sql')
  for (const [name, url] of Object.entries(urls)) {
    await query(url, 'create table orders (tenant text, item text); create table users (id text, token text)')
    await query(url, `insert into orders values ('ada', 'ada on ${name}'), ('bob', 'bob on ${name}')`)
    await query(url, "insert into users values ('ada', 'of ada'), ('bob', 'of bob'), ('cy', 'of cy')")
    // A role belongs to the whole server.
    await query(url, name === 'primary' ? policy : policy.replace(/create role .*/, ''))
  }
})

it('keeps a tenant to its rows, and shows none to a statement without settings', async () => {
  const { pool, db } = await setUp()
  expect(await as('ada', () => items(pool))).toEqual(['ada on primary'])
  await expect(as('ada', () => pool.query("insert into orders values ('bob')"))).rejects.toThrow('row-level security')
  await expect(runInScope(() => items(pool))).rejects.toThrow('tenant')
  await expect(items(pool)).rejects.toEqual(failure('ERR_NO_SETTINGS'))
  expect(await db.withoutSettings(() => items(pool))).toEqual([])
})

it("keeps a tenant to its rows with the owner's URL too", async () => {
  const { pool } = await setUp(urls.primary)
  expect(await as('ada', () => items(pool))).toEqual(['ada on primary'])
})

it("shows the request's id in pg_stat_activity", async () => {
  const { pool, db } = await setUp()
  const find = () => query(urls.primary, "select state from pg_stat_activity where application_name = 'request-1'")
  expect(await as('ada', () => db.transaction(() => items(pool).then(find)), 'request-1')).toEqual([
    { state: 'idle in transaction' },
  ])
  expect(await find()).toEqual([])
})

it('checks its health and signs in without a tenant', async () => {
  const app = express().use(requestScope())
  await evaluate('/health', 'app', { app, ...(await setUp()) })
  const orders = (token) => request(app).get('/orders').set('authorization', token)
  await request(app).get('/health').expect(200)
  await orders('of ada').expect(200, [{ item: 'ada on primary' }])
  await orders('of bob').expect(200, [{ item: 'bob on primary' }])
  await orders('wrong').expect(401)
})

it('migrates as the owner', async () => {
  class AddRefunds1700000000000 {
    up = (runner) => runner.query('create table refunds ()')
  }
  const dataSource = new DataSource({ type: 'postgres', url: urls.primary, migrations: [AddRefunds1700000000000] })
  await dataSource.initialize()
  onTestFinished(() => dataSource.destroy())
  const settings = (scope) => ({ role: 'app_user', 'app.tenant': scope.require(tenant) })
  const db = createTransactional(dataSource.manager, typeormDriver, { intercept: true, settings })
  await evaluate('runMigrations', 'db', { db, dataSource })
  const owners = await query(urls.primary, "select tableowner from pg_tables where tablename = 'refunds'")
  expect(owners).toEqual([{ tableowner: 'postgres' }])
})

it('runs a job of pg-boss as the tenant that queued it', async () => {
  const { pool } = await setUp()
  const [seen, bothRan] = [{}, gate()]
  async function sendReceipt(scope) {
    seen[scope.id] = await items(pool)
    if (Object.keys(seen).length === 2) bothRan.open()
  }
  const process = { env: { QUEUE_URL: urls.primary } }
  const [boss, queueReceipt] = await evaluate('PgBoss', '[boss, queueReceipt]', { PgBoss, process, sendReceipt })
  onTestFinished(() => boss.stop())
  await Promise.all([as('ada', queueReceipt, 'request-1'), as('bob', queueReceipt, 'request-2')])
  await bothRan
  expect(seen).toEqual({ 'request-1': ['ada on primary'], 'request-2': ['bob on primary'] })
})

it('loops over the tenants', async () => {
  const lines = []
  const console = { log: (...words) => lines.push(words.join(' ')) }
  await evaluate('count(*)', 'rows', { console, ...(await setUp()) })
  expect(lines).toEqual(['ada 1', 'bob 1', 'cy 0'])
})

it('memoizes a query for each tenant, wherever the tenant changes', async () => {
  const { pool } = await setUp()
  const listOrders = memoize(() => items(pool))
  function readAs(name) {
    getScope().set(tenant, name)
    return listOrders()
  }
  await runInScope(async (scope) => {
    expect(await readAs('ada')).toBe(await listOrders())
    expect(await readAs('bob')).toEqual(['bob on primary'])
    expect(await scope.branch('other', () => readAs('ada'))).toEqual(['ada on primary'])
    scope.delete(tenant)
    await expect(listOrders()).rejects.toThrow('tenant')
  })
})

it('has a schema for each tenant', async () => {
  const pool = createPool(urls.primary, { max: 1 })
  await pool.query(`create schema tenant_ada; create table tenant_ada.orders as select 'in its schema' as item`)
  await evaluate('search_path', 'db', { pool })
  expect(await as('ada', () => items(pool))).toEqual(['in its schema'])
  for (const name of ['bob', 'bob, public', 'bob", "public'])
    await expect(as(name, () => items(pool))).rejects.toHaveProperty('code', '42P01')
  await expect(as('a'.repeat(60), () => items(pool))).rejects.toEqual(failure('ERR_INVALID_ARGUMENT'))
})

it("needs the tenant in a statement's name, if each schema has its own types", async () => {
  const pool = createPool(urls.primary, { max: 1 })
  for (const name of ['cy', 'di']) {
    await pool.query(`create schema tenant_${name}; create type tenant_${name}.size as enum ('large');
      create table tenant_${name}.orders as select '${name}' as item, 'large'::tenant_${name}.size as size`)
  }
  await evaluate('search_path', 'db', { pool })
  const read = (name) => () => pool.query({ name, text: 'select item from orders where size = $1', values: ['large'] })
  expect((await as('cy', read('shared'))).rows).toEqual([{ item: 'cy' }])
  await expect(as('di', read('shared'))).rejects.toThrow('operator does not exist')
  expect((await as('di', read('of di'))).rows).toEqual([{ item: 'di' }])
})

it('has a pool for each tenant', async () => {
  const process = { env: { TENANT_URLS: JSON.stringify({ ada: urls.primary, bob: urls.replica }) } }
  const [tenantDb, databases] = await evaluate('TENANT_URLS', '[tenantDb, databases]', { process })
  onTestFinished(() => Promise.all([...databases.values()].map((db) => db.current.end())))
  const read = () => tenantDb().transaction(() => items(tenantDb().client))
  const [ada, bob] = await Promise.all([as('ada', read), as('bob', read)])
  expect(ada).toContain('ada on primary')
  expect(bob).toContain('bob on replica')
  expect(() => as('constructor', read)).toThrow('no database')
})

it('reads from the replica until the request has begun a transaction or written', async () => {
  const pool = createPool(asAppUser(urls.primary))
  const app = express().use(requestScope())
  const process = { env: { REPLICA_URL: asAppUser(urls.replica) } }
  const { db, reader, writer, replica } = await evaluate('REPLICA_URL', '{ db, reader, writer, replica }', {
    app,
    pool,
    process,
  })
  onTestFinished(() => replica.end())
  const UPDATE = 'update orders set item = item'
  const steps = {
    nothing: () => {},
    transaction: () => db.transaction(() => pool.query(UPDATE)),
    write: () => writer().query(UPDATE),
    exempt: () => db.withoutSettings(() => writer().query(UPDATE)),
  }
  app.get('/:step', async (req, res) => {
    getScope().set(tenant, 'ada')
    const before = await items(reader())
    await steps[req.params.step]()
    res.json([...before, ...(await items(reader()))])
  })
  for (const step of ['transaction', 'write', 'exempt'])
    await request(app).get(`/${step}`).expect(200, ['ada on replica', 'ada on primary'])
  await request(app).get('/nothing').expect(200, ['ada on replica', 'ada on replica'])
  expect(await as('bob', () => items(reader()))).toEqual(['bob on primary'])
})
