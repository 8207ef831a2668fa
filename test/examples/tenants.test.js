import { afterAll, beforeAll, expect, it } from 'vitest'
import { launch } from '../../examples/launch.js'
import { createDatabase, query } from '../support/postgres.js'

let url
let server
beforeAll(async () => {
  url = await createDatabase()
  server = await launch('tenants/server.js', { DATABASE_URL: url })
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
const stored = async (schema, like) =>
  (await query(url, `select text from ${schema}.notes where text like $1`, [like])).map(({ text }) => text)

it('keeps each tenant’s notes in its own schema, under concurrent requests', async () => {
  const tenants = Array.from({ length: 40 }, (_, index) => (index % 2 ? 'north' : 'south'))
  await Promise.all(tenants.map((tenant) => call(tenant, { text: `by ${tenant}` })))
  expect(await stored('tenant_north', 'by %')).toEqual(Array(20).fill('by north'))
  expect(await stored('tenant_south', 'by %')).toEqual(Array(20).fill('by south'))
})

it('acts for another tenant in a branch, and goes on as itself', async () => {
  const { body } = await call('north', { text: "it's shared", shareWith: 'south' })
  expect(body.at(-1)).toBe("it's shared")
  expect((await call('south')).body.at(-1)).toBe("From north: it's shared")
})

it('stores nothing when the other tenant is unknown', async () => {
  expect((await call('north', { text: 'lost', shareWith: 'west' })).status).toBe(404)
  expect(await stored('tenant_north', 'lost')).toEqual([])
})

it.for([
  [undefined, 400],
  ['', 400],
  ['north"; drop schema tenant_south cascade; --', 400],
  ['__proto__', 400],
  ['public', 404],
  ['constructor', 404],
])('answers the tenant %j with %i', async ([tenant, status]) => {
  expect((await call(tenant)).status).toBe(status)
  expect((await call('south')).status).toBe(200)
})
