// What a sandbox does with checkouts of the database client's own pool: waits, streams, deadlines and savepoints by hand.
import { runInScope } from '@request-scope/core'
import { from as copyFrom } from 'pg-copy-streams'
import { describe, expect, it, onTestFinished } from 'vitest'
import { aborted, allEnded, failure, gate, watchWarnings } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { isOldest, statementFailure } from '../versions.js'
import { checkOut, streamRows } from './streams.js'

const mistake = new Error('a mistake')
const LARGE = "select repeat('x', 1000) as text from locks a, locks b, locks c"
const withCode = (code, words) => expect.objectContaining({ code, message: expect.stringMatching(words) })

export function describeCheckouts(database, getUrl, options) {
  const isPostgres = database.name === 'postgres'

  async function prepare() {
    const test = await setUp(database, getUrl(), librariesOn(database.name)[0], options)
    const warnings = watchWarnings()
    const sandbox = await test.db.sandbox()
    let isExpectedToDiffer = false
    onTestFinished(() => isExpectedToDiffer || sandbox.rollback())
    async function expectDifference(words) {
      isExpectedToDiffer = true
      const error = await sandbox.rollback().catch((error) => error)
      expect(error).toEqual(withCode('ERR_SANDBOX_DIFFERS', words))
      return error
    }
    const read = async () => (await test.sql('select text from notes order by text')).map(({ text }) => text)
    const outside = (propagation, work) => test.db.transaction(work, { propagation })
    return { ...test, sandbox, warnings, read, outside, expectDifference }
  }

  describe(`a checkout in a sandbox on ${database.name}`, () => {
    it.for(['new', 'none'])('fails the test when a rollback undoes a write of %s', async (propagation) => {
      const { db, add, outside, expectDifference } = await prepare()
      const work = () => outside(propagation, () => add('secret')).then(() => Promise.reject(mistake))
      for (const _ of [1, 2]) await expect(db.transaction(work)).rejects.toBe(mistake)
      expect((await expectDifference(/rollback undid.*notes.*own client/)).message).not.toContain('secret')
    })

    it('fails the test when a savepoint undoes what a function wrote outside', async () => {
      const { db, sql, outside, expectDifference } = await prepare()
      const work = () => outside('none', () => sql("select add_note('a')")).then(() => Promise.reject(mistake))
      await db.transaction(() => outside('nested', work).catch(() => {}))
      await expectDifference('rollback undid')
    })

    it('passes with work outside that a real database would treat alike', async () => {
      const { db, sql, add, outside, warnings, read } = await prepare()
      const fail = (work) => async () => {
        await work()
        throw mistake
      }
      await db.transaction(async () => {
        await add('a')
        await outside('new', () => add('b'))
        await outside(
          'nested',
          fail(() => add('c')),
        ).catch(() => {})
        await outside(
          'new',
          fail(() => add('d')),
        ).catch(() => {})
      })
      const count = () => outside('none', () => sql('select count(*) from locks'))
      await expect(db.transaction(fail(() => add('e').then(count)))).rejects.toBe(mistake)
      expect([await read(), warnings]).toEqual([['a', 'b'], []])
    })

    it('fails the test when work outside a transaction can see its rows', async () => {
      const { db, add, read, outside, expectDifference } = await prepare()
      await db.transaction(() => add('a').then(() => outside('none', read)))
      await expectDifference('has not committed')
    })

    it('takes 3,000 inserts at once', async () => {
      const { add, sql } = await prepare()
      await Promise.all(Array.from({ length: 3000 }, (_, n) => add(n)))
      expect(Number((await sql('select count(*) as n from notes'))[0].n)).toBe(3000)
    })

    it('answers savepoints by hand as the real database does, and goes on', async () => {
      const { client, sandbox, add, read } = await prepare()
      const texts = ['savepoint a', 'rollback to a', 'release savepoint a', 'begin', 'savepoint b', 'rollback to b']
      async function run() {
        const connection = await checkOut(client)
        const codes = []
        for (const text of [...texts, 'rollback to a', 'rollback to b', 'select 1', 'rollback'])
          codes.push(
            await connection.query(text).then(
              () => 'ok',
              (error) => error.code,
            ),
          )
        connection.release()
        return codes
      }
      const sandboxed = await run()
      await add('a')
      expect(await read()).toEqual(['a'])
      await sandbox.rollback()
      expect(sandboxed).toEqual(await run())
    })

    it('fails the test when a transaction can see rows that its snapshot would hide', async () => {
      const { db, add, read, outside, expectDifference } = await prepare()
      const work = async () => [await read(), await outside('new', () => add('a')), await read()]
      await db.transaction(work, { isolationLevel: 'repeatable read' })
      await expectDifference('snapshot')
    })

    it('lets a transaction roll back while work that it has started waits for that', async () => {
      const { db, add, outside, read, expectDifference } = await prepare()
      const [begun, ended] = [gate(), gate()]
      let inner
      async function work() {
        await add('a')
        inner = outside('new', () =>
          add('b')
            .then(begun.open)
            .then(() => ended),
        )
        await begun
        throw mistake
      }
      await runInScope(async () => {
        await expect(db.transaction(work)).rejects.toBe(mistake)
        ended.open()
        await inner
      })
      expect(await read()).toEqual([])
      await expectDifference('rollback undid')
    })

    it('rejects at its end for a rollback by hand that came just before', async () => {
      const { client, sql, expectDifference } = await prepare()
      await runInScope(async () => {
        const connection = await checkOut(client)
        await connection.query('begin')
        await sql("insert into notes values ('audit')")
        await connection.query('rollback')
        connection.release()
      })
      await expectDifference('rollback undid')
    })

    it('keeps a write, a clean-up and a whole transaction by hand that are waiting at the deadline', async () => {
      const { db, client, read, sql } = await prepare()
      const [begun, proceed, passed] = [gate(), gate(), gate()]
      const holder = runInScope(() =>
        db.transaction(() =>
          sql('select 1')
            .then(begun.open)
            .then(() => proceed),
        ),
      )
      await begun
      const insert = (text) => `insert into notes values ('${text}')`
      const cleanUp = isPostgres ? 'reset role' : "select release_lock('a')"
      const sent = []
      async function send(scope, texts) {
        const connection = await checkOut(client)
        const results = Promise.allSettled(texts.map((text) => connection.query(text)))
        sent.push(results.finally(() => connection.release()))
        await aborted(scope.signal)
      }
      const jobs = [
        [insert('late'), cleanUp],
        ['begin', insert('a'), insert('b'), 'commit'],
      ]
      await Promise.allSettled(jobs.map((texts) => runInScope((scope) => send(scope, texts), { timeoutMs: 100 })))
      setTimeout(passed.open, 100)
      await passed
      proceed.open()
      await holder
      const errors = (await Promise.all(sent)).flat().filter(({ reason }) => reason)
      expect([errors, await read()]).toEqual([[], ['a', 'b', 'late']])
    })

    // An old mysql2 leaves its connection paused when a stream is closed.
    it.runIf(isPostgres || !isOldest)('goes on after a stream that was closed and then discarded', async () => {
      const { client, read } = await prepare()
      const connection = await checkOut(client)
      const rows = streamRows(connection, 'select id from locks')
      await rows.next()
      const closing = rows.return()
      if (isPostgres) connection.release(mistake)
      else connection.destroy()
      await closing
      expect(await read()).toEqual([])
    })

    it('fails later work, and does not hang, when a connection is discarded with a stream or a COPY open', async () => {
      const { client, read, sandbox, expectOnly } = await prepare()
      const connection = await checkOut(client)
      if (isPostgres) {
        const copy = connection.query(copyFrom('copy notes from stdin')).on('error', () => {})
        await new Promise((resolve) => copy.write('a\n', resolve))
        connection.release(mistake)
      } else {
        await streamRows(connection, LARGE).next()
        connection.destroy()
      }
      await expect(read()).rejects.toEqual(statementFailure('ERR_INVALID_ARGUMENT', 'stream was left open'))
      await sandbox.rollback()
      await expectOnly([])
    })

    it('warns of a long wait behind a stream, which rollback() ends', async () => {
      const { client, read, sandbox, warnings, poll, expectOnly } = await prepare()
      const connection = await checkOut(client)
      await streamRows(connection, LARGE).next()
      const waiting = read().catch((error) => error)
      await poll(() => warnings).toEqual([withCode('WARN_LONG_WAIT', /notes.*waits for the open stream.*locks/)])
      await sandbox.rollback()
      expect(await waiting).toEqual(statementFailure('ERR_TRANSACTION_ENDED', 'sandbox'))
      connection.release()
      await expectOnly([])
    })

    it.runIf(isPostgres)('has rollback() stop a statement that does not end', async () => {
      const { sql, judge, poll, sandbox, expectOnly } = await prepare()
      const running = sql(database.slowWrite(600)).catch(() => 'rejected')
      await poll(() => judge.query(database.sleeping)).toHaveLength(1)
      await sandbox.rollback()
      await running
      await poll(() => judge.query(database.sleeping)).toEqual([])
      await expectOnly([])
    })

    it('tells a worker that polls during rollback() what to do', async () => {
      const { db, sandbox } = await prepare()
      const rollingBack = sandbox.rollback()
      await expect(db.transaction(() => {})).rejects.toEqual(
        failure('ERR_TRANSACTION_ENDED', 'stop it before rollback()'),
      )
      await rollingBack
      await allEnded()
    })

    it('gives each checkout its own session settings, or else warns', async () => {
      const { client, run, expectDifference } = await prepare()
      const [set, get] = isPostgres
        ? ['select set_config($1, $2, false)', "select current_setting('test.own') as tenant"]
        : ['set @own = ?', 'select @own as tenant']
      const connections = { north: await checkOut(client), south: await checkOut(client) }
      for (const [tenant, each] of Object.entries(connections))
        await each.query(set, isPostgres ? ['test.own', tenant] : [tenant])
      const seen = []
      for (const each of Object.values(connections)) {
        for (const text of ['begin', 'commit']) await each.query(text)
        seen.push((await run(each, get))[0].tenant)
        each.release()
      }
      if (isPostgres) expect(seen).toEqual(['north', 'south'])
      else await expectDifference('another checkout')
    })
  })
}
