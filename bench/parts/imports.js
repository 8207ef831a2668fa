import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { frameworks } from '../contenders.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { onSubjectsCore } from '../subjects.js'

const script = fileURLToPath(new URL('../import-cost.js', import.meta.url))

/** A library, and what we add to it. Only the last of ours is counted, so an adapter's figure includes core. */
const COMPARISONS = [
  ...frameworks.map((framework) => [framework, [`@request-scope/${framework}`]]),
  ['pg', ['@request-scope/core', '@request-scope/transaction']],
]

function importInNewProcess(...names) {
  return JSON.parse(execFileSync(process.execPath, [script, ...names], { encoding: 'utf8', timeout: 60_000 }))
}

/** Whichever is imported first pays for the modules of Node that both use, so ours is measured in both places. */
function measure([library, ours], rounds) {
  const [theirs, after, alone] = [[], [], []]
  for (let round = 0; round < rounds; round++) {
    const costs = importInNewProcess(library, ...ours)
    theirs.push(costs[0])
    after.push(costs.at(-1))
    alone.push(importInNewProcess(...ours).at(-1))
  }
  const ourCells = [after, alone].flatMap((samples) => [spread(samples, 1), pairedRatio(samples, theirs)])
  return [ours.at(-1), library, spread(theirs, 1), ...ourCells]
}

export default async function imports({ rounds }) {
  printTable(
    'CPU of an import in a new process, ms',
    ['', 'over', 'the library', 'ours, after it', 'ratio', 'ours, without it', 'ratio'],
    await onSubjectsCore(() => COMPARISONS.map((comparison) => measure(comparison, rounds))),
  )
}
