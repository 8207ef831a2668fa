import { activeScopes, getScope, runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { allEnded, failure, gate, turns } from '../../../test/support/waiting.js'

const mistake = new Error('a mistake')

describe.for([
  ['runInScope', (fn) => runInScope(fn)],
  ['branch', (fn) => runInScope((scope) => scope.branch('child', fn))],
])('%s', ([, run]) => {
  it('returns a plain result at once, and has ended by then', () => {
    expect(run((scope) => [scope, getScope() === scope])).toMatchObject([{ ended: true }, true])
  })

  it('passes on a throw, and ends', () => {
    const fail = () => {
      throw mistake
    }
    expect(() => run(fail)).toThrow(mistake)
    expect(activeScopes()).toEqual([])
  })

  it.for([
    ['resolves', () => 'result', 'result'],
    ['rejects', () => Promise.reject(mistake), mistake],
  ])('%s after the disposers', async ([, finish, expected]) => {
    const order = []
    await run(async (scope) => {
      scope.defer(() => turns().then(() => order.push('disposed')))
      return finish()
    }).then(
      (result) => order.push(result),
      (error) => order.push(error),
    )
    expect(order).toEqual(['disposed', expected])
  })

  it('does not wait for work that still holds the scope', async () => {
    const work = gate()
    const scope = await run(async (scope) => {
      scope.waitUntil(work)
      return scope
    })
    expect(scope.ended).toBe(false)
    work.open()
    await allEnded()
  })

  it('starts a lazy thenable once, in the scope', async () => {
    let starts = 0
    // biome-ignore lint/suspicious/noThenProperty: like a query builder
    const query = (scope) => ({ then: (resolve) => resolve([++starts, getScope() === scope]) })
    expect(await run(query)).toEqual([1, true])
  })
})

it('opens a scope that shares nothing with the current one', () => {
  const before = Date.now()
  runInScope((outer) => {
    outer.set('a', 1)
    const inner = runInScope((scope) => ({ scope, has: scope.has('a') }), { name: 'job' })
    expect(inner).toMatchObject({ has: false, scope: { name: 'job', parent: undefined } })
    expect(inner.scope.id).not.toBe(outer.id)
    expect(inner.scope.startedAt).toBeGreaterThanOrEqual(before)
  })
})

it.for([
  [{ id: 'a b' }, 'ERR_INVALID_ID'],
  [{ id: 7 }, 'ERR_INVALID_ID'],
  [{ name: 7 }, 'ERR_INVALID_OPTION'],
  [{ nmae: 'job' }, 'ERR_INVALID_OPTION'],
  ['job', 'ERR_INVALID_OPTION'],
])('refuses the options %j before it runs anything', ([options, code]) => {
  expect(() => runInScope(() => expect.unreachable(), options)).toThrow(failure(code))
})

describe('a branch', () => {
  it('has its parent’s id and signal, and a name of its own', () => {
    runInScope((scope) => {
      const child = scope.branch('child', getScope)
      expect([child.id, child.name]).toEqual([scope.id, 'child'])
      expect(child.parent).toBe(scope)
      expect(child.signal).toBe(scope.signal)
    })
  })

  it('keeps its changes from its parent and its siblings', async () => {
    await runInScope(async (scope) => {
      const act = (name) =>
        scope.branch(name, async (child) => {
          child.set('who', name)
          return turns().then(() => getScope().get('who'))
        })
      scope.set('who', 'parent')
      expect([...(await Promise.all([act('a'), act('b')])), scope.get('who')]).toEqual(['a', 'b', 'parent'])
    })
  })

  it('keeps its parent live, and is disposed first', async () => {
    const order = []
    runInScope((scope) => {
      scope.defer(() => order.push('parent'))
      scope.branch('child', (child) => {
        child.defer(() => order.push('child'))
        return turns()
      })
    })
    expect(order).toEqual([])
    await allEnded()
    expect(order).toEqual(['child', 'parent'])
  })

  it('can end a chain of 20,000 parents', async () => {
    const root = runInScope((scope) => {
      scope.branch('first', next.bind(null, 20_000))
      return scope
    })
    async function next(left, scope) {
      await null
      if (left > 0) scope.branch('next', next.bind(null, left - 1))
    }
    await allEnded()
    expect(root.ended).toBe(true)
  })
})

it('gives onEnd what the function threw, and onError the failures that have no caller', async () => {
  const [mistake, late] = [new Error('a mistake'), new Error('late')]
  const seen = []
  const options = { onEnd: (_summary, error) => seen.push(error), onError: (error) => seen.push(error) }
  const fail = () => {
    throw mistake
  }
  expect(() => runInScope(fail, options)).toThrow(mistake)
  await expect(runInScope(async () => fail(), options)).rejects.toBe(mistake)
  await runInScope(async (scope) => scope.defer(() => Promise.reject(late)), options)
  await runInScope((scope) => scope.branch('caught', async () => fail()).catch(() => {}), options)
  expect(seen).toEqual([mistake, mistake, late, undefined, undefined])
})
