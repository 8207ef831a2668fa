// Every test also shows that its scopes end by themselves, before its servers are closed.
import { activeScopes, drain, purge } from '@request-scope/core'
import { afterEach, expect } from 'vitest'

afterEach(async () => {
  await drain({ timeoutMs: 5000 })
  const left = activeScopes().map((scope) => scope.name)
  purge(0)
  expect(left, 'scopes that never ended').toEqual([])
})
