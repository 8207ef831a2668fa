// What the app means by its ORM's own transaction holds with us too, inside `db.transaction` and outside.
import { inspect } from 'node:util'
import { runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { allEnded, failure, gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

const mistake = new Error('a mistake')
const refusal = failure('ERR_OUTSIDE_TRANSACTION', 'cannot tell')
const SET_TENANT = `create or replace function set_tenant(text) returns text return set_config('app.tenant', $1, true)`

export function describeMeaningOfOwnTransactions(database, getUrl) {
  describe.for(librariesOn(database.name))(`the own transaction of $name on ${database.name}`, (library) => {
    const prepare = () => setUp(database, getUrl(), library, { max: 2 })
    const isByHand = /postgres|mysql2|Kysely/.test(library.name)

    it.for(['outside', 'inside'])('never has afterCommit run for its rollback, %s ours', async (where) => {
      const { db, client, run, committed } = await prepare()
      const seen = []
      const order = (text, fails) =>
        library.own(client, async (own) => {
          await run(own, `insert into notes values ('${text}')`)
          db.afterCommit(async () => seen.push(`receipt for ${text}: ${await committed()}`))
          db.afterRollback(() => seen.push(`apology for ${text}`))
          if (fails) throw mistake
        })
      const work = async () => [
        await order('undone', true).catch((error) => error),
        await order('kept').catch((error) => error),
      ]
      const errors = await runInScope(() => (where === 'inside' ? db.transaction(work) : work()))
      await allEnded()
      const isRefused = isByHand || (library.name === 'Prisma' && where === 'outside')
      expect(errors).toEqual(isRefused ? [refusal, refusal] : [mistake, undefined])
      expect(seen).toEqual(isRefused ? [] : ['apology for undone', 'receipt for kept: kept'])
    })

    it('has afterCommit run at once when it is over, and in other requests meanwhile', async () => {
      const { db, client } = await prepare()
      const seen = []
      await runInScope(async () => {
        await library.own(client, () => runInScope(async () => db.afterCommit(() => seen.push('other'))))
        db.afterCommit(() => seen.push('after'))
        expect(seen).toEqual(['other', 'after'])
      })
    })

    it('has no afterCommit run for what a rollback to a savepoint by hand has undone', async () => {
      const { db, sql } = await prepare()
      const seen = []
      await db.transaction(async () => {
        db.afterCommit(() => seen.push('before'))
        await sql('savepoint own')
        db.afterCommit(() => seen.push('undone'))
        await sql('rollback to savepoint own')
        db.afterCommit(() => seen.push('after'))
      })
      expect(seen).toEqual(['before', 'after'])
    })

    it.runIf(database.name === 'postgres').for(["set_config('app.tenant', 'inner', true)", "set_tenant('inner')"])(
      'keeps to itself the tenant that it sets inside ours with %s',
      async (call) => {
        const { db, client, run, sql, judge } = await prepare()
        await judge.query(SET_TENANT)
        const read = async (own) => (await run(own, "select current_setting('app.tenant') as tenant"))[0].tenant
        const seen = await db.transaction(async () => {
          await sql("select set_config('app.tenant', 'outer', true)")
          const inner = await library.own(client, (own) => run(own, `select ${call}`).then(() => read(own)))
          return [inner, await read(client)]
        })
        expect(seen).toEqual(['inner', 'outer'])
      },
    )

    it.runIf(database.name === 'postgres')('shows no other work the tenant that a function has set', async () => {
      const { db, client, run, sql, judge } = await prepare()
      await judge.query(SET_TENANT)
      async function readBeside(tenant) {
        const [isSet, isRead] = [gate(), gate()]
        await sql("select set_config('app.tenant', 'outer', true)")
        const own = library.own(client, async (own) => {
          await run(own, `select set_tenant('${tenant}')`)
          isSet.open()
          await isRead
        })
        const read = isSet.then(() => sql("select current_setting('app.tenant') as tenant")).finally(isRead.open)
        const [, beside] = await Promise.allSettled([own, read])
        seen.push(beside.value?.[0].tenant ?? inspect(beside.reason))
      }
      const seen = []
      await db.transaction(() => readBeside('outer'))
      await expect(db.transaction(() => readBeside('inner'))).rejects.toEqual(failure('ERR_SETTING_CONFLICT'))
      expect(seen).toEqual(['outer', expect.stringContaining('through a stored function')])
    })

    it('refuses a write on its client from inside ours, which a rollback would not undo', async () => {
      const { db, client, run, committed } = await prepare()
      const write = (own) => run(own, "insert into notes values ('a')").catch(() => {})
      const job = runInScope(() => library.own(client, (own) => db.transaction(() => write(own))))
      await expect(job).rejects.toEqual(failure('ERR_OUTSIDE_TRANSACTION', 'checked out outside'))
      expect(await committed()).toEqual([])
    })

    it('has no afterCommit run for its rollback in a sandbox', async () => {
      const { db, client } = await prepare()
      const sandbox = await db.sandbox()
      const seen = []
      async function work() {
        db.afterCommit(() => seen.push('receipt'))
        throw mistake
      }
      await expect(runInScope(() => library.own(client, work))).rejects.toThrow()
      await sandbox.rollback()
      expect(seen).toEqual([])
    })
  })
}
