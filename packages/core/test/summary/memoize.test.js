import { getScope, memoize, runInScope } from '@request-scope/core'
import { expect, it, vi } from 'vitest'
import { collectGarbage, failure, turns } from '../../../../test/support/waiting.js'

it('calls once in each scope for the same arguments, as a Map compares them', () => {
  const fn = vi.fn((...args) => args.length)
  const [memoized, object] = [memoize(fn), {}]
  const calls = [[], [undefined], [Number.NaN], [object], [{}], [1, 2], ['1', 2]]
  for (const expected of [7, 14]) {
    runInScope((scope) => {
      for (const args of [...calls, ...calls]) expect(memoized(...args)).toBe(args.length)
      expect(scope.getAll().size).toBe(0)
    })
    expect(fn).toHaveBeenCalledTimes(expected)
  }
})

it('shares a result with the branches below, and not with those above or beside', () => {
  const whose = memoize((_question) => getScope().name)
  runInScope((scope) => {
    whose('first')
    expect(scope.branch('a', (a) => [whose('first'), whose('second'), a.branch('b', () => whose('second'))])).toEqual([
      'task',
      'a',
      'a',
    ])
    expect([scope.branch('c', () => whose('second')), whose('second')]).toEqual(['c', 'task'])
  })
})

it('shares a pending promise, and keeps no failure', async () => {
  const fn = vi
    .fn()
    .mockRejectedValueOnce(new Error('first'))
    .mockImplementation(() => turns().then(() => 'second'))
  const load = memoize(fn, { key: ({ id }) => id })
  await runInScope(async () => {
    const failed = await Promise.allSettled([load({ id: 1 }), load({ id: 1 })])
    expect(failed.map(({ reason }) => reason.message)).toEqual(['first', 'first'])
    expect(await Promise.all([load({ id: 1 }), load({ id: 1 })])).toEqual(['second', 'second'])
  })
  expect(fn).toHaveBeenCalledTimes(2)
})

it('runs a query builder once', async () => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder is a thenable
  const builder = { then: vi.fn((resolve) => resolve('rows')) }
  const load = memoize(() => builder)
  expect(await runInScope(() => Promise.all([load(), load()]))).toEqual(['rows', 'rows'])
  expect(builder.then).toHaveBeenCalledTimes(1)
})

it('just calls with no scope or after the end, when its results are freed', async () => {
  const create = memoize(() => ({}))
  const [scope, reference] = runInScope((scope) => [scope, new WeakRef(create())])
  expect(create()).not.toBe(create())
  expect(scope.run(create)).not.toBe(scope.run(create))
  await collectGarbage()
  expect([scope.ended, reference.deref()]).toEqual([true, undefined])
})

it('refuses bad arguments', () => {
  expect(() => memoize('load')).toThrow(failure('ERR_INVALID_ARGUMENT'))
  expect(() => memoize(() => {}, { key: 'id' })).toThrow(failure('ERR_INVALID_OPTION', 'key'))
})
