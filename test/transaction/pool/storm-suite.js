// Many requests on a small pool, each with a deadline or a disconnect at a seeded moment, through each library.
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, withRequestScope } from '@request-scope/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { head, listen } from '../../support/sockets.js'
import { allEnded, gate, watchWarnings } from '../../support/waiting.js'
import { librariesOn } from '../libraries.js'
import { setUp } from '../set-up.js'

const nested = { propagation: 'nested' }
const insert = (text) => `insert into notes values ('${text}')`

/** Each stores the notes `a` and `b` if it resolves, and neither if it rejects. */
const programs = {
  async 'a read and a write'({ sql, pause }, a, b) {
    await sql(pause)
    await sql(`${insert(a)}, ('${b}')`)
  },
  'a transaction': ({ db, sql, add, pause }, a, b) =>
    db.transaction(async () => {
      await add(a)
      await sql(pause)
      await add(b)
    }),
  'parallel statements in a transaction': ({ db, sql, add, pause }, a, b) =>
    db.transaction(() => Promise.all([add(a), sql(pause), add(b)])),
  'a transaction that waits for something else': ({ db, add }, a, b) =>
    db.transaction(async () => {
      await add(a)
      await sleep(15)
      await add(b)
    }),
  'a savepoint': ({ db, sql, add, pause }, a, b) =>
    db.transaction(() => add(a).then(() => db.transaction(() => sql(pause).then(() => add(b)), nested))),
  'the library’s transaction': ({ own, run, pause }, a, b) =>
    own(async (client) => {
      for (const text of [insert(a), pause, insert(b)]) await run(client, text)
    }),
  'the library’s transaction in ours': (app, a, b) =>
    app.db.transaction(() => programs['the library’s transaction'](app, a, b)),
  'a write after the commit': ({ db, sql, add, pause }, a, b) =>
    db.transaction(async () => {
      await add(a)
      db.afterCommit(() => sql(pause).then(() => add(b)))
    }),
}

const requests = fc.record({
  name: fc.constantFrom(...Object.keys(programs)),
  stop: fc.constantFrom('deadline', 'disconnect', 'nothing'),
  moment: fc.nat(40).map((n) => 1 + ((n * 7) % 41)),
})

export function describeStorm(database, getUrl) {
  const pause = database.name === 'postgres' ? 'select 1 as n from pg_sleep(0.015)' : 'select sleep(0.015) as n'
  const settings = {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: 4 * Number(process.env.PROPERTY_RUNS ?? 25),
  }

  describe.for(librariesOn(database.name))(`$name on ${database.name}`, (library) => {
    it('stores all that resolves and nothing that rejects, under deadlines and disconnects', async () => {
      const warnings = watchWarnings()
      const prepared = await setUp(database, getUrl(), library, { max: 3, cancelStatements: true })
      const app = { ...prepared, pause, own: (work) => library.own(prepared.client, work) }
      await app.sql('select 1')
      const plans = fc.sample(requests, settings).map((plan) => ({ ...plan, started: gate(), ended: gate() }))
      const planOf = (req) => plans[req.url.slice(1)]

      async function handler(req, res) {
        const plan = planOf(req)
        plan.started.open()
        const [{ reason }] = await Promise.allSettled([programs[plan.name](app, `${req.url}a`, `${req.url}b`)])
        const { signal, remainingMs } = getScope()
        plan.ended.open({ reason, wasAborted: signal.aborted || remainingMs === 0 })
        res.end()
      }
      const timeoutMs = (req) => (planOf(req).stop === 'deadline' ? planOf(req).moment : undefined)
      const { open } = await listen(createServer(withRequestScope(handler, { timeoutMs, cancelOnDisconnect: true })))

      const [expected, failures] = [[], []]
      const queue = plans.entries()
      async function sendInTurn() {
        for (const [index, { name, stop, moment, started, ended }] of queue) {
          const client = await open(head(`GET /${index}`))
          await started
          if (stop === 'disconnect') await sleep(moment).then(client.disconnect)
          const { reason, wasAborted } = await ended
          if (reason) failures.push({ name, reason, wasAborted })
          else expected.push(`/${index}a`, `/${index}b`)
        }
      }
      await Promise.all(Array.from({ length: 5 }, sendInTurn))

      expect(failures.filter(({ wasAborted }) => !wasAborted)).toEqual([])
      expect(failures.length).toBeGreaterThan(0)
      await allEnded()
      const stored = await app.committed()
      expect(stored.toSorted()).toEqual(expected.sort())
      await app.judge.query('delete from notes')
      await app.expectOnly([])
      // MariaDB can take seconds to kill one of several sessions that are in SLEEP.
      expect(warnings.filter(({ code }) => code !== 'WARN_CANCEL_FAILED')).toEqual([])
    })
  })
}
