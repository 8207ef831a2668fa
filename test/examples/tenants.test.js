import { afterAll, beforeAll, expect, it } from 'vitest'
import '../support/built.js'
import { launch } from '../../examples/launch.js'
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
