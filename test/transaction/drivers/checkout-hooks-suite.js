// Apps read the tenant in a hook that runs for each checkout.
import { runInScope, tryGetScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { watchWarnings } from '../../support/waiting.js'
import { isOldest, kysely } from '../versions.js'
import { openOrms } from './open-orms.js'

const selectOne = (client) => kysely.sql`select 1`.execute(client)

/** Each has `hook` called for a checkout, and returns its `db` and a query. */
const hooks = {
  ...Object.fromEntries(
    // Sequelize 6.12 has neither.
    (isOldest ? [] : ['beforePoolAcquire', 'afterPoolAcquire']).map((name) => [
      `Sequelize's ${name}`,
      (orms, hook) => {
        const { sequelize, Note, db } = orms.sequelize({ pool: { max: 2 } })
        sequelize.addHook(name, hook)
        return { db, query: () => Note.count() }
      },
    ]),
  ),
  ...Object.fromEntries(
    ['acquireRequest', 'acquireSuccess'].map((name) => [
      `Knex's ${name}`,
      (orms, hook) => {
        const { root, db } = orms.knex(2)
        root.client.pool.on(name, hook)
        return { db, query: async () => root('notes') }
      },
    ]),
  ),
  async "the acquire of TypeORM's pool"(orms, hook) {
    const { source, notes, db } = await orms.typeorm({ poolSize: 2 })
    ;(source.driver.master ?? source.driver.pool).on('acquire', hook)
    return { db, query: () => notes.count(), skipsWaiters: !orms.isPg }
  },
  // Kysely 0.27 lacks it.
  ...(!isOldest && {
    "Kysely's onReserveConnection"(orms, onReserveConnection) {
      const pool = orms.createPool(2)
      const client = orms.createKysely(pool, { onReserveConnection })
      return { db: orms.interceptPool(pool), query: () => selectOne(client), runsForEachQuery: true }
    },
  }),
}

export function describeCheckoutHooks(database, getUrl) {
  describe(`checkout hooks on ${database.name}`, () => {
    const ids = Array.from({ length: 12 }, (_, index) => `request-${index}`)

    describe.for(['a plain query', 'a transaction'])('for %s', (kind) => {
      it.for(Object.keys(hooks))('%s sees its own request, on a small pool', async (name) => {
        const warnings = watchWarnings()
        const seen = []
        const orms = await openOrms(database, getUrl())
        const { db, query, skipsWaiters, runsForEachQuery } = await hooks[name](
          orms,
          () => void seen.push(tryGetScope()?.id),
        )
        const work = kind === 'a transaction' ? () => db.transaction(() => query().then(query)) : query
        const expected = kind === 'a transaction' && runsForEachQuery ? [...ids, ...ids] : ids
        // The first round opens the connections, and the second finds them idle.
        for (let round = 0; round < 2; round++) {
          await Promise.all(ids.map((id) => runInScope(work, { id })))
          const sorted = seen.splice(0).sort()
          // mysql2 has no event for a connection that goes straight from one user to the next.
          if (skipsWaiters && sorted.length === 2) expect(sorted).toEqual(ids.slice(0, 2))
          else expect(sorted).toEqual([...expected].sort())
        }
        expect(warnings).toEqual([])
      })
    })

    it("Kysely's onCreateConnection runs once in a transaction at most", async () => {
      const orms = await openOrms(database, getUrl())
      const pool = orms.createPool()
      let calls = 0
      const client = orms.createKysely(pool, { onCreateConnection: () => void calls++ })
      const db = orms.interceptPool(pool)
      const query = () => selectOne(client)
      for (const work of [() => query().then(query).then(query), () => Promise.all(ids.map(query))]) {
        calls = 0
        await db.transaction(work)
        expect(calls).toBeLessThanOrEqual(1)
      }
    })

    it("Kysely's onCreateConnection runs again for a query beside a held connection, as it does without us", async () => {
      const orms = await openOrms(database, getUrl())
      const countCalls = async (prepare) => {
        const pool = orms.createPool(2)
        const run = prepare(pool)
        let calls = 0
        const client = orms.createKysely(pool, { onCreateConnection: () => void calls++ })
        const query = () => selectOne(client)
        await run(() => client.connection().execute(() => query().then(query)))
        return calls
      }
      const withoutUs = await countCalls(() => (work) => work())
      const inTransaction = await countCalls((pool) => {
        const db = orms.interceptPool(pool)
        return (work) => db.transaction(work)
      })
      expect({ withoutUs, inTransaction }).toEqual({ withoutUs: 2, inTransaction: 2 })
    })
  })
}
