import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { runInScope } from '@request-scope/core'
import { requestScope } from '@request-scope/express'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import '../support/built.js'
import { run } from '../support/commands.js'
import { burn, profile } from '../support/profiling.js'
import { listen, start } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { allEnded, collectGarbage, gate } from '../support/waiting.js'

const counts = (rows) => Object.fromEntries(rows.map(({ name, count }) => [name, count]))

/** Replaces the clock, and returns the function that moves it on. */
function fakeClock() {
  let now = 0
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => spy.mockRestore())
  return (ms) => {
    now += ms
  }
}

it('gives the count, the total and the percentiles, the costliest group first', () => {
  const spend = fakeClock()
  const { profiler } = profile()
  runInScope(() => spend(3), { name: 'cheap' })
  for (let ms = 1; ms <= 200; ms++)
    runInScope(
      (scope) => {
        spend(ms)
        return scope.branch('part', () => spend(1))
      },
      { name: 'dear' },
    )

  const { groups } = profiler.report()
  expect(groups).toMatchObject([
    {
      name: 'dear',
      count: 200,
      totalBusyMs: 20_300,
      longestBlockMs: 201,
      branches: [{ name: 'part', count: 200, totalBusyMs: 200 }],
    },
    { name: 'cheap', count: 1, busyMs: { p50: 3, p99: 3 }, wallMs: { p50: 3, p99: 3 } },
  ])
  for (const { p50, p99 } of [groups[0].busyMs, groups[0].wallMs]) {
    expect(Math.abs(p50 / 101 - 1)).toBeLessThan(0.01)
    expect(Math.abs(p99 / 199 - 1)).toBeLessThan(0.01)
  }
})

it('says when a cap was reached, and loses no time to it', () => {
  const spend = fakeClock()
  const { profiler, profiles } = profile({ maxGroups: 2, maxBranches: 3, maxProfiles: 2 })
  runInScope((scope) => [...'vwxyz'].map((name) => scope.branch(name, () => spend(1))), { name: 'a' })
  for (const [name, ms] of Object.entries({ b: 1, c: 9, d: 2 })) runInScope(() => spend(ms), { name })

  const { groups, capped } = profiler.report()
  expect(groups.map(({ name, totalBusyMs }) => `${name} ${totalBusyMs}`)).toEqual(['(other) 11', 'a 5', 'b 1'])
  expect(counts(groups[1].branches)).toEqual({ v: 1, w: 1, '(other)': 3 })
  expect([profiles[0].branches.length, capped]).toEqual([3, { groups: 5, branches: 2, profiles: 2 }])
  const kept = profiler.toTraceEvents().traceEvents.filter(({ name }) => name === 'process_name')
  expect(kept.map(({ args }) => args.name[0])).toEqual(['c', 'a'])
  for (const option of ['maxGroups', 'maxBranches', 'maxProfiles']) expect(profiler.toHtml()).toContain(option)
})

it('counts branch names, and not their pairs with routes', () => {
  const { profiler } = profile()
  for (let route = 0; route < 80; route++) {
    runInScope((scope) => [...'abcd'].map((name) => scope.branch(name, () => {})), { name: `route ${route}` })
  }
  const { groups, capped } = profiler.report()
  expect([counts(groups.at(-1).branches), capped.groups]).toEqual([{ a: 1, b: 1, c: 1, d: 1 }, 0])
})

it('counts the branches beyond maxBranches, and a scope that is still open, and neither twice', async () => {
  const spend = fakeClock()
  const { profiler, profiles } = profile()
  const closing = gate()
  const socket = runInScope((scope) => {
    for (let count = 0; count < 120; count++) scope.branch('db', () => spend(1))
    return scope.branch('serialise', () => {
      spend(500)
      return closing
    })
  })
  const branches = [
    { name: 'serialise', count: 1, totalBusyMs: 500 },
    { name: 'db', count: 120, totalBusyMs: 120 },
  ]
  const expected = { groups: [{ count: 1, totalBusyMs: 620, branches }], capped: { branches: 21 } }
  expect([profiler.report(), profiler.report()]).toMatchObject([expected, expected])
  closing.open()
  await socket
  expect([profiler.report(), profiles[0].branches.length]).toMatchObject([expected, 100])
})

it.for([1, 0])('has rows that add up to the loop’s busy time, at the rate %d', async (sampleRate) => {
  await sleep(1)
  const before = performance.eventLoopUtilization()
  const { profiler } = profile({ sampleRate })
  await sleep(30).then(() => burn(20))
  await runInScope(() => sleep(30).then(() => burn(10)))
  const { groups, outsideBusyMs } = profiler.report()
  const total = outsideBusyMs + (groups[0]?.totalBusyMs ?? 0)
  expect(outsideBusyMs).toBeGreaterThanOrEqual(sampleRate ? 20 : 30)
  expect(total).toBeGreaterThanOrEqual(30)
  expect(total).toBeLessThanOrEqual(performance.eventLoopUtilization(before).active)
  expect(profiler.toHtml()).toContain(sampleRate ? 'Outside any scope<' : 'not sampled')
})

it('takes no more memory for more scopes with names of their own', async () => {
  profile({ onProfile: undefined })
  async function heapAfter(from, to) {
    for (let index = from; index < to; index++) {
      runInScope((scope) => scope.branch(`branch ${index}`, () => {}), { name: `job ${index}` })
    }
    await collectGarbage()
    return process.memoryUsage().heapUsed
  }
  const before = await heapAfter(0, 10_000)
  expect((await heapAfter(10_000, 110_000)) - before).toBeLessThan(1e6)
})

it.for(['0', '1'])('keeps no finished request until a full collection, at sampleRate %s', async (sampleRate) => {
  const flags = ['--expose-gc', '--min-semi-space-size=64', '--max-semi-space-size=64']
  const survivors = await run(import.meta.dirname, process.execPath, ...flags, 'fixtures/survivors.js', sampleRate)
  expect(Number.parseInt(survivors, 10)).toBeLessThan(200)
})

it.for(targetsOf('express', 'koa', 'fastify'))(
  '$name groups by route pattern, and unmatched URLs as one',
  async (target) => {
    const { profiler } = profile()
    const { ask } = await start(target, {
      handler: ({ req }) => (req.url === '/b' ? Promise.reject(new Error('failed')) : 'ok'),
    })
    await Promise.all([
      ask('/a?q=1'),
      ask('/b'),
      ask('/a', { method: 'DELETE' }),
      ask('/no/1'),
      ask('/no/2', { method: 'PUT' }),
    ])
    await allEnded()
    expect(counts(profiler.report().groups)).toEqual({ 'GET /:name': 2, 'DELETE /:name': 1, '(unmatched)': 2 })
  },
)

describe.for(targetsOf('express'))('$name', ({ framework: express }) => {
  it('has the patterns of mount paths in the group’s name, also after an error', async () => {
    const { profiler } = profile()
    const posts = express.Router().get('/', (_req, res) => res.end())
    posts.get('/:post', (_req, _res, next) => next(new Error('failed')))
    const app = express().set('env', 'test').use(requestScope()).use('/users/:user', express().use('/posts', posts))
    const { ask } = await listen(createServer(app))
    await Promise.all(
      ['/users/1/posts', '/users/a%20b/posts', '/users/users/posts/7', '/users/3/none'].map((path) => ask(path)),
    )
    await allEnded()
    expect(counts(profiler.report().groups)).toEqual({
      'GET /users/:user/posts': 2,
      'GET /users/:user/posts/:post': 1,
      '(unmatched)': 1,
    })
  })
})

it('writes trace events in which each track nests', async () => {
  const spend = fakeClock()
  const { profiler } = profile()
  runInScope(
    (scope) => {
      spend(1)
      scope.branch('part', () => spend(2))
      spend(3)
    },
    { id: 'id-1', name: 'job' },
  )
  const { traceEvents } = JSON.parse(JSON.stringify(profiler.toTraceEvents()))
  expect(
    traceEvents.map(({ ph, name, tid, ts, dur, args }) => (ph === 'M' ? args.name : `${name} ${tid} ${ts}+${dur}`)),
  ).toEqual([
    'job id-1',
    'job',
    'job 1 0+6000',
    'busy 1 0+1000',
    'busy 1 3000+3000',
    'part',
    'part 2 1000+2000',
    'busy 2 1000+2000',
  ])
})
