// A query, or a transaction with that query, through each library: with us, or in the library's own way.
import { createPool, KEEP_CONNECTION, ours, transactByHand } from '../database-tasks.js'

export const ROWS = 10_000
export const PRISMA_CLIENT = new URL('../../test/support/prisma/generated/bundle.js', import.meta.url)

/** The texts to look for, or none for the whole table, and how many rows that gives. */
const STATEMENTS = {
  short: { texts: ['1'], rows: 1, units: 10 },
  rows: { texts: undefined, rows: ROWS, units: 1 },
  parameters: { texts: Array.from({ length: ROWS }, (_, index) => String(ROWS + index)), rows: 1, units: 1 },
}

/**
 * Each library reads with `select(from, texts)`, and `transaction(work)` gives `work` its own transaction. With us, it
 * always reads from `client`. We are given that client too, unless `intercepted` names another object.
 */
const libraries = {
  async Drizzle({ url }) {
    const { inArray } = await import('drizzle-orm')
    const { drizzle } = await import('drizzle-orm/node-postgres')
    const { pgTable, text } = await import('drizzle-orm/pg-core')
    const notes = pgTable('notes', { text: text('text').primaryKey() })
    const client = drizzle(await createPool(url))
    return {
      client,
      driver: 'drizzleDriver',
      select: (from, texts) =>
        from
          .select()
          .from(notes)
          .where(texts && inArray(notes.text, texts)),
      transaction: (work) => client.transaction(work),
    }
  },
  async Knex({ url }) {
    const { default: knex } = await import('knex')
    const client = knex({ client: 'pg', connection: url, pool: { min: 1, max: 1 } })
    return {
      client,
      driver: 'knexDriver',
      select: (from, texts) => (texts ? from('notes').whereIn('text', texts) : from('notes')),
      transaction: (work) => client.transaction(work),
    }
  },
  async TypeORM({ url }) {
    const { DataSource, EntitySchema, In } = await import('typeorm')
    const Note = new EntitySchema({
      name: 'Note',
      tableName: 'notes',
      columns: { text: { type: 'text', primary: true } },
    })
    const options = { type: 'postgres', url, entities: [Note], poolSize: 1, extra: KEEP_CONNECTION }
    const client = (await new DataSource(options).initialize()).manager
    return {
      client,
      driver: 'typeormDriver',
      select: (from, texts) => from.find(Note, texts && { where: { text: In(texts) } }),
      transaction: (work) => client.transaction(work),
    }
  },
  async Sequelize({ url }) {
    const { Sequelize, DataTypes } = await import('sequelize')
    const client = new Sequelize(url, { logging: false, pool: { min: 1, max: 1 } })
    const Note = client.define('note', { text: { type: DataTypes.TEXT, primaryKey: true } }, { timestamps: false })
    return {
      client,
      driver: 'sequelizeDriver',
      select: (from, text) =>
        Note.findAll({ where: text && { text }, transaction: from === client ? undefined : from }),
      transaction: (work) => client.transaction(work),
    }
  },
  async Kysely({ url }) {
    const { Kysely, PostgresDialect } = await import('kysely')
    const pool = await createPool(url)
    const client = new Kysely({ dialect: new PostgresDialect({ pool }) })
    return {
      client,
      intercepted: pool,
      driver: 'pgDriver',
      select(from, texts) {
        const query = from.selectFrom('notes').selectAll()
        return (texts ? query.where('text', 'in', texts) : query).execute()
      },
      transaction: (work) => client.transaction().execute(work),
    }
  },
  async Prisma({ url }) {
    const { PrismaOnPg, PrismaPg } = await import(PRISMA_CLIENT)
    const client = new PrismaOnPg({ adapter: new PrismaPg({ connectionString: url, max: 1, ...KEEP_CONNECTION }) })
    return {
      client,
      driver: 'prismaDriver',
      select: (from, texts) => from.note.findMany(texts && { where: { text: { in: texts } } }),
      transaction: (work) => client.$transaction(work),
    }
  },
  async mysql2({ mariadbUrl }) {
    const { default: mysql } = await import('mysql2/promise')
    const client = mysql.createPool({ uri: mariadbUrl, connectionLimit: 1 })
    const connect = () => client.getConnection()
    return {
      client,
      driver: 'mysql2Driver',
      async select(from, texts) {
        const [rows] = await from.query(`select text from notes${texts ? ' where text in (?)' : ''}`, texts && [texts])
        return rows
      },
      transaction: (work) => transactByHand({ connect }, work),
    }
  },
}

export const libraryNames = Object.keys(libraries)

async function withUs({ client, intercepted = client, driver }) {
  const { db, runInScope } = await ours(intercepted, driver)
  return { transaction: (work) => db.transaction(() => work(client)), enter: runInScope }
}

/** A variant is named like 'query short' or 'transaction rows'. */
export default async function buildTask({ name, isOurs, ...urls }) {
  const library = await libraries[name](urls)
  const { transaction, enter = (work) => work() } = isOurs ? await withUs(library) : library
  return (variant) => {
    const [kind, size] = variant.split(' ')
    const { texts, rows, units } = STATEMENTS[size]
    async function read(from) {
      const { length } = await library.select(from, texts)
      if (length !== rows) throw new Error(`${name} read ${length} rows, and not ${rows}.`)
    }
    return enter(async () => {
      for (let count = 0; count < units; count++) await (kind === 'query' ? read(library.client) : transaction(read))
      return units
    })
  }
}
