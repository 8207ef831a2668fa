// Run by Jest with its defaults. Its sandbox has an Error, an Object, a Promise and timers of its own.
const { EventEmitter, once } = require('node:events')
const { activeScopes, createKey, drain, exportScope, runInScope } = require('@request-scope/core')

let emitWarning
const warnings = () => emitWarning.mock.calls.map(([warning]) => warning.code)
beforeEach(() => {
  // It still calls Node's function, which refuses the sandbox's errors.
  emitWarning = jest.spyOn(process, 'emitWarning')
})
afterEach(() => {
  expect(emitWarning.mock.results.filter(({ type }) => type === 'throw')).toEqual([])
  expect(activeScopes()).toEqual([])
  jest.restoreAllMocks().useRealTimers()
})

test('a late get warns', () => {
  expect(runInScope((scope) => scope).get('user')).toBeUndefined()
  expect(warnings()).toEqual(['WARN_SCOPE_ENDED'])
})

test('a failing disposer and a rejected waitUntil warn, and the other disposers run', async () => {
  const disposer = jest.fn()
  runInScope((scope) => {
    scope.defer(disposer)
    scope.defer(() => JSON.parse('{'))
    scope.waitUntil(require('node:fs/promises').readFile('/no/such/file'))
  })
  await drain()
  expect([warnings(), disposer.mock.calls.length]).toEqual([['WARN_UNHANDLED_ERROR', 'WARN_UNHANDLED_ERROR'], 1])
})

test('values from outside the sandbox are portable', () => {
  const key = createKey('plan', { portable: true })
  const from = runInScope((scope) => {
    scope.set(key, structuredClone({ seats: [5] }))
    return exportScope()
  })
  expect(runInScope((scope) => scope.get(key), { from: structuredClone(from) })).toStrictEqual({ seats: [5] })
})

test('drain keeps its limit under fake timers that nobody advances', async () => {
  jest.useFakeTimers()
  const bus = new EventEmitter()
  const job = runInScope(() => once(bus, 'finish'))
  expect(await drain({ timeoutMs: 5 })).toBe(1)
  bus.emit('finish')
  await job
})
