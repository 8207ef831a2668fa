// What intercepting the pool does, for every driver.
import { getScope, runInScope } from '@request-scope/core'
import { createTransactional } from '@request-scope/transaction'
import { describe, expect, it } from 'vitest'
import { start } from '../../support/sockets.js'
import { targets } from '../../support/targets.js'
import { allEnded, failure, gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { isOldest, statementFailure } from '../versions.js'

const mistake = new Error('a mistake')

/** Libraries wrap errors in their own. */
const causeOf = (error) => error.original ?? error.driverError ?? error.cause ?? error
const timeout = isOldest ? { message: 'The operation was aborted due to timeout' } : { name: 'TimeoutError' }
const rejection = (promise) => promise.then(expect.unreachable, causeOf)

export function describeInterception(database, getUrl) {
  describe.for(librariesOn(database.name))(`$name on ${database.name}`, (library) => {
    const prepare = (options) => setUp(database, getUrl(), library, options)

    it('has a query builder from start-up join, on a pool of one', async () => {
      const { db, client, build, committed, expectOnly } = await prepare()
      const [a, b] = [build(client, 'a'), build(client, 'b')]
      await db.transaction(async () => {
        await a()
        expect(await committed()).toEqual([])
      })
      await expect(db.transaction(async () => Promise.resolve(b()).then(() => Promise.reject(mistake)))).rejects.toBe(
        mistake,
      )
      await expectOnly(['a'])
    })

    it('leaves the transaction for new and none, and refuses work that has outlived it', async () => {
      const { db, add, expectOnly } = await prepare({ max: 2 })
      let stray
      const work = async () => {
        stray = getScope()
        await add('lost')
        for (const propagation of ['new', 'none']) await db.transaction(() => add(propagation), { propagation })
        throw mistake
      }
      await expect(db.transaction(work)).rejects.toBe(mistake)
      expect(await rejection(stray.run(add, 'stray'))).toEqual(statementFailure('ERR_TRANSACTION_ENDED'))
      await expectOnly(['new', 'none'])
    })

    it('leaves the library’s own transaction as it is outside ours', async () => {
      const { client, run, committed, expectOnly } = await prepare()
      const insert = (own, text) => run(own, `insert into notes values ('${text}')`)
      await runInScope(async () => {
        await library.own(client, (own) => insert(own, 'a'))
        expect(await committed()).toEqual(['a'])
        await expect(library.own(client, (own) => insert(own, 'b').then(() => Promise.reject(mistake)))).rejects.toBe(
          mistake,
        )
      })
      await expectOnly(['a'])
    })

    it('refuses a second db on the pool', async () => {
      const { pool } = await prepare()
      expect(() => createTransactional(pool, library.driver)).toThrow(failure('ERR_INVALID_OPTION', 'another'))
    })

    it.runIf(library.stops)(
      'cancels a lone read at the deadline with cancelStatements, and runs later ones',
      async () => {
        const { sql, add, judge, poll, expectOnly } = await prepare({ cancelStatements: true })
        await sql('select 1')
        await judge.query('begin')
        await judge.query('update locks set n = 1 where id = 1')
        const job = async () => {
          expect(await rejection(sql('select id from locks where id = 1 for update'))).toMatchObject(timeout)
          await add('audit')
        }
        await runInScope(job, { timeoutMs: 100 })
        await poll(() => judge.query(database.waiting)).toEqual([])
        await judge.query('rollback')
        await expectOnly(['audit'])
      },
    )

    it.runIf(library.stops)('stops a plain wait for the pool at the deadline, with cancelStatements', async () => {
      const { db, add, expectOnly } = await prepare({ cancelStatements: true })
      const [taken, proceed] = [gate(), gate()]
      const holder = db.transaction(() =>
        add('first')
          .then(taken.open)
          .then(() => proceed),
      )
      await taken
      expect(await rejection(runInScope(() => add('second'), { timeoutMs: 20 }))).toMatchObject(timeout)
      proceed.open()
      await holder
      await expectOnly(['first'])
    })

    it('counts every statement of 100 overlapping requests for the right one, on a pool of two', async () => {
      const { db, sql } = await prepare({ max: 2 })
      await sql('select 1')
      const summaries = []
      const { ask } = await start(targets[0], {
        options: { onEnd: (summary) => summaries.push(summary) },
        async handler({ req }) {
          const count = Number(req.url.slice(1)) % 7
          await Promise.all(Array.from({ length: count }, (_, id) => sql(`select n from locks where id = ${id}`)))
          await db.transaction(() => sql('select 1 as one'))
          await sql('select nothing from nowhere').catch(() => {})
          return 'ok'
        },
      })
      await Promise.all(Array.from({ length: 100 }, (_, index) => ask(`/${index}`))).then(allEnded)
      expect(summaries).toHaveLength(100)
      for (const { name, calls, repeated, pending } of summaries) {
        const count = Number(name.slice('GET /'.length)) % 7
        expect([calls.db.count, calls.db.failed, pending], name).toEqual([count + 2, 1, []])
        expect(calls['db.pool'].count, name).toBe(library.name === 'Prisma' && !library.stops ? 1 : count + 2)
        expect(repeated, name).toMatchObject(
          count < 5 ? [] : [{ kind: 'db', name: 'select n from locks where id = ?', count }],
        )
      }
    })
  })
}
