import { getScope, runInScope } from '@request-scope/core'
import { expect, it } from 'vitest'
import { allEnded, turns, watchWarnings } from '../../../../test/support/waiting.js'

it('runs disposers last in, first out, each awaited, with the values', async () => {
  const order = []
  await runInScope(async (scope) => {
    scope.set('a', 'value')
    scope.defer(() => order.push(`first ${getScope().get('a')}`))
    scope.defer(() => turns().then(() => order.push(`second ${getScope().get('a')}`)))
  })
  expect(order).toEqual(['second value', 'first value'])
})

it('goes on after a disposer fails, and warns', async () => {
  const warnings = watchWarnings()
  let ran = false
  await runInScope(async (scope) => {
    scope.defer(() => (ran = true))
    scope.defer(() => Promise.reject(new Error('rejected')))
    scope.defer(() => scope.require('missing'))
  })
  expect(ran).toBe(true)
  expect(warnings.map(({ code, cause }) => [code, cause.code ?? cause.message])).toEqual([
    ['WARN_UNHANDLED_ERROR', 'ERR_MISSING_VALUE'],
    ['WARN_UNHANDLED_ERROR', 'rejected'],
  ])
})

it('runs a disposer that a disposer adds, and waits for work that one starts', async () => {
  const order = []
  runInScope((scope) => {
    scope.defer(() => order.push('last'))
    scope.defer(() => {
      scope.defer(() => order.push('added'))
      scope.waitUntil(turns().then(() => order.push('work')))
    })
  })
  await allEnded()
  expect(order).toEqual(['work', 'added', 'last'])
})

it('warns of a failed waitUntil promise', async () => {
  const warnings = watchWarnings()
  runInScope((scope) => scope.waitUntil(Promise.reject(new Error('late work'))))
  await allEnded()
  expect(warnings).toMatchObject([{ cause: { message: 'late work' } }])
})
