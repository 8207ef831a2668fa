// Inside a transaction, checkouts share one session.
import { runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { failure, gate, watchWarnings } from '../../support/waiting.js'
import { openJudge, openPool } from './plain-pools.js'

const ignore = () => {}
const mistake = new Error('a mistake')
const nested = { propagation: 'nested' }

export function describeSharedSessions(database, getUrl) {
  const isPostgres = database.name === 'postgres'
  const [lock, unlock, isFree] = isPostgres
    ? ['select pg_advisory_lock(7)', 'select pg_advisory_unlock(7)', 'select pg_try_advisory_xact_lock(7)::int as free']
    : ["select get_lock('a', 0)", "select release_lock('a')", "select is_free_lock('a') as free"]

  async function prepare(options) {
    const warnings = watchWarnings()
    const { judge, committed } = await openJudge(database, getUrl())
    const app = openPool(database, getUrl(), options)
    const sql = (text) => app.query(app.pool, text)
    return { ...app, sql, judge, committed, warnings, session: async () => (await sql(app.readSession))[0] }
  }

  describe(`a checkout inside a transaction on ${database.name}`, () => {
    const endings = {
      async 'whose clean-up fails with the transaction'({ query }, connection, undo) {
        await query(connection, 'commit and chain').catch(ignore)
        await Promise.allSettled(undo.map((text) => query(connection, text)))
        connection.release()
      },
      async 'whose clean-up follows an SQL error'({ query }, connection, undo) {
        await query(connection, 'select nothing from nowhere').catch(ignore)
        await Promise.allSettled(undo.map((text) => query(connection, text)))
        connection.release()
      },
      'that is discarded': ({ discard }, connection) => discard(connection),
      'that is still out at the end': ignore,
    }

    it.for(Object.keys(endings))('leaves no setting and no lock to the next request, if it is one %s', async (name) => {
      const app = await prepare()
      const work = async () => {
        const connection = await app.connect()
        for (const text of [app.setState('north'), lock]) await app.query(connection, text)
        await endings[name](app, connection, [app.resetState, unlock])
      }
      await app.db.transaction(work).catch(ignore)
      expect((await app.session()).state).toBe('')
      await expect.poll(() => app.judge.query(isFree)).toEqual([{ free: 1 }])
    })

    it('keeps the connection if the clean-up has run, or if nothing was set', async () => {
      const { db, sql, connect, query, insert, session, warnings } = await prepare()
      const { id } = await session()
      await db.transaction(async () => {
        const connection = await connect()
        for (const text of [lock, unlock]) await query(connection, text)
        connection.release()
      })
      const local = isPostgres ? "select set_config('app.state', 'north', true); set local app.other = 1" : 'select 1'
      await db
        .transaction(() =>
          sql(local)
            .then(() => sql(insert('a')))
            .then(() => Promise.reject(mistake)),
        )
        .catch(ignore)
      expect([(await session()).id, warnings]).toEqual([id, []])
    })

    it('refuses a statement that another request sends on it', async () => {
      const { db, connect, query, insert, committed } = await prepare()
      const [lent, done] = [gate(), gate()]
      const first = runInScope(() =>
        db.transaction(() =>
          connect()
            .then(lent.open)
            .then(() => done),
        ),
      )
      const connection = await lent
      const error = await runInScope(() => query(connection, insert('secret'))).catch((error) => error)
      done.open()
      await first
      expect(error).toMatchObject({
        code: 'ERR_OUTSIDE_TRANSACTION',
        message: expect.stringMatching(/values \(\?\).*another request/),
      })
      expect(await committed()).toEqual([])
    })

    it('refuses a write on a connection from outside, and rolls back even if that is caught', async () => {
      const { db, sql, connect, query, insert, committed } = await prepare({ max: 2 })
      const outside = await connect()
      const refusal = { code: 'ERR_OUTSIDE_TRANSACTION' }
      for (const text of [insert('credit'), "select add_note('credit')"]) {
        const work = () => sql(insert('debit')).then(() => expect(query(outside, text)).rejects.toMatchObject(refusal))
        await expect(db.transaction(work)).rejects.toMatchObject(refusal)
      }
      await db.transaction(async () => {
        for (const text of ['select count(*) from notes', lock, unlock]) await query(outside, text)
        await db.transaction(() => query(outside, insert('meant')), { propagation: 'none' })
      })
      outside.release()
      expect(await committed()).toEqual(['meant'])
    })

    it("takes a user's text for text, though it reads like a lock or the last id", async () => {
      const { db, sql, connect, query, insert, committed } = await prepare()
      await db.transaction(async () => {
        const connection = await connect()
        await query(connection, insert('a'))
        await sql(insert('b'))
        await query(connection, insert('lastval() or row_count()'))
        connection.release()
        const [isOpen, isRead] = [gate(), gate()]
        const fail = () => Promise.resolve(isOpen.open()).then(() => isRead.then(() => Promise.reject(mistake)))
        const failing = db.transaction(fail, nested).catch(ignore)
        await isOpen.then(() => sql("select 'waiting for update'")).finally(isRead.open)
        await failing
      })
      expect(await committed()).toEqual(['a', 'b', 'lastval() or row_count()'])
    })

    it.for(
      isPostgres
        ? [
            ['listen jobs'],
            ['begin', 'create temp table own (n int) on commit drop'],
            ["insert into notes values ('a')", 'other', 'select lastval()'],
          ]
        : [
            ["insert into notes values ('a')", 'other', 'select last_insert_id()'],
            ['select 1', 'other', 'select found_rows()'],
          ],
    )('fails the transaction with %j, which needs a session of its own', async (texts) => {
      const { db, sql, connect, query, insert, committed } = await prepare()
      const work = async () => {
        const connection = await connect()
        for (const text of texts)
          await (text === 'other' ? sql(insert('other')) : query(connection, text).catch(ignore))
        connection.release()
      }
      await expect(db.transaction(work)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'one session'))
      expect(await committed()).toEqual([])
    })

    it('warns once of work that goes on after the end', async () => {
      const { db, sql, connect, query, warnings } = await prepare()
      const [later, late] = [gate(), gate()]
      await db.transaction(async () => {
        const listener = await connect()
        later.then(() => Promise.allSettled([query(listener, 'select 1'), sql('select 1')])).then(late.open)
      })
      later.open()
      expect(await late).toMatchObject(Array(2).fill({ reason: failure('ERR_TRANSACTION_ENDED') }))
      expect(warnings.map(({ message }) => message)).toEqual([
        expect.stringContaining('after the transaction had ended'),
      ])
    })

    describe('that changes a setting', () => {
      const conflict = { code: 'ERR_SETTING_CONFLICT' }

      /** Runs `work` in a transaction whose own state is 'outer', and returns the states that it sees afterwards. */
      async function statesAfter(work) {
        const app = await prepare()
        const own = async (text) => [await app.db.current.query(text)].flat()[0]
        const read = async (target) => (await app.query(target, app.readSession))[0].state
        return app.db.transaction(async () => {
          await own(app.setState('outer'))
          const connection = await app.connect()
          await work(
            (...args) => app.query(connection, ...args),
            () => read(connection),
            app,
          )
          connection.release()
          const result = await own(app.readSession)
          return [await read(app.pool), (result.rows ?? result)[0].state]
        })
      }

      it.for([false, true])('has it put back at the release, whether or not it resets it: %s', async (resets) => {
        const states = await statesAfter(async (send, read, { setState, resetState }) => {
          await send(setState('inner'))
          expect(await read()).toBe('inner')
          if (resets) await send(resetState)
        })
        expect(states).toEqual(['outer', 'outer'])
      })

      it.runIf(isPostgres).for(['set', 'set local'])(
        'has it put back if its text goes on to a query: %s',
        async (set) => {
          const states = await statesAfter((send) => send(`${set} app.state = 'inner'; select 1`))
          expect(states).toEqual(['outer', 'outer'])
        },
      )

      it.skipIf(isPostgres).for(["select @state := 'inner'", "select 'inner' into @state"])(
        'has it put back after %s',
        async (text) => {
          expect(await statesAfter((send, read) => send(text).then(read))).toEqual(['outer', 'outer'])
        },
      )

      it('leaves it to the transaction if it sends nothing else', async () => {
        expect(await statesAfter((send, _read, { setState }) => send(setState('all')))).toEqual(['all', 'all'])
      })

      it
        .runIf(isPostgres)
        .for([
          "set local app.state = 'inner'",
          "select set_config('app.state', 'inner', true)",
          "do $$ begin set local app.state = 'inner'; end $$",
        ])('has it put back at the end of its own transaction: %s', async (text) => {
        const states = await statesAfter(async (send, read) => {
          for (const end of ['commit', 'rollback']) {
            for (const each of ['begin', text]) await send(each)
            expect(await read()).toBe('inner')
            await send(end)
            expect(await read()).toBe('outer')
          }
        })
        expect(states).toEqual(['outer', 'outer'])
      })

      it('fails the transaction if other work would see it', async () => {
        const work = async (send, _read, { setState, query, pool }) => {
          await send(setState('inner'))
          await expect(query(pool, 'select 1')).rejects.toMatchObject(conflict)
        }
        await expect(statesAfter(work)).rejects.toMatchObject(conflict)
      })

      it('fails the transaction if it cannot be put back', async () => {
        const work = (send) => send(isPostgres ? 'reset all' : 'use mysql').catch(ignore)
        await expect(statesAfter(work)).rejects.toMatchObject(conflict)
      })
    })

    it('sends a statement that has to wait with the arguments that it was given', async () => {
      const { db, committed } = await prepare()
      const config = { text: 'insert into notes values ($1)', sql: 'insert into notes values (?)', values: [] }
      function add(text, index) {
        if (isPostgres) config.values = [text]
        else config.values[0] = text
        return db.current[index % 2 && !isPostgres ? 'execute' : 'query'](config)
      }
      await db.transaction(() => Promise.all(['a', 'b', 'c', 'd'].map(add)))
      expect(await committed()).toEqual(['a', 'b', 'c', 'd'])
    })

    it('commits a write that comes right after a transaction by hand was discarded', async () => {
      const { db, sql, connect, query, discard, insert, committed } = await prepare()
      await db.transaction(async () => {
        const connection = await connect()
        for (const text of ['begin', insert('undone')]) await query(connection, text)
        discard(connection)
        await sql(insert('kept'))
      })
      expect(await committed()).toEqual(['kept'])
    })

    it('does not warn of the siblings of work that has failed', async () => {
      const { db, sql, warnings } = await prepare()
      const [over, late] = [gate(), gate()]
      const sibling = () => over.then(() => sql('select 1')).catch(late.open)
      await db.transaction(() => Promise.all([sibling(), Promise.reject(mistake)])).catch(over.open)
      expect([await late, warnings]).toEqual([failure('ERR_TRANSACTION_ENDED'), []])
    })

    it.for(['join', 'nested'])('commits queries that the work has not awaited, with %s', async (propagation) => {
      const { db, sql, insert, committed } = await prepare()
      const work = () => void Promise.all(['a', 'b', 'c'].map((text) => sql(insert(text))))
      await db.transaction(() => (propagation === 'join' ? work() : db.transaction(work, nested)))
      expect(await committed()).toEqual(['a', 'b', 'c'])
    })

    it('is not held up by a checkout that polls for what it is to write', async () => {
      const { db, sql, connect, query, insert } = await prepare()
      const poll = async () => {
        const connection = await connect()
        while ((await query(connection, 'select * from notes')).length === 0);
        connection.release()
        return 'seen'
      }
      expect(await db.transaction(() => Promise.all([poll(), sql(insert('a'))]))).toEqual(['seen', []])
    })

    it('warns of each wait that may never end, naming both sides, and stops at the deadline', async () => {
      const apps = [await prepare(), ...[1, 2].map(() => openPool(database, getUrl()))]
      const [{ warnings }] = apps
      const never = gate()
      const works = [
        async ({ connect, stream, query, pool }) => {
          const rows = stream(await connect(), 1_000_000).on('error', ignore)
          for await (const _row of rows) await query(pool, "select 'secret' as each_row")
        },
        ({ db }) => {
          const shared = gate()
          return Promise.all([db.transaction(() => shared, nested), db.transaction(shared.open, nested)]).finally(
            shared.open,
          )
        },
        ({ db }) => void db.transaction(() => never, nested).catch(ignore),
      ]
      const jobs = apps.map((app, index) =>
        runInScope(() => app.db.transaction(() => works[index](app)), { name: `job ${index}`, timeoutMs: 7500 }),
      )
      expect(await Promise.allSettled(jobs)).toMatchObject(Array(3).fill({ reason: { name: 'TimeoutError' } }))
      never.open()
      expect(
        warnings
          .filter(({ code }) => code === 'WARN_LONG_WAIT')
          .map(({ message }) => message)
          .sort(),
      ).toEqual([
        expect.stringMatching(/job 0.*'select \? as each_row' waits for the open stream of 'select /),
        expect.stringMatching(/job 1.*a nested transaction waits for another/),
        expect.stringMatching(/job 2.*the commit waits for another/),
      ])
    })
  })
}
