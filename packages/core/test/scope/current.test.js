import { AsyncLocalStorage } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { inspect } from 'node:util'
import { getScope, runInScope, runOutsideScope, scopeOf, tryGetScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { failure, turns } from '../../../../test/support/waiting.js'

it('names the causes and fixes when there is no scope', () => {
  for (const fix of ['requestScope()', 'bind', 'runInScope']) expect(getScope).toThrow(failure('ERR_NO_SCOPE', fix))
  expect([tryGetScope(), scopeOf({}), scopeOf(undefined)]).toEqual([undefined, undefined, undefined])
})

it('has an id that cannot be reassigned, redefined or deleted', () => {
  const scope = runInScope(getScope, { id: 'fixed' })
  expect(() => Object.assign(scope, { id: 'other' })).toThrow(TypeError)
  expect(() => Object.defineProperty(scope, 'id', { value: 'other' })).toThrow(TypeError)
  expect(() => Object.defineProperty(Object.getPrototypeOf(scope), 'id', { value: 'other' })).toThrow(TypeError)
  expect(() => Object.setPrototypeOf(scope, { id: 'other' })).toThrow(TypeError)
  Reflect.deleteProperty(scope, 'id')
  expect(scope.id).toBe('fixed')
})

it('keeps the id that is first read after the end', () => {
  const [scope, branch] = runInScope((root) => [root, root.branch('child', getScope)])
  expect(branch.id).toHaveLength(36)
  expect(scope.id).toBe(branch.id)
})

it('shows no values when a scope is logged', () => {
  runInScope((scope) => {
    scope.set('password', 'hunter2')
    expect(inspect(scope, { depth: 9 })).toContain(scope.id)
    expect(inspect(scope, { depth: 9 }) + JSON.stringify(scope)).not.toContain('hunter2')
  })
})

it('runs a function outside any scope, with the work that it starts', async () => {
  await runInScope(async (scope) => {
    expect(await runOutsideScope(() => turns(1).then(tryGetScope))).toBeUndefined()
    expect(getScope()).toBe(scope)
  })
})

it('enters a scope with run, and comes back also after a throw', () => {
  runInScope((outer) =>
    runInScope((inner) => {
      expect(outer.run((a, b) => [getScope() === outer, a, b], 1, 2)).toEqual([true, 1, 2])
      expect(() => outer.run(() => outer.require('missing'))).toThrow()
      expect(getScope()).toBe(inner)
    }),
  )
})

it('binds a function, keeping this, the arguments and the length', () => {
  const emitter = new EventEmitter()
  let seen
  function listener(first, second) {
    seen = [getScope().name, this === emitter, first, second]
  }
  const bound = runInScope((scope) => scope.bind(listener), { name: 'home' })
  runInScope(() => emitter.on('ping', bound).emit('ping', 1, 2))
  expect([...seen, bound.length]).toEqual(['home', true, 1, 2, 2])
})

it('leaves other libraries’ contexts as they are when it enters a scope', () => {
  const other = new AsyncLocalStorage()
  const bound = other.run('then', () => runInScope((scope) => scope.bind(() => other.getStore())))
  expect(other.run('now', bound)).toBe('now')
})
