import { drizzleDriver, drizzleLibrary } from './drizzle.js'
import { knexDriver, knexLibrary } from './knex.js'
import { kyselyDriver, kyselyLibrary } from './kysely.js'
import type { Library } from './library.js'
import { mysql2Driver, mysql2Library } from './mysql2.js'
import { pgDriver, pgLibrary } from './pg.js'
import { prismaDriver, prismaLibrary } from './prisma.js'
import { sequelizeDriver, sequelizeLibrary } from './sequelize.js'
import { typeormDriver, typeormLibrary } from './typeorm.js'

const libraries = new Map<unknown, unknown>([
  [drizzleDriver, drizzleLibrary],
  [knexDriver, knexLibrary],
  [kyselyDriver, kyselyLibrary],
  [mysql2Driver, mysql2Library],
  [pgDriver, pgLibrary],
  [prismaDriver, prismaLibrary],
  [sequelizeDriver, sequelizeLibrary],
  [typeormDriver, typeormLibrary],
])

/** `undefined` for a driver of the user's own. */
export function libraryOf(driver: unknown): Library<object, object> | undefined {
  return libraries.get(driver) as Library<object, object> | undefined
}
