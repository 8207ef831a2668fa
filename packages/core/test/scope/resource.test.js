import { createResource, getScope, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { failure, turns } from '../../../../test/support/waiting.js'

function counted(create) {
  const disposed = []
  let count = 0
  const resource = createResource('counted', {
    create: (scope) => create(++count, scope),
    dispose: (value) => disposed.push(value),
  })
  return { resource, disposed }
}

it('is made on first use, once for each scope, and disposed at its end', () => {
  const { resource, disposed } = counted((count) => count)
  runInScope(() => {})
  for (const count of [1, 2]) {
    expect(runInScope((scope) => [scope.use(resource), scope.use(resource), disposed.length])).toEqual([
      count,
      count,
      count - 1,
    ])
  }
  expect(disposed).toEqual([1, 2])
})

it('belongs to the top-level scope, even if a branch asks first', () => {
  const { resource, disposed } = counted((_count, scope) => [scope.name, getScope().name])
  runInScope(
    (scope) => {
      expect(scope.branch('child', (child) => child.use(resource))).toBe(scope.use(resource))
      expect(disposed).toEqual([])
    },
    { name: 'top' },
  )
  expect(disposed).toEqual([['top', 'top']])
})

it('shares one async create, and disposes of its value even if nobody waited', async () => {
  const { resource, disposed } = counted((count) => turns().then(() => count))
  await runInScope(async (scope) => expect(scope.use(resource)).toBe(scope.use(resource)))
  expect(disposed).toEqual([1])
})

it.for([
  ['throws', (count) => (count === 1 ? getScope().require('missing') : count)],
  ['rejects', async (count) => (count === 1 ? getScope().require('missing') : count)],
])('neither keeps nor disposes of a create that %s', async ([, create]) => {
  const { resource, disposed } = counted(create)
  await runInScope(async (scope) => {
    await expect(async () => scope.use(resource)).rejects.toEqual(failure('ERR_MISSING_VALUE'))
    expect(await scope.use(resource)).toBe(2)
  })
  expect(disposed).toEqual([2])
})

it('is disposed before a resource that its async create used', async () => {
  const order = []
  const dispose = (name) => order.push(name)
  const connection = createResource('connection', { create: async () => 'connection', dispose })
  const cursor = createResource('cursor', {
    create: (scope) =>
      turns()
        .then(() => scope.use(connection))
        .then(() => 'cursor'),
    dispose,
  })
  await runInScope((scope) => scope.use(cursor))
  expect(order).toEqual(['cursor', 'connection'])
})

it('refuses a missing create, and one that uses itself', () => {
  expect(() => createResource('a', {})).toThrow(failure('ERR_INVALID_OPTION', "'create'"))
  const loop = createResource('loop', { create: (scope) => scope.use(loop) })
  expect(() => runInScope((scope) => scope.use(loop))).toThrow(failure('ERR_INVALID_ARGUMENT', "'loop'"))
})
