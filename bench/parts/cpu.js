import { contenders, frameworks } from '../contenders.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu } from '../subjects.js'

const PEERS_AND_OPTIONS = {
  floor: ['us, store only', 'floor'],
  'store peer': ['us, store only', 'store peer'],
  'cls-rtracer': ['us, defaults', 'cls-rtracer'],
  'both peers': ['us, defaults', 'both peers'],
  lingerMs: ['us, lingerMs', 'us, defaults'],
  timeoutMs: ['us, timeoutMs', 'us, defaults'],
}

/** With BENCH_BASELINE, the only comparison is with that other build of ours. */
const COMPARISONS = contenders.baseline ? { baseline: ['us, defaults', 'baseline'] } : PEERS_AND_OPTIONS

export default async function cpu(effort) {
  const names = COMPARISONS.baseline ?? Object.keys(contenders)
  const times = []
  const ratios = []
  for (const framework of frameworks) {
    const samples = await measureCpu(
      names.map((contender) => ({ framework, contender, stack: 10 })),
      effort,
    )
    const of = (name) => samples[names.indexOf(name)]
    times.push([framework, ...samples.map((each) => spread(each, 1))])
    ratios.push([framework, ...Object.values(COMPARISONS).map(([ours, base]) => pairedRatio(of(ours), of(base)))])
  }
  printTable('CPU per request behind ten middlewares, µs', ['', ...names], times)
  printTable('Ours as a multiple of each peer, and each option on over off', ['', ...Object.keys(COMPARISONS)], ratios)
}
