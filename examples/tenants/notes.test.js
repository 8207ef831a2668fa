// Run it with: DATABASE_URL=postgres://localhost/scratch node --test examples/tenants/notes.test.js
import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, it } from 'node:test'
import { startTestScope } from '@request-scope/core/testing'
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
