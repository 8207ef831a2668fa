// With an adapter, Prisma 6 migrates on its WebAssembly engine. Otherwise, as always in Prisma 7, it downloads a native one.
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'

const [NAME, TEXT] = [19, 25]
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, idleTimeoutMillis: 100 })

// That engine reads columns of the type `name`, which its own adapter refuses.
pool.on('connect', ({ connection }) =>
  connection.prependListener('rowDescription', ({ fields }) => {
    for (const field of fields) if (field.dataTypeID === NAME) field.dataTypeID = TEXT
  }),
)

export default { experimental: { adapter: true }, schema: 'postgres.prisma', adapter: async () => new PrismaPg(pool) }
