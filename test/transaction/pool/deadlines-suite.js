// What a deadline does to each library's reads, writes, own transactions and waits for the pool.

import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, runInScope, tryGetScope, withRequestScope } from '@request-scope/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { startCancelProxy } from '../../support/proxy.js'
import { head, listen } from '../../support/sockets.js'
import { gate, watchWarnings } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { isOldest } from '../versions.js'
import { openJudge, openPool } from './plain-pools.js'

// The promise wrapper of an old mysql2 copies only an error's message and code.
const timedOut = expect.objectContaining({ message: 'The operation was aborted due to timeout' })

/** A library may wrap the error in one of its own. */
function originOf(error) {
  const inner = error?.original ?? error?.driverError ?? error?.cause
  return inner ? originOf(inner) : error
}
const endOf = (promise) => promise.then(() => 'resolved', originOf)

/** How many wait in the queue of each library's pool. Prisma and Kysely do not show their pools. */
function poolOf({ name }, client) {
  if (name === 'Knex') return { waiting: () => client.client.pool.numPendingAcquires() }
  if (name === 'Sequelize') return { waiting: () => client.connectionManager.pool.waiting }
  const driver = name === 'TypeORM' && client.connection.driver
  const outer = driver ? (driver.master ?? driver.pool) : name === 'Drizzle' ? client.session.client : client
  const pool = outer.pool ?? outer
  return name === 'Prisma' || name === 'Kysely'
    ? {}
    : { waiting: () => pool.waitingCount ?? pool._connectionQueue.length }
}

export function describeDeadlines(database, getUrl) {
  const isPostgres = database.name === 'postgres'
  const slowRead = (ms) =>
    isPostgres ? `select 1 as n from pg_sleep(${ms / 1000})` : `select sleep(${ms / 1000}) as n`

  describe.for(librariesOn(database.name).filter(({ stops }) => stops))(`$name on ${database.name}`, (library) => {
    async function prepare(options) {
      const app = await setUp(database, getUrl(), library, { cancelStatements: true, ...options })
      await app.sql('select 1')
      return app
    }

    it('runs reads, writes and waits for the pool to their end by default', async () => {
      const { sql, expectOnly } = await prepare({ cancelStatements: undefined })
      await runInScope(() => Promise.all([slowRead(120), database.slowWrite(0.02)].map(sql)), { timeoutMs: 50 })
      await expectOnly(['slow'])
    })

    it('cancels a lone read, and stores a write', async () => {
      const { sql, judge, poll, expectOnly } = await prepare()
      expect(await runInScope(() => endOf(sql(slowRead(20_000))), { timeoutMs: 250 })).toEqual(timedOut)
      await poll(() => judge.query(database.sleeping)).toEqual([])
      await sql('select 1')
      await runInScope(() => sql(database.slowWrite(0.2)), { timeoutMs: 100 })
      await expectOnly(['slow'])
    })

    it('cancels a lone read at a client disconnect, with the signal’s reason', async () => {
      const { sql, judge, poll, expectOnly } = await prepare({ cancelStatements: undefined })
      const ended = gate()
      async function handler(_req, res) {
        ended.open([await endOf(sql(slowRead(20_000))), getScope().signal.reason])
        res.end()
      }
      const { open } = await listen(createServer(withRequestScope(handler, { cancelOnDisconnect: true })))
      const client = await open(head())
      await poll(() => judge.query(database.sleeping)).toHaveLength(1)
      client.disconnect()
      const [error, reason] = await ended
      expect(error.message).toBe(reason.message)
      if (!isOldest) expect(error).toBe(reason)
      await expectOnly([])
    })

    it('commits its own transaction, though the deadline passes during a read in it', async () => {
      const { client, run, expectOnly } = await prepare()
      async function work(own) {
        for (const text of ["insert into notes values ('a')", slowRead(200), "insert into notes values ('b')"])
          await run(own, text)
      }
      await runInScope(() => library.own(client, work), { timeoutMs: 100 })
      await expectOnly(['a', 'b'])
    })

    it('names the deadline when a query follows the rollback', async () => {
      const { db, add, expectOnly } = await prepare()
      const [rolledBack, ended] = [gate(), gate()]
      async function work() {
        await add('undone')
        await rolledBack
        ended.open(
          await add('late').catch((error) => (error.cause?.code === 'ERR_TRANSACTION_ENDED' ? error.cause : error)),
        )
      }
      await expect(runInScope(() => db.transaction(work), { timeoutMs: 100 })).rejects.toEqual(timedOut)
      rolledBack.open()
      expect((await ended).message).toContain('its deadline had passed')
      await expectOnly([])
    })

    it.for(['a query', 'db.transaction', 'its own transaction'])(
      'takes %s that gives up out of the pool’s queue, and serves the others',
      async (kind) => {
        const { db, client, run, add, expectOnly } = await prepare()
        const [held, done] = [gate(), gate()]
        const holder = db.transaction(() => held.open() ?? done)
        onTestFinished(done.open)
        await held
        const write = {
          'a query': add,
          'db.transaction': (text) => db.transaction(() => add(text)),
          'its own transaction': (text) =>
            library.own(client, (own) => run(own, `insert into notes values ('${text}')`)),
        }[kind]
        const first = runInScope(() => write('first'))
        const impatient = Array.from({ length: 20 }, (_, n) => runInScope(() => endOf(write(n)), { timeoutMs: 250 }))
        const last = runInScope(() => write('last'))
        expect(await Promise.all(impatient)).toEqual(Array(20).fill(timedOut))
        const { waiting } = poolOf(library, client)
        if (waiting) await expect.poll(waiting).toBe(2)
        done.open()
        await Promise.all([holder, first, last])
        await expectOnly(['first', 'last'])
      },
    )

    it('ends only the wait of the branch whose deadline has passed', async () => {
      const { db, add, expectOnly } = await prepare()
      const [held, done] = [gate(), gate()]
      const holder = db.transaction(() => held.open() ?? done)
      await held
      await runInScope(async (scope) => {
        const patient = add('patient')
        expect(await scope.branch('brief', () => endOf(add('brief')), { timeoutMs: 150 }).finally(done.open)).toEqual(
          timedOut,
        )
        await Promise.all([holder, patient])
      })
      await expectOnly(['patient'])
    })

    it('keeps a connection that was being made for a waiter that gave up', async () => {
      const proxy = await startCancelProxy(getUrl())
      const { db, add, expectOnly } = await prepare({ max: 2, through: proxy.url })
      proxy.connectDelayMs = 150
      await db.transaction(async () => {
        const impatient = () => db.transaction(() => endOf(add('never')), { propagation: 'none' })
        expect(await getScope().branch('brief', impatient, { timeoutMs: 50 })).toEqual(timedOut)
        await db.transaction(() => add('second connection'), { propagation: 'new' })
      })
      await expectOnly(['second connection'])
    })
  })

  describe(`a waiter that gives up on ${database.name}`, () => {
    it.for([
      ['a query', { cancelStatements: true }, (app) => app.query(app.pool, 'select 1')],
      ['a transaction', {}, (app) => app.db.transaction(() => {})],
    ])('has no hook run for %s, and its new connection is set up for the next one', async ([, ours, ask]) => {
      const proxy = await startCancelProxy(getUrl(), { connectDelayMs: 150 })
      const app = openPool(database, proxy.url, { ours })
      const hooks = []
      app.pool.on(isPostgres ? 'connect' : 'connection', (connection) => {
        hooks.push(`connect ${tryGetScope()?.id}`)
        app.query(connection, app.setState('set up'))
      })
      app.pool.on('acquire', () => hooks.push(`acquire ${tryGetScope()?.id}`))
      await expect(runInScope(() => ask(app), { id: 'gone', timeoutMs: 50 })).rejects.toEqual(timedOut)
      await expect.poll(app.checkedOut).toBe(0)
      expect(hooks).toEqual([])
      const [session] = await runInScope(() => app.query(app.pool, app.readSession), { id: 'next' })
      expect(session.state).toBe('set up')
      expect(hooks.sort()).toEqual(['acquire next', 'connect next'])
    })

    it('has its new connection set up for a waiter that is queued behind it', async () => {
      const proxy = await startCancelProxy(getUrl(), { connectDelayMs: 150 })
      const app = openPool(database, proxy.url, { ours: { cancelStatements: true } })
      app.pool.on(isPostgres ? 'connect' : 'connection', (connection) => {
        app.query(connection, app.setState(getScope().id))
      })
      const ask = () => app.query(app.pool, app.readSession)
      const gone = endOf(runInScope(ask, { id: 'gone', timeoutMs: 50 }))
      expect(await runInScope(ask, { id: 'next' })).toMatchObject([{ state: 'next' }])
      expect(await gone).toEqual(timedOut)
    })
  })

  describe(`behind a proxy on ${database.name}`, () => {
    async function prepare(settings, options) {
      const warnings = watchWarnings()
      const { judge, committed } = await openJudge(database, getUrl())
      const proxy = await startCancelProxy(getUrl(), settings)
      const app = openPool(database, proxy.url, { ours: { cancelStatements: true }, ...options })
      const sql = (text) => app.query(app.pool, text)
      await sql('select 1')
      return { ...app, sql, proxy, judge, committed, warnings }
    }

    it('rejects a read whose cancel request is dropped, long before its end, and serves on', async () => {
      const { sql, slowRead, checkedOut } = await prepare({ cancelDelayMs: Infinity })
      const read = runInScope(() => endOf(sql(slowRead(3000))), { timeoutMs: 100 })
      expect(await Promise.race([read, sleep(2800, 'still running')])).toEqual(timedOut)
      expect(await sql('select 1 as n')).toEqual([{ n: 1 }])
      await expect.poll(checkedOut).toBe(0)
    })

    it('sends no cancel request for a write', async () => {
      const { sql, slowInsert, proxy, committed } = await prepare({ cancelDelayMs: Infinity })
      await runInScope(() => sql(slowInsert('a', 1300)), { timeoutMs: 100 })
      expect(await committed()).toEqual(['a'])
      expect(proxy.cancels).toEqual([])
    })

    it.for(['a read', 'a transaction'])('lets a late cancel request for %s hit no later request', async (kind) => {
      const { db, sql, slowRead, slowInsert, proxy, committed } = await prepare({ cancelDelayMs: 1400 })
      const read = () => sql(slowRead(200))
      const first = runInScope(kind === 'a read' ? read : () => db.transaction(read), { timeoutMs: 100 })
      expect(await endOf(first)).toEqual(timedOut)
      await runInScope(() => sql(slowInsert('later', 1500)))
      expect(proxy.cancels).toHaveLength(1)
      expect(await committed()).toEqual(['later'])
    })

    it.runIf(!isPostgres).for(['a read', 'a transaction'])(
      'stops %s by the id that the server has confirmed, and not by the greeting’s',
      async (kind) => {
        const other = await database.open(getUrl())
        onTestFinished(other.close)
        const [{ id }] = await other.query(database.ownId)
        const { db, sql, slowRead, proxy } = await prepare({ greetingId: id })
        const [own] = await sql(database.ownId)
        const bystander = other.query(slowRead(600))
        const read = () => sql(slowRead(20_000))
        const stopped = runInScope(kind === 'a read' ? read : () => db.transaction(read), { timeoutMs: 100 })
        expect(await endOf(stopped)).toEqual(timedOut)
        expect(await bystander).toEqual([{ n: 1 }])
        expect(proxy.cancels).toEqual([expect.stringMatching(` ${own.id}$`)])
      },
    )
  })
}
