import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { requestScope } from '@request-scope/express'
import { startProfiler } from '@request-scope/profiler'
import express from 'express'
import { frameworks } from '../contenders.js'
import { printTable, spread } from '../figures.js'
import { withSubjects } from '../subjects.js'

/** Functions of about a millisecond, each with a loop of its own. `viaA` and `viaB` tell whose call of `shared` it is. */
const hot = {}
for (const name of ['onlyA', 'onlyB', 'shared']) {
  hot[name] = new Function(
    `return function ${name}() { let s = 0; for (let i = 0; i < 4e5; i++) s += Math.sqrt(i); return s }`,
  )()
}
const viaA = () => hot.shared() + 1
const viaB = () => hot.shared() + 2

/** The share of the samples in the routes' functions that went to the right route, in per cent, and their number. */
async function measureAttribution(durationMs) {
  const route = (own, via) => async (_req, res) => {
    for (let slice = 0; slice < 5; slice++) await nextTurn().then(own).then(via)
    res.end()
  }
  const profiler = startProfiler()
  const app = express().use(requestScope()).get('/a', route(hot.onlyA, viaA)).get('/b', route(hot.onlyB, viaB))
  const server = createServer(app)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const ask = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text()
  const round = () => Promise.all(['/a', '/b', '/a', '/b'].map(ask))
  for (let count = 0; count < 10; count++) await round()

  let capture
  profiler.capture({ durationMs, intervalMs: 10 }).then((result) => (capture = result))
  while (!capture) await round()
  profiler.stop()
  server.close().closeAllConnections()

  const { nodes, samples } = capture.toCpuProfile()
  const stacks = new Map([[1, []]])
  for (const { id, children } of nodes) {
    for (const child of children) stacks.set(child, [...stacks.get(id), nodes[child - 1].callFrame.functionName])
  }
  const verdicts = samples.flatMap((id) => {
    const [group, ...frames] = stacks.get(id)
    const owner = frames.find((name) => /^(only|via)[AB]$/.test(name))?.at(-1)
    return owner ? [group === `GET /${owner.toLowerCase()}`] : []
  })
  return [((100 * verdicts.filter(Boolean).length) / verdicts.length).toFixed(1), verdicts.length]
}

/**
 * CPU with a capture running over CPU with the profiler alone, that ratio for the first and for none, and the CPU of its start.
 * A capture is too long for short turns, and a core's speed drifts within seconds. So two processes share a core, and then
 * swap roles, which cancels what differs between them. Each has half of the time, so duration and interval are doubled.
 */
async function measureCost(framework, { captures, captureMs, warmUp }) {
  const [costs, pauses] = [[], []]
  const setting = { framework, contender: 'us, defaults', stack: 10, sampleRate: 1 }
  const options = { durationMs: 2 * captureMs, intervalMs: 2 * 10 }
  const plain = ({ ask }) => ask('batch', options.durationMs)
  async function capturing({ ask }) {
    const { cpu, pauseMs } = await ask('capture', options)
    pauses.push(pauseMs)
    return cpu
  }
  return withSubjects([setting, setting], async ([first, second]) => {
    async function overPlain(measure) {
      const [a, besideA] = await Promise.all([measure(first), plain(second)])
      const [b, besideB] = await Promise.all([measure(second), plain(first)])
      return Math.sqrt((a / besideA) * (b / besideB))
    }
    for (const { ask } of [first, second]) await ask('warmUp', warmUp)
    const control = await overPlain(plain)
    for (let count = 0; count < captures; count++) costs.push(await overPlain(capturing))
    return [spread(costs, 2), costs[0].toFixed(2), control.toFixed(2), spread(pauses, 0)]
  })
}

export default async function capture(effort) {
  printTable(
    'Samples of two overlapping routes',
    ['to the right route, %', 'samples'],
    [await measureAttribution(effort.captureMs * 2)],
  )
  const rows = []
  for (const framework of frameworks) rows.push([framework, ...(await measureCost(framework, effort))])
  const columns = ['', 'CPU over the profiler alone', "a process's first", 'with no capture', 'CPU of its start, ms']
  printTable('A capture at 10 ms', columns, rows)
}
