import { runInScope } from '@request-scope/core'
import { createTransactional, kyselyDriver } from '@request-scope/transaction'
import * as kysely028 from 'kysely028'
import Cursor from 'pg-cursor'
import { beforeAll, beforeEach, expect, it, vi } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../../support/postgres.js'
import { failure, gate } from '../../support/waiting.js'
import { isOldest, kysely } from '../versions.js'

const { Kysely, PostgresDialect } = kysely
let url
let committed
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
})

const createDialect = () => new PostgresDialect({ pool: createPool(url, { max: 1 }), cursor: Cursor })
const connect = (dialect = createDialect()) => createTransactional(new Kysely({ dialect }), kyselyDriver)

it('refuses intercept, and says to intercept the pool', () => {
  expect(() =>
    createTransactional(new Kysely({ dialect: createDialect() }), kyselyDriver, { intercept: true }),
  ).toThrow(failure('ERR_INVALID_OPTION', 'Intercept the pool itself'))
})

const add = (client, text) => client.insertInto('notes').values({ text }).execute()

const versions = { 'the version under test': kysely, 0.28: kysely028 }
function connectWith(version) {
  const { Kysely, PostgresDialect } = versions[version]
  return createTransactional(
    new Kysely({ dialect: new PostgresDialect({ pool: createPool(url, { max: 1 }) }) }),
    kyselyDriver,
  )
}

it.for(Object.keys(versions))('nests the transactions of each derived client, in %s', async (version) => {
  const db = connectWith(version)
  const plugin = { transformQuery: ({ node }) => node, transformResult: async ({ result }) => result }
  const derivations = { withSchema: 'public', withPlugin: plugin, withoutPlugins: undefined, withTables: undefined }
  const names = [...Object.keys(derivations), '$extendTables', '$omitTables', '$pickTables'].filter(
    (name) => name in db.client,
  )
  await db.transaction(async () => {
    for (const name of names) {
      const derived = db.current[name](derivations[name])[name](derivations[name])
      await derived.transaction().execute((own) => add(own, name))
      const failing = derived
        .transaction()
        .execute((own) => add(own, 'undone').then(() => Promise.reject(new Error('no'))))
      await expect(failing).rejects.toThrow('no')
      const byHand = await derived.startTransaction?.().execute()
      if (byHand) await add(byHand, 'undone by hand').then(() => byHand.rollback().execute())
    }
  })
  expect((await committed()).sort()).toEqual(names.sort())
})

// Kysely 0.27 has no `startTransaction`.
it.skipIf(isOldest).for(Object.keys(versions))(
  'runs a controlled transaction as a savepoint, in %s',
  async (version) => {
    const db = connectWith(version)
    async function addByHand(text, ending) {
      const own = await db.client.startTransaction().execute()
      await add(own, text)
      await own[ending]().execute()
    }
    await db.transaction(async () => {
      await Promise.all([addByHand('kept', 'commit'), addByHand('undone', 'rollback')])
      const stricter = db.client.startTransaction().setIsolationLevel('serializable')
      await expect(stricter.execute()).rejects.toEqual(failure('ERR_INVALID_OPTION'))
      await add(db.client, 'plain')
    })
    const failing = db.transaction(() =>
      addByHand('undone by ours', 'commit').then(() => Promise.reject(new Error('no'))),
    )
    await expect(failing).rejects.toThrow('no')
    expect(await committed()).toEqual(['kept', 'plain'])
  },
)

it("gives connection() the transaction's own", async () => {
  const db = connect()
  await db.transaction(async () => {
    await db.client.connection().execute((own) => add(own, 'a'))
    expect(await committed()).toEqual([])
  })
  expect(await committed()).toEqual(['a'])
})

it('refuses a handle that was kept past the deadline', async () => {
  const [db, proceed] = [connect(), gate()]
  let kept
  const work = () => {
    kept = db.current.withSchema('public')
    return proceed
  }
  await db.transaction(() => {})
  await expect(runInScope(() => db.transaction(work), { timeoutMs: 100 })).rejects.toHaveProperty(
    'name',
    'TimeoutError',
  )
  await expect(kept.insertInto('notes').values({ text: 'late' }).execute()).rejects.toThrow()
  proceed.open()
  expect(await committed()).toEqual([])
})

it('refuses, before the work starts, a dialect that begins and commits out of our sight', async () => {
  const dialect = createDialect()
  const driver = dialect.createDriver()
  const acquireConnection = driver.acquireConnection.bind(driver)
  let connection
  const bypass = (sql) => () => connection.executeQuery(kysely.CompiledQuery.raw(sql))
  Object.assign(driver, {
    acquireConnection: async () => (connection = await acquireConnection()),
    beginTransaction: bypass('begin'),
    commitTransaction: bypass('commit'),
    rollbackTransaction: bypass('rollback'),
  })
  const work = vi.fn()
  const db = connect(Object.assign(dialect, { createDriver: () => driver }))
  await expect(db.transaction(work)).rejects.toEqual(failure('ERR_INVALID_ARGUMENT', 'BEGIN'))
  expect(work).not.toHaveBeenCalled()
})

it('streams, and rejects promptly when the work fails with a stream open', async () => {
  const db = connect()
  const stream = () => db.current.selectFrom('notes').selectAll().stream(1)
  async function work() {
    await db.current
      .insertInto('notes')
      .values([{ text: 'a' }, { text: 'b' }])
      .execute()
    const rows = []
    for await (const row of stream()) rows.push(row)
    expect(rows).toHaveLength(2)
    await stream().next()
    throw new Error('a mistake')
  }
  await expect(db.transaction(work)).rejects.toThrow('a mistake')
  await db.transaction(() => db.current.insertInto('notes').values({ text: 'next' }).execute())
  expect(await committed()).toEqual(['next'])
})
