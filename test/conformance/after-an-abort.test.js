// After a client disconnect or a missed deadline, work that nobody awaits keeps its values for graceMs.
import { activeScopes, createResource, getScope, logFields, purge, runInScope } from '@request-scope/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { marking, owner, whose } from '../support/probe.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'
import { aborted, allEnded, collectGarbage, failure, gate, turns } from '../support/waiting.js'

const resource = createResource('resource', { create: () => ({}) })
const doNothing = () => {}

describe.for(targets)('$name', (target) => {
  /** Runs a request until it has been aborted and its scope has ended. Resolves with a way to run code in it later. */
  async function abortRequest(cause, { options, handler = doNothing } = {}) {
    const arrived = gate()
    const { open } = await start(target, {
      options: { ...marking, ...(cause === 'a deadline' && { timeoutMs: 20 }), ...options },
      async handler() {
        const scope = getScope()
        arrived.open(scope)
        await aborted(scope.signal)
        await handler(scope)
        return 'too late'
      },
    })
    const client = await open(head('GET /a'))
    const scope = await arrived
    if (cause === 'a disconnect') client.disconnect()
    await allEnded()
    return scope
  }

  describe.for(['a disconnect', 'a deadline'])('after %s', (cause) => {
    it('keeps the values for work in the scope, and has ended for all other code', async () => {
      const [proceed, seen, disposed] = [gate(), gate(), []]
      const scope = await abortRequest(cause, {
        handler(scope) {
          scope.defer(() => disposed.push(whose()))
          proceed.then(() => seen.open([whose(), scope.branch('late', whose), logFields().requestId]))
        },
      })
      expect([disposed, activeScopes()]).toEqual([['/a'], []])
      expect([scope.ended, scope.getAll().size, runInScope(() => scope.ended)]).toEqual([true, 0, true])
      proceed.open()
      expect(await seen).toEqual(['/a', '/a', scope.id])
      expect(() => scope.run(() => scope.use(resource))).toThrow(failure('ERR_SCOPE_ENDED'))
    })

    it('keeps the values of a branch for work in that branch', async () => {
      let branch
      const handler = (scope) =>
        scope.branch('part', (child) => {
          child.set(owner, 'the branch')
          branch = child
        })
      await abortRequest(cause, { handler })
      expect([branch.ended, branch.run(whose)]).toEqual([true, 'the branch'])
    })

    it('lets the values be collected after graceMs, though a timer holds the scope', async () => {
      let reference
      const scope = await abortRequest(cause, {
        options: { graceMs: 100 },
        handler(scope) {
          reference = new WeakRef({})
          scope.set('large', reference.deref())
          const timer = setTimeout(doNothing, 60_000)
          onTestFinished(() => clearTimeout(timer))
        },
      })
      // Timers fire in order, so these two come after those of the generation, however slow the machine is.
      for (let half = 0; half < 2; half++) await new Promise((resolve) => setTimeout(resolve, 100))
      await collectGarbage()
      expect([scope.run(whose), reference.deref()]).toEqual(['ended', undefined])
    })

    it('keeps nothing after purge', async () => {
      const scope = await abortRequest(cause, { handler: () => purge(0) })
      expect(scope.run(whose)).toBe('ended')
    })

    it('keeps for every reader what lingerMs keeps', async () => {
      const scope = await abortRequest(cause, { options: { lingerMs: 60_000 } })
      expect(scope.get(owner)).toBe('/a')
    })
  })

  it('keeps nothing once graceMs has ended the scope', async () => {
    const scope = await abortRequest('a disconnect', { options: { graceMs: 20 }, handler: gate })
    expect([scope.interrupted, scope.run(whose)]).toEqual([true, 'ended'])
  })

  it('keeps nothing of a request that completed normally', async () => {
    const arrived = gate()
    const { ask } = await start(target, { options: { setup: (scope) => arrived.open(scope) }, handler: () => 'ok' })
    await ask().then(allEnded).then(turns)
    expect((await arrived).run(whose)).toBe('ended')
  })
})
