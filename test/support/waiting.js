import { setImmediate as nextTurn } from 'node:timers/promises'
import { drain } from '@request-scope/core'
import { expect, onTestFinished } from 'vitest'

/** A promise that its `open` method resolves. */
export function gate() {
  let open
  const promise = new Promise((resolve) => {
    open = resolve
  })
  return Object.assign(promise, { open })
}

export async function allEnded() {
  expect(await drain({ timeoutMs: 5000 }), 'live scopes').toBe(0)
}

export function aborted(signal) {
  return new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', resolve)))
}

/** Lets the event loop go round, to give something that must not happen the chance to. */
export async function turns(count = 10) {
  for (let turn = 0; turn < count; turn++) await nextTurn()
}

export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await turns(2)
    globalThis.gc()
  }
}

/** The bytes that `work` leaves on the heap. */
export async function heapGrowth(work) {
  const measure = () => collectGarbage().then(() => process.memoryUsage().heapUsed)
  const before = await measure()
  await work()
  return (await measure()) - before
}

/** The timers that keep the process alive. */
export function countTimers() {
  return process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length
}

/** Collects our process warnings for the rest of the test, in place of printing them. */
export function watchWarnings() {
  const warnings = []
  const { emitWarning } = process
  process.emitWarning = (warning, ...rest) =>
    warning.name === 'RequestScopeWarning' ? warnings.push(warning) : emitWarning(warning, ...rest)
  onTestFinished(() => {
    process.emitWarning = emitWarning
  })
  return warnings
}

/** Matches a RequestScopeError with this code, whose message has these words. */
export function failure(code, words = '') {
  return expect.objectContaining({ name: 'RequestScopeError', code, message: expect.stringContaining(words) })
}
