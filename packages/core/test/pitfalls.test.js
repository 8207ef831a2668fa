import { createKey, exportScope, runInScope } from '@request-scope/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { failure, turns } from '../../../test/support/waiting.js'

it('takes any number of listeners on the signal', async () => {
  const onWarning = vi.fn()
  process.on('warning', onWarning)
  onTestFinished(() => process.off('warning', onWarning))
  runInScope(({ signal }) => {
    for (let count = 0; count < 50; count++) signal.addEventListener('abort', () => count)
  })
  await turns()
  expect(onWarning).not.toHaveBeenCalled()
})

it('refuses a large Buffer in a portable key without listing its bytes', () => {
  const file = createKey('file', { portable: true })
  const buffer = Buffer.alloc(15 << 20)
  const listers = [vi.spyOn(Object, 'keys'), vi.spyOn(Object, 'entries'), vi.spyOn(Reflect, 'ownKeys')]
  onTestFinished(() => vi.restoreAllMocks())
  runInScope((scope) => {
    scope.set(file, buffer)
    expect(exportScope).toThrow(failure('ERR_NOT_PORTABLE', 'Buffer'))
  })
  expect(listers.some(({ mock }) => mock.calls.some(([object]) => object === buffer))).toBe(false)
})

it('says that a value which was set in a branch ended with it', () => {
  runInScope((scope) => {
    scope.branch('part', (branch) => branch.set('order', 7))
    expect(() => scope.require('order')).toThrow(failure('ERR_MISSING_VALUE', 'ends with that branch'))
  })
})

it('names the other key of the same name, when a bundle has its own copy of a key', () => {
  runInScope((scope) => {
    scope.set(createKey('user'), 'ada')
    expect(() => scope.require(createKey('user'))).toThrow(failure('ERR_MISSING_VALUE', 'Another key of that name'))
    expect(() => scope.require(createKey('tenant'))).toThrow(failure('ERR_MISSING_VALUE', 'Set it before'))
  })
})
