// All or nothing: every fault, in every place, on every driver, judged from a second connection.
import { purge, runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { failure, gate } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { statementFailure } from '../versions.js'

const ignore = () => {}
const nested = { propagation: 'nested' }
const mistake = new Error('a mistake')

/** Each makes a statement of the current transaction fail, and rejects as that does. */
const faults = {
  'a client-side timeout': ({ sql }, database) => sql(database.slowWrite(0.5)),
  'a server-side timeout': ({ sql, all }, database) => all(database.serverTimeout, sql),
  'an SQL error': ({ add }) => add('first'),
  async 'a killed connection'({ sql, killSession }, database) {
    await killSession((await sql(database.ownId))[0].id)
    await sql('select 1')
  },
  async 'a deadlock'({ sql, all, judge, add, poll }, database, url) {
    // The rival has done more work, and waits longer before it looks, so we are the victim on both databases.
    const rival = await database.open(url)
    await all([database.beforeDeadlock, 'update locks set n = 1 where id = 1'], sql)
    await all(
      ['begin', ...Array.from({ length: 20 }, (_, n) => `update locks set n = 2 where id = ${n + 2}`)],
      rival.query,
    )
    const blocked = rival.query('update locks set n = 2 where id = 1')
    await poll(() => judge.query(database.waiting)).toHaveLength(1)
    blocked.finally(rival.close).catch(ignore)
    const victim = sql('update locks set n = 1 where id = 2')
    // MariaDB and MySQL would commit a statement that is queued behind the victim.
    const queued = database.name !== 'postgres' && add('queued').catch(ignore)
    await victim.finally(() => queued)
  },
}

/** Each runs the fault between other writes. `kept` is what must be there if the transaction resolves. */
const places = {
  'in plain work': { kept: undefined, around: (_db, _add, fault) => fault() },
  'in plain work that catches it': { kept: ['first', 'last'], around: (_db, _add, fault) => fault().catch(ignore) },
  'in a savepoint whose caller catches it': {
    kept: ['first', 'last'],
    around: (db, add, fault) => db.transaction(() => add('inner').then(fault), nested).catch(ignore),
  },
  'just before the rollback': {
    kept: undefined,
    around: (_db, _add, fault) => fault().catch(() => Promise.reject(mistake)),
  },
}

export function describeFaults(database, getUrl, libraries = librariesOn(database.name)) {
  describe.for(libraries)(`$name on ${database.name}`, (library) => {
    const prepare = (options) => setUp(database, getUrl(), library, options)
    const hasTimeout = database.name === 'postgres' || library.hasMysqlTimeout

    describe.for(Object.keys(faults).filter((name) => hasTimeout || !name.includes('client')))('%s', (name) => {
      it.for(Object.keys(places))('%s', async (place) => {
        const isTimeout = name.includes('client')
        const test = await prepare({ timeoutMs: isTimeout ? 150 : undefined })
        const { db, add, expectOnly } = test
        const { kept, around } = places[place]
        const struck = []
        const fault = () =>
          faults[name](test, database, getUrl()).catch((error) => {
            struck.push(error)
            return Promise.reject(error)
          })
        const work = () =>
          add('first')
            .then(() => around(db, add, fault))
            .then(() => add('last'))
        const [{ status, reason }] = await Promise.allSettled([db.transaction(work)])

        expect(struck).toHaveLength(1)
        if (place.includes('rollback')) expect(reason).toBe(mistake)
        // A savepoint is there to survive these.
        if (place.includes('savepoint') && /server|SQL/.test(name)) expect(reason).toBeUndefined()
        await expectOnly(status === 'fulfilled' ? kept : [])
      })
    })

    describe('at the commit', () => {
      /** Starts a transaction, and resolves when its COMMIT waits in the database. */
      async function holdCommit({ db, add, all, judge, poll }, options) {
        const events = []
        const work = async () => {
          db.afterCommit(() => events.push('committed'))
          db.afterRollback(() => events.push('rolled back'))
          await add('hold')
          await all(database.blockCommits)
        }
        const outcome = runInScope((scope) => {
          events.push(scope)
          return db.transaction(work)
        }, options).catch((error) => error)
        await poll(() => judge.query(database.waiting)).toHaveLength(1)
        return { outcome, scope: events.shift(), events, id: (await judge.query(database.waiting))[0].id }
      }

      it.runIf(hasTimeout)('waits out a client-side timeout, and tells the truth', async () => {
        const test = await prepare({ timeoutMs: 150 })
        const { outcome, events } = await holdCommit(test)
        await new Promise((resolve) => setTimeout(resolve, 400))
        await test.all(database.unblockCommits)
        expect([await outcome, events]).toEqual([undefined, ['committed']])
        await test.expectOnly(['hold'])
      })

      it('waits out the deadline, and tells the truth', async () => {
        const test = await prepare()
        await test.sql('select 1')
        const { outcome, scope } = await holdCommit(test, { timeoutMs: 400 })
        await test.poll(() => scope.signal.aborted).toBe(true)
        await test.all(database.unblockCommits)
        expect(await outcome).toBeUndefined()
        await test.expectOnly(['hold'])
      })

      it('says that the outcome is unknown if the connection is killed, and does not retry', async () => {
        const test = await prepare({ retries: 3 })
        const { outcome, events, id } = await holdCommit(test)
        await test.killSession(id)
        expect([await outcome, events]).toEqual([failure('ERR_COMMIT_UNKNOWN', 'unknown'), []])
        await test.all(database.unblockCommits)
        await test.expectOnly([])
      })

      it('rejects plainly if the server gives up on it', async () => {
        const test = await prepare()
        const { outcome, events, id } = await holdCommit(test)
        await test.judge.query(database.name === 'postgres' ? `select pg_cancel_backend(${id})` : `kill query ${id}`)
        await test.poll(async () => (await test.judge.query(database.waiting)).length).toBe(0)
        await test.all(database.unblockCommits)
        expect([(await outcome) instanceof Error, events]).toEqual([true, ['rolled back']])
        await test.expectOnly([])
      })

      it.runIf(database.name === 'postgres')('retries after a deadlock', async () => {
        const { db, sql, add, all, judge, poll, expectOnly } = await prepare({ retries: 1 })
        let attempts = 0
        await db.transaction(async () => {
          await add('hold')
          if (++attempts > 1) return
          await all([database.beforeDeadlock, 'update locks set n = 1 where id = 1'], sql)
          const rival = await database.open(getUrl())
          await all(database.blockCommits, rival.query)
          rival.query('update locks set n = 2 where id = 1').finally(rival.close)
          await poll(() => judge.query(database.waiting)).toHaveLength(1)
        })
        expect(attempts).toBe(2)
        await expectOnly(['hold'])
      })
    })

    describe('when the time is up', () => {
      it.for(['join', 'nested'])('rolls back from under a statement, with %s', async (propagation) => {
        const { db, sql, add, judge, poll, expectOnly } = await prepare()
        await sql('select 1')
        const slow = () => sql(database.slowWrite(library.stops ? 60 : 1))
        const work = () => add('first').then(() => db.transaction(slow, { propagation }))
        const job = runInScope(() => db.transaction(work), { timeoutMs: 200 })
        await expect(job).rejects.toHaveProperty('name', 'TimeoutError')
        await poll(() => judge.query(database.sleeping)).toEqual([])
        await expectOnly([])
      })

      it('rolls back work that purge finds stuck, and refuses what it sends later', async () => {
        const { db, add, expectOnly } = await prepare()
        const [stuck, proceed, late] = [gate(), gate(), gate()]
        const work = () =>
          add('first')
            .then(stuck.open)
            .then(() => proceed)
            .then(() => add('late'))
            .catch((error) => late.open(error.code ? error : error.cause))
        const job = runInScope(() => db.transaction(work))
        await stuck.then(() => purge(0))
        await expect(job).rejects.toHaveProperty('name', 'AbortError')
        await expectOnly([])
        proceed.open()
        expect(await late).toEqual(statementFailure('ERR_TRANSACTION_ENDED'))
      })

      it('stops waiting for a connection', async () => {
        const { db, add, expectOnly } = await prepare()
        const [taken, proceed] = [gate(), gate()]
        const first = db.transaction(() =>
          add('first')
            .then(taken.open)
            .then(() => proceed),
        )
        await taken
        const second = runInScope(() => db.transaction(() => add('second')), { timeoutMs: 10 })
        await expect(second).rejects.toHaveProperty('name', 'TimeoutError')
        proceed.open()
        await first
        await expectOnly(['first'])
      })
    })
  })
}
