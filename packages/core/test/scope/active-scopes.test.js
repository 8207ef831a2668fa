import { execFileSync } from 'node:child_process'
import { activeScopes, drain, purge, runInScope } from '@request-scope/core'
import '../../../../test/support/built.js'
import { expect, it, onTestFinished, vi } from 'vitest'
import { failure, gate, turns } from '../../../../test/support/waiting.js'

function open(name) {
  const done = gate()
  return runInScope(
    (scope) => {
      scope.waitUntil(done)
      return {
        scope,
        close: () => {
          done.open()
          return turns(1)
        },
      }
    },
    { name },
  )
}
const names = () => activeScopes().map(({ name }) => name)

it('lists the live top-level scopes, oldest first', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map(open)
  expect(a.scope.branch('child', names)).toEqual(['a', 'b', 'c'])
  await b.close()
  expect(names()).toEqual(['a', 'c'])
  await Promise.all([a.close(), c.close()])
})

it('purges the scopes that are older than the limit, aborting before it disposes', () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  const { scope } = open('old')
  const seen = []
  scope.defer(() => seen.push(scope.signal.aborted))
  scope.branch('stuck', (child) => {
    child.defer(() => seen.push('branch'))
    return gate()
  })
  vi.advanceTimersByTime(2000)
  open('young')
  expect([purge(1000), names(), seen, scope.ended]).toEqual([1, ['young'], ['branch', true], true])
  expect([purge(0), names()]).toEqual([1, []])
})

it('purges past a disposer that never finishes', () => {
  let ran = false
  runInScope((scope) => {
    scope.defer(() => (ran = true))
    scope.defer(gate)
  })
  expect([purge(-1), ran, names()]).toEqual([1, true, []])
})

it('drains when the last disposer has finished', async () => {
  const { scope, close } = open('a')
  let disposed = false
  scope.defer(() => turns().then(() => (disposed = true)))
  close()
  expect([await drain(), disposed]).toEqual([0, true])
})

it('stops draining at the timeout, with the number left', async () => {
  const { close } = open('a')
  expect(await drain({ timeoutMs: 5 })).toBe(1)
  await close()
})

it('resolves drain, and lets the process exit, when only stuck scopes are left', () => {
  const program = `import { drain, runInScope } from '@request-scope/core'
    runInScope(() => new Promise(() => {}))
    console.log(await drain({ timeoutMs: 600_000 }))`
  const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 20_000, env: {} }
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], options)).toBe('1\n')
})

it('refuses an age or a timeout that is no number', async () => {
  expect(() => purge()).toThrow(failure('ERR_INVALID_ARGUMENT', 'maxAgeMs'))
  await expect(drain({ timeoutMs: '5' })).rejects.toEqual(failure('ERR_INVALID_OPTION', 'timeoutMs'))
})
