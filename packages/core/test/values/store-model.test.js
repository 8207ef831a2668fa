import { createKey, createNamespace, defaultNamespace, runInScope } from '@request-scope/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { gate } from '../../../../test/support/waiting.js'

const other = createNamespace('other')
const keys = [createKey('a'), createKey('a'), createKey('a', { namespace: other }), 'a', '__proto__', Symbol('a')]
const namespaces = [undefined, defaultNamespace, other]
const isIn = (key, namespace) => !namespace || (key.namespace ?? defaultNamespace) === namespace

/** For each key, a scope has said nothing, or "this value", or "no value". The nearest that has spoken decides. */
function visible(model) {
  const said = (at, key) => at && (at.said.get(key) ?? said(at.parent, key))
  return new Map(keys.flatMap((key) => said(model, key)?.map((value) => [key, value]) ?? []))
}

const step = fc.record({
  action: fc.constantFrom('set', 'set', 'set', 'delete', 'clear', 'branch'),
  where: fc.nat(),
  key: fc.constantFrom(...keys),
  namespace: fc.constantFrom(...namespaces),
  value: fc.oneof(fc.integer(), fc.constantFrom(undefined, null)),
})

it('agrees with a simple model, over any order of changes in a tree of branches', () => {
  const agrees = (steps) =>
    runInScope((root) => {
      const done = gate()
      const models = [{ scope: root, said: new Map() }]
      try {
        for (const { action, where, key, namespace, value } of steps) {
          const model = models[where % models.length]
          const { scope, said } = model
          const before = visible(model)
          if (action === 'set') {
            scope.set(key, value)
            said.set(key, [value])
          } else if (action === 'delete') {
            expect(scope.delete(key)).toBe(before.has(key))
            if (before.has(key)) said.set(key, [])
          } else if (action === 'clear') {
            scope.clear(namespace)
            for (const each of before.keys()) if (isIn(each, namespace)) said.set(each, [])
          } else {
            scope.branch('child', (child) => {
              models.push({ scope: child, parent: model, said: new Map() })
              return done
            })
          }
          for (const each of models) compare(each, namespace)
        }
      } finally {
        done.open()
      }
    })
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), agrees), { seed: 20261221, numRuns: 300 })
})

function compare(model, namespace) {
  const { scope } = model
  const expected = visible(model)
  const describeKeys = (source) => keys.map((key) => [source.has(key), source.get(key)])
  expect(describeKeys(scope)).toEqual(describeKeys(expected))
  expect(describeKeys(scope.getAll(namespace))).toEqual(
    describeKeys(new Map([...expected].filter(([key]) => isIn(key, namespace)))),
  )
}
