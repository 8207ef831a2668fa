import { once } from 'node:events'
import { createServer } from 'node:http'
import { Socket } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Pool as NeonPool, neonConfig } from '@neondatabase/serverless'
import { getScope, memoize, runInScope } from '@request-scope/core'
import * as drivers from '@request-scope/transaction'
import { withReplicas } from 'drizzle-orm/pg-core'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { createDatabase, createPool, query } from '../../support/postgres.js'
import { startProxy } from '../../support/proxy.js'
import { failure } from '../../support/waiting.js'
import { drizzle, knex, mysql, pg, Sequelize, typeorm } from '../versions.js'
import { as, createTables, NOBODY, settings, storedItems, useTestScope, WHO, wanted, withSettings } from './tenants.js'

const { createTransactional, pgDriver } = drivers
const ADA = 'tenant_user:ada'
const options = { intercept: true, settings }
const who = async (client) => (await client.query(WHO)).rows[0].who

let url
beforeAll(async () => {
  url = await createDatabase()
  await createTables(url)
})

useTestScope()

function setUp(config, own = options) {
  const pool = createPool(url, { max: 1, ...config })
  return { pool, db: createTransactional(pool, pgDriver, own) }
}

it('gives a branch that acts as another tenant, or as none, no result that its parent has memoized', async () => {
  const { pool } = setUp()
  const whoOnce = memoize(() => who(pool))
  const seen = await as('ada', () => Promise.all([whoOnce(), as('bob', whoOnce), as(undefined, whoOnce), whoOnce()]))
  expect(seen).toEqual([ADA, 'tenant_user:bob', NOBODY, ADA])
})

describe('bad input', () => {
  const mistake = new Error('a mistake')
  const throwing = (thrown) => () => {
    throw thrown
  }

  it.for([
    ['an object as a value', () => ({ 'app.tenant': { secret: 1 } }), "'app.tenant'"],
    ['a symbol', () => ({ 'app.tenant': Symbol('secret') }), "'app.tenant'"],
    ['NaN', () => ({ 'app.tenant': Number.NaN }), "'app.tenant'"],
    ['a NUL character', () => ({ 'app.tenant': 'secret\0' }), "'app.tenant'"],
    ['a lone surrogate', () => ({ 'app.tenant': 'secret\ud800' }), "'app.tenant'"],
    ['a role that is undefined', () => ({ role: undefined }), 'leave the key out'],
    ['a user that is null', () => ({ Session_Authorization: null }), 'leave the key out'],
    ['no search path', () => ({ search_path: undefined }), 'leave the key out'],
    ['the role that stands for none', () => ({ role: 'none' }), 'leave the key out'],
    ['a role that would be cut', () => ({ role: `secret${'é'.repeat(29)}` }), '63 bytes'],
    ['a schema that would be cut', () => ({ search_path: `public, "secret,${'x'.repeat(57)}"` }), '63 bytes'],
    ['a bad name', () => ({ "app.tenant', '": 'secret' }), "app.tenant', '"],
    ['an empty name', () => ({ '': 'secret' }), 'not the name'],
    ['nothing', () => {}, 'must return an object'],
    ['an array', () => [['app.tenant', 'secret']], 'must return an object'],
    ['a Map', () => new Map([['app.tenant', 'secret']]), 'must return an object'],
    ['inherited values', () => Object.create({ 'app.tenant': 'secret' }), 'must return an object'],
    ['an instance of a class, whose getters would be missed', () => new (class Tenant {})(), 'not an instance'],
    ['a promise', () => Promise.reject(mistake), 'async'],
    ['a throw of undefined', throwing(undefined), 'threw'],
  ])('rejects a statement unsent for %s', async ([, settings, words]) => {
    const { pool, db } = setUp({}, { intercept: true, settings })
    const error = await runInScope(() => pool.query("insert into items values ('a', 'b')")).catch((error) => error)
    expect(error).toEqual(failure('ERR_INVALID_ARGUMENT', words))
    expect(error.message).not.toContain('secret')
    expect([await storedItems(url), await db.withoutSettings(() => who(pool))]).toEqual([[], NOBODY])
  })

  it("gives a callback the function's own error", async () => {
    const { pool } = setUp({}, { intercept: true, settings: throwing(mistake) })
    expect(await runInScope(() => new Promise((resolve) => pool.query(WHO, resolve)))).toBe(mistake)
  })

  it('leaves null and undefined at the default', async () => {
    const { pool, db } = setUp()
    const unset = () => withSettings({ 'app.other': undefined, 'app.tenant': null }, () => who(pool))
    expect([await unset(), await as('ada', () => db.transaction(() => who(pool).then(unset)))]).toEqual([
      NOBODY,
      NOBODY,
    ])
  })
})

describe('where it cannot hold', () => {
  const refusal = failure('ERR_INVALID_OPTION', 'A pool for each tenant')

  it('is refused without intercept, and if it is no function', () => {
    expect(() => setUp({}, { intercept: false, settings })).toThrow(refusal)
    expect(() => setUp({}, { intercept: true, settings: {} })).toThrow(failure('ERR_INVALID_OPTION', 'settings'))
  })

  it('is refused on MySQL, and for a driver that cannot reach the pool', () => {
    const pool = mysql.createPool({})
    onTestFinished(() => pool.promise().end())
    for (const [client, driver] of [
      [pool.promise(), drivers.mysql2Driver],
      [drizzle.onMysql(pool), drivers.drizzleDriver],
      [knex({ client: 'mysql2' }), drivers.knexDriver],
      [new typeorm.DataSource({ type: 'mysql', database: 'none' }).manager, drivers.typeormDriver],
      [new Sequelize({ dialect: 'mysql', dialectModule: mysql }), drivers.sequelizeDriver],
      [{}, (client, work) => work(client)],
    ]) {
      expect(() => createTransactional(client, driver, options)).toThrow(refusal)
    }
  })

  it('hands out no client that lacks the connection of pg, as that of pg-native does', async () => {
    class Client extends pg.Client {
      constructor(config) {
        super(config)
        this.connection = undefined
      }
      connect = (callback) => process.nextTick(callback)
      end = (callback) => callback?.()
      ref() {}
    }
    const { pool, db } = setUp({ Client })
    await expect(as('ada', () => who(pool))).rejects.toEqual(refusal)
    await expect(db.transaction(() => {})).rejects.toEqual(refusal)
  })

  it('gives no rows from a query() that goes around the pool', async () => {
    const pool = new (class extends pg.Pool {
      query = (text) => query(url, text)
    })()
    createTransactional(pool, pgDriver, options)
    await expect(as('ada', () => pool.query(WHO))).rejects.toEqual(refusal)
  })
})

describe('round trips', () => {
  async function count(own, work) {
    const proxy = await startProxy(url)
    const pool = createPool(proxy.url)
    const db = createTransactional(pool, pgDriver, { intercept: true, ...own })
    await pool.query('select 1')
    const before = proxy.sent.length
    await as('ada', () => work(db, pool))
    return proxy.sent.length - before
  }

  it.for([[WHO], [`${WHO} where $1`, [true]], [`${WHO}; ${WHO}`], ['call add_item($1, false)', ['called']]])(
    'are one for %s',
    async (args) => {
      onTestFinished(() => query(url, 'delete from items'))
      expect(await count({ settings }, (_db, pool) => pool.query(...args))).toBe(1)
    },
  )

  it('are two for a transaction with one statement, and three with onBegin', async () => {
    const onBegin = (client) =>
      client.query("select set_config('role', 'tenant_user', true), set_config('app.tenant', 'ada', true)")
    const work = async (db, pool) => expect(await db.transaction(() => who(pool))).toBe(ADA)
    expect([await count({ settings }, work), await count({ onBegin }, work)]).toEqual([2, 3])
  })
})

it('does not show in the summary', async () => {
  async function summarize(own) {
    const { pool, db } = setUp({}, own)
    return runInScope(async (scope) => {
      scope.set(wanted, { 'app.tenant': 'ada' })
      for (let count = 0; count < 5; count++) await db.transaction(() => who(pool))
      const { calls, repeated } = getScope().summary()
      return [calls.db.count, repeated.map(({ name, count }) => [name, count])]
    })
  }
  expect(await summarize(options)).toEqual(await summarize({ intercept: true }))
})

it('reads them once, when pool.query() is called', async () => {
  let reads = 0
  const { pool, db } = setUp({}, { intercept: true, settings: (scope) => ++reads && settings(scope) })
  const sendAll = () =>
    ['ada', 'bob'].map((tenant) => {
      getScope().set(wanted, { 'app.tenant': tenant })
      return who(pool)
    })
  let afterTheEnd
  runInScope(() => {
    afterTheEnd = sendAll()
  })
  const expected = ['postgres:ada', 'postgres:bob']
  expect([await Promise.all(afterTheEnd), reads]).toEqual([expected, 2])
  expect(await db.transaction(() => Promise.all(sendAll()))).toEqual(expected)
})

it("gives a deferred trigger its statement's settings in a sandbox, as a real commit does", async () => {
  const { pool, db } = setUp()
  const add = () => pool.query("insert into items (text) values ('deferred')")
  async function run() {
    await as('ada', add)
    await as(undefined, add)
    await as('bob', () => {
      const added = add()
      getScope().set(wanted, { 'app.tenant': 'too late' })
      return added
    })
    await pool.query('delete from items')
    return (await pool.query('delete from checks returning who')).rows.map(({ who }) => who)
  }
  const expected = [ADA, NOBODY, 'tenant_user:bob']
  const sandbox = await as('opener', () => db.sandbox())
  expect(await run().finally(() => sandbox.rollback())).toEqual(expected)
  expect(await run()).toEqual(expected)
})

it.for(['new', 'none'])(
  'fails a test in a sandbox where a deferred trigger of %s runs as the outer tenant',
  async (propagation) => {
    const { pool, db } = setUp()
    const beside = (sql, tenant = 'bob') =>
      as('ada', () => db.transaction(() => as(tenant, () => db.transaction(() => pool.query(sql), { propagation }))))
    const harmless = await db.sandbox()
    await beside("insert into checks values ('no trigger')")
    await beside("insert into items (text) values ('deferred')", 'ada')
    await harmless.rollback()
    const sandbox = await db.sandbox()
    await beside("insert into items (text) values ('deferred')")
    await expect(sandbox.rollback()).rejects.toEqual(
      failure('ERR_SANDBOX_DIFFERS', "deferred trigger of 'insert into items"),
    )
  },
)

describe('an app that', () => {
  it.for([
    ['at once', (send) => send()],
    ['later', (send) => nextTurn().then(send)],
  ])('wraps client.query, and sends %s', async ([, schedule]) => {
    const { pool, db } = setUp()
    pool.on('connect', (client) => {
      const original = client.query
      client.query = (...args) => schedule(() => original.apply(client, args))
    })
    const both = () => Promise.all([as('ada', () => who(pool)), as(undefined, () => who(pool))])
    expect([await both(), await as('bob', () => db.transaction(both))]).toEqual(Array(2).fill([ADA, NOBODY]))
  })

  it('has a second createTransactional on the pool', async () => {
    const { pool } = setUp()
    const second = createTransactional(pool, pgDriver, { intercept: false })
    const both = () => Promise.all([who(second.current), as(undefined, () => who(second.current))])
    expect(await as('ada', () => second.transaction(both))).toEqual([ADA, NOBODY])
  })

  it.for([false, true])('has a client in use already, with pipeline %s', async (pipeline) => {
    const pool = createPool(url, { pipeline })
    const client = await pool.connect()
    const earlier = who(client)
    createTransactional(pool, pgDriver, options)
    expect(await Promise.all([earlier, as('ada', () => who(client))])).toEqual([NOBODY, ADA])
    client.release()
  })

  it('sets up each session in a hook, for a caller that has no tenant', async () => {
    const { pool, db } = setUp({}, { intercept: true, settings: (scope) => scope.require(wanted) })
    pool.on('connect', (client) => client.query('set role tenant_user'))
    await runInScope(async () => (await pool.connect()).release())
    expect(await db.withoutSettings(() => who(pool))).toBe('tenant_user:')
  })
})

describe('a pool that the library makes', () => {
  it('has them on replicas, and after TypeORM has connected again', async () => {
    const source = new typeorm.DataSource({ type: 'postgres', replication: { master: { url }, slaves: [{ url }] } })
    createTransactional(source.manager, drivers.typeormDriver, options)
    for (let round = 0; round < 2; round++) {
      await source.initialize()
      for (const mode of ['master', 'slave']) {
        const runner = source.createQueryRunner(mode)
        expect(await as('ada', () => runner.query(WHO))).toEqual([{ who: ADA }])
        await runner.release()
      }
      await source.destroy()
    }
  })

  it('has them after Knex has connected again', async () => {
    const client = knex({ client: 'pg', connection: url })
    createTransactional(client, drivers.knexDriver, options)
    await client.destroy()
    client.initialize()
    onTestFinished(() => client.destroy())
    expect((await as('ada', () => client.raw(WHO))).rows).toEqual([{ who: ADA }])
  })

  it('has them on the replicas of Sequelize and Drizzle', async () => {
    const { hostname: host, port, username, password, pathname } = new URL(url)
    const server = { host, port, username, password, database: pathname.slice(1) }
    const replication = { write: server, read: [server] }
    const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: pg, logging: false, replication })
    onTestFinished(() => sequelize.close())
    createTransactional(sequelize, drivers.sequelizeDriver, options)
    expect(await as('ada', () => sequelize.query(WHO, { type: 'SELECT' }))).toEqual([{ who: ADA }])

    const client = withReplicas(drizzle.onPg(createPool(url)), [drizzle.onPg(createPool(url))])
    createTransactional(client, drivers.drizzleDriver, options)
    expect(
      await as('ada', () => client.select().from(drizzle.sql.raw(`(${WHO}) own where who = '${ADA}'`))),
    ).toHaveLength(1)
  })
})

it("sends a query of Neon's pool through a connection, and not over HTTP", async () => {
  const server = createServer((_req, res) => res.writeHead(500).end())
  new WebSocketServer({ server }).on('connection', (webSocket) => {
    const socket = new Socket().connect(new URL(url).port, '127.0.0.1').on('data', (data) => webSocket.send(data))
    webSocket.on('message', (data) => socket.write(data)).on('close', () => socket.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = `127.0.0.1:${server.address().port}`
  Object.assign(neonConfig, {
    poolQueryViaFetch: true,
    fetchEndpoint: `http://${address}/sql`,
    wsProxy: () => address,
    webSocketConstructor: WebSocket,
    useSecureWebSocket: false,
    pipelineConnect: false,
  })
  const pool = new NeonPool({ connectionString: url })
  onTestFinished(() => pool.end().then(() => server.close()))
  const db = createTransactional(pool, pgDriver, options)
  expect(await as('ada', () => Promise.all([who(pool), db.transaction(() => who(pool))]))).toEqual([ADA, ADA])
})
