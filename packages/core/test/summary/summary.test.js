import { createKey, getScope, purge, runInScope } from '@request-scope/core'
import { expect, it, vi } from 'vitest'
import {
  aborted,
  collectGarbage,
  failure,
  gate,
  heapGrowth,
  turns,
  watchWarnings,
} from '../../../../test/support/waiting.js'

const mistake = new Error('a mistake')
const ignore = () => {}

async function summarize(work, options) {
  const ended = gate()
  await (async () => runInScope(work, { ...options, onEnd: ended.open }))().catch(ignore)
  return ended
}

it.for([
  ['completed', ignore],
  ['completed', () => turns()],
  ['failed', () => Promise.reject(mistake)],
  ['failed', () => getScope().require('missing')],
  ['timed-out', ({ signal }) => aborted(signal).then(() => Promise.reject(mistake)), { timeoutMs: 1 }],
  ['purged', () => purge(0)],
])('has the outcome %s for a job', async ([outcome, work, options]) => {
  const summary = await summarize(work, { id: 'id-1', name: 'job', ...options })
  const empty = { fields: {}, calls: {}, repeated: [], pending: [] }
  expect(summary).toEqual({ requestId: 'id-1', name: 'job', outcome, durationMs: expect.any(Number), ...empty })
})

it('calls onEnd once, after the disposers, with the values, and waits for it', async () => {
  const events = []
  async function onEnd() {
    await turns()
    events.push(`onEnd ${getScope().get('user')}`)
  }
  async function work(scope) {
    scope.set('user', 'ada')
    scope.defer(() => turns().then(() => events.push('disposed')))
    await scope.branch('part', turns.bind(null, 1))
  }
  await runInScope(work, { onEnd })
  expect(events).toEqual(['disposed', 'onEnd ada'])
})

it('reports a failure of onEnd, and keeps the result', async () => {
  const warnings = watchWarnings()
  expect(await runInScope(async () => 'done', { onEnd: () => Promise.reject(mistake) })).toBe('done')
  expect(warnings).toMatchObject([{ code: 'WARN_UNHANDLED_ERROR', cause: mistake }])
})

it('counts calls from any branch, and lists the repeated and the pending ones', async () => {
  const stuck = gate()
  await runInScope(async (scope) => {
    expect(scope.measure('cache', 'get', () => 7)).toBe(7)
    expect(() => scope.measure('cache', 'get', () => scope.require('missing'))).toThrow()
    await scope.branch('part', async (branch) => {
      for (let count = 0; count < 5; count++) await branch.measure('db', 'few', async () => {})
      for (let count = 0; count < 6; count++)
        await branch.measure('db', 'many', () => Promise.reject(mistake)).catch(ignore)
      for (let count = 0; count < 9; count++) branch.measure('http', 'GET http://a', ignore)
      branch.measure('llm', 'chat', () => stuck)
    })
    const summary = scope.branch('other', (branch) => branch.summary())
    expect(summary).toMatchObject({
      name: 'task',
      outcome: 'running',
      calls: { cache: { count: 2, failed: 1 }, db: { count: 11, failed: 6 }, http: { count: 9 }, llm: { count: 1 } },
      repeated: [
        { kind: 'db', name: 'many', count: 6 },
        { kind: 'db', name: 'few', count: 5 },
      ],
      pending: [{ kind: 'llm', name: 'chat', ms: expect.any(Number) }],
    })
    expect(JSON.parse(JSON.stringify(summary))).toEqual(summary)
  })
})

it('has the log keys alone as fields, in a form that survives JSON', async () => {
  const [tenant, big, circular] = ['tenant', 'big', 'circular'].map((name) => createKey(name, { log: true }))
  const loop = {}
  loop.loop = loop
  const { fields } = await summarize((scope) => {
    for (const [key, value] of [
      [tenant, { since: new Date(0) }],
      [big, 7n],
      [circular, loop],
      [createKey('token'), 'secret'],
    ])
      scope.set(key, value)
  })
  expect(fields).toEqual({ tenant: { since: '1970-01-01T00:00:00.000Z' }, big: '7', circular: '[not serializable]' })
})

it('stays bounded and exact under a flood of kinds and names', async () => {
  const summary = await summarize((scope) => {
    for (let count = 0; count < 50_000; count++) {
      scope.measure(
        count % 2 ? `kind ${count}` : '__proto__',
        `${count % 1000} ${'x'.repeat(3000)}`,
        count % 10 ? ignore : gate,
      )
    }
  })
  expect(Object.values(summary.calls).reduce((sum, { count }) => sum + count, 0)).toBe(50_000)
  expect(JSON.stringify(summary).length).toBeLessThan(400_000)
})

it.for([
  ['', 'name', ignore],
  ['kind', 7, ignore],
  ['kind', 'name', Promise.resolve()],
])('refuses measure(%j, %j, %o)', (args) => {
  runInScope((scope) => expect(() => scope.measure(...args)).toThrow(failure('ERR_INVALID_ARGUMENT')))
})

it('still runs a measured call after the end, and refuses an onEnd that is no function', () => {
  const fn = vi.fn(() => 7)
  expect(runInScope(getScope).measure('db', 'late', fn)).toBe(7)
  expect(() => runInScope(ignore, { onEnd: 'log' })).toThrow(failure('ERR_INVALID_OPTION', 'onEnd'))
})

const columns = Array.from({ length: 200 }, (_, index) => `"t"."from ${index}"`).join(', ')
const filter = Array.from({ length: 40 }, (_, index) => `"t"."c${index}" = ?`).join(' and ')

it.for([
  ['a SELECT', (table) => `SELECT ${columns} FROM ${table} WHERE ${filter}`],
  ['a subquery', (table) => `select distinct id from (select ${columns} from ${table} where ${filter}) as page`],
  ['a WITH', (table) => `with one as (select ?) select ${columns} from ${table} where ${filter}`],
  [
    'columns with a FROM of their own',
    (table) => `select extract(day from a), b is distinct from c, ${columns} from ${table} where ${filter}`,
  ],
])('tells long statements apart by their table, and keeps that in the name, for %s', async ([, write]) => {
  const { repeated } = await summarize((scope) => {
    for (let count = 0; count < 9; count++) scope.measure('db', write(count < 5 ? 'orders' : `other${count}`), ignore)
  })
  expect(repeated).toMatchObject([{ count: 5, name: expect.stringMatching(/….* from orders where /i) }])
  expect(repeated[0].name.length).toBeLessThanOrEqual(1000)
})

it('compares the whole of names that look the same when they are shortened', async () => {
  const { repeated } = await summarize((scope) => {
    for (let count = 0; count < 9; count++) scope.measure('llm', `${filter}${count}${filter}`, ignore)
  })
  expect(repeated).toEqual([])
})

it.for([
  ['returned', ignore],
  ['pending', gate],
])('keeps no large string in memory through the kind or the name of a %s call', async ([, fn]) => {
  await runInScope(async (scope) => {
    const grown = await heapGrowth(() => {
      for (let count = 0; count < 40; count++) {
        const body = JSON.stringify([count, 'x'.repeat(500_000)])
        scope.measure(body.slice(0, 20), body.slice(0, 50), fn)
        scope.measure('http', body.slice(0, 50), fn)
      }
    })
    expect(grown).toBeLessThan(2_000_000)
  })
})

it('keeps a bounded number of 200,000 calls that never settle, and still counts them', async () => {
  await runInScope(async (scope) => {
    await collectGarbage()
    const before = process.memoryUsage().heapUsed
    for (let count = 0; count < 200_000; count++) scope.measure('queue', `wait ${count}`, gate)
    // With no turn of the event loop, in which finalizers could run.
    globalThis.gc()
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(2_500_000)
    const { calls, pending } = scope.summary()
    expect([calls.queue.count, pending.length, pending[0].name]).toEqual([200_000, 100, 'wait 0'])
  })
})

it('counts the failures of more concurrent calls than it can list', async () => {
  await runInScope(async (scope) => {
    await Promise.allSettled(Array.from({ length: 6000 }, () => scope.measure('queue', 'send', () => Promise.reject())))
    expect(scope.summary()).toMatchObject({ calls: { queue: { count: 6000, failed: 6000 } }, pending: [] })
  })
})

it('lists the oldest pending calls, however many were pending before them', async () => {
  const gates = Array.from({ length: 3000 }, gate)
  await runInScope(async (scope) => {
    const calls = gates.map((each, index) => scope.measure('queue', `wait ${index}`, () => each))
    await collectGarbage()
    for (const each of gates.slice(0, -2)) each.open()
    await Promise.all(calls.slice(0, -2))
    expect(scope.summary().pending.map(({ name }) => name)).toEqual(['wait 2998', 'wait 2999'])
  })
})
