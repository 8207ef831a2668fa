import { combineTraits } from '../client/traits.js'
import { drizzleDriver, drizzleLibrary } from './drizzle.js'
import { knexDriver, knexLibrary } from './knex.js'
import { kyselyDriver, kyselyLibrary } from './kysely/driver.js'
import type { Library } from './library.js'
import { mysql2Driver, mysql2Library } from './mysql2/driver.js'
import { pgDriver, pgLibrary } from './pg/driver.js'
import { prismaDriver, prismaLibrary } from './prisma/driver.js'
import { sequelizeDriver, sequelizeLibrary } from './sequelize.js'
import { typeormDriver, typeormLibrary } from './typeorm/driver.js'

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

/** A driver of the user's own may be for any of these libraries. */
export const anyTraits = combineTraits([...libraries.keys()].map((driver) => libraryOf(driver)?.traits ?? {}))
