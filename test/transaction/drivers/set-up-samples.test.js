// The set-up that docs/databases.md gives for each library, run as it is printed.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { pathToFileURL } from 'node:url'
import pg from 'pg'
import QueryStream from 'pg-query-stream'
import { beforeAll, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { createDatabase, createNotesTable, createPool, query } from '../../support/postgres.js'
import { PrismaOnPg } from '../../support/prisma/index.js'
import { createPrisma8 } from '../../support/prisma8/index.js'
import { runSetUp } from './set-up-samples.js'

const mistake = new Error('a mistake')
const insert = (text) => `insert into notes values ('${text}')`
let url
let committed
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
})

async function importPrisma8() {
  const { resolve } = createRequire(new URL('../../support/prisma8/index.js', import.meta.url))
  const runtime = '@prisma/orm-postgres/runtime'
  return {
    [runtime]: await import(/* @vite-ignore */ pathToFileURL(resolve(runtime)).href),
    './contract.js': { contract: createPrisma8(new pg.Pool()).contract },
  }
}

const libraries = [
  {
    name: 'pg',
    text: 'new pg.Pool',
    add: ({ pool }, text) => pool.query(insert(text)),
    close: ({ pool }) => pool.end(),
  },
  { name: 'Drizzle', text: 'drizzle(pool)', usesPool: true, add: ({ orm }, text) => orm.execute(insert(text)) },
  {
    name: 'Knex',
    text: 'createKnex(',
    add: ({ knex }, text) => knex('notes').insert({ text }),
    close: ({ knex }) => knex.destroy(),
  },
  {
    name: 'TypeORM',
    text: 'new DataSource',
    add: ({ dataSource }, text) => dataSource.query(insert(text)),
    close: ({ dataSource }) => dataSource.destroy(),
  },
  {
    name: 'Sequelize',
    text: 'new Sequelize',
    add: ({ sequelize }, text) => sequelize.query(insert(text), { logging: false }),
    close: ({ sequelize }) => sequelize.close(),
  },
  {
    name: 'Kysely',
    text: 'new Kysely',
    usesPool: true,
    add: ({ kysely }, text) => kysely.insertInto('notes').values({ text }).execute(),
  },
  {
    name: 'Prisma 7',
    text: 'new PrismaClient',
    usesPool: true,
    importModules: () => ({ './generated/prisma/client.js': { PrismaClient: PrismaOnPg } }),
    add: ({ prisma }, text) => prisma.note.create({ data: { text } }),
  },
  {
    name: 'Prisma 8',
    text: 'pg: pool',
    usesPool: true,
    importModules: importPrisma8,
    add: ({ prisma }, text) => prisma.orm.public.Note.create({ text }),
  },
  {
    name: 'postgres.js',
    text: 'TransactionSql',
    add: ({ db }, text) => db.current`insert into notes values (${text})`,
    close: ({ sql }) => sql.end(),
  },
]

it.for(libraries)('$name commits, rolls back and nests', async ({ text, usesPool, importModules, add, close }) => {
  const names = usesPool ? { pool: createPool(url) } : {}
  const sample = await runSetUp(text, { url, names, modules: await importModules?.() })
  onTestFinished(() => close?.(sample))
  const { db } = sample
  async function addAndFail() {
    await add(sample, 'undone')
    throw mistake
  }
  await expect(db.transaction(addAndFail)).rejects.toBe(mistake)
  await db.transaction(async () => {
    await add(sample, 'kept')
    await expect(db.transaction(addAndFail, { propagation: 'nested' })).rejects.toBe(mistake)
  })
  expect(await committed()).toEqual(['kept'])
})

it("pg's pool reports a connection that is killed under a stream, and goes on", async () => {
  const error = vi.fn()
  const { pool } = await runSetUp('new pg.Pool', { url, names: { console: { error } } })
  onTestFinished(() => pool.end())
  const client = await pool.connect()
  onTestFinished(() => client.release())
  const stream = client.query(new QueryStream('select generate_series(1, 1000000)')).on('error', () => {})
  await once(stream, 'readable')
  await query(url, 'select pg_terminate_backend($1)', [client.processID])
  await expect.poll(() => error).toHaveBeenCalled()
  expect((await pool.query('select 1 as n')).rows).toEqual([{ n: 1 }])
})

it("pg's pool frees the slot of a connection that a proxy accepts and never answers", async () => {
  const proxy = createServer((socket) => socket.resume()).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  onTestFinished(() => proxy.close())
  const { pool, db } = await runSetUp('new pg.Pool', { url: `postgres://127.0.0.1:${proxy.address().port}/notes` })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const failure = db.transaction(() => pool.query('select 1')).catch((error) => error)
  await once(proxy, 'connection')
  vi.advanceTimersByTime(5000)
  expect(await failure).toHaveProperty('message', expect.stringContaining('timeout'))
  expect(pool.totalCount).toBe(0)
})
