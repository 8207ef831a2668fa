// Programs of ordinary pool use, generated from a seed. By default neither `intercept` nor a deadline may change what they
// do. With `cancelStatements`, a deadline must lose no write and harm nobody but its own scope.
import { setTimeout as sleep } from 'node:timers/promises'
import { runInScope, runOutsideScope, tryGetScope } from '@request-scope/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { startCancelProxy, startProxy } from '../../support/proxy.js'
import { watchWarnings } from '../../support/waiting.js'
import { openJudge, openPool } from './plain-pools.js'

const ignore = () => {}
const parts = (id) => [1, 2, 3].map((part) => `all-${id}-${part}`)

async function using(app, fn) {
  const connection = await app.connect()
  try {
    return await fn((text) => app.query(connection, text), connection)
  } finally {
    connection.release()
  }
}

/** Rejects as `Promise.all` does, once all have settled. */
const all = (promises) => Promise.allSettled(promises).then(() => Promise.all(promises))

function writesOf(app, id) {
  const [first, second, third] = parts(id)
  return [app.insert(first), app.slowRead(app.slowMs / 2), app.slowInsert(second, app.slowMs / 2), app.insert(third)]
}

/** Each gets the app, a name for its rows, and a function that runs work in another scope, which has no deadline. */
const steps = {
  'a plain write': (app, id) => app.query(app.pool, app.slowInsert(id, app.slowMs)),
  'a plain read': (app) => app.query(app.pool, app.slowRead(app.slowMs)),
  'parallel reads': (app) => all([1, 2, 3].map(() => app.query(app.pool, app.slowRead(app.slowMs / 1.5)))),
  'a read and then a write': (app, id) =>
    using(app, (send) => send(app.slowRead(app.slowMs)).finally(() => send(app.slowInsert(id, app.slowMs)))),
  'a write by a function': (app, id) =>
    app.query(app.pool, `select add_note('${id}') as n from (${app.slowRead(app.slowMs)}) slow`),
  'a failing statement': (app) => app.query(app.pool, 'select nothing from nowhere'),
  'parallel writes': (app, id) =>
    all([1, 2, 3].map((n) => app.query(app.pool, app.slowInsert(`${id}-${n}`, app.slowMs / 1.5)))),
  'pipelined writes': (app, id) =>
    using(app, (send) => all([1, 2, 3].map((n) => send(app.slowInsert(`${id}-${n}`, app.slowMs / 1.5))))),
  'a transaction by hand': (app, id) =>
    using(app, async (send) => {
      try {
        for (const text of ['begin', ...writesOf(app, id), 'commit']) await send(text)
      } catch (error) {
        await send('rollback')
        throw error
      }
    }),
  'a pipelined transaction': (app, id) =>
    using(app, (send) => all(['begin', ...writesOf(app, id), 'commit'].map(send))),
  'a transaction that ignores errors': (app, id) =>
    using(app, async (send) => {
      await Promise.allSettled(['begin', ...writesOf(app, id)].map(send))
      await send('commit')
    }),
  'a transaction with no rollback': (app, id) =>
    using(app, async (send) => {
      for (const text of ['begin', ...writesOf(app, id), 'commit']) await send(text)
    }),
  'state with a clean-up': (app, id) =>
    using(app, async (send) => {
      await send(app.setState(id))
      await send(app.slowRead(app.slowMs)).finally(() => send(app.resetState))
    }),
  'state with a clean-up that is waiting': (app, id) =>
    using(app, (send) => all([app.setState(id), app.slowInsert(id, app.slowMs), app.resetState].map(send))),
  'state with a clean-up that an error skips': (app, id) =>
    using(app, async (send) => {
      for (const text of [app.setState(id), app.slowRead(app.slowMs), app.resetState]) await send(text)
    }),
  async 'state with an early release'(app, id) {
    const connection = await app.connect()
    const sent = [app.setState(id), app.slowInsert(id, app.slowMs), app.resetState].map((text) =>
      app.query(connection, text),
    )
    connection.release()
    return all(sent)
  },
  async 'state that is discarded'(app, id) {
    const connection = await app.connect()
    await app.query(connection, app.setState(id)).finally(() => app.discard(connection))
  },
  'a stream': (app) => using(app, async (_send, connection) => (await app.stream(connection, 300).toArray()).length),
  'a stream that is read slowly': (app) =>
    using(app, async (_send, connection) => {
      let count = 0
      for await (const _row of app.stream(connection, 300)) if (++count % 100 === 1) await sleep(app.slowMs / 3)
      return count
    }),
  async 'a stream that is discarded'(app) {
    const connection = await app.connect()
    const stream = app.stream(connection, 300).on('error', ignore)
    await new Promise((resolve) => stream.once('readable', resolve).once('error', resolve))
    app.discard(connection)
  },
  'a shared connection': (app, id, asOther) =>
    using(app, (send) =>
      all([
        asOther(() => send(app.slowInsert(`${id}-1`, app.slowMs / 1.5))),
        send(app.slowRead(app.slowMs)),
        asOther(() => send(app.slowInsert(`${id}-3`, app.slowMs / 1.5))),
      ]),
    ),
}

const LONE_READS = [
  'a plain read',
  'parallel reads',
  'a read and then a write',
  'state with a clean-up',
  'state with a clean-up that an error skips',
]

/** Returns a list, which gets the note of each write of the app that resolves. */
function noteResolvedWrites(app) {
  const notes = []
  const { query } = app
  app.query = async (target, text) => {
    const rows = await query(target, text)
    const note = /(?:insert into|add_note)[^']+'([^']+)'/.exec(text)?.[1]
    if (note) notes.push(note)
    return rows
  }
  return notes
}

const programs = fc.record({
  names: fc.array(fc.constantFrom(...Object.keys(steps)), { minLength: 1, maxLength: 4 }),
  hooks: fc.subarray(['acquire', 'release']),
  moment: fc.integer({ min: 1, max: 100 }),
})

export function describeDifferential(database, getUrl) {
  const settings = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 25) }

  function open(url, hooks, slowMs, options) {
    const app = { ...openPool(database, url, options), slowMs }
    // pg also tells of the release of a connection that it is about to close.
    const sendFromHook = (text) => (first, second) => {
      if (!(first instanceof Error)) app.query(second ?? first, text).catch(ignore)
    }
    for (const event of hooks) app.pool.on(event, sendFromHook(`select '${event}'`))
    return app
  }

  async function runSteps(app, names, asOther) {
    const results = []
    for (const [index, name] of names.entries()) {
      const [{ value, reason }] = await Promise.allSettled([steps[name](app, `s${index}`, asOther)])
      const [session] = await asOther(() => app.query(app.pool, app.readSession))
      results.push({ value, error: reason && (reason.name === 'TimeoutError' ? reason.name : reason.code), session })
    }
    return results
  }

  describe(`a generated program on ${database.name}`, () => {
    it('has the same results, rows and order of statements as without us, whenever the deadline passes', async () => {
      const warnings = watchWarnings()
      const { judge, committed } = await openJudge(database, getUrl())
      const proxy = await startProxy(getUrl())

      let expired = 0

      async function observe({ names, hooks, moment }, ours) {
        await judge.query('delete from notes')
        const app = open(proxy.url, hooks, 12, { ours })
        proxy.sent.length = 0
        const results = await runInScope(
          ({ signal }) => runSteps(app, names, runInScope).finally(() => ours && signal.aborted && expired++),
          { timeoutMs: Math.ceil((moment / 100) * names.length * 10) },
        )
        await app.close()
        const ids = [...new Set(results.map(({ session }) => session.id))]
        return {
          results: results.map((result) => ({
            ...result,
            session: { ...result.session, id: ids.indexOf(result.session.id) },
          })),
          rows: await committed(),
          // Once for each connection, we ask MySQL which server it is.
          order: proxy.sent
            .filter((text) => !text.includes('@@hostname'))
            .join()
            .match(/insert into [^']+'[^']+'|begin|commit|rollback|(?:re)?set [\w.@]+|'(?:acquire|release)'|coalesce/g),
        }
      }
      const compare = async (program) => {
        expect(await observe(program, {})).toEqual(await observe(program, false))
      }
      await fc.assert(fc.asyncProperty(programs, compare), { ...settings, endOnFailure: true })
      expect(warnings).toEqual([])
      expect(expired).toBeGreaterThan(settings.numRuns / 2)
    })

    it.for([
      ['arrive at once', 0],
      ['are late', 60],
      ['are dropped', Infinity],
    ])(
      'stores just the writes that resolve, and harms nobody else, when cancel requests %s',
      async ([, cancelDelayMs]) => {
        watchWarnings()
        const { judge, committed } = await openJudge(database, getUrl())
        const proxy = await startCancelProxy(getUrl(), { cancelDelayMs })

        async function check({ names, hooks, moment }) {
          await judge.query('delete from notes')
          const app = open(proxy.url, hooks, 40, { max: 2, ours: { cancelStatements: true } })
          const resolved = noteResolvedWrites(app)
          const harmed = []
          const asOther = (fn) => runInScope(fn, { timeoutMs: 60_000 }).catch((error) => void harmed.push(error) ?? [])
          const sessions = []
          await all([app.query(app.pool, 'select 1'), app.query(app.pool, 'select 1')])
          let isOver = false
          const bystander = runOutsideScope(async () => {
            while (!isOver) {
              sessions.push(...(await asOther(() => app.query(app.pool, app.readSession))))
              // MySQL's SLEEP does not fail when it is killed.
              const [row] = await asOther(() => app.query(app.pool, app.slowRead(10)))
              if (row?.n !== 1) harmed.push(row)
            }
          })
          const timeoutMs = Math.ceil((moment / 100) * names.length * app.slowMs)
          const results = await runInScope(() => runSteps(app, names, asOther), { timeoutMs })
          await proxy.delivered()
          isOver = true
          await bystander

          expect(harmed).toEqual([])
          for (const session of [...sessions, ...results.map((result) => result.session)])
            expect(session).toMatchObject({ state: '', open: 0 })
          const rows = await committed()
          expect(rows).toEqual(resolved.sort())
          for (const [index, { error }] of results.entries()) {
            const own = rows.filter((row) => parts(`s${index}`).includes(row))
            expect(own).toEqual(names[index].includes('transaction') && !error ? parts(`s${index}`) : [])
            if (names[index] !== 'a failing statement') expect([undefined, 'TimeoutError']).toContain(error)
          }
          await expect.poll(app.checkedOut, { interval: 5, timeout: 5000 }).toBe(0)
          expect([app.db.connections(), tryGetScope()]).toEqual([[], undefined])
          await app.close()
        }
        // Few steps are lone reads, so each of those also runs once with the deadline in its middle.
        const examples = LONE_READS.map((name) => [{ names: [name, 'a plain write'], hooks: [], moment: 35 }])
        await fc.assert(fc.asyncProperty(programs, check), { ...settings, examples, endOnFailure: true })
        expect(proxy.cancels.length).toBeGreaterThan(0)
      },
    )
  })
}
