// Runs the code of docs/multi-tenancy.md.
import { createKey, createResource, getScope, memoize, runInScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import pg from 'pg'
import { transform } from 'sucrase'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { createDatabase, createPool, query } from '../../support/postgres.js'
import { readSamples } from '../../support/samples.js'

const PAGE = 'docs/multi-tenancy.md'
const tenant = createKey('tenant')

/** Runs the sample that has `text` in it, and returns the expression `result`. */
function evaluate(text, result, given) {
  const { code } = readSamples(PAGE).find((sample) => sample.code.includes(text))
  const body = transform(code.replace(/^import .*\n/gm, ''), { transforms: ['typescript'] }).code
  const names = { createResource, createTransactional, getScope, pg, pgDriver, tenant, ...given }
  return new Function(...Object.keys(names), `${body}; return ${result}`)(...Object.values(names))
}

function as(name, fn, id) {
  const run = (scope) => {
    scope.set(tenant, name)
    return fn()
  }
  return runInScope(run, { id })
}
const items = async (client) => (await client.query('select item from orders')).rows.map(({ item }) => item)

let urls
beforeAll(async () => {
  urls = { primary: await createDatabase(), replica: await createDatabase() }
  const [{ code: policy }] = readSamples(PAGE, 'sql')
  for (const [name, url] of Object.entries(urls)) {
    await query(url, 'create table orders (tenant text, item text); create table users (id text, token text)')
    await query(url, `insert into orders values ('ada', 'ada on ${name}'), ('bob', 'bob on ${name}')`)
    // A role belongs to the whole server.
    await query(url, name === 'primary' ? policy : policy.replace('create role app_user;', ''))
  }
})

it('keeps a tenant to its rows, though the pool logs in as their owner', async () => {
  const pool = createPool(urls.primary)
  evaluate('application_name', 'db', { pool })
  expect(await as('ada', () => items(pool))).toEqual(['ada on primary'])
  await expect(as('ada', () => pool.query("insert into orders values ('bob')"))).rejects.toThrow('row-level security')
  await expect(runInScope(() => items(pool))).rejects.toThrow('tenant')
  expect(await items(pool)).toHaveLength(2)
})

it("shows the request's id in pg_stat_activity", async () => {
  const pool = createPool(urls.primary)
  const db = evaluate('application_name', 'db', { pool })
  const find = () => query(urls.primary, "select state from pg_stat_activity where application_name = 'request-1'")
  const during = await as('ada', () => db.transaction(() => items(pool).then(find)), 'request-1')
  expect([during, await find()]).toEqual([[{ state: 'idle in transaction' }], []])
})

it('memoizes a query for each tenant, wherever the tenant changes', async () => {
  const pool = createPool(urls.primary)
  evaluate('application_name', 'db', { pool })
  const listOrders = evaluate('memoize(', 'listOrders', { pool, memoize })
  async function readAs(name) {
    getScope().set(tenant, name)
    return (await listOrders()).rows.map(({ item }) => item)
  }
  await runInScope(async (scope) => {
    const seen = [await readAs('ada'), await readAs('bob'), await readAs('ada')]
    expect(seen).toEqual([['ada on primary'], ['bob on primary'], ['ada on primary']])
    scope.delete(tenant)
    expect(listOrders).toThrow('tenant')
    expect(await scope.branch('other', () => readAs('bob'))).toEqual(['bob on primary'])
    expect(scope.summary().calls.db.count).toBe(2)
  })
})

it('has a schema for each tenant', async () => {
  const pool = createPool(urls.primary, { max: 1 })
  await pool.query(`create schema tenant_ada; create table tenant_ada.orders as select 'in its schema' as item`)
  evaluate('search_path', 'db', { pool })
  expect(await as('ada', () => items(pool))).toEqual(['in its schema'])
  for (const name of ['bob', 'bob, public', 'bob", "public'])
    await expect(as(name, () => items(pool))).rejects.toHaveProperty('code', '42P01')
})

it('has a pool for each tenant', async () => {
  const process = { env: { TENANT_URLS: JSON.stringify({ ada: urls.primary, bob: urls.replica }) } }
  const [tenantDb, databases] = evaluate('TENANT_URLS', '[tenantDb, databases]', { process })
  onTestFinished(() => Promise.all([...databases.values()].map((db) => db.current.end())))
  const read = () => tenantDb().transaction(() => items(tenantDb().client))
  const [ada, bob] = await Promise.all([as('ada', read), as('bob', read)])
  expect([ada[0], bob[0]]).toEqual(['ada on primary', 'ada on replica'])
  expect(() => as('constructor', read)).toThrow('no database')
})

it('reads from the replica until the request has written', async () => {
  const pool = createPool(urls.primary)
  const db = evaluate('application_name', 'db', { pool })
  const process = { env: { REPLICA_URL: urls.replica } }
  const [reader, writer, replica] = evaluate('REPLICA_URL', '[reader, writer, replica]', { pool, db, process })
  onTestFinished(() => replica.end())
  await as('ada', async () => {
    expect(await items(reader())).toEqual(['ada on replica'])
    expect(await db.transaction(() => items(reader()))).toEqual(['ada on primary'])
    await db.transaction(() => writer().query('update orders set item = item'))
    expect(await items(reader())).toEqual(['ada on primary'])
  })
  expect(await as('bob', () => items(reader()))).toEqual(['bob on replica'])
})
