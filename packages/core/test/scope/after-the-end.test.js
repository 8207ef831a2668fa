import { createKey, createResource, getScope, logFields, runInScope, tryGetScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { failure, turns, watchWarnings } from '../../../../test/support/waiting.js'

function setAll(scope, ...keys) {
  for (const key of keys) scope.set(key, 'value')
  return scope
}

const endedWith = (key) => runInScope((scope) => setAll(scope, key))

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

it.for([
  ['its own value', (key) => endedWith(key)],
  ['a value of its live parent', (key, parent) => setAll(parent, key).branch('child', (child) => child)],
  ['a value that it set too late', (key) => setAll(endedWith('other'), key)],
  ['one of many values', (key) => runInScope((scope) => setAll(scope, ...Array.from(Array(100).keys(), String), key))],
])('throws when code that still runs in it gets %s', ([, end]) => {
  watchWarnings()
  runInScope((parent) => {
    const scope = end('tenant', parent)
    const refusal = failure('ERR_SCOPE_ENDED', "get('tenant')")
    expect(() => scope.run(() => getScope().get('tenant'))).toThrow(refusal)
    expect(() => scope.run(() => scope.get('tenant'))).toThrow(refusal)
    expect(() => scope.run(() => tryGetScope().run(() => getScope().get('tenant')))).toThrow(refusal)
    expect(scope.get('tenant')).toBeUndefined()
  })
})

it('never throws for a logger, nor for a key that had no value', () => {
  watchWarnings()
  const user = createKey('user', { log: true })
  const scope = endedWith(user)
  scope.run(() => {
    expect(tryGetScope()?.get(user)).toBeUndefined()
    expect(tryGetScope()).toMatchObject({ id: scope.id, ended: true })
    expect(getScope().has(user)).toBe(false)
    expect(getScope().get('never set')).toBeUndefined()
    expect(logFields()).toEqual({ requestId: scope.id })
  })
  runInScope((live) => expect(tryGetScope()).toBe(live))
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
