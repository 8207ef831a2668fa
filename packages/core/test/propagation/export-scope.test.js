import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { createKey, createNamespace, exportScope, getScope, runInScope } from '@request-scope/core'
import '../../../../test/support/built.js'
import { describe, expect, it } from 'vitest'
import { failure } from '../../../../test/support/waiting.js'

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

it('throws after the end, since the job would lack its values', () => {
  const scope = runInScope((scope) => {
    scope.set(tenant, 'north')
    return scope
  })
  expect(() => scope.run(exportScope)).toThrow(expect.objectContaining({ code: 'ERR_SCOPE_ENDED' }))
})

const cycle = {}
cycle.self = cycle
const shared = { a: 1 }

it.for([
  ['a Date', new Date(0)],
  ['a BigInt', 1n],
  ['a cycle', cycle],
  ['NaN', [Number.NaN]],
  ['a Map', { deep: [new Map()] }],
  ['a function', { toJSON: () => 1 }],
  ['a hole', Array(1)],
  ['a symbol key', { [Symbol('a')]: 1 }],
  ['an instance of a class', new (class User {})()],
])('refuses to export %s, naming the key', ([, value]) => {
  expect(() => exportWith([tenant, value])).toThrow(failure('ERR_NOT_PORTABLE', "'tenant'"))
})

it.for([
  ['an undefined member', { id: 1, email: undefined }],
  ['undefined in an array', [undefined]],
  ['minus zero', -0],
  ['undefined itself', undefined],
])('exports %s as JSON has it', ([, value]) => {
  expect(exportWith([tenant, value]).values).toStrictEqual(JSON.parse(JSON.stringify({ tenant: value })))
})

it('takes null for no payload, and a payload whose empty values were not stored', () => {
  expect(restore(null)).toEqual({ id: expect.any(String), values: new Map() })
  expect(restore({ v: 1, id: 'a' })).toEqual({ id: 'a', values: new Map() })
  expect(restore({ v: 1, id: 'a', values: null })).toEqual({ id: 'a', values: new Map() })
})

it.for([
  ['as text', (payload) => JSON.stringify(payload), 'JSON.parse'],
  ['as bytes', (payload) => Buffer.from(JSON.stringify(payload)), 'JSON.parse'],
  ['in an array', (payload) => [payload], 'an array'],
  ['with its values as text', (payload) => ({ ...payload, values: JSON.stringify(payload.values) }), 'a string'],
  ['with its values for a version', (payload) => ({ ...payload, v: payload.values.tenant }), 'a string'],
])('prints no value of a payload that comes %s', ([, damage, words]) => {
  const restoreDamaged = () => restore(damage(exportWith([tenant, 'secret'])))
  expect(restoreDamaged).toThrow(failure('ERR_INVALID_PAYLOAD', words))
  expect(restoreDamaged).not.toThrow(/secret/)
})

describe('the limits', () => {
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 0)

  it.for([
    ['100,000 nested arrays', () => nest(100_000, (inner) => [inner]), '10000 deep'],
    ['objects that each refer twice to the next', () => nest(60, (next) => ({ a: next, b: next })), '1000000 values'],
    ['an endless sparse array', () => Array(2 ** 32 - 1), '10000000 values'],
  ])('refuse %s, going out and coming in', ([, make, words]) => {
    expect(() => exportWith([tenant, make()])).toThrow(failure('ERR_NOT_PORTABLE', words))
    expect(() => restore({ v: 1, id: 'a', values: { tenant: make() } })).toThrow(failure('ERR_INVALID_PAYLOAD', words))
  })

  it('restore the deepest value that can be exported', () => {
    let value = restore(exportWith([tenant, nest(10_000, (inner) => [inner])])).values.get(tenant)
    let depth = 0
    for (; value !== 0; depth++) value = value[0]
    expect(depth).toBe(10_000)
  })
})

it('exports an object that occurs twice', () => {
  expect(exportWith([tenant, [shared, shared]]).values.tenant).toEqual([{ a: 1 }, { a: 1 }])
})

it.for([
  [0, 'ERR_INVALID_PAYLOAD'],
  ['{"v":1}', 'ERR_INVALID_PAYLOAD'],
  [[], 'ERR_INVALID_PAYLOAD'],
  [{ id: 'a', values: {} }, 'ERR_INVALID_PAYLOAD'],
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

  it('both read a restored value, also one that is made after the restore', () => {
    const before = load().region
    const from = exportWith([before, 'eu'])
    const read = (scope) => [scope.get(before), scope.get(load().region), exportScope()]
    expect(runInScope(read, { from })).toEqual(['eu', 'eu', from])
  })

  it('are different keys within a process', () => {
    const [one, other] = [load().region, load().region]
    expect(
      runInScope((scope) => {
        scope.set(one, 'eu')
        return scope.has(other)
      }),
    ).toBe(false)
  })

  it('are ambiguous only where they hold different values', () => {
    const [one, other] = [load().region, createKey('region', { portable: true })]
    expect(exportWith([one, { a: 1 }], [other, { a: 1 }]).values).toEqual({ region: { a: 1 } })
    expect(() => exportWith([one, 1], [other, 2])).toThrow(failure('ERR_AMBIGUOUS_KEY', "'region'"))
  })

  it('let either replace or delete a restored value', () => {
    const [one, other] = [load().region, load().region]
    const from = exportWith([one, 'eu'])
    for (const key of [one, other]) {
      expect(
        runInScope(
          (scope) => {
            scope.set(key, 'us')
            return exportScope().values
          },
          { from },
        ),
      ).toEqual({ region: 'us' })
      expect(
        runInScope(
          (scope) => {
            scope.delete(key)
            return exportScope().values
          },
          { from },
        ),
      ).toEqual({})
    }
  })
})
