import { createTransactional, pgDriver } from '@request-scope/transaction'
import { drizzle } from 'drizzle-orm/node-postgres'
import pg from 'pg'
import { expectTypeOf } from 'vitest'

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
const withOrm = createTransactional(orm, (client, work, options) => client.transaction(work, options))
expectTypeOf(withOrm.current).toEqualTypeOf<typeof orm>()
