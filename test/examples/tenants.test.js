import { afterAll, beforeAll, expect, it } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'
import { root, run } from '../support/commands.js'
import { createDatabase, query } from '../support/postgres.js'

let url
let server
beforeAll(async () => {
  url = await createDatabase()
  server = await launch('tenants/server.js', { DATABASE_URL: url, POOL_SIZE: '2' })
})
afterAll(() => server.stop())

async function call(tenant, note) {
  const headers = { 'content-type': 'application/json', ...(tenant !== undefined && { 'x-tenant': tenant }) }
  const response = await fetch(`${server.url}/notes`, {
    method: note ? 'POST' : 'GET',
    headers,
    body: JSON.stringify(note),
  })
  return { status: response.status, body: await response.json() }
}
const stored = async (tenant, like) =>
  (await query(url, 'select text from notes where tenant = $1 and text like $2', [tenant, like])).map(
    ({ text }) => text,
  )

it('keeps overlapping tenants to their own rows, on a pool of two', async () => {
  const tenants = Array.from({ length: 100 }, (_, index) => (index % 3 ? 'north' : 'south'))
  const answers = await Promise.all(tenants.map((tenant) => call(tenant, { text: `by ${tenant}` })))
  expect(answers.map(({ body }) => [...new Set(body)])).toEqual(tenants.map((tenant) => [`by ${tenant}`]))
  expect(await stored('north', 'by %')).toEqual(Array(66).fill('by north'))
  expect(await stored('south', 'by %')).toEqual(Array(34).fill('by south'))
})

it('shows a shared note to both tenants', async () => {
  const { body } = await call('north', { text: "it's shared", shareWith: 'south' })
  expect(body.at(-1)).toBe("it's shared")
  expect((await call('south')).body.at(-1)).toBe("From north: it's shared")
})

it('logs in as a role that sees no rows without a tenant', async () => {
  await call('north', { text: 'hidden' })
  const logins = await query(
    url,
    `select distinct usename from pg_stat_activity
     where datname = current_database() and pid <> pg_backend_pid() and usename <> current_user`,
  )
  expect(logins).toEqual([{ usename: 'notes_app' }])
  const serviceUrl = url.replace('postgres:password', 'notes_app:for-this-example-only')
  expect(await query(serviceUrl, 'select text from notes')).toEqual([])
})

it('has a health check that needs no tenant', async () => {
  expect((await fetch(`${server.url}/health`)).status).toBe(200)
})

it("has an operator's report, which acts as each tenant in turn", async () => {
  await call('north', { text: 'not for the south' })
  const [north, south] = [(await call('north')).body.length, (await call('south')).body.length]
  const output = await run(root, 'env', `DATABASE_URL=${url}`, process.execPath, 'examples/tenants/report.js')
  expect(output.trim().split('\n')).toEqual([`north sees ${north} notes`, `south sees ${south} notes`])
})

it('runs a job as the tenant that queued it', async () => {
  const { length } = (await call('south')).body
  await fetch(`${server.url}/notes/digest`, { method: 'POST', headers: { 'x-tenant': 'south' } })
  expect(JSON.parse(await server.lineWith('digest job'))).toMatchObject({ fields: { tenant: 'south' } })
  expect(await stored('south', 'Digest%')).toEqual([`Digest of ${length} notes`])
})

it('stores nothing when the other tenant is unknown', async () => {
  expect((await call('north', { text: 'lost', shareWith: 'west' })).status).toBe(404)
  expect(await stored('north', 'lost')).toEqual([])
})

it.for([
  [undefined, 400],
  ['', 400],
  ['north"; drop table notes; --', 400],
  ['__proto__', 400],
  ['public', 404],
  ['constructor', 404],
])('answers the tenant %j with %i', async ([tenant, status]) => {
  expect((await call(tenant)).status).toBe(status)
  expect((await call('south')).status).toBe(200)
})

it('has an N+1 query that its summary shows', async () => {
  for (let count = 0; count < 5; count++) await call('south', { text: 'one of many' })
  await fetch(`${server.url}/notes/export`, { headers: { 'x-tenant': 'south' } })
  expect(JSON.parse(await server.lineWith('GET /notes/export'))).toMatchObject({
    route: '/notes/export',
    fields: { tenant: 'south' },
    repeated: [{ kind: 'db', name: 'select text, shared_with from notes where id = ?' }],
  })
})

it('has a stuck request that /debug/requests shows', async () => {
  const archiving = fetch(`${server.url}/notes/archive`, { method: 'POST', headers: { 'x-tenant': 'north' } })
  await expect
    .poll(async () => (await fetch(`${server.url}/debug/requests`)).json(), { timeout: 10_000 })
    .toMatchObject([
      { name: 'POST /notes/archive', outcome: 'running', pending: [{ kind: 'db', name: 'select pg_sleep(?)' }] },
    ])
  await query(
    url,
    "select pg_cancel_backend(pid) from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
  )
  expect((await archiving).status).toBe(500)
})

it('has tests for node:test, which leave no row', async () => {
  const output = await run(
    root,
    'env',
    `DATABASE_URL=${url}`,
    process.execPath,
    '--test',
    '--test-reporter=tap',
    'examples/tenants/notes.test.js',
  )
  expect(output).toMatch(/^# pass 4$/m)
  expect(await stored('east', '%')).toEqual([])
})
