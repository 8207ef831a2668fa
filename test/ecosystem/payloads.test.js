import { createKey, exportScope, RequestScopeError, runInScope, scopeOf } from '@request-scope/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createDatabase, createPool } from '../support/postgres.js'
import { head, start } from '../support/sockets.js'
import { targets } from '../support/targets.js'

const { PROPERTY_SEED = 20261221, PROPERTY_RUNS = 300 } = process.env
const settings = { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS) }
const cargo = createKey('cargo', { portable: true })
const exportWith = (value) =>
  runInScope((scope) => {
    scope.set(cargo, value)
    return exportScope()
  })
const restore = (from) => runInScope((scope) => [scope.id, scope.get(cargo)], { from })

it('survives JSON, structuredClone and a jsonb column', async () => {
  const pool = createPool(await createDatabase())
  await pool.query('create table jobs (scope jsonb)')
  const inColumn = async (payload) =>
    (await pool.query('insert into jobs values ($1) returning scope', [payload])).rows[0].scope
  // PostgreSQL itself refuses a NUL in jsonb.
  const value = fc.jsonValue({ stringUnit: 'grapheme' }).filter((value) => !JSON.stringify(value).includes('\\u0000'))
  const survives = async (value) => {
    const payload = exportWith(value)
    for (const carried of [JSON.parse(JSON.stringify(payload)), structuredClone(payload), await inColumn(payload)]) {
      expect(restore(carried)).toEqual([payload.id, JSON.parse(JSON.stringify(value))])
    }
  }
  await fc.assert(fc.asyncProperty(value, survives), settings)
})

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
})

function ours(work) {
  try {
    return work()
  } catch (error) {
    expect(error).toBeInstanceOf(RequestScopeError)
  }
}

it('restores all that it exports', () => {
  const check = (value) => {
    const payload = ours(() => exportWith(value))
    if (payload) expect(restore(payload)[1]).toEqual(payload.values.cargo)
  }
  fc.assert(fc.property(anything, check), settings)
})

it('gives one of our errors or a clean scope for any damaged payload', () => {
  const place = fc.constantFrom(
    (part) => part,
    ...['v', 'id', 'values', '__proto__'].map((name) => (part) => ({ ...exportWith(1), [name]: part })),
    (part) => ({ ...exportWith(1), values: { cargo: part } }),
  )
  const check = (place, part) => {
    const again = ours(() => runInScope(exportScope, { from: place(part) }))
    if (again) expect(JSON.parse(JSON.stringify(again))).toStrictEqual(again)
  }
  fc.assert(fc.property(place, anything, check), settings)
})

it('gives a safe id and a sane deadline for any header', async () => {
  const options = { trustHeader: true, timeoutHeader: 'x-timeout', timeoutMs: 60_000 }
  const handler = ({ req }) => `<${scopeOf(req).remainingMs <= 60_000} ${scopeOf(req).id}>`
  const { open } = await start(targets[0], { options, handler })
  const text = fc.string({
    unit: fc.integer({ min: 32, max: 255 }).map((code) => String.fromCharCode(code === 127 ? 9 : code)),
  })
  const check = async (id, time) => {
    const client = await open(head('GET /', { 'x-request-id': id, 'x-timeout': time, connection: 'close' }))
    await client.closed
    expect(client.received).toMatch(/<true [^\s"'<>\\&%]{1,255}>$/)
  }
  await fc.assert(fc.asyncProperty(text, text, check), settings)
})
