// Each ORM with the options that a test gives it, on an empty table of notes and a pool of one.
import {
  createTransactional,
  knexDriver,
  mysql2Driver,
  pgDriver,
  sequelizeDriver,
  typeormDriver,
} from '@request-scope/transaction'
import { onTestFinished } from 'vitest'
import { knex, kysely, mysql, pg, Sequelize, typeorm } from '../versions.js'

const intercept = (client, driver, options) => createTransactional(client, driver, { intercept: true, ...options })

export async function openOrms(database, url) {
  const isPg = database.name === 'postgres'
  const judge = await database.open(url)
  onTestFinished(() => judge.close())
  for (const text of database.schema.slice(0, 2)) await judge.query(text)

  function createPool(max = 1) {
    const pool = isPg
      ? new pg.Pool({ connectionString: url, max })
      : mysql.createPool({ uri: url, connectionLimit: max })
    onTestFinished(() => (isPg ? pool : pool.promise()).end())
    return pool
  }

  return {
    isPg,
    createPool,
    committed: async () => (await judge.query('select text from notes')).map(({ text }) => text).sort(),

    async typeorm(options, settings) {
      const columns = { text: { type: 'varchar', primary: true } }
      const entities = [new typeorm.EntitySchema({ name: 'Note', tableName: 'notes', columns })]
      const source = new typeorm.DataSource({ type: database.name, url, poolSize: 1, entities, ...options })
      await source.initialize()
      onTestFinished(() => source.destroy())
      return { source, notes: source.getRepository('Note'), db: intercept(source.manager, typeormDriver, settings) }
    },

    sequelize(options) {
      const sequelize = new Sequelize(url, {
        dialectModule: isPg ? pg : mysql,
        pool: { max: 1 },
        logging: false,
        ...options,
      })
      onTestFinished(() => sequelize.close())
      const Note = sequelize.define('note', { text: { type: 'varchar', primaryKey: true } }, { timestamps: false })
      return { sequelize, Note, db: intercept(sequelize, sequelizeDriver) }
    },

    knex(max = 1) {
      const root = knex({ client: isPg ? 'pg' : 'mysql2', connection: url, pool: { min: 0, max } })
      onTestFinished(() => root.destroy())
      return { root, db: intercept(root, knexDriver) }
    },

    createKysely(pool, hooks, options) {
      const Dialect = isPg ? kysely.PostgresDialect : kysely.MysqlDialect
      return new kysely.Kysely({ dialect: new Dialect({ pool, ...hooks }), ...options })
    },

    interceptPool: (pool, settings) =>
      isPg ? intercept(pool, pgDriver, settings) : intercept(pool.promise(), mysql2Driver, settings),
  }
}
