import { setTimeout as sleep } from 'node:timers/promises'
import { activeScopes, createKey, createResource, exportScope, logFields, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { collectGarbage, failure, gate, watchWarnings } from '../../../../test/support/waiting.js'

const user = createKey('user', { log: true, portable: true })
const lingering = (lingerMs, value = 'ada') =>
  runInScope(
    (scope) => {
      scope.set(user, value)
      return scope
    },
    { lingerMs },
  )
const untilEnded = (scope) => expect.poll(() => scope.ended, { interval: 5, timeout: 5000 }).toBe(true)

it('runs the disposers and leaves the live scopes at the usual time', () => {
  let disposed = 0
  const scope = runInScope(
    (scope) => {
      scope.defer(() => disposed++)
      return scope
    },
    { lingerMs: 60_000 },
  )
  expect([disposed, activeScopes(), scope.ended]).toEqual([1, [], false])
})

it('lets late work do everything but use a resource', async () => {
  const scope = lingering(60_000)
  scope.set(user, `${scope.require(user)}!`)
  expect(scope.run(logFields)).toEqual({ requestId: scope.id, user: 'ada!' })
  expect(scope.run(exportScope).values).toEqual({ user: 'ada!' })
  expect(await scope.branch('late', async (branch) => branch.get(user))).toBe('ada!')
  scope.waitUntil(Promise.resolve())
  expect(() => scope.use(createResource('late', { create: () => 1 }))).toThrow(failure('ERR_SCOPE_ENDED', 'resources'))
})

it('keeps a branch’s own values too', () => {
  const branch = runInScope(
    (scope) =>
      scope.branch('part', (own) => {
        own.set(user, 'bob')
        return own
      }),
    { lingerMs: 60_000 },
  )
  expect([branch.get(user), branch.parent.get(user)]).toEqual(['bob', undefined])
})

it('frees the values when the time is up, though the scope is pinned', async () => {
  const scope = lingering(20, {})
  const value = new WeakRef(scope.get(user))
  await untilEnded(scope)
  await collectGarbage()
  expect([value.deref(), scope.getAll().size]).toEqual([undefined, 0])
})

it.for([60_000, Infinity])('frees the values at once if nothing carries the scope, at %d', async (lingerMs) => {
  const value = new WeakRef(lingering(lingerMs, {}).get(user))
  await collectGarbage()
  expect(value.deref()).toBeUndefined()
})

it.for([
  ['waitUntil', (scope, work) => scope.waitUntil(work)],
  ['a branch', (scope, work) => scope.branch('late', () => work)],
])('keeps the values past the time for %s that began within it', async ([, hold]) => {
  const [scope, other, work] = [lingering(10), lingering(10), gate()]
  hold(scope, work)
  await untilEnded(other).then(() => sleep(10))
  expect(scope.get(user)).toBe('ada')
  work.open()
  await untilEnded(scope)
})

it('is named by the warning for a late has() of a value that was lost', () => {
  const warnings = watchWarnings()
  const scope = lingering(0)
  expect([scope.has('never set'), warnings]).toEqual([false, []])
  expect(scope.has(user)).toBe(false)
  expect(warnings).toMatchObject([{ code: 'WARN_SCOPE_ENDED', message: expect.stringContaining('lingerMs') }])
})

it.for([-1, Number.NaN, '5', 2 ** 31])('refuses %j', (lingerMs) => {
  expect(() => lingering(lingerMs)).toThrow(failure('ERR_INVALID_OPTION', 'lingerMs'))
})
