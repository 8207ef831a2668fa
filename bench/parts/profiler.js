import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { drain, getScope } from '@request-scope/core'
import { startProfiler } from '@request-scope/profiler'
import { buildServer, frameworks } from '../contenders.js'
import { pairedRatio, printTable, quantile, spread } from '../figures.js'
import { measureCpu } from '../subjects.js'
import { burn } from '../work.js'

/** In each round, four requests burn 10, 20, 30 and 40 ms in interleaved slices, and a fifth only waits. */
async function measureAccuracy(framework, rounds) {
  const burned = new Map()
  let count = 0
  const server = await buildServer(framework, 'us, defaults', {
    async work() {
      const sliceMs = (count++ % 5) * 2
      let total = 0
      for (let slice = 0; slice < 5; slice++) {
        total += burn(sliceMs)
        await sleep(1)
      }
      burned.set(getScope().id, total)
      return 'ok'
    },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const ask = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).text()
  const play = async (times) => {
    for (let round = 0; round < times; round++) await Promise.all(Array.from({ length: 5 }, ask))
    await drain()
  }

  await play(5)
  const profiles = []
  const profiler = startProfiler({ onProfile: (profile) => profiles.push(profile) })
  await play(rounds)
  profiler.stop()
  server.close().closeAllConnections()

  const errors = profiles
    .filter(({ id }) => burned.get(id) > 0)
    .map(({ id, busyMs }) => 100 * Math.abs(busyMs / burned.get(id) - 1))
  const idle = profiles.filter(({ id }) => burned.get(id) === 0).map(({ busyMs }) => busyMs)
  return [errors, idle].map((values) => [0.5, 0.99].map((share) => quantile(values, share).toFixed(2)).join(', '))
}

export default async function profiler(effort) {
  const accuracy = []
  const cost = []
  for (const framework of frameworks) {
    accuracy.push([framework, ...(await measureAccuracy(framework, effort.rounds * 2))])
    const settings = [
      ...[1, 0].map((sampleRate) => ({ heavy: true, sampleRate })),
      ...[1, 0.01, 0].map((sampleRate) => ({ sampleRate })),
    ].map((setting) => ({ framework, contender: 'us, defaults', ...setting }))
    const [heavyOn, heavyOff, lightOn, lightRare, lightOff] = await measureCpu(settings, effort)
    const added = (samples) => samples.map((each, index) => each - lightOff[index])
    cost.push([framework, pairedRatio(heavyOn, heavyOff), spread(added(lightOn), 1), spread(added(lightRare), 1)])
  }
  printTable(
    'Profiler accuracy: median, p99',
    ['', 'error of busyMs, %', 'busyMs of a request that only waits'],
    accuracy,
  )
  printTable(
    'Profiler cost',
    ['', 'CPU on over off, 1 ms across 20 awaits', 'µs added to the five-await handler', 'at sampleRate 0.01'],
    cost,
  )
  const [off, rare, all] = await measureCpu(
    [0, 0.01, 1].map((sampleRate) => ({ job: true, sampleRate })),
    effort,
  )
  printTable(
    'A job of 100 awaits, µs',
    ['no profiler', 'sampleRate 0.01', 'sampleRate 1', '0.01 over none'],
    [[spread(off, 1), spread(rare, 1), spread(all, 1), pairedRatio(rare, off)]],
  )
}
