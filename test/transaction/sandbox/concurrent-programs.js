// Generated programs in which work runs outside an open transaction. A sandbox cannot always give those the real
// database's result, and must then fail with an error of ours.
import { runInScope } from '@request-scope/core'
import { createTransactional } from '@request-scope/transaction'
import fc from 'fast-check'
import { expect, onTestFinished } from 'vitest'
import { allEnded } from '../../support/waiting.js'
import { checkOut, streamRows } from './streams.js'

const mistake = new Error('a mistake')
const READ = 'select text from notes order by text'
const LEAVES = ['add', 'add', 'add', 'read', 'read', 'set tenant', 'read tenant', 'read tenant', 'stream', 'throw']
const RARE_LEAVES = ['fail', 'job', 'deadline', 'plain deadline']
const BLOCKS = ['join', 'join', 'nested', 'new', 'new', 'none', 'own']

const { step, block } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: fc.record({ do: fc.constantFrom(...LEAVES) }) },
    { weight: 1, arbitrary: fc.record({ do: fc.constantFrom(...RARE_LEAVES) }) },
    { weight: 3, arbitrary: tie('block') },
  ),
  block: fc.record({
    do: fc.constantFrom(...BLOCKS),
    steps: fc.array(tie('step'), { minLength: 2, maxLength: 5 }),
    catches: fc.boolean(),
  }),
}))
const sample = (numRuns) =>
  fc.sample(fc.tuple(block, step, step), { seed: Number(process.env.PROPERTY_SEED ?? 20261225), numRuns })

/** Resolves with all that the program could observe. No two of its writes conflict, so it cannot block itself. */
async function runProgram(program, { db, client, run }, database, library, isBare) {
  const log = []
  const jobs = []
  let count = 0
  const sql = async (text) => run(client, text)
  const join = (rows) => rows.map((row) => Object.values(row)[0]).join()
  const add = (send) => send(`insert into notes values ('${++count}')`)
  const startJob = (id) => runInScope(() => db.transaction(() => sql(`insert into locks values (${id}, 0)`)))
  const slowWrite = database.slowWrite(60)
  const hasSettings = database.name === 'postgres'
  const slowRead = `select ${hasSettings ? 'pg_sleep' : 'sleep'}(60)`

  const leaves = {
    add,
    read: async (send) => log.push(`read ${join(await send(READ))}`),
    throw: () => Promise.reject(mistake),
    // A write, since behind Pgpool-II a read that fails on the standby aborts nothing on the primary.
    fail: (send) => send('insert into notes select missing from notes'),
    'set tenant': (send) => hasSettings && send(`select set_config('test.tenant', '${++count}', true)`),
    'read tenant': async (send) =>
      hasSettings && log.push(`tenant ${join(await send("select concat(current_setting('test.tenant', true))"))}`),
    job: () => jobs.push(startJob(100 + jobs.length)),
    'await job': () => runInScope(() => db.transaction(() => add(sql))),
    deadline: () => library.stops && runInScope(() => db.transaction(() => sql(slowWrite)), { timeoutMs: 20 }),
    // A statement that is sent after the deadline is not cancelled, so the deadline starts after the checkout.
    'plain deadline': () =>
      isBare &&
      runInScope(async (scope) => {
        const connection = await checkOut(client)
        await scope
          .branch('read', () => connection.query(slowRead), { timeoutMs: 100 })
          .finally(() => connection.release())
      }),
    async stream() {
      if (!isBare || library.hasCursors === false) return
      const connection = await checkOut(client)
      try {
        for await (const { text } of streamRows(connection, READ)) log.push(`row ${text}`)
      } finally {
        connection.release()
      }
    },
  }

  function describeError(error) {
    if (error === mistake) return 'mistake'
    return error.name === 'TimeoutError' ? error.name : /^ERR_/.test(error.code) ? error.code : 'SQL error'
  }

  async function runSteps(steps, send, catches) {
    for (const each of steps) {
      await runStep(each, send).catch((error) => {
        log.push(describeError(error))
        if (!catches) throw error
      })
    }
  }

  async function runStep({ do: action, steps, catches }, send) {
    if (!steps) await leaves[action](send)
    // As one does who forgets to pass the library's `trx` on.
    else if (send !== sql) await add(sql)
    else if (action !== 'own') await db.transaction(() => runSteps(steps, sql, catches), { propagation: action })
    else await library.own(client, (own) => runSteps(steps, (text) => run(own, text), false))
  }

  await runInScope(() => runSteps(program, sql, true))
  await Promise.all(jobs)
  await allEnded()
  return { log, rows: join(await sql(READ)), jobs: join(await sql('select id from locks where id >= 100 order by id')) }
}

export async function compareConcurrentPrograms({ judge, committed }, database, url, library, options) {
  const isBare = /^(?:node-postgres|mysql2)$/.test(library.name)
  const connected = await library.connect(library.through?.() ?? url, { max: 12 })
  const db = createTransactional(connected.pool ?? connected.client, library.driver, {
    cancelStatements: true,
    ...options,
  })
  const test = { ...connected, db }
  onTestFinished(() => test.close())

  const programs = sample(Number(process.env.PROPERTY_RUNS ?? (isBare ? 30 : 6)))
  // In a sandbox, this one waits for five seconds.
  if (isBare) programs.push([{ do: 'join', steps: [...programs[0].slice(1), { do: 'await job' }], catches: true }])
  const verdicts = []
  for (const program of programs) {
    const real = await runProgram(program, test, database, library, isBare)
    await judge.query('delete from notes')
    await judge.query('delete from locks where id >= 100')
    const sandbox = await test.db.sandbox()
    let differs = false
    const rollBack = () =>
      sandbox.rollback().catch((error) => {
        differs = error.code === 'ERR_SANDBOX_DIFFERS'
        if (!differs) throw error
      })
    const sandboxed = await runProgram(program, test, database, library, isBare).finally(rollBack)
    expect(await committed()).toEqual([])

    const text = JSON.stringify(program)
    if (!/new|none|own/.test(text)) expect(differs, text).toBe(false)
    const hasTimedOut = text.includes('await job') && sandboxed.log.includes('ERR_WAIT_TIMEOUT')
    if (!differs && !hasTimedOut) expect(sandboxed, text).toEqual(real)
    verdicts.push(hasTimedOut ? 'timed out' : differs ? 'rejected' : 'same')
  }
  expect(verdicts.filter((verdict) => verdict === 'same').length).toBeGreaterThan(programs.length / 3)
  if (isBare) expect(verdicts).toEqual(expect.arrayContaining(['rejected', 'timed out']))
}
