import { mysql2Driver } from '../clients/mysql2/driver.js'
import { pgDriver } from '../clients/pg/driver.js'
import type { ManagedDriver } from '../pool/driver.js'
import type { ClientTraits } from '../transaction/proxies/traits.js'
import { drizzleDriver } from './drizzle.js'
import { knexDriver } from './knex/driver.js'
import { prismaDriver } from './prisma/driver.js'
import { typeormDriver } from './typeorm/driver.js'

const drivers = [knexDriver, pgDriver, mysql2Driver, drizzleDriver, typeormDriver, prismaDriver]

const all: ClientTraits[] = [
  // Kysely's, such as the result of `withSchema`.
  { isReusable: (value) => 'selectFrom' in value && 'getExecutor' in value },
  ...drivers.map((driver) => (driver as Pick<ManagedDriver<never, never>, 'traits'>).traits ?? {}),
]

/** Under a driver of the user's own, the client may be of any library. A model that is taken from it must still follow. */
export const anyTraits: ClientTraits = {
  isReusable: (...args) => all.some((traits) => traits.isReusable?.(...args)),
  rebind: (...args) => all.reduce<object | undefined>((found, traits) => found ?? traits.rebind?.(...args), undefined),
  isPooledConnection: (client) => all.some((traits) => traits.isPooledConnection?.(client)),
  harmlessMethods: all.flatMap((traits) => traits.harmlessMethods ?? []),
}
