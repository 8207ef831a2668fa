import { createRequire } from 'node:module'
import { getScope, runInScope } from '@request-scope/core'
import { captureCalls } from '@request-scope/core/testing'
import { expect, it, onTestFinished, vi } from 'vitest'
import '../../../test/support/built.js'
import { start } from '../../../test/support/sockets.js'
import { targets } from '../../../test/support/targets.js'
import { failure, gate } from '../../../test/support/waiting.js'

const call = (name, fn = () => {}) => getScope().measure('cache', name, fn)
const namesOf = (calls) => calls.map(({ name }) => name)

it('has the calls that any scope began meanwhile, in order, and no others', async () => {
  const { ask } = await start(targets[0], {
    options: { generateId: () => 'request' },
    handler: () => call('in a request', () => 'done'),
  })
  await runInScope(
    async () => {
      const earlier = gate()
      call('before', () => earlier)
      const calls = await captureCalls(async () => {
        earlier.open()
        call('never returns', gate)
        await ask()
        getScope().branch('part', () => call('in a branch'))
      })
      call('after')
      expect(calls).toEqual([
        { kind: 'cache', name: 'never returns', requestId: 'test' },
        { kind: 'cache', name: 'in a request', requestId: 'request' },
        { kind: 'cache', name: 'in a branch', requestId: 'test' },
      ])
    },
    { id: 'test' },
  )
})

it('opens a scope if there is no live one, and starts a lazy thenable in it', async () => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder is a thenable
  const capture = () => captureCalls(() => ({ then: (resolve) => resolve(call(`ended: ${getScope().ended}`)) }))
  expect(namesOf(await capture())).toEqual(['ended: false'])
  expect(namesOf(await runInScope(getScope).run(capture))).toEqual(['ended: false'])
})

it('can be nested, and rejects if the function does', async () => {
  const mistake = new Error('a mistake')
  const outer = await captureCalls(async () => {
    await expect(captureCalls(() => call('first', () => Promise.reject(mistake)))).rejects.toBe(mistake)
    expect(namesOf(await captureCalls(() => call('second')))).toEqual(['second'])
  })
  expect(namesOf(outer)).toEqual(['first', 'second'])
})

it('sees a call through another copy of core', async () => {
  const second = createRequire(import.meta.url)('../dist/cjs/index.js')
  const calls = await captureCalls(() => second.runInScope(() => call('there'), { id: 'second' }))
  expect(calls).toEqual([{ kind: 'cache', name: 'there', requestId: 'second' }])
})

it('refuses a promise in place of a function, and production', async () => {
  await expect(captureCalls(Promise.resolve())).rejects.toEqual(failure('ERR_INVALID_ARGUMENT'))
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  const fn = vi.fn()
  await expect(captureCalls(fn)).rejects.toEqual(failure('ERR_TEST_ONLY'))
  expect(fn).not.toHaveBeenCalled()
})
