import { setTimeout as sleep } from 'node:timers/promises'
import { exportScope, getScope, purge, runInScope } from '@request-scope/core'
import '../../../../test/support/built.js'
import { expect, it, onTestFinished, vi } from 'vitest'
import { run } from '../../../../test/support/commands.js'
import { aborted, countTimers, failure, gate, turns } from '../../../../test/support/waiting.js'

it('aborts in the scope with a TimeoutError, and leaves the values', async () => {
  const work = async (scope) => {
    scope.set('user', 'ada')
    const heardIn = await new Promise((resolve) => scope.signal.addEventListener('abort', () => resolve(getScope())))
    expect([heardIn, scope.remainingMs, scope.get('user')]).toEqual([scope, 0, 'ada'])
    return scope.signal.reason
  }
  // A short deadline could pass before the listener is added.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const job = runInScope(work, { timeoutMs: 60_000 })
  vi.advanceTimersByTime(60_000)
  const reason = await job
  expect([reason instanceof DOMException, reason.name]).toEqual([true, 'TimeoutError'])
})

it('has no end without the option, and is not exported', () => {
  const from = runInScope(exportScope, { timeoutMs: 0 })
  expect(runInScope((scope) => [scope.remainingMs, scope.signal.aborted], { from })).toEqual([Infinity, false])
})

it('starts aborted if the time is up', () => {
  expect(runInScope((scope) => scope.signal.reason.name, { timeoutMs: 0 })).toBe('TimeoutError')
})

it('does not fire at once beyond the range of a timer', async () => {
  const later = (scope) => sleep(10).then(() => [scope.signal.aborted, scope.remainingMs > 2 ** 31])
  expect(await runInScope(later, { timeoutMs: 2 ** 40 })).toEqual([false, true])
})

it('keeps alive a job that awaits nothing else', async () => {
  const job = `const { runInScope } = require('../../dist/cjs/index.js')
    runInScope(({ signal }) => new Promise((resolve) => (signal.onabort = resolve)), { timeoutMs: 200 })
      .then(({ type }) => console.log(type))`
  expect(await run(import.meta.dirname, process.execPath, '-e', job)).toBe('abort\n')
})

it('follows fake timers', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const job = runInScope((scope) => aborted(scope.signal).then(() => scope.remainingMs), { timeoutMs: 60_000 })
  vi.advanceTimersByTime(60_000)
  expect(await job).toBe(0)
})

it('has one timer for each timeoutMs, and clears it at the end', () => {
  const before = countTimers()
  const inLongerBranch = (scope) => scope.branch('longer', countTimers, { timeoutMs: 120_000 })
  expect(runInScope(countTimers)).toBe(before)
  expect(runInScope(inLongerBranch, { timeoutMs: 60_000 })).toBe(before + 2)
  expect(countTimers()).toBe(before)
})

it('lets the earlier deadline win in a branch, whose own does not abort its parent', async () => {
  const work = async (scope) => {
    expect(scope.branch('plain', (branch) => branch.signal)).toBe(scope.signal)
    expect(scope.branch('longer', (branch) => branch.remainingMs, { timeoutMs: 1e9 })).toBeLessThanOrEqual(60_000)
    await scope.branch('shorter', (branch) => branch.branch('inner', (inner) => aborted(inner.signal)), {
      timeoutMs: 5,
    })
    expect(scope.signal.aborted).toBe(false)
  }
  await runInScope(work, { timeoutMs: 60_000 })
})

it('spares a detached branch, which only purge aborts', async () => {
  const opened = gate()
  const receipt = (branch) => {
    opened.open(branch)
    return aborted(branch.signal)
  }
  const work = (scope) => {
    scope.set('user', 'ada')
    return scope.branch('receipt', receipt, { detached: true })
  }
  const job = runInScope(work, { timeoutMs: 5 })
  const branch = await opened
  await aborted(branch.parent.signal)
  expect([branch.signal.aborted, branch.remainingMs, branch.get('user')]).toEqual([false, Infinity, 'ada'])
  purge(0)
  await job
  expect([branch.signal.reason.name, branch.interrupted]).toEqual(['AbortError', true])
})

it.for([-1, Number.NaN, '5', null, () => 5])('refuses %s', (timeoutMs) => {
  const refusal = failure('ERR_INVALID_OPTION', 'timeoutMs')
  expect(() => runInScope(expect.unreachable, { timeoutMs })).toThrow(refusal)
  runInScope((scope) => expect(() => scope.branch('a', expect.unreachable, { timeoutMs })).toThrow(refusal))
})

it.for([
  ['in time', 60_000],
  ['too late', 0],
])('ends when the function of runInScope settles %s', async ([, timeoutMs]) => {
  const seen = []
  const note = (scope) => seen.push(scope.remainingMs)
  let background
  async function work(scope) {
    scope.defer(() => note(scope))
    background = scope.branch('inherits', (branch) => turns().then(() => note(branch)))
  }
  await runInScope(work, { timeoutMs })
  await background
  expect(seen).toEqual([Infinity, Infinity])
})
