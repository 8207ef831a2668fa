import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { createKey, createNamespace, exportScope, getScope, runInScope } from '@request-scope/core'
import { describe, expect, it } from 'vitest'
import { failure, turns, watchWarnings } from '../../../../test/support/waiting.js'

const require = createRequire(import.meta.url)
const tenant = createKey('tenant', { portable: true })
const plan = createKey('plan', { portable: true, namespace: createNamespace('billing') })
const token = createKey('token')

function exportWith(...entries) {
  return runInScope((scope) => {
    for (const [key, value] of entries) scope.set(key, value)
    return exportScope()
  })
}
const restore = (from) => runInScope((scope) => ({ id: scope.id, values: scope.getAll() }), { from })

it('is undefined outside a scope, which restores as a fresh one', () => {
  expect(exportScope()).toBeUndefined()
  expect(restore(undefined)).toEqual({ id: expect.any(String), values: new Map() })
})

it('carries a copy of the portable values only', () => {
  const value = { seats: 5 }
  const payload = exportWith([plan, value], [token, 'secret'], ['tenant', 'a string key'])
  value.seats = 6
  expect(payload).toEqual({ v: 1, id: expect.any(String), values: { 'billing:plan': { seats: 5 } } })
  restore(payload).values.get(plan).seats = 7
  expect(restore(payload).values.get(plan)).toEqual({ seats: 5 })
})

it('opens a stored version 1 payload whole, and writes the same', () => {
  const stored = require('../fixtures/payload-v1.json')
  const { id, values } = restore(stored)
  expect([id, values.get(tenant)]).toEqual(['3f2504e0-4f89-41d3-9a0c-0305e82c3301', 'north'])
  expect(values.get(plan)).toEqual({ seats: 5, extras: ['sso', null], trial: false })
  expect(runInScope(exportScope, { from: stored })).toEqual(stored)
})

it('ignores names that are unknown or not portable here', () => {
  const from = JSON.parse('{"v":1,"id":"a","values":{"token":"forged","other":1,"__proto__":{"x":1},"plan":1}}')
  expect(restore(from).values.size).toBe(0)
})

it('prefers the option id to the payload’s', () => {
  expect(runInScope(getScope, { id: 'mine', from: exportWith() }).id).toBe('mine')
})

it('reaches a worker thread', async () => {
  const workerData = exportWith([tenant, 'north'], [plan, 'unknown to the worker'])
  const worker = new Worker(new URL('../fixtures/worker.js', import.meta.url), { workerData, execArgv: [] })
  expect(await once(worker, 'message')).toEqual([[workerData.id, 'north', 1]])
})

it('has the id alone after the end, and warns', () => {
  const warnings = watchWarnings()
  const scope = runInScope((scope) => scope.set(tenant, 'north') ?? scope)
  expect(scope.run(exportScope)).toEqual({ v: 1, id: scope.id, values: {} })
  expect(warnings).toMatchObject([{ code: 'WARN_SCOPE_ENDED' }])
})

const cycle = {}
cycle.self = cycle
const shared = { a: 1 }

it.for([
  ['a Date', new Date(0)],
  ['a BigInt', 1n],
  ['a cycle', cycle],
  ['undefined', undefined],
  ['an undefined member', { a: undefined }],
  ['NaN', [Number.NaN]],
  ['minus zero', -0],
  ['a Map', { deep: [new Map()] }],
  ['a function', { toJSON: () => 1 }],
  ['a hole', Array(1)],
  ['a symbol key', { [Symbol('a')]: 1 }],
  ['an instance of a class', new (class User {})()],
])('refuses to export %s, naming the key', ([, value]) => {
  expect(() => exportWith([tenant, value])).toThrow(failure('ERR_NOT_PORTABLE', "'tenant'"))
})

it('exports an object that occurs twice', () => {
  expect(exportWith([tenant, [shared, shared]]).values.tenant).toEqual([{ a: 1 }, { a: 1 }])
})

it.for([
  [null, 'ERR_INVALID_PAYLOAD'],
  ['{"v":1}', 'ERR_INVALID_PAYLOAD'],
  [[], 'ERR_INVALID_PAYLOAD'],
  [{ id: 'a', values: {} }, 'ERR_INVALID_PAYLOAD'],
  [{ v: 1, id: 'a' }, 'ERR_INVALID_PAYLOAD'],
  [{ v: 1, id: 'a', values: [] }, 'ERR_INVALID_PAYLOAD'],
  [{ v: 1, id: 'a\nb', values: {} }, 'ERR_INVALID_ID'],
  [{ v: 1, values: {} }, 'ERR_INVALID_ID'],
  [{ v: 2, id: 'a', values: {} }, 'ERR_UNSUPPORTED_VERSION'],
])('refuses the payload %j before it runs anything', ([from, code]) => {
  expect(() => runInScope(() => expect.unreachable(), { from })).toThrow(failure(code))
})

describe('two portable keys with one name', () => {
  function load() {
    delete require.cache[require.resolve('../fixtures/keys.cjs')]
    return require('../fixtures/keys.cjs')
  }

  it('are one key if a module was reloaded', async () => {
    const warnings = watchWarnings()
    const before = load().region
    await turns(1)
    const after = load().region
    expect(restore(exportWith([before, 'eu'])).values.get(after)).toBe('eu')
    expect(warnings).toEqual([])
  })

  it('are refused if two files made them', () => {
    const warnings = watchWarnings()
    const [theirs, ours] = [load().makeRival(), createKey('rival', { portable: true })]
    expect(warnings).toMatchObject([{ code: 'WARN_AMBIGUOUS_KEY' }])
    expect(() => exportWith([theirs, 1], [ours, 2])).toThrow(failure('ERR_AMBIGUOUS_KEY', "'rival'"))
    expect(() => restore(exportWith([ours, 2]))).toThrow(failure('ERR_AMBIGUOUS_KEY', "'rival'"))
  })

  it('do not pass a value from one to the other if one file made them', () => {
    watchWarnings()
    const earlier = createKey('twin', { portable: true })
    createKey('twin', { portable: true })
    expect(() => exportWith([earlier, 1])).toThrow(failure('ERR_AMBIGUOUS_KEY', "'twin'"))
  })
})
