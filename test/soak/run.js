// Usage: npm run soak -- [--requests 1000000] [--target 'Koa 2'] [--linger-ms 60000] [--timeout-ms 600000]
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { parseArgs } from 'node:util'
import { sendLoad } from './load.js'

const MAX_GROWTH_MB = 5
const MAX_MINUTES = 30
const GRACE_MS = 2000

const { values } = parseArgs({
  options: {
    requests: { type: 'string', default: '1000000' },
    'linger-ms': { type: 'string' },
    'timeout-ms': { type: 'string' },
    target: { type: 'string', multiple: true, default: ['Express 5', 'Koa 3', 'Fastify 5'] },
  },
})
const total = Number(values.requests)
if (!Number.isInteger(total) || total < 1000) throw new Error('--requests must be a whole number, 1000 or more.')

const numberOf = (flag) => values[flag] && Number(values[flag])
const options = JSON.stringify({
  graceMs: GRACE_MS,
  lingerMs: numberOf('linger-ms'),
  timeoutMs: numberOf('timeout-ms'),
})

async function soak(name) {
  const server = fork(new URL('server.js', import.meta.url), [name, total, options], {
    execArgv: ['--expose-gc'],
    timeout: MAX_MINUTES * 60_000,
  })
  const onEarlyExit = () => {
    throw new Error(`The ${name} server crashed, or took more than ${MAX_MINUTES} minutes.`)
  }
  server.on('exit', onEarlyExit)
  const [port] = await once(server, 'message')

  async function play(from, to) {
    const { cut } = await sendLoad(port, from, to)
    server.send('report')
    const [report] = await once(server, 'message')
    return { cut, ...report }
  }

  const first = await play(0, Math.floor(total / 10))
  const last = await play(Math.floor(total / 10), total)
  server.off('exit', onEarlyExit).disconnect()
  const { heap, cut, ...counts } = last
  return {
    requests: total,
    cut: first.cut + cut,
    ...counts,
    heapGrowthMb: Number(((heap - first.heap) / 1e6).toFixed(2)),
  }
}

const results = {}
for (const name of values.target) {
  console.log(`Soaking ${name} on Node ${process.versions.node} with ${options}`)
  results[name] = await soak(name)
}
console.table(results)

const FAULTS = ['wrongReads', 'notDisposedOnce', 'notSummarizedOnce', 'wrongOutcomes', 'warnings', 'timers', 'live']
const passed = Object.values(results).every(
  (result) =>
    result.scopes >= result.requests - result.cut &&
    result.aborted > 0 &&
    FAULTS.every((name) => result[name] === 0) &&
    Math.abs(result.heapGrowthMb) <= MAX_GROWTH_MB,
)
console.log(passed ? 'Passed.' : 'FAILED.')
process.exitCode = passed ? 0 : 1
