import { createRequire } from 'node:module'
import * as first from '@request-scope/core'
import '../../../../test/support/built.js'
import { expect, it } from 'vitest'

const second = createRequire(import.meta.url)('../../dist/cjs/index.js')

it('shares the current scope, the keys and the list of live scopes', () => {
  expect(second.getScope).not.toBe(first.getScope)
  const key = second.createKey('user', { log: true })
  first.runInScope((scope) => {
    second.getScope().set(key, 'u1')
    expect(scope.getAll(second.defaultNamespace).get(key)).toBe('u1')
    expect(second.logFields()).toEqual({ requestId: scope.id, user: 'u1' })
    expect(second.outgoingHeaders()).toEqual({ 'x-request-id': scope.id })
    expect(second.runInScope(() => first.activeScopes().length)).toBe(2)
    expect([second.purge(0), scope.ended]).toEqual([1, true])
  })
})

it('knows the other copy’s errors', () => {
  expect(second.getScope).toThrow(first.RequestScopeError)
  expect(new Error('plain')).not.toBeInstanceOf(first.RequestScopeError)
})
