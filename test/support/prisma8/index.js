// Prisma 8 supports Node 22 and later. Its contract is written in code here, which leaves nothing to generate.
import { defineContract, postgres15, postgresDriver } from '@prisma/orm-postgres/contract-builder'
import postgres from '@prisma/orm-postgres/runtime'

const contract = defineContract(
  { requiredCapabilities: [...postgres15, ...postgresDriver] },
  ({ field, model, type }) => ({
    models: { Note: model('Note', { fields: { text: field.column(type.String()).id() } }).sql({ table: 'notes' }) },
  }),
)

/** A client on a pg Pool whose database has the table `notes (text text primary key)`. Its model is `orm.public.Note`. */
export function createPrisma8(pool, options) {
  // Only Prisma's CLI signs a database, and the check would log that it has not.
  return postgres({ contract, pg: pool, verifyContractSignature: false, ...options })
}
