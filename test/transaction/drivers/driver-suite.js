// What every driver does when the database is well.
import { getScope, runInScope } from '@request-scope/core'
import { createTransactional } from '@request-scope/transaction'
import { describe, expect, it } from 'vitest'
import { failure, gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

const ignore = () => {}
const nested = { propagation: 'nested' }
const mistake = new Error('a mistake')
const fail = () => Promise.reject(mistake)

/** Runs `beside` as plain work while a savepoint is open, which then fails. */
export function besideFailingSavepoint({ db, add }, beside) {
  const [opened, done] = [gate(), gate()]
  const savepoint = () =>
    add('inner')
      .then(opened.open)
      .then(() => done)
      .then(fail)
  return db.transaction(async () => {
    await add('first')
    await Promise.all([db.transaction(savepoint, nested).catch(ignore), opened.then(beside).then(done.open)])
  })
}

/** With `{ intercept: false }` as `extraOptions`, it is the one suite for that option. */
export function describeDrivers(database, getUrl, extraOptions) {
  describe.for(librariesOn(database.name).filter(({ needsIntercept }) => !needsIntercept))(
    `$name on ${database.name}${extraOptions ? ', not intercepted,' : ''}`,
    (library) => {
      const prepare = (options) => setUp(database, getUrl(), library, { ...extraOptions, ...options })

      it('commits its own query builders, less the savepoints that failed', async () => {
        const { db, build, committed, expectOnly } = await prepare()
        const add = async (text) => build(db.current, text)()
        await db.transaction(async () => {
          await add('a')
          await db.transaction(
            () => add('b').then(() => db.transaction(() => add('c').then(fail), nested).catch(ignore)),
            nested,
          )
          expect(await committed()).toEqual([])
        })
        await expect(db.transaction(() => add('d').then(fail))).rejects.toBe(mistake)
        await expectOnly(['a', 'b'])
      })

      it('refuses a client, and a query, that was kept past its transaction', async () => {
        const { db, run, build, expectOnly } = await prepare()
        const [kept, query] = await db.transaction(() => [db.current, build(db.current, 'built')])
        await db.transaction(async () => {
          await expect(async () => run(kept, "insert into notes values ('kept')")).rejects.toEqual(
            failure('ERR_TRANSACTION_ENDED'),
          )
          await expect(async () => build(kept, 'kept')()).rejects.toEqual(failure('ERR_TRANSACTION_ENDED'))
          await expect(async () => query()).rejects.toThrow()
        })
        await expectOnly([])
      })

      it('sends each use of db.client to the current transaction', async () => {
        const { db, client, build, expectOnly } = await prepare()
        const { client: following } = db
        expect(Object.getPrototypeOf(following)).toBe(Object.getPrototypeOf(client))
        await build(following, 'a')()
        await db.transaction(async () => build(following, 'b')())
        await expect(db.transaction(async () => fail(await build(following, 'c')()))).rejects.toBe(mistake)
        const stray = await db.transaction(getScope)
        await expect(stray.run(async () => build(following, 'd')())).rejects.toEqual(failure('ERR_TRANSACTION_ENDED'))
        await expectOnly(['a', 'b'])
      })

      it.for([
        ['a write', ({ db, build }) => build(db.current, 'beside')()],
        ['a row lock', ({ sql }) => sql('select id from locks for update')],
        ['a function that writes through another', ({ sql }) => sql("select add_through('beside')")],
        ['a function that writes', ({ sql }) => sql("select add_note('beside')")],
      ])('rejects if a failed savepoint has undone %s beside it', async ([, beside]) => {
        const test = await prepare()
        await expect(besideFailingSavepoint(test, () => beside(test))).rejects.toEqual(
          failure('ERR_TRANSACTION_ROLLED_BACK', 'undid'),
        )
        await test.expectOnly([])
      })

      it('commits if there were only reads beside it', async () => {
        const test = await prepare()
        await besideFailingSavepoint(test, () =>
          test.sql("select count(*) from notes where text <> 'update; rollback'"),
        )
        await test.expectOnly(['first'])
      })

      it.for(['rollback', '/* undo */ ROLLBACK;', 'commit and chain'])('rejects work that sends %j', async (text) => {
        const { db, run, add, expectOnly } = await prepare()
        const work = () =>
          add('before')
            .then(() => run(db.current, text))
            .catch(ignore)
            .then(() => add('after'))
            .catch(ignore)
        await expect(db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK'))
        await expectOnly([])
      })

      it('lets code with a BEGIN and COMMIT of its own join', async () => {
        const { db, run, add, expectOnly } = await prepare()
        const sql = (text) => run(db.current, text)
        const legacy = (text) =>
          sql('BEGIN')
            .then(() => add(text))
            .then(() => sql('COMMIT'))
        await db.transaction(() => legacy('a'))
        await expect(db.transaction(() => legacy('b').then(fail))).rejects.toBe(mistake)
        await expectOnly(['a'])
      })

      it('never commits half by a change to the schema', async () => {
        const { db, sql, add, expectOnly } = await prepare()
        await expect(
          db.transaction(() =>
            add('a')
              .then(() => sql('drop table locks'))
              .then(fail),
          ),
        ).rejects.toThrow()
        await expectOnly([])
      })

      it('commits nothing that was still on its way when the work failed', async () => {
        const { db, build, expectOnly } = await prepare()
        let sent
        const work = () => {
          const queries = Array.from({ length: 10 }, (_, n) => build(db.current, `${n}`))
          sent = queries.reduce((before, query) => before.then(() => query()).catch(ignore), Promise.resolve())
          return fail()
        }
        await expect(db.transaction(work)).rejects.toBe(mistake)
        await sent
        await expectOnly([])
      })

      it('awaits onBegin first in each real transaction, with the caller’s values', async () => {
        const onBegin = (client) => test.build(client, getScope().get('tenant'))()
        const test = await prepare({ onBegin })
        const work = () => test.db.transaction(() => test.sql('select text from notes'), nested)
        expect(
          await runInScope((scope) => {
            scope.set('tenant', 'north')
            return test.db.transaction(work)
          }),
        ).toEqual([{ text: 'north' }])
      })

      it('honours its options, and refuses any other', async () => {
        const { db, sql, add, judge, expectOnly } = await prepare()
        const level = async () =>
          database.name === 'postgres'
            ? sql("select current_setting('transaction_isolation') as level")
            : sql('select * from notes').then(() =>
                judge.query('select trx_isolation_level as level from information_schema.innodb_trx'),
              )
        expect(await db.transaction(level, library.serializable)).toEqual([
          { level: expect.stringMatching(/serializable/i) },
        ])
        await expect(db.transaction(() => add('a'), library.readOnly || { readOnly: true })).rejects.toThrow()
        for (const options of [{ isolationLevel: 'serializable; drop table notes' }, { unknown: true }]) {
          await expect(db.transaction(expect.unreachable, options)).rejects.toEqual(failure('ERR_INVALID_OPTION'))
        }
        await expectOnly([])
      })

      it('refuses a client of another kind', () => {
        expect(() => createTransactional({}, library.driver, extraOptions)).toThrow(
          failure('ERR_INVALID_ARGUMENT', 'needs'),
        )
      })
    },
  )
}
