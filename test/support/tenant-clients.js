// Each library on PostgreSQL with the option `settings`, set up as docs/multi-tenancy.md says.
import * as transaction from '@request-scope/transaction'
import { sql as drizzleSql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import knex from 'knex'
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely'
import pg from 'pg'
import { Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import { onTestFinished } from 'vitest'
import { byHand } from './by-hand.js'
import { createPool } from './postgres.js'
import { PrismaOnPg, PrismaPg } from './prisma/index.js'

const rowsOf = async (result) => (await result).rows

const connectors = {
  pg(url, max) {
    const client = createPool(url, { max })
    return {
      client,
      driver: transaction.pgDriver,
      run: (text, own = client) => rowsOf(own.query(text)),
      transact: async (callback) => byHand(await client.connect(), callback),
    }
  },
  Drizzle(url, max) {
    const client = drizzle(createPool(url, { max }))
    const run = (text, own = client) => rowsOf(own.execute(drizzleSql.raw(text)))
    return { client, driver: transaction.drizzleDriver, run }
  },
  Knex(url, max) {
    const client = knex({ client: 'pg', connection: url, pool: { min: 0, max } })
    onTestFinished(() => client.destroy())
    return { client, driver: transaction.knexDriver, run: (text, own = client) => rowsOf(own.raw(text)) }
  },
  async TypeORM(url, max) {
    const source = await new DataSource({ type: 'postgres', url, poolSize: max }).initialize()
    onTestFinished(() => source.destroy())
    const client = source.manager
    return { client, source, driver: transaction.typeormDriver, run: (text, own = client) => own.query(text) }
  },
  Sequelize(url, max) {
    const client = new Sequelize(url, { dialectModule: pg, pool: { max }, logging: false })
    onTestFinished(() => client.close())
    const run = async (text, own) => (await client.query(text, own && { transaction: own }))[0]
    return { client, driver: transaction.sequelizeDriver, run }
  },
  Prisma(url, max) {
    const transactionOptions = { maxWait: 100_000, timeout: 100_000 }
    const client = new PrismaOnPg({ adapter: new PrismaPg(createPool(url, { max })), transactionOptions })
    return {
      client,
      driver: transaction.prismaDriver,
      run: async (text, own = client) => own.$queryRawUnsafe(text),
      transact: (callback) => client.$transaction(callback),
    }
  },
  Kysely(url, max) {
    const pool = createPool(url, { max })
    const client = new Kysely({ dialect: new PostgresDialect({ pool }) })
    return {
      client,
      intercepted: pool,
      driver: transaction.pgDriver,
      run: (text, own = client) => rowsOf(kyselySql.raw(text).execute(own)),
      transact: (callback) => client.transaction().execute(callback),
    }
  },
}

export const LIBRARIES = Object.keys(connectors)

/**
 * Connects until the test is over. `run(text, own?)` resolves with the rows. `transact(callback)` is the library's own
 * transaction, which gives `callback` an `own` for `run`.
 */
export async function connect(library, url, { max = 2, ...options }) {
  const { client, intercepted = client, driver, ...rest } = await connectors[library](url, max)
  const db = transaction.createTransactional(intercepted, driver, { intercept: true, ...options })
  return { client, db, transact: (callback) => client.transaction(callback), ...rest }
}
