import { createKey, logFields, outgoingHeaders, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { watchWarnings } from '../../../../test/support/waiting.js'

const tenant = createKey('tenant', { log: true, portable: true })

it('is empty outside a scope, as the outgoing headers are', () => {
  expect([logFields(), outgoingHeaders()]).toEqual([{}, {}])
})

it('is a new object with the id and the keys marked log, as the branch sees them', () => {
  runInScope((scope) => {
    scope.set(tenant, 'north')
    scope.set(createKey('token'), 'secret')
    scope.set('text', 'secret')
    logFields().extra = 1
    expect(logFields()).toEqual({ requestId: scope.id, tenant: 'north' })
    expect(scope.branch('child', (child) => child.set(tenant, 'south') ?? logFields().tenant)).toBe('south')
    expect(outgoingHeaders()).toEqual({ 'x-request-id': scope.id })
  })
})

it('lets no key take the place of the id or the prototype', () => {
  runInScope((scope) => {
    for (const name of ['requestId', '__proto__']) scope.set(createKey(name, { log: true }), { forged: true })
    expect([logFields().requestId, logFields().forged]).toEqual([scope.id, undefined])
  })
})

it('has the id alone after the end, without a warning', () => {
  const warnings = watchWarnings()
  const scope = runInScope((scope) => scope.set(tenant, 'north') ?? scope)
  expect([scope.run(logFields), warnings]).toEqual([{ requestId: scope.id }, []])
})
