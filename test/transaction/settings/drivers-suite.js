import { bindCallbacks, runOutsideScope } from '@request-scope/core'
import { createTransactional, pgDriver } from '@request-scope/transaction'
import PQueue from 'p-queue'
import pg811 from 'pg811'
import { describe, expect, it, onTestFinished } from 'vitest'
import { query } from '../../support/postgres.js'
import { librariesOn } from '../libraries.js'
import { drizzle, kysely, pg } from '../versions.js'
import { as, createTables, NOBODY, settings, storedItems, useTestScope, WHO, withSettings } from './tenants.js'

const libraryNamed = (name) => librariesOn('postgres').find((library) => library.name === name)

function onPool(name, module, config) {
  const connect = (url, { max }) => {
    const client = new module.Pool({ connectionString: url, max, ...config })
    return { client, close: () => client.end(), run: async (own, text) => (await own.query(text)).rows }
  }
  return { ...libraryNamed('node-postgres'), name, connect }
}

/** It has no driver: its pool is intercepted. */
const onKysely = {
  ...libraryNamed('Kysely'),
  connect(url, { max }) {
    const pool = new pg.Pool({ connectionString: url, max })
    const client = new kysely.Kysely({ dialect: new kysely.PostgresDialect({ pool }) })
    const run = async (own, text) => (await kysely.sql.raw(text).execute(own)).rows
    return {
      client,
      run,
      close: () => pool.end(),
      db: createTransactional(pool, pgDriver, { intercept: true, settings }),
    }
  },
}

const isRefusal = (error) => /db\.withoutSettings/.test(error.cause ?? error)

/** These run when they are awaited. */
const LAZY_QUERIES = {
  Knex: (client) => client.raw(WHO),
  Drizzle: (client) => client.execute(drizzle.sql.raw(WHO)),
  Prisma: (client) => client.$queryRawUnsafe(WHO),
}

export const libraries = [
  ...librariesOn('postgres').filter(({ name }) => name !== 'Kysely'),
  onKysely,
  onPool('pg 8.11', pg811),
  onPool('pg with pipeline', pg, { pipeline: true }),
]

/** The library connects to `getRoute()`, which may be a proxy in front of `getUrl()`. */
export function describeSettingsOfDrivers(getUrl, getRoute = getUrl) {
  describe.for(libraries)('settings through $name', (library) => {
    useTestScope()

    async function setUp() {
      await createTables(getUrl())
      const { client, run, close, db: given } = await library.connect(getRoute(), { max: 2 })
      onTestFinished(close)
      const db = given ?? createTransactional(client, library.driver, { intercept: true, settings })
      const sql = (text, own = client) => run(own, text)
      const who = async (own) => (await sql(WHO, own))[0].who
      const add = (text, own) => sql(`insert into items (text) values ('${text}')`, own)
      return { client, db, sql, who, add }
    }

    it('gives no statement the settings of another, among overlapping tenants on a pool of two', async () => {
      const { client, db, sql, who, add } = await setUp()
      async function work(tenant) {
        const own = `tenant_user:${tenant}`
        async function checkBranches(through) {
          const senders = [tenant, 'other', undefined, tenant]
          const seen = await Promise.all(senders.map((sender) => as(sender, () => who(through))))
          expect(seen).toEqual([own, 'tenant_user:other', NOBODY, own])
        }
        await add('plain')
        await checkBranches()
        await library.own(client, async (transaction) => {
          await add('library', transaction)
          await checkBranches(transaction)
          expect(await db.withoutSettings(() => who(transaction))).toBe(NOBODY)
          await expect(runOutsideScope(() => who(transaction))).rejects.toSatisfy(isRefusal)
        })
        await db.transaction(async () => {
          await add('ours')
          const undone = async () => {
            await as('other', () => add('undone'))
            expect(await as(undefined, who)).toBe(NOBODY)
            throw new Error('undo')
          }
          await expect(db.transaction(undone, { propagation: 'nested' })).rejects.toThrow('undo')
          expect(await as(undefined, who)).toBe(NOBODY)
          await checkBranches()
        })
        expect(await sql('select tenant from items')).toEqual(Array(3).fill({ tenant }))
      }
      const tenants = Array.from({ length: 8 }, (_, index) => `t${index}`)
      const unscoped = async () => {
        for (let count = 0; count < 20; count++) expect(await who()).toBe(NOBODY)
      }
      await Promise.all([unscoped(), ...tenants.map((tenant) => as(tenant, () => work(tenant)))])
      expect(await storedItems(getUrl())).toEqual(
        tenants.flatMap((tenant) => ['library', 'ours', 'plain'].map((text) => `${tenant}:${text}`)),
      )
    })

    it.runIf(LAZY_QUERIES[library.name])(
      'runs a lazy query as the tenant of the callback that returns it',
      async () => {
        const { client, db } = await setUp()
        const create = () => LAZY_QUERIES[library.name](client)
        const read = (result) => (result.rows ?? result)[0].who
        const queue = bindCallbacks(new PQueue({ concurrency: 1 }), ['add'])
        const tenants = ['ada', 'bob', 'ada', 'bob']
        const results = await Promise.all(tenants.map((tenant) => as(tenant, () => queue.add(create))))
        expect(results.map(read)).toEqual(tenants.map((tenant) => `tenant_user:${tenant}`))
        expect(read(await as('ada', () => db.withoutSettings(create)))).toBe(NOBODY)
        await expect(as('ada', () => runOutsideScope(create))).rejects.toSatisfy(isRefusal)
      },
    )

    it('runs deferred triggers with the settings of whoever commits', async () => {
      const { client, db, who, add } = await setUp()
      const work = (own) => add('deferred', own).then(() => as('other', () => who(own)))
      await as('ada', () => db.transaction(() => work()))
      await as('bob', () => library.own(client, work))
      expect(await query(getUrl(), 'select who from checks')).toEqual([
        { who: 'tenant_user:ada' },
        { who: 'tenant_user:bob' },
      ])
    })

    it('sends no statement whose settings are not known, and commits for a caller that has none', async () => {
      const { db, who, add } = await setUp()
      const broken = {
        get 'app.tenant'() {
          throw new Error('no tenant here')
        },
      }
      await withSettings(broken, async () => {
        await expect(add('lost')).rejects.toSatisfy((error) => /no tenant here/.test(error.cause ?? error))
        await db.transaction(() => as('ada', () => add('kept')))
      })
      expect([await storedItems(getUrl()), await who()]).toEqual([['ada:kept'], NOBODY])
    })

    it('holds in the sandbox', async () => {
      const { client, db, who, add, sql } = await setUp()
      const sandbox = await as('opener', () => db.sandbox())
      try {
        await as('ada', () => add('plain'))
        expect(await who()).toBe(NOBODY)
        // The sandbox saves the session's settings for these.
        await as('ada', () => sql('set lock_timeout = 5000'))
        expect(await who()).toBe(NOBODY)
        const beside = () => db.transaction(() => as(undefined, who), { propagation: 'new' })
        const around = async () => [await who(), await beside(), await as(undefined, who)]
        expect(await as('ada', () => db.transaction(around))).toEqual(['tenant_user:ada', NOBODY, NOBODY])
        await as('bob', () => db.transaction(() => add('deferred').then(() => as('other', who))))
        expect(await who()).toBe(NOBODY)
        await as('ada', () => library.own(client, (own) => add('library', own)))
        expect(await as('ada', () => sql('select text from items'))).toEqual([{ text: 'plain' }, { text: 'library' }])
        expect(await sql('select who from checks')).toEqual([{ who: 'tenant_user:bob' }])
      } finally {
        await sandbox.rollback()
      }
      expect(await storedItems(getUrl())).toEqual([])
    })
  })
}
