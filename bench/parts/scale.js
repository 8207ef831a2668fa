import { AsyncLocalStorage } from 'node:async_hooks'
import { createKey, getScope, runInScope } from '@request-scope/core'
import { frameworks } from '../contenders.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu, withSubjects } from '../subjects.js'

const key = createKey('value')
const storage = new AsyncLocalStorage()

// Two loops, so that each is compiled for its own read.
function readOurs(count) {
  let sum = 0
  for (let index = 0; index < count; index++) sum += getScope().get(key)
  return sum
}

function readBare(count) {
  let sum = 0
  for (let index = 0; index < count; index++) sum += storage.getStore().get(key)
  return sum
}

function nanosecondsPerRead(read, count) {
  const start = performance.now()
  if (read(count) !== count) throw new Error('A read was wrong.')
  return ((performance.now() - start) * 1e6) / count
}

function withValue(fn) {
  return runInScope((scope) => {
    scope.set(key, 1)
    return fn()
  })
}

async function descend(depth, fn) {
  await null
  return depth === 0 ? fn() : getScope().branch('deeper', () => descend(depth - 1, fn))
}

/** What an unanswered request takes with us, beyond what it takes with a bare AsyncLocalStorage. */
async function idleBytes(framework, { liveScopes }) {
  const settings = ['floor', 'us, store only', 'us, defaults'].map((contender) => ({ framework, contender }))
  const [floor, ...ours] = await withSubjects(settings, (subjects) =>
    Promise.all(subjects.map(({ ask }) => ask('park', liveScopes / 10).then(() => ask('park', liveScopes / 2)))),
  )
  return ours.map((bytes) => Math.round(bytes - floor))
}

/** CPU per request beside `liveScopes` unanswered ones, over that beside a tenth: ours, and the floor's as a control. */
async function growth(framework, effort) {
  const settings = ['us, defaults', 'floor'].flatMap((contender) =>
    [effort.liveScopes, effort.liveScopes / 10].map((parked) => ({ framework, contender, parked })),
  )
  const [oursMany, oursFew, floorMany, floorFew] = await measureCpu(settings, effort)
  return [pairedRatio(oursMany, oursFew), pairedRatio(floorMany, floorFew)]
}

export default async function scale(effort) {
  const ours = []
  const bare = []
  for (let round = 0; round < effort.rounds; round++) {
    ours.push(withValue(() => nanosecondsPerRead(readOurs, 1e6)))
    bare.push(storage.run(new Map([[key, 1]]), nanosecondsPerRead, readBare, 1e6))
  }
  const deep = await withValue(() => descend(1000, () => ours.map(() => nanosecondsPerRead(readOurs, 1000))))
  printTable(
    'One read, ns',
    ['getScope().get(key)', 'getStore() and a Map', 'ratio', '1,000 branches deep'],
    [[spread(ours, 1), spread(bare, 1), pairedRatio(ours, bare), spread(deep, 0)]],
  )

  const bytes = await withSubjects([{ framework: 'koa', contender: 'none' }], ([{ ask }]) =>
    ask('parkScopes', effort.liveScopes),
  )
  console.log(`\nA live scope with one value and no request takes ${Math.round(bytes)} bytes.`)

  const rows = []
  for (const framework of frameworks) {
    rows.push([framework, ...(await idleBytes(framework, effort)), ...(await growth(framework, effort))])
  }
  printTable(
    'Live scopes',
    [
      '',
      'bytes over the floor, store only',
      'with the defaults',
      `CPU with ${effort.liveScopes} live over ${effort.liveScopes / 10}`,
      "the floor's",
    ],
    rows,
  )
}
