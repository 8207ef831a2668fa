// What else an app runs beside the option `settings`, as docs/multi-tenancy.md shows it.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createKey, getScope, logFields, runInScope, tryGetScope } from '@request-scope/core'
import { requestScope } from '@request-scope/express'
import connectPgSimple from 'connect-pg-simple'
import { migrate } from 'drizzle-orm/node-postgres/migrator'
import express from 'express'
import session from 'express-session'
import { Migrator } from 'kysely/migration'
import PgBoss from 'pg-boss'
import { pino } from 'pino'
import request from 'supertest'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createDatabase, query } from '../support/postgres.js'
import { runPrisma } from '../support/prisma/command.js'
import { connect, LIBRARIES } from '../support/tenant-clients.js'
import { allEnded, failure, gate } from '../support/waiting.js'

const tenant = createKey('tenant', { log: true })
const settings = (scope) => ({ role: 'beside_app', 'app.tenant': scope.require(tenant) })
const READ = 'select tenant from orders'
const CREATE = 'create table refunds (id int)'

const as = (name, fn) =>
  runInScope((scope) => {
    scope.set(tenant, name)
    return fn(scope)
  })

const toAppUrl = (ownerUrl) => ownerUrl.replace('postgres:password', 'beside_app:password')

async function createOrders() {
  const ownerUrl = await createDatabase()
  await query(
    ownerUrl,
    `create table orders as select unnest(array['ada', 'bob']) as tenant;
     alter table orders enable row level security;
     create policy own on orders using (tenant = current_setting('app.tenant', true));
     grant select on orders to beside_app`,
  )
  return { ownerUrl, appUrl: toAppUrl(ownerUrl) }
}

beforeAll(async () => {
  await query(await createDatabase(), "create role beside_app login password 'password'")
})

function writeDrizzleMigration() {
  const folder = mkdtempSync(join(tmpdir(), 'request-scope-migrations-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'meta'))
  writeFileSync(join(folder, 'meta/_journal.json'), JSON.stringify({ entries: [{ idx: 0, when: 1, tag: 'refunds' }] }))
  writeFileSync(join(folder, 'refunds.sql'), CREATE)
  return folder
}

const MIGRATIONS = {
  Drizzle: ({ client }) => migrate(client, { migrationsFolder: writeDrizzleMigration() }),
  Knex: ({ client }) =>
    client.migrate.latest({
      migrationSource: {
        getMigrations: async () => ['refunds'],
        getMigrationName: (name) => name,
        getMigration: async () => ({ up: (own) => own.raw(CREATE), down() {} }),
      },
    }),
  TypeORM({ source }) {
    source.migrations.push({ name: 'Refunds1700000000000', up: (runner) => runner.query(CREATE) })
    return source.runMigrations()
  },
  Sequelize({ client }) {
    client.define('refund', {})
    return client.sync()
  },
  async Kysely({ client }) {
    const up = (own) => own.schema.createTable('refunds').addColumn('id', 'integer').execute()
    const provider = { getMigrations: async () => ({ refunds: { up } }) }
    const { error } = await new Migrator({ db: client, provider }).migrateToLatest()
    if (error) throw error
  },
}

it.for(Object.keys(MIGRATIONS))('%s migrates inside withoutSettings, and is refused outside it', async (library) => {
  const { ownerUrl } = await createOrders()
  const findOwners = () => query(ownerUrl, "select tableowner from pg_tables where tablename = 'refunds'")
  const forgetful = await connect(library, ownerUrl, { settings })
  await expect(MIGRATIONS[library](forgetful)).rejects.toSatisfy((error) =>
    /db\.withoutSettings/.test(`${error} ${error.cause}`),
  )
  expect(await findOwners()).toEqual([])

  const connected = await connect(library, ownerUrl, { settings })
  await connected.db.withoutSettings(() => MIGRATIONS[library](connected))
  expect(await findOwners()).toEqual([{ tableowner: 'postgres' }])
  expect(await as('ada', () => connected.run(READ))).toEqual([{ tenant: 'ada' }])
})

it("Prisma migrates as the owner in a process of its own, beside an app that serves each tenant's rows", async () => {
  const ownerUrl = await createDatabase()
  const { db, run } = await connect('Prisma', toAppUrl(ownerUrl), { settings })
  const readAsBoth = (text) => Promise.all(['ada', 'bob'].map((name) => as(name, () => run(text))))
  const ownRows = [[{ tenant: 'ada' }], [{ tenant: 'bob' }]]
  expect(await readAsBoth("select current_setting('app.tenant') as tenant")).toEqual(ownRows)

  await runPrisma('../prisma6', ['migrate', 'deploy', '--config', 'migrate.config.js'], { DATABASE_URL: ownerUrl })
  expect(await readAsBoth('select tenant from refunds')).toEqual(ownRows)
  expect(await db.withoutSettings(() => run('select tenant from refunds'))).toEqual([])
})

const START_UPS = {
  Sequelize: ({ client }) => client.authenticate(),
  Prisma: ({ client }) => client.$connect(),
  TypeORM: ({ source }) => source.destroy().then(() => source.initialize()),
}

describe.for(LIBRARIES)('%s, as a role that owns nothing,', (library) => {
  it('starts up inside withoutSettings, where it sees no rows', async () => {
    const connected = await connect(library, (await createOrders()).appUrl, { settings })
    const startUp = async () => {
      await START_UPS[library]?.(connected)
      return connected.run(READ)
    }
    expect(await connected.db.withoutSettings(startUp)).toEqual([])
    expect(await as('ada', () => connected.run(READ))).toEqual([{ tenant: 'ada' }])
    expect(await connected.db.withoutSettings(() => connected.run(READ))).toEqual([])
  })

  it("makes its first connection for a tenant's statement", async () => {
    const { run } = await connect(library, (await createOrders()).appUrl, { settings })
    const rows = await Promise.all(['ada', 'bob'].map((name) => as(name, () => run(READ))))
    expect(rows).toEqual([[{ tenant: 'ada' }], [{ tenant: 'bob' }]])
  })
})

it("refuses pg-boss on the app's pool", async () => {
  const { client } = await connect('pg', (await createOrders()).ownerUrl, { settings })
  const boss = new PgBoss({ db: { executeSql: (text, values) => client.query(text, values) } })
  await expect(boss.start()).rejects.toEqual(failure('ERR_NO_SETTINGS', 'db.withoutSettings'))
})

it('keeps sessions in connect-pg-simple, on a pool of its own', async () => {
  const { ownerUrl, appUrl } = await createOrders()
  const { run } = await connect('pg', appUrl, { settings })
  const store = new (connectPgSimple(session))({ conString: ownerUrl, createTableIfMissing: true })
  onTestFinished(() => store.close())
  const app = express().use(requestScope(), session({ store, secret: 'test', resave: false, saveUninitialized: false }))
  app.post('/sign-in/:name', (req, res) => {
    req.session.tenant = req.params.name
    res.end()
  })
  app.get('/orders', async (req, res) => {
    getScope().set(tenant, req.session.tenant)
    res.json(await run(READ))
  })

  async function visit(name) {
    const { headers } = await request(app).post(`/sign-in/${name}`).expect(200)
    await request(app)
      .get('/orders')
      .set('cookie', headers['set-cookie'])
      .expect(200, [{ tenant: name }])
  }
  await Promise.all(['ada', 'bob', 'ada', 'bob'].map(visit))
  expect(await query(ownerUrl, 'select count(*)::int from session')).toEqual([{ count: 4 }])
})

describe('a logger that reads the scope', () => {
  function createLogger() {
    const lines = []
    const mixin = () => ({ ...logFields(), read: tryGetScope()?.get(tenant), has: tryGetScope()?.has(tenant) })
    return { lines, logger: pino({ mixin, base: null }, { write: (line) => lines.push(JSON.parse(line)) }) }
  }

  it('writes a line after the end of its scope', async () => {
    const { lines, logger } = createLogger()
    const ended = gate()
    const { id, late } = await as('ada', ({ id }) => ({ id, late: ended.then(() => logger.info('late')) }))
    await allEnded()
    ended.open()
    await late
    expect(lines).toMatchObject([{ msg: 'late', requestId: id, has: false }])
    expect(lines[0]).not.toHaveProperty('read')
  })

  it("writes a line from a pool's error listener, when the scope that opened the connection has ended", async () => {
    const { ownerUrl, appUrl } = await createOrders()
    const { lines, logger } = createLogger()
    const { client, run } = await connect('pg', appUrl, { settings })
    const logged = gate()
    client.on('error', (error) => logged.open(logger.error(error.code)))
    const [{ pid }] = await as('ada', () => run('select pg_backend_pid() as pid'))
    await allEnded()
    await query(ownerUrl, 'select pg_terminate_backend($1)', [pid])
    await logged
    expect(lines[0].msg).toBe('57P01')
    expect(lines[0]).not.toHaveProperty('read')
    expect(await as('bob', () => run(READ))).toEqual([{ tenant: 'bob' }])
  })
})
