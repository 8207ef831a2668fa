// A burn lasts at least as long as asked, so these tests assert lower bounds and sums, which no slow machine upsets.
// How close the figures come is for the benchmark to show.
import { stat } from 'node:fs'
import { getScope, runInScope, runOutsideScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { burn, profile } from '../support/profiling.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { allEnded, gate, turns } from '../support/waiting.js'

const later = (schedule) => new Promise((resolve) => schedule(() => resolve(burn(5))))

it.for([
  ['the first stretch', () => burn(5)],
  ['a promise', () => Promise.resolve().then(() => burn(5))],
  ['a timer', () => later(setTimeout)],
  ['an immediate', () => later(setImmediate)],
  ['nextTick', () => later(process.nextTick)],
  ['an I/O callback', () => later((callback) => stat('.', callback))],
  ['a bound callback', (scope) => later((callback) => runOutsideScope(() => setTimeout(scope.bind(callback))))],
  ['a disposer', (scope) => scope.defer(() => burn(5))],
  ['waitUntil', (scope) => scope.waitUntil(later(setTimeout))],
  ['what an ended branch left', (scope) => later((callback) => scope.branch('gone', () => void setTimeout(callback)))],
])('counts %s', async ([, work]) => {
  const { profiles } = profile()
  await runInScope(work, { id: 'id-1', name: 'job' })
  await allEnded()
  expect(profiles).toMatchObject([{ id: 'id-1', name: 'job' }])
  const [{ wallMs, busyMs, longestBlockMs }] = profiles
  expect(longestBlockMs).toBeGreaterThanOrEqual(5)
  // The two are summed in different orders, and may differ by a rounding error.
  expect(busyMs).toBeGreaterThan(longestBlockMs - 1e-9)
  expect(wallMs).toBeGreaterThanOrEqual(busyMs)
})

it.for([
  ['another scope, entered from its own', () => runInScope(() => burn(20))],
  ['work outside any scope', () => runOutsideScope(() => burn(20))],
  ['a timer outside any scope', () => runOutsideScope(() => turns(1).then(() => burn(20)))],
])('leaves out %s', async ([, work]) => {
  const { profiles } = profile()
  await runInScope(async () => void (await work()), { name: 'waits' })
  const { wallMs, busyMs } = profiles.find(({ name }) => name === 'waits')
  expect(wallMs - busyMs).toBeGreaterThanOrEqual(20)
})

it('gives a tree of branches, each part of its parent', async () => {
  const { profiles } = profile()
  await runInScope(async (scope) => {
    const inner = () => getScope().branch('inner', () => burn(10))
    await Promise.all([scope.branch('works', () => turns(1).then(inner)), scope.branch('waits', () => turns(5))])
    burn(5)
  })
  const [root] = profiles
  const [works, waits] = root.branches
  expect(root).toMatchObject({
    branches: [{ id: root.id, name: 'works', branches: [{ name: 'inner' }] }, { name: 'waits' }],
  })
  expect(works.busyMs).toBeGreaterThanOrEqual(works.branches[0].busyMs)
  expect(works.branches[0].busyMs).toBeGreaterThanOrEqual(10)
  expect(waits.wallMs - waits.busyMs).toBeGreaterThanOrEqual(10)
  expect(root.busyMs - works.busyMs - waits.busyMs).toBeGreaterThanOrEqual(5)
})

it('ends a block at a turn of the event loop, and not at an await', async () => {
  const { profiles } = profile()
  for (const pause of [() => null, () => turns(1)]) {
    await runInScope(async () => {
      burn(5)
      await pause()
      burn(5)
    })
  }
  expect(profiles[0].longestBlockMs).toBeGreaterThanOrEqual(10)
  expect(profiles[1].busyMs - profiles[1].longestBlockMs).toBeGreaterThanOrEqual(5)
})

it('takes the immediates of one pass for one block', async () => {
  const { profiles } = profile()
  await runInScope(() => Promise.all(Array.from({ length: 20 }, () => later(setImmediate))))
  expect(profiles[0].longestBlockMs).toBeGreaterThanOrEqual(100)
})

describe.for(targets)('$name', (target) => {
  it('charges no idle time when the hook comes on in the middle of a request', async () => {
    const [startedAt, before] = [performance.now(), performance.eventLoopUtilization()]
    const { profiles } = profile()
    const handler = () => {
      getScope().waitUntil(new Promise((resolve) => setTimeout(resolve, 60)))
      return 'ok'
    }
    await (await start(target, { before: [() => turns(1)], handler })).ask().then(allEnded)
    const { idle } = performance.eventLoopUtilization(before)
    expect(profiles[0].busyMs).toBeLessThanOrEqual(performance.now() - startedAt - idle)
  })

  it('blames the request that blocks, and not the one that waits behind it', async () => {
    const { profiles } = profile()
    const [waiting, blocked] = [gate(), gate()]
    const { ask } = await start(target, {
      handler({ req }) {
        if (req.url === '/waits') {
          waiting.open()
          return blocked
        }
        burn(30)
        blocked.open('ok')
        return 'ok'
      },
    })
    await Promise.all([ask('/waits'), waiting.then(() => ask('/blocks'))]).then(allEnded)
    const [waits, blocks] = ['GET /waits', 'GET /blocks'].map((name) => profiles.find((each) => each.name === name))
    expect(blocks.longestBlockMs).toBeGreaterThanOrEqual(30)
    expect(waits.wallMs - waits.busyMs).toBeGreaterThanOrEqual(30)
  })

  it('counts setup and the listeners of req and res', async () => {
    const { profiles } = profile()
    const listening = gate()
    const { open } = await start(target, {
      options: { setup: () => burn(10) },
      handler({ req, res }) {
        res.on('finish', () => burn(10))
        listening.open()
        return new Promise((resolve) =>
          req.on('data', () => {
            burn(10)
            resolve('ok')
          }),
        )
      },
    })
    const client = await open(head('POST /', { 'content-type': 'text/x-unread', 'content-length': 1 }))
    await listening.then(() => client.send('x')).then(allEnded)
    expect(profiles[0].busyMs).toBeGreaterThanOrEqual(30)
  })
})

it.for(targets.filter(({ kind }) => kind === 'express' || kind === 'fastify'))(
  '$name counts a handler that another scope’s callback calls',
  async (target) => {
    const { profiles } = profile()
    const fromPool = (next) => runInScope(() => turns(1).then(() => next()), { name: 'pool' })
    await (
      await start(target, {
        callbacks: [fromPool],
        handler: () => {
          burn(20)
          return 'ok'
        },
      })
    )
      .ask('/a')
      .then(allEnded)
    const [request, pool] = ['GET /a', 'pool'].map((name) => profiles.find((each) => each.name === name))
    expect(request.busyMs).toBeGreaterThanOrEqual(20)
    expect(pool.wallMs - pool.busyMs).toBeGreaterThanOrEqual(20)
  },
)

it.for(targets.filter(({ kind }) => kind === 'koa'))('$name counts the serialising of the body', async (target) => {
  const { profiles } = profile()
  await (
    await start(target, {
      handler: () => ({
        toJSON: () => {
          burn(20)
          return 1
        },
      }),
    })
  )
    .ask()
    .then(allEnded)
  expect(profiles[0].busyMs).toBeGreaterThanOrEqual(20)
})
