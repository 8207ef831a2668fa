// Usage: npm run bench -- [parts] [--this-node] [--short | --quick] [--sets 3] [--rounds 25]
import { execFileSync, spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const PARTS = [
  'imports',
  'cpu',
  'breakdown',
  'logging',
  'database',
  'link',
  'features',
  'nestjs',
  'loopback',
  'scale',
  'profiler',
  'capture',
]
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
  liveScopes: 10_000,
  captures: 3,
  captureMs: 5000,
}
/** One set of processes, and an end to the warm-up of slow work. Its figures vary more from run to run. */
const SHORT = { ...FULL, sets: 1, rounds: 15, warmUp: { ...WARM_UP, ms: 1000, maxMs: 3000 } }
/** Shows that the benchmark runs. Its figures mean nothing. */
const QUICK = {
  sets: 1,
  rounds: 2,
  warmUp: { ms: 20, requests: 100, maxMs: 100 },
  sampleMs: 200,
  loadRuns: 1,
  loadRequests: 100,
  liveScopes: 200,
  captures: 1,
  captureMs: 100,
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'this-node': { type: 'boolean' },
    short: { type: 'boolean' },
    quick: { type: 'boolean' },
    sets: { type: 'string' },
    rounds: { type: 'string' },
  },
})
const parts = positionals.length > 0 ? positionals : PARTS
const unknown = parts.find((part) => !PARTS.includes(part))
if (unknown) throw new Error(`There is no part named ${unknown}. The parts are ${PARTS.join(', ')}.`)

const effort = { ...(values.quick ? QUICK : values.short ? SHORT : FULL) }
for (const name of ['sets', 'rounds'].filter((each) => each in values)) {
  if (!/^[1-9]\d*$/.test(values[name]))
    throw new Error(`--${name} must be a positive integer, but is "${values[name]}".`)
  effort[name] = Number(values[name])
}

if (values['this-node']) {
  console.log(`\n# Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`)
  console.log('Figures are medians, with the first and third quartiles in brackets.')
  for (const part of parts) await (await import(`./parts/${part}.js`)).default(effort)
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
