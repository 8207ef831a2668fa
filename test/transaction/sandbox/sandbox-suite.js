// A program gives the same results and the same rows in a sandbox as on the real database.
import { getScope, runInScope } from '@request-scope/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { allEnded, failure, watchWarnings } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'
import { isOldest, statementFailure } from '../versions.js'
import { describeCheckouts } from './checkout-suite.js'
import { compareConcurrentPrograms } from './concurrent-programs.js'

const mistake = new Error('a mistake')

const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      do: fc.constantFrom('add', 'add', 'add', 'read', 'throw', 'afterCommit', 'afterRollback'),
      text: fc.constantFrom(...'abcdefgh'),
    }),
    fc.record({
      do: fc.constantFrom('join', 'nested', 'nested', 'own'),
      steps: fc.array(tie('step'), { maxLength: 4 }),
      catches: fc.boolean(),
    }),
  ),
}))
const programs = fc.sample(fc.array(step, { minLength: 2, maxLength: 6 }), {
  seed: Number(process.env.PROPERTY_SEED ?? 20261224),
  numRuns: 40,
})

/** Resolves with all that the program could observe. Inside the library's own transaction it uses only that one's client. */
async function runProgram(program, { db, client, run, sql }, library) {
  const log = []
  const read = async (send) => (await send('select text from notes order by text')).map(({ text }) => text).join()
  const describeError = (error) => (error === mistake ? 'mistake' : /^ERR_/.test(error.code) ? error.code : 'SQL error')

  async function runSteps(steps, send, catches) {
    for (const each of steps) {
      await runStep(each, send).catch((error) => {
        log.push(describeError(error))
        if (!catches) throw error
      })
    }
  }

  async function runStep({ do: action, text, steps, catches }, send) {
    if (action === 'add') await send(`insert into notes values ('${text}')`)
    else if (action === 'read') log.push(await read(send))
    else if (action === 'throw') throw mistake
    else if (send !== sql) log.push('skipped')
    else if (!steps) db[action](() => log.push(`${action} ${text}`))
    else if (action !== 'own') await db.transaction(() => runSteps(steps, sql, catches), { propagation: action })
    else await library.own(client, (own) => runSteps(steps, (text) => run(own, text), false))
  }

  await runInScope(() => runSteps(program, sql, true))
  return { log, rows: await read(sql) }
}

/** `extraOptions` are for `createTransactional`. */
export function describeSandboxOn(libraries, database, getUrl, extraOptions = {}) {
  describe.for(libraries)(`$name on ${database.name}`, (library) => {
    const prepare = (options) => setUp(database, getUrl(), library, { ...extraOptions, ...options })

    it('gives seeded programs the same results as the real database, and commits nothing', async () => {
      const test = await prepare()
      const { db, judge, committed, expectOnly } = test
      const warnings = watchWarnings()
      const seen = new Set()
      for (const program of programs) {
        const real = await runProgram(program, test, library)
        await judge.query('delete from notes')
        const sandbox = await db.sandbox()
        const sandboxed = await runProgram(program, test, library)
        expect(await committed()).toEqual([])
        await sandbox.rollback()
        expect(sandboxed, JSON.stringify(program)).toEqual(real)
        for (const entry of real.log) seen.add(entry.split(' ')[0])
      }
      expect([...seen]).toEqual(expect.arrayContaining(['mistake', 'SQL', 'afterCommit', 'afterRollback']))
      expect(warnings).toEqual([])
      await expectOnly([])
    })

    it('gives programs with work outside their transactions the same results too, or is loud', async () => {
      await compareConcurrentPrograms(await prepare(), database, getUrl(), library, extraOptions)
    })

    it('rejects at its end if a rollback undid a write that forgot the library’s own transaction', async () => {
      const { db, client, run, build, sql, add } = await prepare()
      const sandbox = await db.sandbox()
      const failAfter = (write) => library.own(client, (own) => write(own).then(() => Promise.reject(mistake)))
      await library.own(client, async (own) => build(own, 'kept')())
      await expect(failAfter((own) => run(own, "insert into notes values ('a')"))).rejects.toBe(mistake)
      await expect(failAfter(() => add('forgotten'))).rejects.toBe(mistake)
      expect(await sql('select text from notes')).toEqual([{ text: 'kept' }])
      await expect(sandbox.rollback()).rejects.toEqual(failure('ERR_SANDBOX_DIFFERS', 'rollback undid'))
    })

    it.runIf(library.name === 'Prisma' && !isOldest)('nests the library’s own transactions', async () => {
      const { db, client, build, sql } = await prepare()
      const warnings = watchWarnings()
      const sandbox = await db.sandbox()
      await library.own(client, async (own) => {
        await own.$transaction((inner) => build(inner, 'kept')())
        const failing = own.$transaction((inner) => build(inner, 'undone')().then(() => Promise.reject(mistake)))
        await expect(failing).rejects.toBe(mistake)
      })
      expect([await sql('select text from notes'), warnings]).toEqual([[{ text: 'kept' }], []])
      await sandbox.rollback()
    })

    it('has parallel transactions take turns, and lets new and none run inside one', async () => {
      const { db, sql, add, expectOnly } = await prepare()
      const sandbox = await db.sandbox()
      const write = (text) =>
        db.transaction(async () => {
          await add(`${text}1`)
          await add(`${text}2`)
          if (text === 'b') throw mistake
          for (const propagation of ['new', 'none'])
            await db.transaction(() => add(`${text} ${propagation}`), { propagation })
        })
      await runInScope(() => Promise.allSettled([write('a'), write('b'), add('plain'), runInScope(() => write('c'))]))
      const texts = (await sql('select text from notes')).map(({ text }) => text)
      expect(texts.sort()).toEqual(['a new', 'a none', 'a1', 'a2', 'c new', 'c none', 'c1', 'c2', 'plain'])
      await sandbox.rollback()
      await expectOnly([])
    })

    it('keeps late work away from the real database and from the next sandbox', async () => {
      const { db, sql, add, expectOnly } = await prepare()
      const first = await db.sandbox()
      const late = runInScope(getScope)
      await first.rollback()
      const attempts = [() => add('late'), () => db.transaction(() => add('late')), () => runInScope(() => add('late'))]
      for (const attempt of attempts) await expect(late.run(attempt)).rejects.toThrow()
      const second = await db.sandbox()
      await expect(late.run(attempts[1])).rejects.toEqual(failure('ERR_TRANSACTION_ENDED', 'sandbox'))
      expect(await sql('select text from notes')).toEqual([])
      await second.rollback()
      await expectOnly([])
    })

    it('waits for a statement in flight, and refuses the rest of its transaction', async () => {
      const { db, sql, add, judge, poll, expectOnly } = await prepare()
      const sandbox = await db.sandbox()
      const outcome = db.transaction(() => sql(database.slowWrite(0.3)).then(() => add('next'))).catch(() => 'rejected')
      await poll(() => judge.query(database.sleeping)).toHaveLength(1)
      await sandbox.rollback()
      expect([await judge.query(database.sleeping), await outcome]).toEqual([[], 'rejected'])
      await expectOnly([])
    })

    it.runIf(library.stops)('goes on after a deadline has stopped a transaction', async () => {
      const { db, sql, add, expectOnly } = await prepare()
      const sandbox = await db.sandbox()
      await add('before')
      const job = runInScope(() => db.transaction(() => add('a').then(() => sql(database.slowWrite(60)))), {
        timeoutMs: 100,
      })
      await expect(job).rejects.toHaveProperty('name', 'TimeoutError')
      await allEnded()
      expect(await sql('select text from notes')).toEqual([{ text: 'before' }])
      await sandbox.rollback()
      await expectOnly([])
    })

    it.runIf(library.readOnly)('refuses a write in a read-only transaction', async () => {
      const { db, add, expectOnly } = await prepare()
      const sandbox = await db.sandbox()
      await expect(db.transaction(() => add('a'), library.readOnly)).rejects.toThrow()
      await db.transaction(() => add('a'))
      await sandbox.rollback()
      await expectOnly([])
    })
  })
}

export function describeSandbox(database, getUrl, extraOptions) {
  describeSandboxOn(librariesOn(database.name), database, getUrl, extraOptions)
  describeCheckouts(database, getUrl, extraOptions)

  it.runIf(database.name !== 'postgres')(`refuses DDL in a sandbox on ${database.name}, and goes on`, async () => {
    const { db, sql, add, expectOnly } = await setUp(database, getUrl(), librariesOn(database.name)[0])
    const sandbox = await db.sandbox()
    await add('a')
    await expect(sql('truncate locks')).rejects.toEqual(statementFailure('ERR_INVALID_ARGUMENT', 'before db.sandbox()'))
    await add('b')
    await sandbox.rollback()
    await expectOnly([])
  })
}
