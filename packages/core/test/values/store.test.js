import { createKey, createNamespace, defaultNamespace, getScope, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { failure } from '../../../../test/support/waiting.js'

const auth = createNamespace('auth')
const user = createKey('user', { namespace: auth })
const locale = createKey('locale')

it.for([[locale], ['locale'], [Symbol('locale')], ['__proto__'], ['constructor'], ['']])('stores under %o', ([key]) => {
  runInScope((scope) => {
    expect([scope.has(key), scope.get(key)]).toEqual([false, undefined])
    scope.set(key, 'sv')
    expect([scope.has(key), scope.get(key), scope.require(key)]).toEqual([true, 'sv', 'sv'])
    expect([scope.delete(key), scope.delete(key), scope.has(key)]).toEqual([true, false, false])
  })
})

it.for([[undefined], [null]])('counts a stored %s as present, also over a parent’s value', ([value]) => {
  runInScope((scope) => {
    scope.set(locale, 'sv')
    scope.branch('child', (child) => {
      child.set(locale, value)
      expect([child.has(locale), child.require(locale), child.get(locale)]).toEqual([true, value, value])
    })
  })
})

it('tells apart two keys of one name, and the string of that name', () => {
  runInScope((scope) => {
    scope.set(locale, 'sv')
    expect([scope.has(createKey('locale')), scope.has('locale')]).toEqual([false, false])
  })
})

it('gives a key its name and namespace', () => {
  expect([user.name, user.namespace, locale.namespace]).toEqual(['user', auth, defaultNamespace])
})

it('names the key that require misses', () => {
  expect(() => runInScope((scope) => scope.require(user))).toThrow(failure('ERR_MISSING_VALUE', "'user'"))
})

it('lists and clears one namespace, or all', () => {
  runInScope((scope) => {
    scope.set(user, 'u1')
    scope.set('text', 1)
    expect([...scope.getAll(auth)]).toEqual([[user, 'u1']])
    expect([...scope.getAll(defaultNamespace)]).toEqual([['text', 1]])
    scope.getAll().clear()
    scope.clear(defaultNamespace)
    expect([...scope.getAll()]).toEqual([[user, 'u1']])
    scope.clear()
    expect([scope.getAll().size, scope.ended]).toEqual([0, false])
  })
})

it('reads a value from 1,000 branches deep', async () => {
  const descend = async (depth) =>
    depth === 0 ? getScope().get(locale) : getScope().branch('deeper', async () => descend(await (depth - 1)))
  expect(
    await runInScope((scope) => {
      scope.set(locale, 'sv')
      return descend(1000)
    }),
  ).toBe('sv')
})

it.for([
  ['an undefined key', (scope) => scope.set(undefined, 1), 'ERR_INVALID_ARGUMENT', 'key'],
  ['a number as a key', (scope) => scope.get(1), 'ERR_INVALID_ARGUMENT', 'key'],
  ['a string as a namespace', (scope) => scope.clear('auth'), 'ERR_INVALID_ARGUMENT', 'namespace'],
  ['a key as a namespace', (scope) => scope.clear(user), 'ERR_INVALID_ARGUMENT', 'namespace'],
  ['a key without a name', () => createKey(), 'ERR_INVALID_ARGUMENT', 'name'],
  ['a misspelt key option', () => createKey('a', { logs: true }), 'ERR_INVALID_OPTION', "'logs'"],
  ['a string given to waitUntil', (scope) => scope.waitUntil('later'), 'ERR_INVALID_ARGUMENT', 'promise'],
  ['a promise given to defer', (scope) => scope.defer(Promise.resolve()), 'ERR_INVALID_ARGUMENT', 'function'],
  ['a branch without a name', (scope) => scope.branch(() => {}), 'ERR_INVALID_ARGUMENT', 'name'],
])('refuses %s', ([, misuse, code, words]) => {
  expect(() => runInScope(misuse)).toThrow(failure(code, words))
})
