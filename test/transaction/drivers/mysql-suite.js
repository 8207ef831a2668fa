// MySQL and MariaDB end a transaction without being asked to.
import { runInScope } from '@request-scope/core'
import { createTransactional, mysql2Driver } from '@request-scope/transaction'
import { describe, expect, it, onTestFinished } from 'vitest'
import { startProxy } from '../../support/proxy.js'
import { failure } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { bareMysql, isOldest, statementFailure } from '../versions.js'

const ignore = () => {}
const PROCEDURES = {
  harmless: "insert into notes values ('harmless')",
  commits: 'commit',
  begins: 'start transaction',
  alters: "alter table locks comment 'changed'",
  locks: 'update locks set n = 1 where id = 2',
  commits_and_locks:
    'begin start transaction; update locks set n = 1 where id = 1; update locks set n = 1 where id = 2; end',
  waits: 'update locks set n = 1 where id = 2',
}

export function describeMysql(database, getUrl) {
  describe.for(librariesOn(database.name))(`$name on ${database.name}`, (library) => {
    async function prepare(options) {
      const test = await setUp(database, getUrl(), library, options)
      for (const [name, body] of Object.entries(PROCEDURES)) {
        await test.all([`drop procedure if exists ${name}_`, `create procedure ${name}_() ${body}`])
      }
      return test
    }

    it.for(['call commits_()', 'call begins_()', 'call alters_()'])(
      'says that %j has committed part of the work',
      async (text) => {
        const { db, sql, add, expectOnly } = await prepare({ retries: 3 })
        const events = []
        async function work() {
          db.afterCommit(() => events.push('committed'))
          db.afterRollback(() => events.push('rolled back'))
          await add('before')
          await sql(text)
          await add('after').catch(ignore)
        }
        await expect(db.transaction(work)).rejects.toEqual(failure('ERR_PARTLY_COMMITTED', 'may be committed'))
        expect(events).toEqual([])
        await expectOnly(['before'])
      },
    )

    it.for([
      'analyze table locks',
      '/*!40000 ALTER TABLE locks COMMENT "x" */',
      'set @a = 1, @@session.autocommit = 1',
      'check table locks',
    ])('refuses %j', async (text) => {
      const { db, sql, add, expectOnly } = await prepare()
      const work = () => add('before').then(() => sql(text).catch(ignore))
      await expect(db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'would have committed'))
      await expectOnly([])
    })

    it('runs statements that commit nothing', async () => {
      const { db, sql, expectOnly } = await prepare()
      const texts = [
        'call harmless_()',
        'set @old = @@autocommit',
        'select 1 as `commit` # ; commit',
        'select 1--1 as n',
      ]
      await db.transaction(async () => {
        for (const text of texts) await sql(text)
      })
      await expectOnly(['harmless'])
    })

    it.for([
      ['locks', 2, ['first 2']],
      ['commits_and_locks', 1, ['first 1']],
    ])('after a deadlock in the procedure %s, makes %i attempts', async ([name, expected, notes]) => {
      const { db, sql, add, all, judge, poll, expectOnly } = await prepare({ retries: 1 })
      const rival = await database.open(getUrl())
      onTestFinished(rival.close)
      let [attempts, rivalDone] = [0]
      const outcome = db.transaction(async () => {
        await add(`first ${++attempts}`)
        if (attempts > 1) return
        await sql('update locks set n = 1 where id = 1')
        await all(
          ['begin', ...Array.from({ length: 20 }, (_, n) => `update locks set n = 2 where id = ${n + 2}`)],
          rival.query,
        )
        rivalDone = poll(() => judge.query(database.waiting))
          .toHaveLength(1)
          .then(() => all(['update locks set n = 2 where id = 1', 'rollback'], rival.query))
        await sql(`call ${name}_()`)
      })
      const [{ reason }] = await Promise.allSettled([outcome])
      await rivalDone
      expect([attempts, reason?.code]).toEqual([expected, expected === 1 ? 'ERR_PARTLY_COMMITTED' : undefined])
      await expectOnly(notes)
    })

    it.runIf(library.stops)(
      'rolls back plainly when the deadline stops a procedure that has not committed',
      async () => {
        const { db, sql, add, all, expectOnly } = await prepare()
        await db.transaction(() => sql('select 1'))
        await all(['begin', 'update locks set n = 2 where id = 2'])
        const job = runInScope(() => db.transaction(() => add('a').then(() => sql('call waits_()'))), {
          timeoutMs: 200,
        })
        await expect(job).rejects.toHaveProperty('name', 'TimeoutError')
        await all(['rollback'])
        await expectOnly([])
      },
    )

    it('sends no statement of its own for plain work', async () => {
      const proxy = await startProxy(getUrl())
      const { db, add } = await prepare({ through: proxy.url })
      await db.transaction(() => add('warm-up'))
      proxy.sent.length = 0
      await db.transaction(() =>
        add('a')
          .then(() => add('b'))
          .then(() => add('c')),
      )
      const others = proxy.sent.filter((text) => /select|savepoint|autocommit|do 0|show/i.test(text))
      expect(others).toEqual([])
    })
  })

  describe(`mysql2 on ${database.name}`, () => {
    async function prepare(options) {
      const { committed } = await setUp(database, getUrl(), librariesOn(database.name)[0])
      const core = bareMysql.createPool({ uri: getUrl(), connectionLimit: 1, multipleStatements: true, ...options })
      const pool = core.promise()
      onTestFinished(() => pool.end())
      return { core, pool, committed, db: createTransactional(pool, mysql2Driver, { intercept: true }) }
    }

    it('runs PREPARE and DROP PREPARE, and learns from the server that EXECUTE has committed', async () => {
      const { db, pool, committed } = await prepare()
      await db.transaction(() => pool.query("prepare s from 'select 1'; execute s; drop prepare s"))
      const work = () =>
        pool
          .query(`insert into notes values ('a'); prepare s from 'alter table locks comment ""'`)
          .then(() => pool.query('execute s'))
      await expect(db.transaction(work)).rejects.toEqual(failure('ERR_PARTLY_COMMITTED'))
      expect(await committed()).toEqual(['a'])
    })

    it('keeps callbacks, streams and prepared statements in the transaction', async () => {
      const { db, core, pool, committed } = await prepare()
      let statement
      async function work() {
        await new Promise((resolve) =>
          core.query("insert into notes values ('a')", () =>
            core.execute('insert into notes values (?)', ['b'], resolve),
          ),
        )
        statement = await (await pool.getConnection()).prepare('insert into notes values (?)')
        await statement.execute(['c'])
        expect(await core.query('select text from notes').stream().toArray()).toHaveLength(3)
        throw new Error('a mistake')
      }
      await expect(db.transaction(work)).rejects.toThrow('a mistake')
      await expect(statement.execute(['late'])).rejects.toEqual(statementFailure('ERR_TRANSACTION_ENDED'))
      expect(await committed()).toEqual([])
    })

    // mysql2 3.9 has no `reset`.
    describe.for(isOldest ? ['changeUser'] : ['changeUser', 'reset'])('%s', (method) => {
      const resetOn = (connection) => connection[method]({ database: 'notes' })
      const add = (pool, text) => pool.query('insert into notes values (?)', [text])

      it.for([
        ['db.current', ({ db }) => db.current],
        ['a checkout', ({ pool }) => pool.getConnection()],
      ])('is refused on %s, since the rest of the work would commit by itself', async ([_, take]) => {
        const test = await prepare()
        async function work() {
          await add(test.pool, 'before')
          await resetOn(await take(test)).catch(ignore)
          await add(test.pool, 'after').catch(ignore)
        }
        await expect(test.db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', `${method}()`))
        expect(await test.committed()).toEqual([])
      })

      it('does not reach the next transaction from a kept checkout', async () => {
        const { db, pool, committed } = await prepare()
        const kept = await db.transaction(() => pool.getConnection())
        await db.transaction(async () => {
          await add(pool, 'a')
          await expect(resetOn(kept)).rejects.toEqual(statementFailure('ERR_TRANSACTION_ENDED'))
        })
        expect(await committed()).toEqual(['a'])
      })

      it('is refused in a sandbox, and works outside', async () => {
        const { db, pool, committed } = await prepare()
        const sandbox = await db.sandbox()
        await expect(resetOn(await pool.getConnection())).rejects.toEqual(statementFailure('ERR_INVALID_ARGUMENT'))
        await add(pool, 'a')
        await sandbox.rollback()
        expect(await committed()).toEqual([])

        const connection = await runInScope(() => pool.getConnection())
        await connection.query('set @mark = 1')
        await resetOn(connection)
        expect((await connection.query('select @mark as mark'))[0]).toEqual([{ mark: null }])
        connection.release()
      })
    })

    it('stays whole when a borrower closes its checkout', async () => {
      const { db, pool, committed } = await prepare()
      await db.transaction(async () => {
        const { connection } = await pool.getConnection()
        connection.close()
        await pool.query("insert into notes values ('a')")
      })
      expect(await committed()).toEqual(['a'])
    })

    it('rejects promptly when the work fails with a stream open', async () => {
      const { db, core, pool } = await prepare()
      async function work() {
        const rows = core.query("select repeat('x', 1000) from locks a, locks b, locks c").stream()
        await rows.on('error', ignore)[Symbol.asyncIterator]().next()
        throw new Error('a mistake')
      }
      await expect(db.transaction(work)).rejects.toThrow('a mistake')
      expect((await pool.query('select 1 as n'))[0]).toEqual([{ n: 1 }])
    })

    it('does not hand a waiter the connection of the transaction in which another one died', async () => {
      const { db, pool, committed } = await prepare({ connectionLimit: 2 })
      const doomed = await pool.getConnection()
      let waiter
      const work = async () => {
        waiter = runInScope(() => pool.query("insert into notes values ('waiter')"))
        doomed.destroy()
        await waiter
        throw new Error('a mistake')
      }
      await expect(db.transaction(work)).rejects.toThrow('a mistake')
      expect(await committed()).toEqual(['waiter'])
    })

    it('sees a COMMIT that only NO_BACKSLASH_ESCAPES reveals', async () => {
      const { db, pool } = await prepare()
      await pool.query("set sql_mode = 'NO_BACKSLASH_ESCAPES'")
      const text = String.raw`insert into notes values ('a\'); commit; select '\', 1 -- '`
      await expect(db.transaction(() => pool.query(text))).rejects.toEqual(failure('ERR_PARTLY_COMMITTED'))
    })
  })
}
