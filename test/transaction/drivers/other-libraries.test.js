// The recipes in docs/databases.md, and frameworks that route their queries to a transaction of their own.
import { EntitySchema, MikroORM } from '@mikro-orm/postgresql'
import { runInScope } from '@request-scope/core'
import { createTransactional, knexDriver, pgDriver } from '@request-scope/transaction'
import pgPromise from 'pg-promise'
import { transform } from 'sucrase'
import { beforeAll, beforeEach, expect, it, onTestFinished } from 'vitest'
import { createDatabase } from '../../support/postgres.js'
import { readSamples } from '../../support/samples.js'
import { watchWarnings } from '../../support/waiting.js'
import { postgres } from '../databases.js'
import { openOrms } from './open-orms.js'

const AsyncFunction = (async () => {}).constructor
const mistake = new Error('a mistake')
const fail = () => Promise.reject(mistake)
let url
let orms
let warnings
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  orms = await openOrms(postgres, url)
  warnings = watchWarnings()
})

/** Runs a sample that has `await` at its top level, and returns its `db` and the constant `name`. */
function runRecipe(text, name) {
  const names = {
    process: { env: { DATABASE_URL: url } },
    EntitySchema,
    MikroORM,
    pgPromise,
    createTransactional,
    knexDriver,
    pgDriver,
  }
  const { code } = readSamples('docs/databases.md').find((sample) => sample.code.includes(text))
  const body = transform(code.replace(/^import .*\n/gm, ''), { transforms: ['typescript'] }).code
  return new AsyncFunction(...Object.keys(names), `${body}\nreturn { db, ${name} }`)(...Object.values(names))
}

async function openMikroOrm() {
  const { db, orm } = await runRecipe('MikroORM.init', 'orm')
  onTestFinished(() => orm.close())
  return { db, orm }
}

it('pg-promise joins, and its own transactions nest', async () => {
  const { db, sql } = await runRecipe('pgPromise()', 'sql')
  onTestFinished(() => sql.$pool.end())
  const add = (client, text) => client.none('insert into notes values ($1)', [text])
  await expect(
    db.transaction(() =>
      add(sql, 'plain')
        .then(() => sql.tx((own) => add(own, 'own')))
        .then(fail),
    ),
  ).rejects.toBe(mistake)
  await db.transaction(() => sql.tx((own) => add(own, 'undone').then(fail)).catch(() => add(sql, 'kept')))
  expect([await orms.committed(), warnings]).toEqual([['hello', 'kept'], []])
})

it('MikroORM joins, and its own transactions nest', async () => {
  const { db, orm } = await openMikroOrm()
  const add = (em, text) => em.persist(em.create('Note', { text })).flush()
  await expect(db.transaction(() => add(orm.em.fork(), 'flushed').then(fail))).rejects.toBe(mistake)
  await db.transaction(() =>
    orm.em
      .fork()
      .transactional((em) => add(em, 'undone').then(fail))
      .catch(() => add(orm.em.fork(), 'kept')),
  )
  expect([await orms.committed(), warnings]).toEqual([['hello', 'kept'], []])
})

it("MikroORM's unflushed entities survive a rollback, as the recipe says", async () => {
  const { db, orm } = await openMikroOrm()
  const em = orm.em.fork()
  await expect(db.transaction(() => em.create('Note', { text: 'unflushed' }) && fail())).rejects.toBe(mistake)
  await em.flush()
  expect(await orms.committed()).toEqual(['hello', 'unflushed'])
})

it.for([
  [
    'Knex',
    async () => {
      const { root, db } = orms.knex(2)
      await root.transaction((own) => db.transaction(async () => own('notes').insert({ text: 'a' })))
    },
  ],
  [
    'TypeORM',
    async () => {
      const { source, db } = await orms.typeorm({ poolSize: 2 })
      await source.transaction((own) => db.transaction(() => own.save('Note', { text: 'a' })))
    },
  ],
  [
    'MikroORM',
    async () => {
      const { orm, db } = await openMikroOrm()
      await orm.em.fork().transactional(() => db.transaction(() => orm.em.insert('Note', { text: 'a' })))
    },
  ],
])(
  "%s: refuses a write that the app's own transaction takes from a db.transaction inside it",
  async ([_name, work]) => {
    await expect(runInScope(work)).rejects.toThrow('checked out outside')
  },
)
