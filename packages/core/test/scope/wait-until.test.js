import { setTimeout as sleep } from 'node:timers/promises'
import { getScope, runInScope } from '@request-scope/core'
import { holdAtMost } from '@request-scope/core/internal'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { aborted, allEnded, failure, gate, turns, watchWarnings } from '../../../../test/support/waiting.js'

describe('waitUntil with a function', () => {
  it('runs it at once in a branch that has the values, but not the deadline', async () => {
    const seen = []
    function work(scope) {
      scope.set('user', 'ann')
      scope.waitUntil(async (branch) => {
        seen.push([branch === getScope(), branch.parent === scope])
        await aborted(scope.signal)
        seen.push([branch.get('user'), branch.signal.aborted, branch.remainingMs, scope.ended])
      })
      expect(seen).toEqual([[true, true]])
      return aborted(scope.signal)
    }
    await runInScope(work, { timeoutMs: 5 })
    await allEnded()
    expect(seen[1]).toEqual(['ann', false, Infinity, false])
  })

  it('reports a throw and a rejection, and does not fail the caller', async () => {
    const [warnings, error] = [watchWarnings(), new Error('planned')]
    runInScope((scope) => {
      scope.waitUntil(() => {
        throw error
      })
      scope.waitUntil(() => sleep(1).then(() => Promise.reject(error)))
    })
    await allEnded()
    expect(warnings.map(({ cause }) => cause)).toEqual([error, error])
  })

  it('does not run it after the end', () => {
    const [scope, work] = [runInScope(getScope), vi.fn()]
    expect(() => scope.waitUntil(work)).toThrow(failure('ERR_SCOPE_ENDED', 'waitUntil()'))
    expect(work).not.toHaveBeenCalled()
  })
})

describe('holdAtMost, for add-ons', () => {
  function abandon(work) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    return runInScope((scope) => {
      scope.branch('abandoned', (branch) =>
        holdAtMost(
          branch,
          branch.branch('stuck', () => work),
        ),
      )
      return scope
    })
  }

  it('ends the scope as interrupted after the default graceMs', async () => {
    const scope = abandon(gate())
    await vi.advanceTimersByTimeAsync(29_999)
    expect(scope.ended).toBe(false)
    await vi.advanceTimersByTimeAsync(1)
    expect([scope.ended, scope.interrupted]).toEqual([true, true])
  })

  it('leaves no timer once the work has settled', async () => {
    const scope = abandon(Promise.reject(new Error('planned')))
    await turns()
    expect([scope.ended, scope.interrupted, vi.getTimerCount()]).toEqual([true, false, 0])
  })
})
