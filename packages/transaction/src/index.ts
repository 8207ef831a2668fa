export { type Mysql2Options, mysql2Driver } from './clients/mysql2/driver.js'
export { type PgOptions, type PgQueryable, pgDriver } from './clients/pg/driver.js'
export { drizzleDriver } from './orms/drizzle.js'
export { type KnexOptions, knexDriver } from './orms/knex/driver.js'
export { type PrismaOptions, prismaDriver } from './orms/prisma/driver.js'
export { type SequelizeOptions, sequelizeDriver } from './orms/sequelize/driver.js'
export { type TypeormOptions, typeormDriver } from './orms/typeorm/driver.js'
export type { BuiltInDriver } from './pool/driver.js'
export type { HeldConnection } from './pool/holders.js'
export type { Driver } from './transaction/callback.js'
export {
  createTransactional,
  type Propagation,
  type Sandbox,
  type Transactional,
  type TransactionalOptions,
  type TransactionOptions,
} from './transactional.js'
