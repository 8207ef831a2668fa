// Usage: npm run bench -- [cpu] [breakdown] [logging] [database] [nestjs] [loopback] [scale] [profiler] [capture] [--this-node] [--quick]
import { execFileSync, spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const PARTS = ['cpu', 'breakdown', 'logging', 'database', 'nestjs', 'loopback', 'scale', 'profiler', 'capture']
const NODE_VERSIONS = ['20', '24']
/** V8 compiles most of a server's code at about its 10,000th request, which stalls the process for several batches. */
const WARM_UP = { ms: 1500, requests: 20_000 }
const FULL = {
  sets: 3,
  rounds: 25,
  warmUp: WARM_UP,
  sampleMs: 5000,
  loadRuns: 5,
  loadRequests: 15_000,
  captures: 3,
  captureMs: 5000,
}
/** Shows that the benchmark runs. Its figures mean nothing. */
const QUICK = {
  sets: 1,
  rounds: 2,
  warmUp: { ms: 20, requests: 100 },
  sampleMs: 200,
  loadRuns: 1,
  loadRequests: 100,
  captures: 1,
  captureMs: 100,
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'this-node': { type: 'boolean' }, quick: { type: 'boolean' } },
})
const parts = positionals.length > 0 ? positionals : PARTS
const unknown = parts.find((part) => !PARTS.includes(part))
if (unknown) throw new Error(`There is no part named ${unknown}. The parts are ${PARTS.join(', ')}.`)

if (values['this-node']) {
  console.log(`\n# Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`)
  console.log('Figures are medians, with the first and third quartiles in brackets.')
  for (const part of parts) await (await import(`./parts/${part}.js`)).default(values.quick ? QUICK : FULL)
} else {
  const nodePath = fileURLToPath(new URL('../scripts/node-path.js', import.meta.url))
  for (const version of NODE_VERSIONS) {
    const node = execFileSync(process.execPath, [nodePath, version], { encoding: 'utf8' }).trim()
    const { status } = spawnSync(node, [fileURLToPath(import.meta.url), '--this-node', ...process.argv.slice(2)], {
      stdio: 'inherit',
    })
    if (status !== 0) process.exit(1)
  }
}
