import { createServer } from 'node:http'
import { createKey, getScope, runInScope } from '@request-scope/core'
import { startTestScope } from '@request-scope/core/testing'
import { requestScope as forExpress } from '@request-scope/express'
import { requestScope as forFastify } from '@request-scope/fastify'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import express from 'express'
import Fastify from 'fastify'
import supertest from 'supertest'
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { createDatabase, createPool, query } from '../../support/postgres.js'
import { listen } from '../../support/sockets.js'
import { allEnded, failure, turns } from '../../support/waiting.js'

const tenant = createKey('tenant')
let url
let pool
let db
let test
let sandbox

beforeAll(async () => {
  url = await createDatabase()
  const role = `tenant_${new URL(url).pathname.slice(1)}`
  await query(
    url,
    `create table notes (tenant text default current_setting('app.tenant'), text text, primary key (tenant, text));
     create table pairs (id int primary key, other int references pairs deferrable initially deferred);
     create table others (id int constraint pairs_other_fkey check (id > 0), rank int unique deferrable);
     create function act_as(text) returns text language sql as $$ select set_config('app.actor', $1, true) $$;
     alter table notes enable row level security;
     create policy own on notes using (tenant = current_setting('app.tenant'));
     create role ${role}; grant all on notes, pairs to ${role}`,
  )
})

beforeEach(async () => {
  pool = createPool(url, { max: 1, onConnect: (client) => client.query("set statement_timeout = '42s'") })
  const onBegin = (client) =>
    getScope().has(tenant) &&
    client.query(
      `set local role tenant_${new URL(url).pathname.slice(1)}; set local app.tenant = '${getScope().get(tenant)}'`,
    )
  db = createTransactional(pool, pgDriver, { intercept: true, onBegin })
  test = startTestScope()
  sandbox = await db.sandbox()
})

afterEach(async () => {
  await test.end()
  await sandbox.rollback()
  expect(await query(url, 'select * from notes union select id::text, null from pairs')).toEqual([])
})

const one = async (text) => Object.values((await pool.query(text)).rows[0])[0]

describe('an app with row-level security', () => {
  const events = []
  const setup = (scope, { headers }) => scope.set(tenant, headers['x-tenant'])
  const addNote = (text) =>
    db.transaction(async () => {
      db.afterCommit(() => events.push(text))
      await pool.query('insert into notes (text) values ($1)', [text])
      await turns()
      if (text === 'refused') throw new Error('refused')
      return String(await one('select count(*) from notes'))
    })
  const createExpress = () =>
    express()
      .set('env', 'test')
      .use(forExpress({ setup }))
      .post('/:text', async (req, res) => res.send(await addNote(req.params.text)))

  const clients = {
    supertest: () => async (path, headers) => (await supertest(createExpress()).post(path).set(headers)).text,
    'fastify.inject'() {
      const app = Fastify()
        .register(forFastify, { setup })
        .post('/:text', ({ params }) => addNote(params.text))
      return async (url, headers) => (await app.inject({ method: 'POST', url, headers })).body
    },
    async 'a loopback socket'() {
      const { ask } = await listen(createServer(createExpress()))
      return async (path, headers) => (await ask(path, { method: 'POST', headers })).text
    },
  }

  it.for(Object.keys(clients))('keeps two tenants apart through %s, with overlapping requests', async (name) => {
    const post = await clients[name]()
    for (const headers of [{ 'x-tenant': 'north' }, { 'x-tenant': 'south' }]) {
      const [a, , b, c] = await Promise.all(['/a', '/refused', '/b', '/c'].map((path) => post(path, headers)))
      expect([a, b, c].sort()).toEqual(['1', '2', '3'])
      await allEnded()
      expect(events.splice(0).sort()).toEqual(['a', 'b', 'c'])
    }
    expect([await one('select count(*) from notes'), await one('select current_user')]).toEqual(['6', 'postgres'])
  })
})

it('leaves no local setting behind, and keeps those of the pool’s hook', async () => {
  await db.transaction(() => pool.query("set local app.tenant = 'north'; set local statement_timeout = '1s'"))
  await pool.query("select set_config('app.user', 'ada', true)")
  const settings =
    "select concat(current_setting('app.tenant'), current_setting('app.user'), current_setting('statement_timeout'))"
  expect(await one(settings)).toBe('42s')
})

it('passes a plain SET on to the next checkout, as a pool does', async () => {
  await pool.query("set app.zone = 'east'")
  await db.transaction(() => pool.query('select 1'))
  expect(await one('show app.zone')).toBe('east')
  await pool.query('reset app.zone')
  expect(await one('show app.zone')).toBe('')
})

it('checks deferred constraints at each commit, and defers them again', async () => {
  const pair = (id, other) => pool.query('insert into pairs values ($1, $2)', [id, other])
  await expect(db.transaction(() => pair(1, 2))).rejects.toHaveProperty('code', '23503')
  await expect(pair(1, 2)).rejects.toHaveProperty('code', '23503')
  for (const id of [1, 3]) await db.transaction(() => pair(id, id + 1).then(() => pair(id + 1, id)))
  expect(await one('select count(*) from pairs')).toBe('4')
})

it('checks a deferrable constraint that starts out immediate at once, also after a commit', async () => {
  await pool.query('insert into others values (1, 1)')
  const insert = () => pool.query('insert into others values (2, 1)').catch((error) => Promise.reject(error.code))
  await expect(db.transaction(insert)).rejects.toBe('23505')
})

it.for(['new', 'none'])('keeps the tenant of a transaction apart from that of %s inside it', async (propagation) => {
  const who = () =>
    one("select concat(current_user = session_user, current_setting('app.tenant'), current_setting('app.actor'))")
  const seen = []
  async function inner() {
    await pool.query("select act_as('bob')")
    seen.push(await who())
  }
  await runInScope((scope) => {
    scope.set(tenant, 'north')
    return db.transaction(async () => {
      await pool.query("select act_as('$$''ada')")
      getScope().set(tenant, 'south')
      await db.transaction(inner, { propagation })
      seen.push(await who())
    })
  })
  await pool.query("select act_as('eve')")
  expect([...seen, await who()]).toEqual([propagation === 'new' ? 'fsouthbob' : 't', "fnorth$$'ada", 't'])
})

it('does not cancel its own statements, or the next one, at a deadline', async () => {
  // The check of deferred constraints comes between the statement's answer and the RELEASE.
  await pool.query(`create function slow() returns trigger language plpgsql as 'begin perform pg_sleep(0.5); return null; end';
    create constraint trigger slow after insert on others initially deferred for each row execute function slow()`)
  const insert = () => pool.query('insert into others values (1, 1)')
  expect(await runInScope(insert, { timeoutMs: 300 })).toHaveProperty('rowCount', 1)
  expect(await one('select count(*) from others, pg_sleep(0.05)')).toBe('1')
})

it('does not tell a worker without a scope to drain', async () => {
  const rollingBack = sandbox.rollback()
  const error = await pool.query('select 1').catch((error) => error)
  await rollingBack
  expect(error).toEqual(failure('ERR_TRANSACTION_ENDED', 'stop it before rollback()'))
  expect(error.message).not.toContain('drain')
})

it('rejects, and does not hang, when a transaction waits for other requests', async () => {
  const others = [() => pool.query('select 1'), () => db.transaction(() => pool.query('select 1'))]
  const outcomes = await db.transaction(() => Promise.allSettled(others.map((work) => runInScope(work))))
  expect(outcomes.map(({ reason }) => reason)).toEqual(others.map(() => failure('ERR_WAIT_TIMEOUT', 'sandbox')))
  expect(await one('select 1')).toBe(1)
})

it('lets the test’s own scope use the real database after the rollback', async () => {
  await pool.query('insert into pairs values (1, 1)')
  await sandbox[Symbol.asyncDispose]()
  expect(await one('select count(*) from pairs')).toBe('0')
})

it('refuses to open twice, without intercept, or in production', async () => {
  await expect(db.sandbox()).rejects.toEqual(failure('ERR_ALREADY_OPEN'))
  await expect(createTransactional(pool, pgDriver, { intercept: false }).sandbox()).rejects.toEqual(
    failure('ERR_INVALID_OPTION', 'intercept'),
  )
  vi.stubEnv('NODE_ENV', 'production')
  await expect(db.sandbox().finally(vi.unstubAllEnvs)).rejects.toEqual(failure('ERR_TEST_ONLY'))
})
