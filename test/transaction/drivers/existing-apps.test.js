// Apps that were written with no thought of us, with handles from start-up and transactions of their own. Each becomes
// atomic by `intercept` and `db.transaction` alone, on a pool of one.
import {
  createTransactional,
  drizzleDriver,
  knexDriver,
  pgDriver,
  prismaDriver,
  sequelizeDriver,
  typeormDriver,
} from '@request-scope/transaction'
import { createNamespace, destroyNamespace } from 'cls-hooked'
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { createDatabase, createNotesTable, createPool } from '../../support/postgres.js'
import { gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { drizzle, isOldest, knex, kysely, pg, Sequelize, typeorm } from '../versions.js'

const mistake = new Error('a mistake')
const ignore = () => {}
let url
let committed
beforeAll(async () => {
  url = await createDatabase()
})
beforeEach(async () => {
  committed = await createNotesTable(url)
})

const notesTable = drizzle.pgCore.pgTable('notes', { text: drizzle.pgCore.text('text') })

function createSequelize(options) {
  const sequelize = new Sequelize(url, { dialectModule: pg, pool: { max: 1 }, logging: false, ...options })
  onTestFinished(() => sequelize.close())
  return {
    sequelize,
    Note: sequelize.define('note', { text: { type: 'text', primaryKey: true } }, { timestamps: false }),
  }
}

function createDataSource(options) {
  class Note extends typeorm.BaseEntity {}
  const columns = { text: { type: 'varchar', primary: true } }
  const entities = [new typeorm.EntitySchema({ name: 'Note', target: Note, tableName: 'notes', columns })]
  const source = new typeorm.DataSource({ type: 'postgres', url, poolSize: 1, entities, ...options })
  onTestFinished(() => source.destroy())
  return { source, Note }
}

/** `order(id)` writes the notes `<id> plain`, `<id> own`, `<id> inside` and `<id> hook`. */
const apps = {
  async TypeORM(intercept) {
    const { source, Note } = createDataSource()
    // Before it has connected.
    const db = intercept(source.manager, typeormDriver)
    await source.initialize()
    const notes = source.getRepository(Note)
    const afterInsert = ({ entity }) =>
      entity.text?.endsWith('inside') && notes.save({ text: entity.text.replace('inside', 'hook') })
    source.subscribers.push({ afterInsert })
    async function order(id) {
      await Note.create({ text: `${id} plain` }).save()
      await notes.findOne({ where: { text: `${id} plain` }, lock: { mode: 'pessimistic_write' } })
      await source.transaction(async (manager) => {
        await manager.save(Note, { text: `${id} own` })
        await notes.save({ text: `${id} inside` })
      })
    }
    return { db, order }
  },

  async Sequelize(intercept) {
    const { sequelize, Note } = createSequelize()
    const findOrCreate = (text) => Note.findOrCreate({ where: { text } })
    Note.afterCreate(({ text }) => text.endsWith('inside') && findOrCreate(text.replace('inside', 'hook')))
    async function order(id) {
      await Note.create({ text: `${id} plain` })
      await sequelize.transaction(async (transaction) => {
        await Note.create({ text: `${id} own` }, { transaction })
        await findOrCreate(`${id} inside`)
      })
    }
    return { db: intercept(sequelize, sequelizeDriver), order }
  },

  async Drizzle(intercept) {
    const orm = drizzle.onPg(createPool(url, { max: 1 }))
    const prepared = orm
      .insert(notesTable)
      .values({ text: drizzle.sql.placeholder('text') })
      .prepare('add_note')
    async function order(id) {
      await prepared.execute({ text: `${id} plain` })
      await orm.transaction(async (own) => {
        await own.insert(notesTable).values({ text: `${id} own` })
        await prepared.execute({ text: `${id} inside` })
        await orm.transaction(() => prepared.execute({ text: `${id} hook` }))
      })
    }
    return { db: intercept(orm, drizzleDriver), order }
  },

  async Knex(intercept) {
    const root = knex({ client: 'pg', connection: url, pool: { min: 0, max: 1 } })
    onTestFinished(() => root.destroy())
    const clone = root.withUserParams({ tenant: 'north' })
    async function order(id) {
      await clone('notes').insert({ text: `${id} plain` })
      await clone.transaction(async (own) => {
        await own('notes').insert({ text: `${id} own` })
        await root('notes').insert({ text: `${id} inside` })
        const byHand = await root.transaction()
        await byHand('notes').insert({ text: `${id} hook` })
        await byHand.commit()
      })
    }
    return { db: intercept(root, knexDriver), order }
  },

  async 'Kysely, on an intercepted pool'(intercept) {
    const pool = createPool(url, { max: 1 })
    const orm = new kysely.Kysely({ dialect: new kysely.PostgresDialect({ pool }) })
    const add = (client, text) => client.insertInto('notes').values({ text }).execute()
    async function order(id) {
      await add(orm, `${id} plain`)
      await orm.transaction().execute((own) => Promise.all([add(own, `${id} own`), add(orm, `${id} inside`)]))
      await new Promise((resolve) =>
        pool.query('select 1', () => pool.query('insert into notes values ($1)', [`${id} hook`], resolve)),
      )
    }
    return { db: intercept(pool, pgDriver), order }
  },

  async Prisma(intercept) {
    const { client: prisma, close } = await librariesOn('postgres')
      .find(({ name }) => name === 'Prisma')
      .connect(url, { max: 1 })
    onTestFinished(close)
    async function create({ args, query }) {
      if (args.data.text.endsWith('inside'))
        await prisma.note.create({ data: { text: args.data.text.replace('inside', 'hook') } })
      return query(args)
    }
    const { note } = prisma.$extends({ query: { note: { create } } })
    async function order(id) {
      await prisma.$transaction([note.create({ data: { text: `${id} plain` } })])
      await prisma.$transaction(async (own) => {
        await own.note.create({ data: { text: `${id} own` } })
        await note.create({ data: { text: `${id} inside` } })
      })
    }
    return { db: intercept(prisma, prismaDriver), order }
  },
}

const intercept = (client, driver) => createTransactional(client, driver, { intercept: true })

it.for(Object.keys(apps))('%s: the app becomes atomic', async (name) => {
  const { db, order } = await apps[name](intercept)
  await expect(db.transaction(() => order(1).then(() => Promise.reject(mistake)))).rejects.toBe(mistake)
  await db.transaction(() => Promise.all([order(2), order(3)]))
  expect(await committed()).toEqual(
    [2, 3].flatMap((id) => ['hook', 'inside', 'own', 'plain'].map((part) => `${id} ${part}`)),
  )
})

describe('a read inside a transaction goes to the primary', () => {
  let replica
  beforeAll(async () => {
    replica = await createDatabase()
    await createNotesTable(replica)
  })

  async function expectPrimary(db, add, count) {
    expect(await db.transaction(() => add().then(count))).toBe(1)
    expect(await count(), 'outside it, the replica').toBe(0)
  }

  it('with TypeORM', async () => {
    const { source, Note } = createDataSource({ replication: { master: { url }, slaves: [{ url: replica }] } })
    await source.initialize()
    await expectPrimary(
      intercept(source.manager, typeormDriver),
      () => Note.insert({ text: 'a' }),
      () => Note.count(),
    )
  })

  it('with Sequelize', async () => {
    const { sequelize, Note } = createSequelize({
      replication: { write: {}, read: [{ database: new URL(replica).pathname.slice(1) }] },
    })
    await expectPrimary(
      intercept(sequelize, sequelizeDriver),
      () => Note.create({ text: 'a' }),
      () => Note.count(),
    )
  })

  it.skipIf(isOldest)('with Drizzle', async () => {
    const orm = drizzle.pgCore.withReplicas(drizzle.onPg(createPool(url)), [drizzle.onPg(createPool(replica))])
    const count = async () => (await orm.select().from(notesTable)).length
    await expectPrimary(intercept(orm, drizzleDriver), async () => orm.insert(notesTable).values({ text: 'a' }), count)
  })
})

it('Sequelize: works with its CLS, inside ours and around it', async () => {
  Sequelize.useCLS(createNamespace('sequelize'))
  onTestFinished(() => {
    Sequelize._cls = undefined
    destroyNamespace('sequelize')
  })
  const { sequelize, Note } = createSequelize({ pool: { max: 3 } })
  const db = intercept(sequelize, sequelizeDriver)
  const addAndFail = (text) => Note.create({ text }).then(() => Promise.reject(mistake))
  await sequelize.transaction(() => addAndFail('outside ours')).catch(ignore)
  await sequelize.transaction(() => db.transaction(() => addAndFail('ours inside')).catch(ignore))
  const audit = () =>
    db.transaction(() => Note.create({ text: 'none' }), { propagation: 'none' }).then(() => addAndFail('inside ours'))
  await db.transaction(() => {
    expect(db.current).toBe(sequelize)
    return sequelize.transaction(audit).catch(ignore)
  })
  expect(await committed()).toEqual(['none'])
})

describe("Sequelize: its transaction's afterCommit", () => {
  const byHand = (sequelize, options) => async (work) => {
    const own = await sequelize.transaction(options)
    await work(own).then(
      () => own.commit(),
      () => own.rollback(),
    )
  }

  it.for([
    ['with a callback', (sequelize) => (work) => sequelize.transaction(work).catch(ignore)],
    ['by hand', byHand],
  ])('waits for the real commit, %s', async ([_, wayOf]) => {
    const { sequelize, Note } = createSequelize()
    const db = intercept(sequelize, sequelizeDriver)
    const events = []
    const add = (text, finish = ignore, transact = wayOf(sequelize)) =>
      transact(async (transaction) => {
        transaction.afterCommit(async (own) => events.push([text, own === transaction, await committed()]))
        await Note.create({ text }, { transaction })
        await finish(transaction)
      })
    const fail = () => Promise.reject(mistake)

    await db.transaction(() => add('undone by ours').then(fail)).catch(ignore)
    await db.transaction(async () => {
      await add('undone by its own', fail)
      await add('a', (transaction) => add('undone by a savepoint', fail, byHand(sequelize, { transaction })))
      expect(events).toEqual([])
    })
    await add('b')
    expect(events).toEqual([
      ['a', true, ['a']],
      ['b', true, ['a', 'b']],
    ])
  })
})

it.for([
  ['afterTransactionCommit', () => {}, ['a', 'runner', 'start-up']],
  ['afterTransactionRollback', () => Promise.reject(mistake), ['runner', 'start-up']],
])('TypeORM: a subscriber can query in %s, on a pool of one', async ([event, finish, notes]) => {
  const { source, Note } = createDataSource()
  await source.initialize()
  const db = intercept(source.manager, typeormDriver)
  async function subscriber({ manager }) {
    await Note.insert({ text: 'start-up' })
    await manager.insert(Note, { text: 'runner' })
  }
  source.subscribers.push({ [event]: subscriber })
  await db.transaction(() => Note.insert({ text: 'a' }).then(finish)).catch(ignore)
  expect(await committed()).toEqual(notes)
})

it('TypeORM: a repository from db.client has its real target, and keeps its state', async () => {
  const { source, Note } = createDataSource()
  await source.initialize()
  const db = createTransactional(source.manager, typeormDriver, { intercept: false })
  const notes = db.client.getRepository(Note).extend({
    async add(text) {
      this.latest = text
      await this.insert({ text })
    },
  })
  await db.transaction(() => notes.add('a').then(() => Promise.reject(mistake))).catch(ignore)
  expect([notes.target, notes.latest, await committed()]).toEqual([Note, 'a', []])
})

it('Knex: a clone that was made from db.client joins without intercept', async () => {
  const root = knex({ client: 'pg', connection: url, pool: { min: 0, max: 1 } })
  onTestFinished(() => root.destroy())
  const db = createTransactional(root, knexDriver, { intercept: false })
  const clone = db.client.withUserParams({ tenant: 'north' })
  const work = async () => {
    await clone('notes').insert({ text: clone.userParams.tenant })
    expect(await db.current('notes')).toEqual([{ text: 'north' }])
    throw mistake
  }
  await expect(db.transaction(work)).rejects.toBe(mistake)
  expect(await committed()).toEqual([])
})

describe('Prisma', () => {
  async function connect(options) {
    const { client, close } = await librariesOn('postgres')
      .find(({ name }) => name === 'Prisma')
      .connect(url, { max: 2 })
    onTestFinished(close)
    return { prisma: client, db: createTransactional(client, prismaDriver, options) }
  }

  it('has a client that was extended from db.client join without intercept', async () => {
    const { db } = await connect()
    const extended = db.client.$extends({
      query: { note: { create: ({ args, query }) => query({ data: { text: `${args.data.text}!` } }) } },
    })
    const further = extended.$extends({ name: 'further' })
    await db
      .transaction(() => further.note.create({ data: { text: 'a' } }).then(() => Promise.reject(mistake)))
      .catch(ignore)
    await db.transaction(() => extended.note.create({ data: { text: 'b' } }))
    expect(await committed()).toEqual(['b!'])
  })

  it('undoes a batch whole', async () => {
    const { db } = await connect()
    const { note } = db.client
    const batch = () => [
      note.create({ data: { text: 'a' } }),
      note.update({ where: { text: 'none' }, data: { text: 'b' } }),
    ]
    await db.transaction(() => db.client.$transaction(batch()).catch(() => note.create({ data: { text: 'c' } })))
    expect(await committed()).toEqual(['c'])
  })

  it('never merges a findUnique of a transaction with that of another request', async () => {
    const { db, prisma } = await connect({ intercept: true })
    const written = gate()
    const find = () => written.then(() => prisma.note.findUnique({ where: { text: 'a' } }))
    const outside = find()
    const inside = await db.transaction(async () => {
      const own = find()
      await prisma.note.create({ data: { text: 'a' } }).then(written.open)
      await outside
      return own
    })
    expect([inside, await outside]).toEqual([{ text: 'a' }, null])
  })
})
