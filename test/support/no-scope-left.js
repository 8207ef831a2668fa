// Every test also shows that its scopes end by themselves, before its servers are closed, and that correct code is never
// blamed for crossing scopes. A test that expects that warning takes it with `watchWarnings`.
import { activeScopes, drain, purge } from '@request-scope/core'
import { afterEach, expect } from 'vitest'
import { summariesByScope } from './summaries.js'

const blamed = []
process.on('warning', ({ code, message }) => code === 'WARN_FOREIGN_SCOPE' && blamed.push(message))

afterEach(async () => {
  await drain({ timeoutMs: 5000 })
  const left = activeScopes().map((scope) => scope.name)
  purge(0)
  expect(left, 'scopes that never ended').toEqual([])
  const ends = [...summariesByScope.values()]
  summariesByScope.clear()
  for (const summaries of ends) {
    expect(summaries, 'calls of onEnd').toHaveLength(1)
    const [{ outcome, wasAborted }] = summaries
    // A deadline or a purge may also come after a complete response.
    expect(wasAborted ? ['completed', 'disconnected', 'failed', 'timed-out', 'purged'] : ['completed']).toContain(
      outcome,
    )
  }
  expect(blamed.splice(0), 'warnings of a foreign scope').toEqual([])
})
