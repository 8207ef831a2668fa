// Statements outside a transaction, on a pool that the app uses by hand.
import { getScope, runInScope, tryGetScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { aborted, failure, gate, watchWarnings } from '../../support/waiting.js'
import { openJudge, openPool } from './plain-pools.js'

const ignore = () => {}
const timedOut = expect.objectContaining({ name: 'TimeoutError' })
const outcomes = async (promises) => (await Promise.allSettled(promises)).map(({ reason }) => reason?.name ?? 'ok')

export function describePlainStatements(database, getUrl) {
  const isPostgres = database.name === 'postgres'

  async function prepare({ ours = { cancelStatements: true }, ...options } = {}) {
    const { judge, committed } = await openJudge(database, getUrl())
    const app = openPool(database, getUrl(), { ours, ...options })
    const sql = (text) => app.query(app.pool, text)
    await Promise.all(Array.from({ length: options.max ?? 1 }, () => sql('select 1')))
    const session = async () => (await sql(app.readSession))[0]
    /** Sends the texts on one checkout, each when the one before has settled. */
    async function inTurn(...texts) {
      const connection = await app.connect()
      const ends = []
      for (const text of texts) ends.push(...(await outcomes([app.query(connection, text)])))
      connection.release()
      return ends
    }
    return { ...app, sql, judge, committed, session, inTurn }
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

    it('is left alone by default, as is a wait for the pool, while a transaction is stopped', async () => {
      const { db, sql, slowInsert, slowRead, committed } = await prepare({ ours: {} })
      const job = () => outcomes([slowRead(150), slowInsert('a', 50), slowInsert('b', 50)].map(sql))
      expect(await runInScope(job, { timeoutMs: 50 })).toEqual(['ok', 'ok', 'ok'])
      const transaction = () => db.transaction(() => sql(slowInsert('c', 20_000)))
      await expect(runInScope(transaction, { timeoutMs: 100 })).rejects.toEqual(timedOut)
      expect(await committed()).toEqual(['a', 'b'])
    })

    it('is stored if it is a write that nobody awaits', async () => {
      const { sql, slowInsert, committed } = await prepare()
      const job = ({ signal }) => {
        sql(slowInsert('audit', 200))
        return aborted(signal)
      }
      await runInScope(job, { timeoutMs: 50 })
      await expect.poll(committed).toEqual(['audit'])
    })

    it('is stopped on the server if it is a lone read, and its connection never serves again', async () => {
      const { sql, slowRead, session, judge } = await prepare()
      const before = await runInScope(session, { timeoutMs: 60_000 })
      expect((await session()).id).toBe(before.id)
      const job = async ({ signal }) => (await sql(slowRead(20_000)).catch((error) => error)) === signal.reason
      expect(await runInScope(job, { timeoutMs: 100 })).toBe(true)
      await expect.poll(() => judge.query(database.sleeping)).toEqual([])
      expect((await session()).id).not.toBe(before.id)
    })

    it.for(['set_config(', 'insert into notes', 'add_note(1); commit'])(
      'is cancelled though it searches for the text %j',
      async (text) => {
        const { sql, slowRead } = await prepare()
        const search = `select count(*) from (${slowRead(20_000)}) slow where concat(n, '') <> '${text}'`
        await expect(runInScope(() => sql(search), { timeoutMs: 100 })).rejects.toEqual(timedOut)
      },
    )

    it.for([
      ['an insert', ({ slowInsert }) => slowInsert('a', 250)],
      ['a call of the app’s own function', ({ slowRead }) => `select add_note('a') from (${slowRead(250)}) slow`],
      ['a read and a write in one text', ({ slowRead, insert }) => `${slowRead(250)}; ${insert('a')}`],
      ...(isPostgres
        ? [
            [
              'a write in a WITH',
              ({ slowInsert }) => `with added as (${slowInsert('a', 250)} returning 1) table added`,
            ],
            ['a quoted function', () => `select public."add_note"('a') from pg_sleep(0.25)`],
            ['EXPLAIN ANALYZE of a write', ({ slowInsert }) => `explain analyze ${slowInsert('a', 250)}`],
          ]
        : [['a quoted function', ({ slowRead }) => `select \`add_note\` ('a') from (${slowRead(250)}) slow`]]),
    ])('runs to its end if it is %s', async ([, write]) => {
      const app = await prepare(isPostgres ? {} : { multipleStatements: true })
      await runInScope(() => app.sql(write(app)), { timeoutMs: 80 })
      expect(await app.committed()).toEqual(['a'])
    })

    it('runs to its end in a transaction by hand, which then commits', async () => {
      const { inTurn, insert, slowRead, committed, session } = await prepare()
      const job = () => inTurn('begin', insert('a'), slowRead(250), insert('b'), 'commit')
      expect(await runInScope(job, { timeoutMs: 100 })).toEqual(Array(5).fill('ok'))
      expect(await committed()).toEqual(['a', 'b'])
      expect((await session()).open).toBe(0)
    })

    it('lets a later transaction commit on the same checkout, also if that is one text', async () => {
      const { inTurn, insert, slowRead, committed } = await prepare(isPostgres ? {} : { multipleStatements: true })
      const job = () => inTurn(insert('before'), slowRead(20_000), `begin; ${insert('audit')}; commit`)
      expect(await runInScope(job, { timeoutMs: 200 })).toEqual(['ok', 'TimeoutError', 'ok'])
      expect(await committed()).toEqual(['audit', 'before'])
    })

    it('is left alone while others wait behind it on its connection', async () => {
      const { connect, query, slowRead, setState, resetState, session } = await prepare()
      const job = async () => {
        const connection = await connect()
        const sent = [setState('north'), slowRead(250), slowRead(50), resetState].map((text) => query(connection, text))
        return outcomes(sent).finally(() => connection.release())
      }
      expect(await runInScope(job, { timeoutMs: 100 })).toEqual(Array(4).fill('ok'))
      expect((await session()).state).toBe('')
    })

    it('leaves no state to the next request, when its cancel has skipped a clean-up', async () => {
      const { inTurn, slowRead, setState, session } = await prepare()
      const job = () => inTurn(setState('north'), slowRead(20_000))
      expect(await runInScope(job, { timeoutMs: 150 })).toEqual(['ok', 'TimeoutError'])
      expect((await session()).state).toBe('')
    })

    it.for([
      ['a read', 'ok'],
      ['a transaction', 'TimeoutError'],
    ])('outlasts its release, and the deadline of %s behind it', async ([next, outcome]) => {
      const { db, sql, connect, query, slowInsert, slowRead, committed } = await prepare()
      const connection = await runInScope(connect)
      const first = runInScope(() => query(connection, slowInsert('first', 300)))
      connection.release()
      const work = () => sql(slowRead(50))
      const second = runInScope(next === 'a read' ? work : () => db.transaction(work), { timeoutMs: 100 })
      expect(await outcomes([first, second])).toEqual(['ok', outcome])
      expect(await committed()).toEqual(['first'])
    })

    it('counts for the scope that sent it, and is left alone on a connection that another scope holds', async () => {
      const { connect, query, slowRead } = await prepare()
      const [lent, done] = [gate(), gate()]
      const count = (scope) => scope.summary().calls.db?.count
      const own = async (scope) => {
        lent.open(await connect())
        await done
        return count(scope)
      }
      const owner = runInScope(own, { timeoutMs: 100 })
      const connection = await lent
      expect(await runInScope((scope) => query(connection, slowRead(200)).then(() => count(scope)))).toBe(1)
      expect(await runInScope(() => query(connection, slowRead(150)), { timeoutMs: 50 })).toEqual([{ n: 1 }])
      done.open()
      expect(await owner).toBeUndefined()
      connection.release()
    })

    it.for([
      ['a job', (fn) => runInScope(fn, { timeoutMs: 200 })],
      ['a branch', (fn) => runInScope((scope) => scope.branch('reads', fn, { timeoutMs: 200 }))],
    ])('is cancelled with all of its siblings, running or waiting for the pool, in %s', async ([, within]) => {
      const { sql, slowRead, checkedOut } = await prepare({ max: 4 })
      let reads
      const job = () => {
        reads = Array.from({ length: 6 }, () => sql(slowRead(20_000)))
        return Promise.all(reads)
      }
      await expect(within(job)).rejects.toEqual(timedOut)
      expect(await outcomes(reads)).toEqual(Array(6).fill('TimeoutError'))
      await expect.poll(checkedOut).toBe(0)
    })

    it('runs if it is sent after the deadline, so that the app can clean up', async () => {
      const { sql, slowRead } = await prepare()
      const job = ({ signal }) => aborted(signal).then(() => sql(slowRead(50)))
      expect(await runInScope(job, { timeoutMs: 10 })).toEqual([{ n: 1 }])
    })

    it('leaves the pool’s queue with thousands of others, and none of them is sent', async () => {
      const { sql, connect, insert, waiting, committed } = await prepare()
      const held = await connect()
      const ends = await outcomes(
        Array.from({ length: 3000 }, (_, n) => runInScope(() => sql(insert(n)), { timeoutMs: 500 })),
      )
      expect(new Set(ends)).toEqual(new Set(['TimeoutError']))
      expect(waiting()).toBe(0)
      held.release()
      await sql(insert('next'))
      expect(await committed()).toEqual(['next'])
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

    it('is not cancelled if it is a hook of the pool, which the next statement depends on', async () => {
      const { pool, connect, query, slowRead } = await prepare()
      let hook
      pool.once('acquire', (connection) => {
        hook = query(connection, slowRead(250))
      })
      const job = () => connect().then((connection) => hook.finally(() => connection.release()))
      expect(await runInScope(job, { timeoutMs: 100 })).toEqual([{ n: 1 }])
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

      it('runs to its end if it calls a procedure', async () => {
        const { sql, judge, insert, slowInsert, committed } = await prepare()
        const body = ['start transaction', insert('half'), slowInsert('slow', 250), 'commit'].join(';')
        await judge.query(`create or replace procedure slowly() begin ${body}; end`)
        await runInScope(() => sql('call slowly()'), { timeoutMs: 100 })
        expect(await committed()).toEqual(['half', 'slow'])
      })

      it.for([
        [['start transaction'], 'commit'],
        [['begin'], 'drop table if exists scratch'],
        [['begin', 'commit and chain'], 'commit'],
      ])('runs to its end in the transaction of %j, which %j commits', async ([before, after]) => {
        const { inTurn, insert, slowRead, committed } = await prepare()
        const job = () => inTurn(...before, insert('a'), slowRead(300), insert('b'), after)
        expect(new Set(await runInScope(job, { timeoutMs: 150 }))).toEqual(new Set(['ok']))
        expect(await committed()).toEqual(['a', 'b'])
      })

      it('counts and is cancelled if it comes from prepare() or execute()', async () => {
        const { client, slowRead } = await prepare({ max: 2 })
        const job = async (scope) => {
          await client.execute('select nothing from nowhere').catch(ignore)
          const connection = await client.getConnection()
          const statement = await connection.prepare(slowRead(20_000))
          const ends = await outcomes([statement.execute([]), client.execute(slowRead(20_000))])
          connection.release()
          return [ends.includes('ok'), scope.summary().calls.db]
        }
        expect(await runInScope(job, { timeoutMs: 300 })).toMatchObject([false, { count: 3, failed: 3 }])
      })

      it('rejects though SLEEP returns a result when it is killed', async () => {
        const { sql } = await prepare()
        await expect(runInScope(() => sql('select sleep(20)'), { timeoutMs: 100 })).rejects.toEqual(timedOut)
      })

      it('runs to its end if it takes a lock', async () => {
        const { sql, judge } = await prepare()
        await judge.query("select get_lock('held', 0)")
        const job = () => sql("select get_lock('held', 0.3) as got")
        expect(await runInScope(job, { timeoutMs: 100 })).toEqual([{ got: 0 }])
      })
    })
  })
}
