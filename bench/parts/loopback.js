import autocannon from 'autocannon'
import { contenders, frameworks } from '../contenders.js'
import { printTable, quantile, spread } from '../figures.js'
import { withSubjects } from '../subjects.js'

async function fire(port, amount) {
  const latencies = []
  const start = performance.now()
  let end = start
  const run = autocannon({ url: `http://127.0.0.1:${port}`, connections: 32, amount, sampleInt: 50, bailout: 1 })
  run.on('response', (_client, _status, _bytes, ms) => {
    latencies.push(ms)
    end = performance.now()
  })
  const { errors, non2xx } = await run
  if (errors + non2xx > 0) throw new Error('Some requests failed.')
  return { perSecond: (1000 * latencies.length) / (end - start), p99: quantile(latencies, 0.99) }
}

export default async function loopback({ loadRuns, loadRequests }) {
  const names = Object.keys(contenders).filter((name) => !name.endsWith('Ms'))
  const throughput = []
  const latency = []
  for (const framework of frameworks) {
    const runs = names.map(() => [])
    await withSubjects(
      names.map((contender) => ({ framework, contender, stack: 10 })),
      async (subjects) => {
        const ports = await Promise.all(subjects.map(({ ask }) => ask('listen')))
        for (const port of ports) await fire(port, loadRequests)
        for (let run = 0; run < loadRuns; run++) {
          for (const [index, port] of ports.entries()) runs[index].push(await fire(port, loadRequests))
        }
      },
    )
    throughput.push([
      framework,
      ...runs.map((each) =>
        spread(
          each.map(({ perSecond }) => perSecond / 1000),
          1,
        ),
      ),
    ])
    latency.push([
      framework,
      ...runs.map((each) =>
        spread(
          each.map(({ p99 }) => p99),
          1,
        ),
      ),
    ])
  }
  printTable('Thousands of requests per second over loopback', ['', ...names], throughput)
  printTable('p99 over loopback, ms', ['', ...names], latency)
}
