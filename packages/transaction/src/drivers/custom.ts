// What only a driver of the user's own needs. It may be for any library, so all that we know of each is tried.
import { combineTraits } from '../client/traits.js'
import type { ConnectionAdapter } from '../connection/adapter.js'
import { drizzleLibrary } from './drizzle.js'
import { knexLibrary } from './knex.js'
import { kyselyLibrary } from './kysely/driver.js'
import { mysql2Library } from './mysql2/driver.js'
import { pgLibrary } from './pg/driver.js'
import { prismaLibrary } from './prisma/driver.js'
import { typeormLibrary } from './typeorm/driver.js'

const KNOWN = [kyselyLibrary, knexLibrary, pgLibrary, mysql2Library, drizzleLibrary, typeormLibrary, prismaLibrary]

export const anyTraits = combineTraits(KNOWN.map(({ traits }) => traits ?? {}))

export async function findAdapter(client: object): Promise<ConnectionAdapter | undefined> {
  for (const library of KNOWN) {
    const adapter = await library.findAdapter?.(client)
    if (adapter) return adapter
  }
  return undefined
}
