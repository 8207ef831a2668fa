// Run it with: DATABASE_URL=postgres://localhost/scratch node --test examples/tenants/notes.test.js
import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, it } from 'node:test'
import { captureCalls, startTestScope } from '@request-scope/core/testing'
import request from 'supertest'
import { app } from './app.js'
import { addNote, createTenants, db, listNotes, pool, tenant } from './notes.js'

let test
let sandbox

before(() => createTenants(['east', 'west']))
after(() => pool.end())

beforeEach(async () => {
  test = startTestScope()
  test.scope.set(tenant, 'east')
  sandbox = await db.sandbox()
})

afterEach(async () => {
  await test.end()
  await sandbox.rollback()
})

it('stores the note of a request', async () => {
  await request(app).post('/notes').set('x-tenant', 'east').send({ text: 'hello' }).expect(201)
  assert.deepEqual(await listNotes(), ['hello'])
})

it('shows another tenant only what was shared', async () => {
  await addNote('private', null)
  await addNote('shared', 'west')
  await request(app).get('/notes').set('x-tenant', 'west').expect(200, ['From east: shared'])
  assert.deepEqual(await listNotes(), ['private', 'shared'])
})

/** Fails for a route that has an N+1 query. */
async function assertConstantQueries(path) {
  async function countAfterAdding(notes) {
    for (let added = 0; added < notes; added++) await addNote('one of many', null)
    const calls = await captureCalls(() => request(app).get(path).set('x-tenant', 'east').expect(200))
    return calls.filter(({ kind }) => kind === 'db').length
  }
  const forTwo = await countAfterAdding(2)
  const forTwenty = await countAfterAdding(18)
  assert.equal(forTwenty, forTwo, `${path} makes ${forTwo} queries for 2 notes, and ${forTwenty} for 20`)
}

it('lists 20 notes with as many queries as 2', () => assertConstantQueries('/notes'))

it('finds the N+1 query of the export', () =>
  assert.rejects(assertConstantQueries('/notes/export'), /makes 4 queries for 2 notes, and 22 for 20/))
