import { createKey, createNamespace, logFields, outgoingHeaders, runInScope } from '@request-scope/core'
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
    expect(
      scope.branch('child', (child) => {
        child.set(tenant, 'south')
        return logFields().tenant
      }),
    ).toBe('south')
    expect(outgoingHeaders()).toEqual({ 'x-request-id': scope.id })
  })
})

it('lets no key take the place of the id or the prototype', () => {
  runInScope((scope) => {
    for (const name of ['requestId', '__proto__']) scope.set(createKey(name, { log: true }), { forged: true })
    expect([logFields().requestId, logFields().forged]).toEqual([scope.id, undefined])
  })
})

it('follows every change, in the scope and in a branch that has logged before', () => {
  runInScope((scope) => {
    scope.branch('child', () => {
      const seen = [logFields().tenant]
      for (const change of [() => scope.set(tenant, 'north'), () => scope.set(tenant, 'south'), () => scope.clear()]) {
        change()
        seen.push(logFields().tenant)
      }
      expect(seen).toEqual([undefined, 'north', 'south', undefined])
    })
  })
})

it('tells keys of one name apart by their namespaces', () => {
  runInScope((scope) => {
    for (const name of ['user', 'org'])
      scope.set(createKey('id', { log: true, namespace: createNamespace(name) }), name)
    expect(logFields()).toEqual({ requestId: scope.id, 'user:id': 'user', 'org:id': 'org' })
  })
})

it('warns if one key hides another', () => {
  const warnings = watchWarnings()
  runInScope((scope) => {
    for (const value of [1, 2]) scope.set(createKey('twin', { log: true }), value)
    logFields()
  })
  expect(warnings).toMatchObject([{ code: 'WARN_AMBIGUOUS_KEY', message: expect.stringContaining("'twin'") }])
})

it('has the id alone after the end, and warns if a field was lost', () => {
  const warnings = watchWarnings()
  const bare = runInScope((scope) => {
    scope.set('not logged', 1)
    return scope
  })
  expect([bare.run(logFields), warnings]).toEqual([{ requestId: bare.id }, []])
  const scope = runInScope((scope) => {
    scope.set(tenant, 'north')
    return scope
  })
  expect(scope.run(logFields)).toEqual({ requestId: scope.id })
  expect(warnings).toMatchObject([{ code: 'WARN_SCOPE_ENDED', message: expect.stringContaining('lingerMs') }])
})

it('has what the function of a key picks, as the value is now, and so has the summary', () => {
  const user = createKey('user', { log: (user) => user.id })
  runInScope((scope) => {
    const ada = { id: 1, password: 'secret' }
    scope.set(user, ada)
    expect(logFields()).toEqual({ requestId: scope.id, user: 1 })
    ada.id = 2
    expect(logFields().user).toBe(2)
    expect(scope.summary().fields).toEqual({ user: 2 })
  })
})

it('does not call the function of a key that has no value, or undefined or null', () => {
  const warnings = watchWarnings()
  const user = createKey('user', { log: (user) => user.id })
  runInScope((scope) => {
    expect(logFields()).toStrictEqual({ requestId: scope.id })
    for (const nobody of [undefined, null]) {
      scope.set(user, nobody)
      expect(logFields().user).toBe(nobody)
    }
  })
  expect(warnings).toEqual([])
})

it('logs nothing of a value whose function throws, and warns once', () => {
  const warnings = watchWarnings()
  const account = createKey('account', { log: (account) => account.owner.id })
  runInScope((scope) => {
    scope.set(account, { password: 'secret' })
    expect(logFields()).toEqual({ requestId: scope.id })
    expect(scope.summary().fields).toEqual({})
  })
  expect(warnings).toMatchObject([{ code: 'WARN_UNHANDLED_ERROR', cause: expect.any(TypeError) }])
})
