// Under `settings`, a statement has its sender's settings, or is not sent.
import { once } from 'node:events'
import { createServer as createHttpServer } from 'node:http'
import { connect, createServer } from 'node:net'
import { text as readText } from 'node:stream/consumers'
import { createResource, getScope, memoize, runInScope, tryGetScope } from '@request-scope/core'
import { requestScope } from '@request-scope/express'
import * as drivers from '@request-scope/transaction'
import { Cache } from 'drizzle-orm/cache/core'
import express from 'express'
import copy from 'pg-copy-streams'
import request from 'supertest'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createDatabase, createPool, query } from '../../support/postgres.js'
import { listen } from '../../support/sockets.js'
import { failure, gate, turns } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { drizzle, isOldest, knex, pg, prisma, typeorm } from '../versions.js'
import { as, createTables, NOBODY, settings, WHO, wanted, withSettings } from './tenants.js'

const { createTransactional, pgDriver } = drivers
const ADA = 'tenant_user:ada'
const options = { intercept: true, settings }
const refusal = failure('ERR_NO_SETTINGS', 'db.withoutSettings')
const who = async (client) => (await client.query(WHO)).rows[0].who

let url
beforeAll(async () => {
  url = await createDatabase()
  await createTables(url)
  await query(url, "insert into items values ('ada', 'of ada'), ('bob', 'of bob')")
})

function setUp(config, own = options) {
  const pool = createPool(url, { max: 1, ...config })
  return { pool, db: createTransactional(pool, pgDriver, own) }
}

it.for(librariesOn('postgres'))("$name: a model writes to its tenant's schema, or is refused", async (library) => {
  const own = await createDatabase()
  await query(own, 'create table notes (text text); create schema ada; create table ada.notes (text text)')
  const { client, pool = client, build, close } = await library.connect(own, { max: 1 })
  onTestFinished(close)
  createTransactional(pool, library.driver, { settings: () => ({ search_path: 'ada' }) })
  const refusal = await runInScope(async () => void (await build(client, 'new')())).catch((error) => error.code)
  const isPrisma = library.name.startsWith('Prisma')
  expect(refusal).toBe(isPrisma ? 'ERR_SETTING_CONFLICT' : undefined)
  expect(await query(own, 'table ada.notes')).toEqual(isPrisma ? [] : [{ text: 'new' }])
  expect(await query(own, 'table public.notes')).toEqual([])
})

describe('a statement is refused', () => {
  it.for([undefined, 'shared'])(
    "if Prisma has named its schema (%s), and would ignore the tenant's",
    async (schema) => {
      const own = await createDatabase()
      for (const name of ['public', 'shared', 'ada'])
        await query(own, `create schema if not exists ${name}; create table ${name}.notes as select '${name}' as text`)
      const client = new prisma.PrismaOnPg({ adapter: new prisma.PrismaPg(createPool(own), { schema }) })
      const db = createTransactional(client, drivers.prismaDriver, { settings: () => ({ search_path: 'ada' }) })
      const ignoresIt = failure('ERR_SETTING_CONFLICT', 'a client for each tenant')
      const calls = [
        () => client.note.findMany(),
        () => client.note.count(),
        () => client.note.create({ data: { text: 'new' } }),
        () => client.note.updateMany({ data: { text: 'new' } }),
        () => db.transaction(() => client.note.deleteMany()),
      ]
      for (const call of calls) await expect(runInScope(async () => await call())).rejects.toEqual(ignoresIt)
      expect(await runInScope(async () => await client.$queryRaw`select text from notes`)).toEqual([{ text: 'ada' }])
      expect(await db.withoutSettings(async () => await client.note.findMany())).toEqual([{ text: schema ?? 'public' }])
    },
  )

  it('outside any scope, also in a transaction that is opened there', async () => {
    const { pool, db } = setUp()
    await expect(who(pool)).rejects.toEqual(refusal)
    await expect(db.transaction(() => who(pool))).rejects.toEqual(refusal)
    expect(await db.transaction(() => as('ada', () => who(pool)))).toBe(ADA)
  })

  it('after its scope has ended, even if the function would give it no tenant in silence', async () => {
    const { pool, db } = setUp({}, { intercept: true, settings: () => tryGetScope().get(wanted) ?? {} })
    const later = gate()
    let late
    await as('ada', () => {
      late = later.then(() => Promise.allSettled([who(pool), db.transaction(() => who(pool))]))
    })
    later.open()
    expect(await late).toMatchObject(Array(2).fill({ reason: failure('ERR_SCOPE_ENDED', 'waitUntil') }))
  })

  it("from a worker that outlives its scope or its branch, while lingerMs keeps that one's tenant", async () => {
    const { pool, db } = setUp()
    const forms = [
      () => who(pool),
      () => db.transaction(() => who(pool)),
      () => getScope().branch('job', () => who(pool)),
    ]
    function startWorker(scope) {
      scope.set(wanted, { role: 'tenant_user', 'app.tenant': 'ada' })
      return scope.bind(() => Promise.allSettled(forms.map((form) => form())))
    }
    const refusals = forms.map(() => ({ reason: failure('ERR_SCOPE_ENDED', 'waitUntil') }))
    const lingering = { lingerMs: 60_000 }
    expect(await runInScope(startWorker, lingering)()).toMatchObject(refusals)
    expect(await runInScope((scope) => scope.branch('ada', startWorker)(), lingering)).toMatchObject(refusals)
    const held = gate()
    runInScope((scope) => scope.waitUntil((branch) => startWorker(branch)().then(held.open)), lingering)
    expect(await held).toMatchObject(forms.map(() => ({ value: ADA })))
  })

  it('by a pool whose server loses the settings', async () => {
    // It renames the function to one that takes the same arguments, and sets nothing.
    await query(
      url,
      'create schema no_catalog; create function no_catalog.set_config(text, text, bool) returns text return $2',
    )
    const server = createServer((client) => {
      const database = connect(new URL(url).port, '127.0.0.1')
      database.on('error', () => {}).pipe(client)
      const rename = (packet) => packet.toString('latin1').replaceAll('pg_catalog.set_config', 'no_catalog.set_config')
      client.on('data', (packet) => database.write(rename(packet), 'latin1'))
      client.on('error', () => {}).on('close', () => database.destroy())
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    const pool = createPool(url.replace(/:\d+\//, `:${server.address().port}/`))
    const db = createTransactional(pool, pgDriver, options)
    const lost = failure('ERR_NO_SETTINGS', 'did not reach')
    for (const text of ['delete from items', 'select 1; delete from items']) {
      await expect(as('ada', () => pool.query(text))).rejects.toEqual(lost)
      await expect(as('ada', () => db.transaction(() => pool.query(text)))).rejects.toEqual(lost)
    }
    expect((await db.withoutSettings(() => pool.query('table items'))).rows).toHaveLength(2)
  })
})

describe('db.withoutSettings', () => {
  it("keeps the caller's id, values and transaction", async () => {
    const { pool, db } = setUp()
    const read = async () => [getScope().id, getScope().getAll(), (await pool.query('select txid_current()')).rows]
    await as('ada', () =>
      db.transaction(async () => {
        expect(await db.withoutSettings(read)).toEqual(await read())
        expect(await Promise.all([db.withoutSettings(() => who(pool)), who(pool)])).toEqual([NOBODY, ADA])
      }),
    )
  })

  it('reaches its timers and its afterCommit callbacks, but no runInScope and no other db', async () => {
    const [{ pool, db }, other] = [setUp(), setUp()]
    const [timer, callback] = [gate(), gate()]
    db.withoutSettings(() => void setTimeout(() => timer.open(who(pool))))
    await as('ada', () =>
      db.transaction(() => db.withoutSettings(() => db.afterCommit(() => who(pool).then(callback.open)))),
    )
    expect([await timer, await callback]).toEqual([NOBODY, NOBODY])
    expect(await db.withoutSettings(() => runInScope(() => as('ada', () => who(pool))))).toBe(ADA)
    expect(await as('ada', () => db.withoutSettings(() => who(other.pool)))).toBe(ADA)
    expect(await as('ada', () => db.withoutSettings(() => other.db.withoutSettings(() => who(pool))))).toBe(NOBODY)
  })

  it('is another tenant to memoize and to resources', async () => {
    const { pool, db } = setUp()
    const resource = createResource('who', { create: () => who(pool) })
    for (const read of [memoize(() => who(pool)), () => getScope().use(resource)]) {
      const seen = await as('ada', async () => [await db.withoutSettings(read), await read(), await as('bob', read)])
      expect(seen).toEqual([NOBODY, ADA, 'tenant_user:bob'])
    }
  })

  it('ends where a tenant is set, also for a timer', async () => {
    const { pool, db } = setUp()
    const timer = gate()
    await db.withoutSettings(async () => {
      expect([await as('ada', () => who(pool)), await who(pool)]).toEqual([ADA, NOBODY])
      await as('ada', () => void setTimeout(() => who(pool).then(timer.open, timer.open)))
      getScope().set(wanted, { 'app.tenant': 'bob' })
      expect(await who(pool)).toBe('postgres:bob')
    })
    expect(await timer).toEqual(failure('ERR_SCOPE_ENDED'))
  })

  it('does not reach the routes behind a middleware that calls next in it', async () => {
    const { pool, db } = setUp({}, { intercept: true, settings: (scope) => scope.require(wanted) })
    const app = express().use(requestScope(), (_req, _res, next) => db.withoutSettings(async () => next()))
    app.use((_req, res) =>
      who(pool).then(
        (seen) => res.json(seen),
        ({ code }) => res.json(code),
      ),
    )
    expect((await request(app).get('/')).body).toBe('ERR_MISSING_VALUE')
  })

  it('takes only a function', () => {
    expect(() => setUp().db.withoutSettings(Promise.resolve())).toThrow(failure('ERR_INVALID_ARGUMENT', 'a function'))
  })
})

it("sends the pool's own set-up and hooks, also where they set what the settings give", async () => {
  const setUpDone = gate()
  const { pool, db } = setUp({ verify: (client, done) => client.query('set role tenant_user', done) })
  pool.on('connect', async (client) => {
    await client.query('select 1')
    await client.query("set app.tenant = 'session'")
    setUpDone.open()
  })
  pool.on('acquire', (client) => client.query('set role tenant_user'))
  const client = await pool.connect()
  await setUpDone
  client.release()
  expect(await as('ada', () => who(pool))).toBe(ADA)
  expect(await db.withoutSettings(() => who(pool))).toBe('tenant_user:session')
})

it("gives a connection's set-up no way to other queries without settings", async () => {
  const viaCheckout = (pool) => pool.connect().then((client) => who(client).finally(client.release))
  for (const read of [who, viaCheckout]) {
    // The pool's only client is the one that the hook has set up.
    const { pool } = setUp({ max: 1 })
    const [isIdle, result] = [gate(), gate()]
    pool.once('connect', () => void isIdle.then(() => read(pool)).then(result.open, result.open))
    await as('ada', () => who(pool))
    isIdle.open()
    expect(await result).toEqual(failure('ERR_SCOPE_ENDED'))
  }
})

it('has a late get throw in the scope that db.transaction, withoutSettings or afterCommit opens for it', async () => {
  const { db } = setUp({}, { intercept: true })
  const ended = await as('ada', getScope)
  const read = () => getScope().get(wanted)
  const lost = failure('ERR_SCOPE_ENDED', 'get(')
  await expect(ended.run(() => db.transaction(read))).rejects.toEqual(lost)
  expect(() => ended.run(() => db.withoutSettings(read))).toThrow(lost)
  expect(await ended.run(() => db.transaction(() => tryGetScope().get(wanted)))).toBeUndefined()
})

it('gives a resource for each tenant also through an outer scope, and for a user that is changed in place', async () => {
  const { pool } = setUp({}, { intercept: true, settings: (scope) => ({ ...scope.get(wanted) }) })
  const resource = createResource('who', { create: () => who(pool) })
  await as('ada', async () => {
    const outer = getScope()
    expect([await as('bob', () => outer.use(resource)), await outer.use(resource)]).toEqual(['tenant_user:bob', ADA])
    outer.get(wanted)['app.tenant'] = 'eve'
    expect(await outer.use(resource)).toBe('tenant_user:eve')
  })
})

describe('memoize, for a user that is changed in place,', () => {
  const EVE = 'tenant_user:eve'
  const become = (tenant) => Object.assign(getScope().get(wanted), { 'app.tenant': tenant })

  it('runs again, also in a branch', async () => {
    const { pool } = setUp({}, { settings: (scope) => ({ ...scope.get(wanted) }) })
    let queries = 0
    const read = memoize(() => who(pool).finally(() => queries++))
    const inBranch = () => getScope().branch('work', () => read())
    await as('ada', async () => {
      expect([await read(), await read(), await inBranch(), queries]).toEqual([ADA, ADA, ADA, 1])
      become('eve')
      expect([await inBranch(), await read()]).toEqual([EVE, EVE])
    })
  })

  it('keeps no result of a call that ran during the change', async () => {
    const { pool } = setUp()
    const read = memoize(() => turns(1).then(() => who(pool)))
    await as('ada', async () => {
      const running = read()
      become('eve')
      await running
      become('ada')
      expect(await read()).toBe(ADA)
    })
  })
})

it('gives lingering work no rows from memoize or a resource', async () => {
  const { pool } = setUp()
  const read = memoize(() => who(pool))
  const resource = createResource('who', { create: () => who(pool) })
  const forms = [read, async () => getScope().use(resource)]
  async function startWorker(scope) {
    scope.set(wanted, { role: 'tenant_user', 'app.tenant': 'ada' })
    for (const form of forms) expect(await form()).toBe(ADA)
    return scope.bind(() => Promise.allSettled(forms.map((form) => form())))
  }
  const refusals = forms.map(() => ({ reason: failure('ERR_SCOPE_ENDED') }))
  const lingering = { lingerMs: 60_000 }
  expect(await (await runInScope(startWorker, lingering))()).toMatchObject(refusals)
  expect(await runInScope(async (scope) => (await scope.branch('ada', startWorker))(), lingering)).toMatchObject(
    refusals,
  )
})

it.for([0, 60_000])('gives the tenant to work that goes on after a disconnect, with lingerMs %i', async (lingerMs) => {
  const { pool } = setUp()
  const [started, resumed, seen] = [gate(), gate(), gate()]
  const app = express().use(requestScope({ lingerMs }), (_req, res) => {
    getScope().set(wanted, { role: 'tenant_user', 'app.tenant': 'ada' })
    getScope().defer(() => void setImmediate(resumed.open))
    resumed.then(() => seen.open(who(pool)))
    getScope().signal.addEventListener('abort', () => res.end())
    started.open()
  })
  const client = await listen(createHttpServer(app))
  const leaving = new AbortController()
  client.ask('/', { signal: leaving.signal }).catch(() => {})
  await started
  leaving.abort()
  expect(await seen).toBe(ADA)
})

describe('a query cache that goes by the text', () => {
  it("is TypeORM's only without settings", async () => {
    const results = new Map()
    const provider = () => ({
      connect() {},
      disconnect() {},
      getFromCache: async ({ query }) => results.get(query),
      storeInCache: async (entry) => results.set(entry.query, entry),
      isExpired: () => false,
    })
    const source = await new typeorm.DataSource({ type: 'postgres', url, cache: { provider } }).initialize()
    onTestFinished(() => source.destroy())
    const db = createTransactional(source.manager, drivers.typeormDriver, options)
    const read = () => source.createQueryBuilder().select('text').from('items', 'items').cache(true).getRawMany()
    expect(await db.withoutSettings(read)).toHaveLength(2)
    await expect(as('ada', read)).rejects.toEqual(refusal)
    source.setOptions({ cache: { provider } })
    await expect(as('ada', read)).rejects.toEqual(refusal)
  })

  it.skipIf(isOldest)("is Drizzle's only without settings", async () => {
    const results = new Map()
    const cache = new (class extends Cache {
      strategy = () => 'explicit'
      get = async (key) => results.get(key)
      put = async (key, result) => results.set(key, result)
    })()
    const client = drizzle.onPg(createPool(url), { cache })
    const db = createTransactional(client, drivers.drizzleDriver, options)
    const items = drizzle.pgCore.pgTable('items', { text: drizzle.pgCore.text('text') })
    const read = () => client.select().from(items).$withCache()
    expect(await db.withoutSettings(read)).toHaveLength(2)
    await expect(as('ada', read)).rejects.toEqual(refusal)
    await expect(as('ada', () => db.transaction(read))).rejects.toEqual(refusal)
    expect(await as('ada', () => client.select().from(items))).toEqual([{ text: 'of ada' }])
  })
})

it.skipIf(isOldest)(
  "holds on the pool that Knex got as its connectionPool, and shares Knex's transaction",
  async () => {
    const pool = createPool(url, { max: 2 })
    const client = knex({ client: 'pg', connectionPool: pool })
    const db = createTransactional(client, drivers.knexDriver, options)
    expect(await as('ada', () => Promise.all([who(pool), who(pool)]))).toEqual([ADA, ADA])
    const sql = `${WHO}, txid_current()`
    const both = () => Promise.all([pool.query(sql), client.raw(sql), client.transaction((own) => own.raw(sql))])
    const [first, ...others] = (await as('ada', () => db.transaction(both))).map(({ rows }) => rows[0])
    expect(first.who).toBe(ADA)
    expect(others).toEqual([first, first])
  },
)

it('refuses Prisma on a pool that pgDriver intercepts, also with no settings', async () => {
  const { pool } = setUp({}, { intercept: true })
  const client = new prisma.PrismaOnPg({ adapter: new prisma.PrismaPg(pool) })
  await expect(client.$queryRawUnsafe(WHO)).rejects.toThrow('prismaDriver')
})

it('has nothing in flight when a COPY has ended', async () => {
  const pool = new pg.Pool({ connectionString: url })
  createTransactional(pool, pgDriver, options)
  const client = await pool.connect()
  const stream = await as('ada', () => client.query(copy.to('copy items (text) to stdout -- all')))
  expect(await readText(stream)).toBe('of ada\n')
  expect(client.readyForQuery).toBe(true)
  client.release()
  await pool.end()
})

it("leaves pg's own refusal of pool.query(fn) on a second pool", async () => {
  setUp()
  const error = await as('ada', () => new Promise((resolve) => setUp().pool.query(resolve)))
  expect(error.message).toContain('Passing a function')
})

it('maps the position of an error in the last of 3,000 transactions', async () => {
  const { pool } = setUp()
  const text = `${"begin; select '😀'; commit;".repeat(3000)} select missing`
  const position = (values) => withSettings(values, () => pool.query(text)).catch((error) => error.position)
  expect(await position({ 'app.tenant': 'ada' })).toBe(await position({}))
})
