export type { Driver } from './driver.js'
export { drizzleDriver } from './drivers/drizzle.js'
export { type KnexOptions, knexDriver } from './drivers/knex/driver.js'
export { type Mysql2Options, mysql2Driver } from './drivers/mysql2/driver.js'
export { type PgOptions, type PgQueryable, pgDriver } from './drivers/pg/driver.js'
export { type PrismaOptions, prismaDriver } from './drivers/prisma/driver.js'
export { type SequelizeOptions, sequelizeDriver } from './drivers/sequelize/driver.js'
export { type TypeormOptions, typeormDriver } from './drivers/typeorm/driver.js'
export type { HeldConnection } from './pool/holders.js'
export {
  createTransactional,
  type Propagation,
  type Sandbox,
  type Transactional,
  type TransactionalOptions,
  type TransactionOptions,
} from './transactional.js'
