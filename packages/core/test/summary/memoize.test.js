import { createKey, exportScope, getScope, memoize, runInScope } from '@request-scope/core'
import { markBoundary } from '@request-scope/core/internal'
import { expect, it, vi } from 'vitest'
import { aborted, collectGarbage, failure, gate, heapGrowth, turns } from '../../../../test/support/waiting.js'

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

const tenant = createKey('tenant', { portable: true })

it.for([
  ['replaces', (branch) => branch.set(tenant, 'south'), 'south'],
  ['deletes', (branch) => branch.delete(tenant), undefined],
  ['clears', (branch) => branch.clear(), undefined],
])('calls again, once, under a branch that %s the value of its parent', ([, change, expected]) => {
  const fn = vi.fn(() => getScope().get(tenant))
  const whose = memoize(fn)
  function work(scope) {
    const before = whose()
    const inside = scope.branch('other', (other) => {
      change(other)
      return [whose(), other.branch('under', () => whose())]
    })
    return [before, ...inside, whose()]
  }
  const payload = runInScope((scope) => {
    scope.set(tenant, 'north')
    expect(work(scope)).toEqual(['north', expected, expected, 'north'])
    return exportScope()
  })
  expect(runInScope(work, { from: payload })).toEqual(['north', expected, expected, 'north'])
  expect(fn).toHaveBeenCalledTimes(4)
})

it('shares a result with a branch that sets a value to what it was', () => {
  const create = memoize(() => ({}))
  runInScope((scope) => {
    scope.set(tenant, 'north')
    const result = create()
    scope.branch('item', (item) => {
      item.set(tenant, 'north')
      expect(create()).toBe(result)
    })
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

it('refuses a key that is async, since it would never match', () => {
  expect(() => memoize(() => {}, { key: async (id) => id })).toThrow(failure('ERR_INVALID_OPTION', 'synchronous'))
  const load = memoize(() => ({}), { key: (id) => Promise.resolve(id) })
  runInScope(() => {
    expect(() => load(1)).toThrow(failure('ERR_INVALID_OPTION', 'promise'))
    const argument = Promise.resolve()
    expect(load(argument)).toBe(load(argument))
  })
})

it('shares nothing across a boundary, also in a branch that is opened there on an outer scope', () => {
  const whose = memoize((_question) => getScope().name)
  runInScope((scope) => {
    whose('first')
    scope.branch('boundary', (boundary) => {
      markBoundary(boundary)
      expect([whose('first'), whose('second'), boundary.branch('under', () => whose('first'))]).toEqual(
        Array(3).fill('boundary'),
      )
      // It has the outer scope's values, which may name another tenant than the boundary's.
      expect(scope.branch('outer', () => getScope().branch('inner', () => whose('first')))).toBe('inner')
    })
    expect([whose('first'), whose('second')]).toEqual(['task', 'task'])
  })
})

it('forgets the results of the current scope and its branches on clear(), and no others', async () => {
  let count = 0
  const [next, another, cleared] = [memoize(() => ++count), memoize(() => ({})), gate()]
  const other = runInScope(async () => [next(), await cleared.then(() => next())])
  runInScope((scope) => {
    const kept = another()
    expect(next()).toBe(2)
    expect(scope.branch('part', () => [next(), next.clear(), next(), next()])).toEqual([2, undefined, 3, 3])
    expect([next(), next()]).toEqual([4, 4])
    expect(another()).toBe(kept)
  })
  next.clear()
  cleared.open()
  expect(await other).toEqual([1, 1])
})

it('keeps a newer result when a call from before clear() fails', async () => {
  const failing = gate()
  const fn = vi.fn(async () => 'newer').mockImplementationOnce(() => failing.then(() => Promise.reject(new Error())))
  const load = memoize(fn)
  await runInScope(async () => {
    const older = load()
    load.clear()
    const newer = load()
    failing.open()
    await expect(older).rejects.toThrow()
    expect(load()).toBe(newer)
  })
})

it('keeps nothing of 20,000 failed calls in a long-lived scope, and all that succeeded', async () => {
  const load = memoize(async (...args) => (args.length === 3 ? Promise.reject(new Error('down')) : {}))
  await runInScope(async () => {
    const kept = [load(), load('users'), load('users', 1, 2, 3)]
    const grown = await heapGrowth(async () => {
      for (let id = 0; id < 20_000; id++) await load('users', id, 2).catch(() => {})
    })
    expect(grown).toBeLessThan(1_000_000)
    expect([load(), load('users'), load('users', 1, 2, 3)].map((each) => kept.indexOf(each))).toEqual([0, 1, 2])
  })
})

const untilAborted = ({ signal }) => aborted(signal).then(() => Promise.reject(signal.reason))

it.for([
  [
    'a waitUntil function',
    (scope, fn) => new Promise((resolve, reject) => scope.waitUntil(() => fn().then(resolve, reject))),
  ],
  ['a detached branch', (scope, fn) => scope.branch('receipt', fn, { detached: true })],
])('calls again, once, for %s when the deadline stops the call that it shares', async ([, detach]) => {
  const fn = vi.fn(async () => (getScope().parent ? 'loaded' : untilAborted(getScope())))
  const load = memoize(fn)
  const work = (scope) =>
    Promise.all([load().catch(({ name }) => name), detach(scope, () => Promise.all([load(), load()]))])
  expect(await runInScope(work, { timeoutMs: 20 })).toEqual(['TimeoutError', ['loaded', 'loaded']])
  expect(fn).toHaveBeenCalledTimes(2)
})

it('shares any other failure with a detached branch, and a timeout with a branch that has the deadline', async () => {
  const fn = vi.fn(async (isDown) => (isDown ? Promise.reject(new Error('down')) : untilAborted(getScope())))
  const load = memoize(fn)
  const work = (scope) =>
    Promise.allSettled([
      load(true),
      load(false),
      scope.branch('detached', () => load(true), { detached: true }),
      scope.branch('attached', () => load(false), { timeoutMs: 60_000 }),
    ])
  const results = await runInScope(work, { timeoutMs: 20 })
  expect(results.map(({ reason }) => reason.name)).toEqual(['Error', 'TimeoutError', 'Error', 'TimeoutError'])
  expect(fn).toHaveBeenCalledTimes(2)
})
