import { createKey, createResource, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { failure, turns, watchWarnings } from '../../../../test/support/waiting.js'

const endedWith = (key) =>
  runInScope((scope) => {
    scope.set(key, 'value')
    return scope
  })

it('reads undefined and stores nothing, with one warning for each key', () => {
  const warnings = watchWarnings()
  const user = createKey('user')
  const scope = endedWith(user)
  scope.set('other', 1)
  scope.set(user, 'again')
  expect([scope.get(user), endedWith(user).get(user), scope.has(user), scope.getAll().size]).toEqual([
    undefined,
    undefined,
    false,
    0,
  ])
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/'other'.*waitUntil/),
    expect.stringMatching(/'user'.*waitUntil/),
  ])
})

it('does not fall back from an ended branch to its parent', () => {
  watchWarnings()
  runInScope((scope) => {
    scope.set('tenant', 'parent')
    expect(scope.branch('child', (child) => child).get('tenant')).toBeUndefined()
  })
})

it.for([
  ['require', (scope) => scope.require('user'), "'user'"],
  ['use', (scope) => scope.use(createResource('pool', { create: () => expect.unreachable() })), "'pool'"],
  ['branch', (scope) => scope.branch('late', () => expect.unreachable()), "'late'"],
  ['waitUntil', (scope) => scope.waitUntil(Promise.resolve()), 'waitUntil'],
])('refuses %s', ([, call, words]) => {
  expect(() => call(endedWith('user'))).toThrow(failure('ERR_SCOPE_ENDED', words))
})

it('runs a deferred function at once, and reports its failure', async () => {
  const warnings = watchWarnings()
  let ran = false
  endedWith('a').defer(() => {
    ran = true
    return Promise.reject(new Error('late'))
  })
  expect(ran).toBe(true)
  await turns()
  expect(warnings).toMatchObject([{ cause: { message: 'late' } }])
})

it('keeps the signal, which a normal end does not abort', () => {
  const [scope, signal] = runInScope((scope) => [scope, scope.signal])
  expect(scope.signal).toBe(signal)
  expect(signal.aborted).toBe(false)
})

it('remembers a bounded number of keys', () => {
  const warnings = watchWarnings()
  const scope = endedWith('a')
  for (let index = 0; index < 1000; index++) scope.get(`key ${index}`)
  expect(warnings.length).toBeGreaterThan(90)
  expect(warnings.length).toBeLessThanOrEqual(100)
})
