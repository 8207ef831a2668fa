// What a deadline does to a stream: nothing outside a transaction, and inside one its reader gets the error.

import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, runInScope } from '@request-scope/core'
import { from as copyFrom } from 'pg-copy-streams'
import { describe, expect, it } from 'vitest'
import { aborted, failure, gate } from '../../support/waiting.js'
import { openJudge, openPool } from './plain-pools.js'
import { readers } from './stream-readers.js'

const ignore = () => {}
const timedOut = expect.objectContaining({ name: 'TimeoutError' })
const soon = { timeoutMs: 200 }

/** What a reader rejects with, or how else it has ended. */
const endOf = (reading) => Promise.race([reading.then(() => 'resolved').catch((error) => error), sleep(4000, 'hangs')])

/** It is the signal's reason, or our error for work that comes after the rollback. */
const namesDeadline = expect.objectContaining({ message: expect.stringMatching(/deadline|timeout/) })

export function describeStreams(database, getUrl) {
  const isPostgres = database.name === 'postgres'
  const rows = (count) =>
    `select repeat('x', 200) as text from ${isPostgres ? `generate_series(1, ${count})` : `seq_1_to_${count}`}`
  const slowRow = (ms) => (isPostgres ? `select 1 as n from pg_sleep(${ms / 1000})` : `select sleep(${ms / 1000}) as n`)

  describe.for(Object.entries(readers[database.name]))(`%s on ${database.name}`, ([reader, open]) => {
    async function prepare() {
      const { committed } = await openJudge(database, getUrl())
      const app = await open(getUrl(), { cancelStatements: true }, database.name)
      await app.sql('select 1')
      const add = (text) => app.sql(`insert into notes values ('${text}')`)
      async function expectOnly(notes) {
        await expect.poll(app.checkedOut, { interval: 5, timeout: 3000 }).toBe(0)
        await app.db.transaction(() => add('~next'))
        expect(await committed()).toEqual([...notes, '~next'])
      }
      return { ...app, add, expectOnly }
    }

    it('is read to its end outside a transaction, whether the deadline finds the server or the reader busy', async () => {
      const { read, expectOnly } = await prepare()
      async function measure(text, pause) {
        let size = 0
        await read(text, async (row) => {
          await pause?.()
          size += Buffer.isBuffer(row) ? row.toString().split('\n').length - 1 : 1
        })
        return size
      }
      expect(await runInScope(() => measure(slowRow(120)), { timeoutMs: 60 })).toBe(1)
      expect(await runInScope(({ signal }) => measure(rows(1000), () => aborted(signal)), { timeoutMs: 60 })).toBe(1000)
      await expectOnly([])
    })

    it('gives its connection to one of the transactions that wait, and not to two', async () => {
      const { db, read, add, expectOnly } = await prepare()
      let waiting
      function startTwo() {
        const fails = () => add('undone').then(() => sleep(100).then(() => Promise.reject(new Error('thrown'))))
        waiting ??= Promise.allSettled([fails, () => add('kept')].map((work) => runInScope(() => db.transaction(work))))
        return sleep(10)
      }
      await runInScope(() => read(rows(3), startTwo))
      expect(await waiting).toMatchObject([{ reason: { message: 'thrown' } }, { status: 'fulfilled' }])
      await expectOnly(['kept'])
    })

    it.for([
      ['between two reads', rows(100_000)],
      ['before its first row', slowRow(20_000)],
    ])('gets the error when its transaction is stopped %s', async ([, text]) => {
      const { db, read, add, expectOnly } = await prepare()
      const [ended, rolledBack] = [gate(), gate()]
      const work = () =>
        add('undone')
          .then(() => ended.open(endOf(read(text, () => rolledBack))))
          .then(() => ended)
      await expect(runInScope(() => db.transaction(work), soon)).rejects.toEqual(timedOut)
      rolledBack.open()
      expect(await ended).toEqual(namesDeadline)
      await expectOnly([])
    })

    it('lets only its savepoint be undone if its reader has left it, and names itself if it stays open', async () => {
      const { db, read, add, expectOnly } = await prepare()
      const mistake = new Error('a mistake')
      const around = (text, work) =>
        db.transaction(async () => {
          await add(text)
          const nested = db.transaction(() => add('undone').then(work), { propagation: 'nested' })
          await nested.catch(ignore)
        })
      // pg-copy-streams has no way to close a COPY early.
      const kept = reader === 'COPY TO' ? [] : ['kept']
      for (const text of kept) await around(text, () => read(rows(5000), () => Promise.reject(mistake)))

      const [reading, over] = [gate(), gate()]
      function leaveOpen() {
        read(rows(100_000), () => reading.open() ?? over).catch(ignore)
        return reading.then(() => Promise.reject(mistake))
      }
      await expect(around('lost', leaveOpen)).rejects.toEqual(failure('ERR_TRANSACTION_ROLLED_BACK', 'open stream'))
      over.open()
      await expectOnly(kept)
    })

    it('gets the error when it is opened after its transaction was stopped', async () => {
      const { db, read, add, expectOnly } = await prepare()
      const [ended, rolledBack] = [gate(), gate()]
      async function work() {
        await add('undone')
        await rolledBack
        ended.open(await endOf(read(rows(10), ignore)))
      }
      await expect(runInScope(() => db.transaction(work), { timeoutMs: 100 })).rejects.toEqual(timedOut)
      rolledBack.open()
      expect(await ended).toEqual(namesDeadline)
      await expectOnly([])
    })

    it('gets the error when it is opened after the deadline of a branch has undone its savepoint', async () => {
      const { db, read, add, expectOnly } = await prepare()
      const [ended, undone] = [gate(), gate()]
      async function work() {
        await add('undone')
        await undone
        ended.open(await endOf(read(rows(10), ignore)))
      }
      await db.transaction(async () => {
        await add('kept')
        const nested = () => db.transaction(work, { propagation: 'nested' })
        await expect(getScope().branch('export', nested, { timeoutMs: 50 })).rejects.toEqual(timedOut)
        undone.open()
        expect(await ended).toEqual(namesDeadline)
      })
      await expectOnly(['kept'])
    })

    it('gets the error when the deadline ends its wait for the pool', async () => {
      const { db, read, expectOnly } = await prepare()
      const [held, done] = [gate(), gate()]
      const holder = db.transaction(() => held.open() ?? done)
      await held
      const end = await runInScope(() => endOf(read(rows(10), ignore)), { timeoutMs: 50 })
      done.open()
      await holder
      expect(end).toEqual(namesDeadline)
      await expectOnly([])
    })
  })

  describe.runIf(isPostgres)('COPY FROM', () => {
    async function prepare() {
      const { committed } = await openJudge(database, getUrl())
      const app = openPool(database, getUrl(), { ours: { cancelStatements: true } })
      async function upload(pause) {
        const client = await app.connect()
        async function* lines() {
          yield 'a\n'
          await pause
          yield 'b\n'
        }
        await pipeline(lines, client.query(copyFrom('copy notes from stdin'))).finally(() => client.release())
      }
      return { ...app, upload, committed }
    }

    it('stores all of a slow upload outside a transaction', async () => {
      const { upload, committed } = await prepare()
      await runInScope(({ signal }) => upload(aborted(signal)), soon)
      expect(await committed()).toEqual(['a', 'b'])
    })

    it.for(['during', 'before'])('gets the error when its transaction is stopped %s the upload', async (moment) => {
      const { db, upload, committed, checkedOut } = await prepare()
      const [ended, rolledBack] = [gate(), gate()]
      async function work() {
        if (moment === 'before') await rolledBack
        ended.open(await endOf(upload(rolledBack)))
      }
      await expect(runInScope(() => db.transaction(work), soon)).rejects.toEqual(timedOut)
      rolledBack.open()
      expect(await ended).toEqual(namesDeadline)
      await expect.poll(checkedOut).toBe(0)
      expect(await committed()).toEqual([])
    })
  })
}
