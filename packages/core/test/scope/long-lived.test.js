// A scope that lives for days, such as a worker's loop, must keep nothing of the work that it has finished.
import { getEventListeners } from 'node:events'
import { createResource, getScope, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { countTimers, heapGrowth, watchWarnings } from '../../../../test/support/waiting.js'

const HALF_A_MEGABYTE = 500_000

it('keeps none of 100,000 timed branches', async () => {
  const work = async (scope) => {
    const timers = countTimers()
    const grown = await heapGrowth(() => {
      for (let n = 0; n < 100_000; n++) scope.branch('timed', (branch) => branch.signal, { timeoutMs: 600_000 })
    })
    expect(grown).toBeLessThan(HALF_A_MEGABYTE * 4)
    expect([countTimers() <= timers, getEventListeners(scope.signal, 'abort')]).toEqual([true, []])
  }
  await runInScope(work, { timeoutMs: 6_000_000 })
})

it('forgets 200,000 keys that a branch has set and deleted, and still hides its parent’s', async () => {
  const churn = async (branch) => {
    branch.delete('hidden')
    const grown = await heapGrowth(() => {
      for (let n = 0; n < 200_000; n++) {
        branch.set(`key ${n}`, n)
        branch.delete(`key ${n}`)
      }
    })
    expect([grown < HALF_A_MEGABYTE, branch.has('hidden')]).toEqual([true, false])
  }
  await runInScope((scope) => {
    scope.set('hidden', 1)
    return scope.branch('loop', churn)
  })
})

it('forgets 10,000 failures of a resource’s create', async () => {
  const failing = createResource('failing', { create: () => Promise.reject(new Error('down')) })
  const retry = async () => {
    for (let n = 0; n < 10_000; n++)
      await getScope()
        .use(failing)
        .catch(() => {})
  }
  expect(await runInScope(() => heapGrowth(retry))).toBeLessThan(HALF_A_MEGABYTE)
})

it('warns once of a poller that opens each branch from inside the last', async () => {
  const warnings = watchWarnings()
  const poll = async (left) => left > 0 && getScope().branch('tick', () => Promise.resolve(left - 1).then(poll))
  await runInScope(() => poll(1000))
  expect(warnings).toEqual([])
  await runInScope(() => poll(20_000))
  expect(warnings).toMatchObject([{ code: 'WARN_DEEP_BRANCHES', message: expect.stringContaining('1000 deep') }])
})
