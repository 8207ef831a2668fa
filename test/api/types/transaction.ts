import {
  createTransactional,
  drizzleDriver,
  knexDriver,
  mysql2Driver,
  pgDriver,
  prismaDriver,
  typeormDriver,
} from '@request-scope/transaction'
import { drizzle } from 'drizzle-orm/node-postgres'
import pg from 'pg'
import { expectTypeOf } from 'vitest'
import { Prisma, type PrismaClient } from '../../support/prisma/generated/postgres/client.js'

const pool = new pg.Pool()
const db = createTransactional(pool, pgDriver)

expectTypeOf(db.current).toEqualTypeOf<pg.Pool>()
expectTypeOf(db.transaction(async () => 1, { isolationLevel: 'serializable', propagation: 'new' })).toEqualTypeOf<
  Promise<number>
>()
// @ts-expect-error: no such level
db.transaction(() => {}, { isolationLevel: 'snapshot' })
// @ts-expect-error: no such propagation
db.transaction(() => {}, { propagation: 'required' })

const orm = drizzle(pool)
const withOrm = createTransactional(orm, (client, work, options) => client.transaction(work, options), {
  intercept: false,
})
expectTypeOf(withOrm.current).toEqualTypeOf<typeof orm>()
expectTypeOf(db.client).toEqualTypeOf<pg.Pool>()

const withDrizzle = createTransactional(orm, drizzleDriver, {
  onBegin: (tx) => expectTypeOf(tx).toEqualTypeOf<typeof orm>(),
})
expectTypeOf(withDrizzle.client).toEqualTypeOf<typeof orm>()
withDrizzle.transaction(() => {}, { accessMode: 'read only', deferrable: true })
// @ts-expect-error: an option of Drizzle on MySQL
withDrizzle.transaction(() => {}, { withConsistentSnapshot: true })

declare const mysqlPool: import('mysql2/promise').Pool
const withMysql2 = createTransactional(mysqlPool, mysql2Driver)
expectTypeOf(withMysql2.current).toEqualTypeOf<typeof mysqlPool>()
// @ts-expect-error: no such option
withMysql2.transaction(() => {}, { deferrable: true })

declare const drizzleOnMysql: import('drizzle-orm/mysql2').MySql2Database
createTransactional(drizzleOnMysql, drizzleDriver).transaction(() => {}, {
  isolationLevel: 'serializable',
  withConsistentSnapshot: true,
})

declare const knex: import('knex').Knex
const withKnex = createTransactional(knex, knexDriver)
expectTypeOf(withKnex.current).toEqualTypeOf<typeof knex>()
// @ts-expect-error: not a boolean
withKnex.transaction(() => {}, { readOnly: 'yes' })

declare const manager: import('typeorm').EntityManager
const withTypeorm = createTransactional(manager, typeormDriver)
expectTypeOf(withTypeorm.current).toEqualTypeOf<typeof manager>()
withTypeorm.transaction(() => {}, { isolationLevel: 'SERIALIZABLE' })
// @ts-expect-error: TypeORM writes it in capitals
withTypeorm.transaction(() => {}, { isolationLevel: 'serializable' })
// @ts-expect-error: the driver is for another library
createTransactional(manager, knexDriver)

declare const prisma: PrismaClient
const withPrisma = createTransactional(prisma, prismaDriver, { retries: 3 })
expectTypeOf(withPrisma.client).toEqualTypeOf<PrismaClient>()
withPrisma.transaction(() => {}, { isolationLevel: Prisma.TransactionIsolationLevel.Serializable, timeout: 100 })
// @ts-expect-error: Prisma has no such option
withPrisma.transaction(() => {}, { readOnly: true })
