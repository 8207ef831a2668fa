// The server under soak. It counts what goes wrong, and reports when its parent asks.
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { createKey, drain, getScope, tryGetScope } from '@request-scope/core'
import { targets } from '../support/targets.js'

const [name, total] = process.argv.slice(2)
const options = JSON.parse(process.argv[4])
const value = createKey('value')
// Typed arrays are outside the heap that is being measured.
const opened = new Uint8Array(Number(total))
const disposed = new Uint8Array(Number(total))
const summarized = new Uint8Array(Number(total))
const timers = []
let wrongOutcomes = 0
let wrongReads = 0
let aborted = 0
let warnings = 0
process.on('warning', () => warnings++)

const numberOf = (request) => Number(request.url.slice(1))
const doNothing = () => {}

function check(number) {
  if (tryGetScope()?.get(value)?.[0] !== number) wrongReads++
}

function setup(scope, request) {
  const number = numberOf(request)
  opened[number]++
  // 12,800 slots of 8 bytes: 100 KB on the heap.
  scope.set(value, new Array(12_800).fill(number))
  // A timer pins the scope. With lingerMs it would rightly keep the values, so then no request leaves one behind.
  if (!options.lingerMs) timers.push(setTimeout(doNothing, 3_600_000))
  scope.defer(() => {
    check(number)
    disposed[number]++
    if (scope.signal.aborted) aborted++
  })
}

function onEnd({ name, outcome, status }) {
  const number = Number(name.split('/')[1])
  check(number)
  summarized[number]++
  const isRight = getScope().signal.aborted
    ? outcome === 'disconnected'
    : outcome === 'completed' && status !== undefined
  if (!isRight) wrongOutcomes++
}

async function handler({ req, res }) {
  const number = numberOf(req)
  res.on('close', () => check(number))
  await (number % 4 === 0 ? sleep(1) : nextTurn())
  check(number)
  if (number % 7 === 0) getScope().waitUntil(sleep(2).then(() => check(number)))
  if (number % 5 === 0 && (options.lingerMs || getScope().signal.aborted)) sleep(5).then(() => check(number))
  if (number % 11 === 0) await getScope().branch('part', () => nextTurn().then(() => check(number)))
  return number % 13 === 0 ? Readable.from(['a', 'b'].map((piece) => sleep(1, piece))) : 'ok'
}

async function heapAfterGc() {
  for (let round = 0; round < 4; round++) await sleep(20).then(() => globalThis.gc())
  return process.memoryUsage().heapUsed
}

process.on('message', async () => {
  const live = await drain({ timeoutMs: 10_000 })
  // Aborted requests keep their values for up to twice graceMs.
  await sleep(2 * options.graceMs)
  const pinned = timers.length
  const heapWithTimers = await heapAfterGc()
  for (const timer of timers.splice(0)) clearTimeout(timer)
  const heap = await heapAfterGc()
  process.send({
    scopes: opened.reduce((sum, count) => sum + count, 0),
    aborted,
    wrongReads,
    notDisposedOnce: opened.filter((count, number) => count > 1 || disposed[number] !== count).length,
    notSummarizedOnce: opened.filter((count, number) => summarized[number] !== count).length,
    wrongOutcomes,
    warnings,
    timers: process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length,
    live,
    heap,
    bytesPerPin: pinned && Math.round((heapWithTimers - heap) / pinned),
  })
})
process.on('disconnect', () => process.exit())

const server = await targets
  .find((target) => target.name === name)
  .createServer({ options: { ...options, setup, onEnd }, parser: 'after', handler })
await once(server.listen(0, '127.0.0.1'), 'listening')
process.send(server.address().port)
