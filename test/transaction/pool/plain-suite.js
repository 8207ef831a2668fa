// Statements outside a transaction, on a pool that the app uses by hand.
import { getScope, runInScope, tryGetScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { failure, gate, watchWarnings } from '../../support/waiting.js'
import { isOldest } from '../versions.js'
import { openJudge, openPool } from './plain-pools.js'

const ignore = () => {}
const timedOut = expect.objectContaining({ name: 'TimeoutError' })
const outcomes = async (promises) => (await Promise.allSettled(promises)).map(({ reason }) => reason?.name ?? 'ok')

export function describePlainStatements(database, getUrl) {
  const isPostgres = database.name === 'postgres'

  async function prepare(options) {
    const { judge, committed } = await openJudge(database, getUrl())
    const app = openPool(database, getUrl(), options)
    const sql = (text) => app.query(app.pool, text)
    await Promise.all(Array.from({ length: options?.max ?? 1 }, () => sql('select 1')))
    return { ...app, sql, judge, committed, session: async () => (await sql(app.readSession))[0] }
  }

  describe(`a plain statement on ${database.name}`, () => {
    it('has the pool’s events run in the scope that asks, also for a transaction', async () => {
      const { db, pool, sql } = await prepare({ max: 2 })
      const seen = []
      pool.on('acquire', () => seen.push(tryGetScope()?.id))
      const ids = ['a', 'b', 'c', 'd', 'e', 'f']
      const ask = (id, index) => runInScope(() => (index % 2 ? sql('select 1') : db.transaction(ignore)), { id })
      await Promise.all(ids.map(ask))
      // mysql2 has no event for a connection that goes straight to a waiter.
      expect(seen).toEqual(isPostgres ? ids : ['a', 'b'])
    })

    it('commits all of a transaction that was sent whole before the deadline', async () => {
      const { connect, query, insert, slowInsert, committed } = await prepare()
      const texts = [slowInsert('slow', 300), ...Array.from({ length: 3000 }, (_, n) => insert(n))]
      const job = async () => {
        const connection = await connect()
        await Promise.all(['begin', ...texts, 'commit'].map((text) => query(connection, text)))
        connection.release()
      }
      await runInScope(job, { timeoutMs: 200 })
      expect(await committed()).toHaveLength(3001)
    })

    it('refuses the COMMIT of a transaction by hand that has lost a statement', async () => {
      const { connect, query, insert, slowInsert, committed, session } = await prepare()
      const job = async () => {
        const connection = await connect()
        await outcomes(['begin', insert('a'), slowInsert('b', 20_000)].map((text) => query(connection, text)))
        await query(connection, 'commit').finally(() => connection.release())
      }
      await expect(runInScope(job, { timeoutMs: 200 })).rejects.toEqual(timedOut)
      expect([await committed(), (await session()).open]).toEqual([[], 0])
    })

    it('lets a later transaction commit on the same checkout, also if that is one text', async () => {
      const options = isPostgres ? {} : { multipleStatements: true }
      const { connect, query, insert, slowInsert, committed } = await prepare(options)
      const job = async () => {
        const connection = await connect()
        await query(connection, insert('before'))
        await expect(query(connection, slowInsert('slow', 20_000))).rejects.toEqual(timedOut)
        await query(connection, `begin; ${insert('audit')}; commit`).finally(() => connection.release())
      }
      await runInScope(job, { timeoutMs: 300 })
      expect(await committed()).toEqual(['audit', 'before'])
    })

    it('runs a clean-up that is waiting behind a cancelled statement', async () => {
      const { connect, query, slowInsert, setState, resetState, session } = await prepare()
      const job = async () => {
        const connection = await connect()
        const sent = [setState('north'), slowInsert('a', 20_000), resetState].map((text) => query(connection, text))
        return outcomes(sent).finally(() => connection.release())
      }
      expect(await runInScope(job, { timeoutMs: 200 })).toEqual(['ok', 'TimeoutError', 'ok'])
      expect((await session()).state).toBe('')
    })

    it.for(['a statement', 'a transaction'])('outlasts its release, and the deadline of %s behind it', async (next) => {
      const { db, sql, connect, query, slowInsert, committed } = await prepare()
      const connection = await runInScope(connect)
      const first = runInScope(() => query(connection, slowInsert('first', 400)))
      connection.release()
      const work = () => sql(slowInsert('second', 20_000))
      const second = runInScope(next === 'a statement' ? work : () => db.transaction(work), { timeoutMs: 100 })
      expect([await outcomes([first, second]), await committed()]).toEqual([['ok', 'TimeoutError'], ['first']])
    })

    it('belongs to the scope that sent it, and not to the one that checked the connection out', async () => {
      const { connect, query, slowInsert } = await prepare()
      const [lent, done] = [gate(), gate()]
      const count = (scope) => scope.summary().calls.db?.count
      const owner = runInScope(
        (scope) =>
          connect()
            .then(lent.open)
            .then(() => done)
            .then(() => count(scope)),
        { timeoutMs: 100 },
      )
      const connection = await lent
      expect(await runInScope((scope) => query(connection, slowInsert('a', 300)).then(() => count(scope)))).toBe(1)
      await expect(runInScope(() => query(connection, slowInsert('b', 20_000)), { timeoutMs: 50 })).rejects.toEqual(
        timedOut,
      )
      done.open()
      expect([await owner, await query(connection, 'select 1 as n')]).toEqual([undefined, [{ n: 1 }]])
      connection.release()
    })

    it.for([
      ['a job', (fn) => runInScope(fn, { timeoutMs: 200 })],
      ['a branch', (fn) => runInScope((scope) => scope.branch('writes', fn, { timeoutMs: 200 }))],
    ])('is cancelled with all of its siblings, in %s', async ([, within]) => {
      const { sql, slowInsert, committed } = await prepare({ max: 4 })
      let writes
      const job = () => {
        writes = Array.from({ length: 6 }, (_, n) => sql(slowInsert(n, 20_000)))
        return Promise.all(writes)
      }
      await expect(within(job)).rejects.toEqual(timedOut)
      expect([new Set(await outcomes(writes)), await committed()]).toEqual([new Set(['TimeoutError']), []])
    })

    it('is cancelled in its turn, if it was waiting on its connection at the deadline', async () => {
      const { connect, query, slowInsert } = await prepare()
      const job = async () => {
        const connection = await connect()
        return outcomes([1, 2, 3].map((n) => query(connection, slowInsert(n, 20_000)))).finally(() =>
          connection.release(),
        )
      }
      expect(await runInScope(job, { timeoutMs: 100 })).toEqual(Array(3).fill('TimeoutError'))
    })

    it.for(['a scope', 'a transaction'])('lets a connection with an open stream be discarded, in %s', async (place) => {
      watchWarnings()
      const { db, sql, connect, stream, discard, checkedOut } = await prepare()
      const work = async () => {
        const connection = await connect()
        await new Promise((resolve) => stream(connection, 1_000_000).on('error', ignore).once('readable', resolve))
        discard(connection)
      }
      const [{ reason }] = await Promise.allSettled([
        runInScope(place === 'a scope' ? work : () => db.transaction(work), { timeoutMs: 60_000 }),
      ])
      expect(reason).toEqual(place === 'a scope' ? undefined : failure('ERR_TRANSACTION_ROLLED_BACK', 'stream'))
      expect(await sql('select 1 as n')).toEqual([{ n: 1 }])
      await expect.poll(checkedOut).toBe(0)
    })

    it('is cancelled though the client’s own timeout came first', async () => {
      const { connect, slowInsert, judge } = await prepare(isPostgres ? { query_timeout: 1000 } : {})
      const text = slowInsert('a', 20_000)
      const job = async () => {
        const connection = await connect()
        const config = isPostgres ? { text, query_timeout: 50 } : { sql: text, timeout: 50 }
        expect(await new Promise((resolve) => connection.query(config, resolve))).toHaveProperty(
          'message',
          expect.stringMatching(/timeout/),
        )
        await expect.poll(() => judge.query(database.sleeping), { timeout: 10_000 }).toEqual([])
        connection.release()
      }
      await runInScope(job, { timeoutMs: isOldest ? 1500 : 300 })
    })

    it('is not cancelled if it is a hook of the pool, which the next statement depends on', async () => {
      const { pool, sql, query, slowInsert, committed } = await prepare()
      let hook
      pool.once('acquire', (connection) => {
        hook = query(connection, slowInsert('hook', 300))
      })
      await runInScope(() => sql('select 1'), { timeoutMs: 100 })
      expect([await outcomes([hook]), await committed()]).toEqual([['ok'], ['hook']])
    })

    it('has its connection closed after a cancel, unless it was all of its checkout', async () => {
      const { connect, query, slowInsert, session } = await prepare()
      async function isKeptAfter(...texts) {
        const { id } = await session()
        const job = async () => {
          const connection = await connect()
          await outcomes(texts.map((text) => query(connection, text))).finally(() => connection.release())
        }
        await runInScope(job, { timeoutMs: 100 })
        return id === (await session()).id
      }
      const slow = slowInsert('a', 20_000)
      await runInScope(session, { timeoutMs: 60_000 })
      expect([await isKeptAfter(slow), await isKeptAfter("select add_note('state')", slow)]).toEqual([true, false])
    })

    it('is left alone with cancelStatements: false, as is a wait for the pool', async () => {
      const { db, sql, slowInsert, committed } = await prepare({ ours: { cancelStatements: false } })
      await runInScope(() => Promise.all(['a', 'b'].map((text) => sql(slowInsert(text, 150)))), { timeoutMs: 50 })
      const transaction = () => db.transaction(() => sql(slowInsert('c', 20_000)))
      await expect(runInScope(transaction, { timeoutMs: 100 })).rejects.toEqual(timedOut)
      expect(await committed()).toEqual(['a', 'b'])
    })

    it('warns once if it is sent inside a transaction, on a connection from before', async () => {
      const warnings = watchWarnings()
      const { db, connect, query, insert } = await prepare({ max: 2 })
      const connection = await connect()
      await db.transaction(() => db.transaction(() => query(connection, insert('meant')), { propagation: 'none' }))
      expect(warnings).toEqual([])
      await db.transaction(() => Promise.all(['secret', 'b'].map((text) => query(connection, insert(text)))))
      connection.release()
      expect(warnings).toMatchObject([
        { code: 'WARN_OUTSIDE_TRANSACTION', message: expect.stringContaining('values (?)') },
      ])
    })

    describe.runIf(!isPostgres)('of mysql2', () => {
      it('is formatted when it is sent, and keeps `this` in its callback', async () => {
        const { connect, query, slowInsert } = await prepare()
        const job = async () => {
          const connection = await connect()
          const date = new Date(2001, 1, 1)
          const slow = query(connection, slowInsert('a', 50))
          const answer = gate()
          const command = connection.query('select ? as day', [date], function (_error, [{ day }]) {
            answer.open([day.slice(0, 4), this === command, getScope().id])
          })
          date.setFullYear(2002)
          return slow.then(() => answer).finally(() => connection.release())
        }
        expect(await runInScope(job, { id: 'a', timeoutMs: 60_000 })).toEqual(['2001', true, 'a'])
      })

      it('leaves no transaction open when a procedure is cancelled', async () => {
        const { sql, judge, insert, slowInsert, committed } = await prepare()
        const body = ['start transaction', insert('half'), slowInsert('slow', 20_000), 'commit'].join(';')
        await judge.query(`create or replace procedure slowly() begin ${body}; end`)
        await expect(runInScope(() => sql('call slowly()'), { timeoutMs: 200 })).rejects.toEqual(timedOut)
        await sql(insert('next'))
        expect(await committed()).toEqual(['next'])
      })

      it.for([
        [['set autocommit = 0'], 'set autocommit = 1'],
        [['set autocommit = 0', 'lock tables notes write'], 'unlock tables'],
        [['begin'], 'drop table if exists scratch'],
        [['begin'], 'begin'],
        [['set autocommit = 0'], 'select 1'],
      ])('commits no half after %j, a cancel and %j', async ([before, after]) => {
        const { sql, connect, query, insert, slowInsert, committed } = await prepare()
        const job = async () => {
          const connection = await connect()
          for (const text of [...before, insert('half')]) await query(connection, text)
          await query(connection, slowInsert('slow', 20_000)).catch(() => query(connection, after))
          connection.release()
        }
        await runInScope(job, { timeoutMs: 300 })
        await sql('commit')
        expect(await committed()).toEqual([])
      })

      it('counts and is cancelled if it comes from prepare() or execute()', async () => {
        const { client, slowInsert } = await prepare({ max: 2 })
        const job = async (scope) => {
          await client.execute('select nothing from nowhere').catch(ignore)
          const connection = await client.getConnection()
          const statement = await connection.prepare(slowInsert('a', 20_000))
          const ends = await outcomes([statement.execute([]), client.execute(slowInsert('b', 20_000))])
          connection.release()
          return [ends.includes('ok'), scope.summary().calls.db]
        }
        expect(await runInScope(job, { timeoutMs: 300 })).toMatchObject([false, { count: 3, failed: 3 }])
      })

      it.for(['select sleep(20)', "select get_lock('held', 20)", 'do sleep(20)'])(
        'rejects when %s is killed',
        async (text) => {
          const { sql, judge } = await prepare()
          await judge.query("select get_lock('held', 0)")
          await expect(runInScope(() => sql(text), { timeoutMs: 100 })).rejects.toEqual(timedOut)
        },
      )
    })
  })
}
