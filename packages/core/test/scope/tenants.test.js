import { createKey, createResource, exportScope, getScope, logFields, memoize, runInScope } from '@request-scope/core'
import { attempt, partitionResources, realmOf, runAfterScope, setRealm } from '@request-scope/core/internal'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { collectGarbage, failure, gate, turns } from '../../../../test/support/waiting.js'

const tenant = createKey('tenant', { log: true, portable: true })
const realm = {}

/** Runs `fn` in a branch that acts as another tenant. */
const as = (name, fn, options) =>
  getScope().branch(
    name,
    (branch) => {
      branch.set(tenant, name)
      return fn(branch)
    },
    options,
  )

const inRealm = (fn) =>
  getScope().branch('exempt', (branch) => {
    setRealm(branch, realm)
    return fn(branch)
  })

/** Stands for a database with these `settings`, until the end of the test. */
function partitionBy(read) {
  let owner = {}
  partitionResources(owner, read)
  onTestFinished(() => {
    owner = undefined
    return collectGarbage()
  })
}

const loader = createResource('loader', { create: (scope) => ({ scope, tenant: getScope().get(tenant) }) })
const useLoader = () => getScope().use(loader)

describe('a realm', () => {
  it('passes to branches, waitUntil functions and runAfterScope, but not to runInScope', () => {
    runInScope((scope) => {
      const ended = inRealm((branch) => {
        const background = vi.fn(realmOf)
        branch.waitUntil(background)
        expect(background.mock.results[0].value).toBe(realm)
        expect(branch.branch('under', realmOf)).toBe(realm)
        expect(runInScope(realmOf)).toBeUndefined()
        expect(branch.getAll().size).toBe(0)
        return branch
      })
      expect(realmOf(ended)).toBe(realm)
      expect(runAfterScope(ended, 'later', realmOf)).toBe(realm)
      expect(realmOf(scope)).toBeUndefined()
    })
  })

  it('shares neither memoized results nor resources with another', () => {
    const create = memoize(() => ({}))
    runInScope(() => {
      expect(create()).not.toBe(inRealm(create))
      const exempt = inRealm(useLoader)
      expect(realmOf(exempt.scope)).toBe(realm)
      expect(inRealm(useLoader)).toBe(exempt)
      expect(useLoader()).not.toBe(exempt)
    })
  })
})

describe('a resource beside settings', () => {
  it.for([
    ['get', (scope) => scope.get(tenant)],
    ['require', (scope) => scope.require(tenant)],
    ['getAll', (scope) => scope.getAll().get(tenant)],
    ['getScope()', () => getScope().get(tenant)],
    ['logFields()', () => logFields().tenant],
    ['a memoized function', memoize(() => getScope().get(tenant))],
    ['a resource', (scope) => scope.use(createResource('row', { create: (scope) => scope.get(tenant) }))],
    ['the resource itself', () => useLoader().tenant],
  ])('has one instance for each tenant, where settings read it through %s', ([, read]) => {
    partitionBy(read)
    runInScope((scope) => {
      const nobody = useLoader()
      scope.set(tenant, 'a')
      read(scope)
      const [a, b] = [useLoader(), as('b', useLoader)]
      expect([nobody.tenant, a.tenant, b.tenant]).toEqual([undefined, 'a', 'b'])
      expect(as('a', useLoader)).toBe(a)
      scope.set(tenant, 'b')
      expect(useLoader()).toBe(b)
    })
  })

  it('is shared by callers that differ only in values which settings do not read', () => {
    partitionBy((scope) => scope.has('operator') || scope.get(tenant))
    runInScope((scope) => {
      const first = useLoader()
      scope.set('locale', 'de')
      expect(useLoader()).toBe(first)
      scope.set('operator', true)
      expect(useLoader()).not.toBe(first)
    })
  })

  it('follows the settings of every database', () => {
    partitionBy((scope) => scope.get('region'))
    partitionBy((scope) => scope.get(tenant))
    runInScope((scope) => {
      const instances = [useLoader(), as('b', useLoader)]
      scope.set('region', 'eu')
      expect(new Set([...instances, useLoader()]).size).toBe(3)
    })
  })

  it('keeps the values of its first caller until it is disposed, and then loses them', async () => {
    partitionBy((scope) => scope.get(tenant))
    const seen = []
    const note = (moment) => () => void seen.push(`${moment} ${getScope().get(tenant)}`)
    const resource = createResource('connection', {
      async create(scope) {
        await turns()
        note('create')()
        scope.defer(note('defer'))
        scope.waitUntil(note('waitUntil'))
        attempt(scope, note('attempt'))
        return scope
      },
      dispose: note('dispose'),
    })
    const view = await runInScope((scope) => {
      scope.set(tenant, 'a')
      return as('b', (branch) => {
        const created = branch.use(resource)
        branch.set(tenant, 'c')
        return { created }
      }).created
    })
    expect(seen).toEqual(['create b', 'waitUntil b', 'attempt b', 'defer b', 'dispose b'])
    expect(view.ended).toBe(true)
    expect(() => view.run(() => getScope().get(tenant))).toThrow(failure('ERR_SCOPE_ENDED'))
  })

  it("has the request's id and signal, and not the deadline of the caller's branch", () => {
    partitionBy((scope) => scope.get(tenant))
    runInScope((scope) => {
      const view = as('b', useLoader, { timeoutMs: 60_000 }).scope
      expect(view).toMatchObject({ id: scope.id, name: scope.name, remainingMs: Infinity, ended: false })
      expect(view.signal).toBe(scope.signal)
      expect(view.run(logFields)).toEqual({ requestId: scope.id, tenant: 'b' })
    })
  })

  it('sees values that came from another process', () => {
    partitionBy((scope) => scope.get(tenant))
    const from = runInScope(() => as('a', exportScope))
    expect(runInScope(useLoader, { from }).tenant).toBe('a')
  })

  it('is one for the request again when the database has been garbage collected', async () => {
    partitionResources({}, (scope) => scope.get(tenant))
    await collectGarbage()
    runInScope(() => expect(as('b', useLoader)).toBe(useLoader()))
  })
})

describe('memoize', () => {
  it('calls again when the scope goes on to another tenant, and in a branch that only adds one', () => {
    const whose = memoize(() => getScope().get(tenant))
    runInScope((scope) => {
      expect([whose(), as('b', whose)]).toEqual([undefined, 'b'])
      for (const name of ['a', 'b', 'a']) {
        scope.set(tenant, name)
        expect([whose(), scope.branch('part', whose)]).toEqual([name, name])
      }
      scope.delete(tenant)
      expect(whose()).toBeUndefined()
    })
  })

  it("does not give a branch its parent's result from before the parent changed its tenant", () => {
    const whose = memoize(() => getScope().get(tenant))
    runInScope((scope) => {
      scope.set(tenant, 'a')
      whose()
      scope.set(tenant, 'b')
      expect(scope.branch('part', whose)).toBe('b')
    })
  })

  it('does not share a call whose scope changes its tenant before the call has read it', async () => {
    const connected = gate()
    const whose = memoize(() => connected.then(() => getScope().get(tenant)))
    await runInScope(async (scope) => {
      scope.set(tenant, 'a')
      const calls = [whose(), as('a', whose)]
      scope.set(tenant, 'b')
      connected.open()
      expect(await Promise.all(calls)).toEqual(['b', 'a'])
      scope.set(tenant, 'a')
      expect(await whose()).toBe('a')
    })
  })
})

it('refuses a generator from runInScope or branch, which would run as whoever iterates it', async () => {
  async function* generate() {}
  const refusal = failure('ERR_INVALID_ARGUMENT', 'for await')
  expect(() => runInScope(generate)).toThrow(refusal)
  expect(() => runInScope(() => as('b', function* () {}))).toThrow(refusal)
  await expect(runInScope(() => as('b', async () => generate()))).rejects.toEqual(refusal)
})
