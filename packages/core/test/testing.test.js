import { activeScopes, drain, getScope, purge, runInScope, runOutsideScope, tryGetScope } from '@request-scope/core'
import { startTestScope } from '@request-scope/core/testing'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { start } from '../../../test/support/sockets.js'
import { targets } from '../../../test/support/targets.js'
import { failure, gate, turns } from '../../../test/support/waiting.js'

let test
beforeEach(async () => {
  await turns()
  test = startTestScope({ id: 'test-1' })
  test.scope.set('user', 'tester')
})
afterEach(() => test.end())

it('is current wherever no other scope is, but not outside on purpose', async () => {
  const later = () => turns().then(() => tryGetScope()?.id)
  expect(await Promise.all([later(), runInScope(later, { id: 'own' }), runOutsideScope(later), later()])).toEqual([
    'test-1',
    'own',
    undefined,
    'test-1',
  ])
  expect(runOutsideScope(() => [runInScope(() => getScope().has('user')), tryGetScope()])).toEqual([false, undefined])
  expect(getScope().branch('part', () => getScope().get('user'))).toBe('tester')
})

it('gives way to the next test’s scope, also in code that has opened a scope meanwhile', async () => {
  runInScope(() => {})
  await test.end()
  expect(tryGetScope()).toBeUndefined()
  test = startTestScope({ id: 'test-2' })
  expect(getScope().id).toBe('test-2')
})

it.for(targets)('leaves a request to $name its own scope', async (target) => {
  const { ask } = await start(target, { handler: () => `${getScope().id === 'test-1'} ${getScope().has('user')}` })
  expect((await ask()).text).toBe('false false')
})

it('is ignored by activeScopes, drain and purge', async () => {
  expect([activeScopes(), await drain(), purge(0), getScope().ended]).toEqual([[], 0, 0, false])
})

it('ends after its work and its disposers, once', async () => {
  const [work, events] = [gate(), []]
  getScope().waitUntil(work.then(() => events.push('worked')))
  getScope().defer(() => turns().then(() => events.push(`disposed ${getScope().get('user')}`)))
  turns().then(work.open)
  await Promise.all([test[Symbol.asyncDispose](), test.end()])
  expect([events, test.scope.ended]).toEqual([['worked', 'disposed tester'], true])
})

it('refuses to open twice, with a bad option, or in production', async () => {
  expect(() => startTestScope()).toThrow(failure('ERR_ALREADY_OPEN', 'test-1'))
  await test.end()
  expect(() => startTestScope({ timeout: 1 })).toThrow(failure('ERR_INVALID_OPTION'))
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  expect(() => startTestScope()).toThrow(failure('ERR_TEST_ONLY'))
})
