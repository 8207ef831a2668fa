import { contenders, frameworks } from '../contenders.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu } from '../subjects.js'

export default async function cpu(effort) {
  const names = Object.keys(contenders)
  const times = []
  const ratios = []
  for (const framework of frameworks) {
    const samples = await measureCpu(
      names.map((contender) => ({ framework, contender })),
      effort,
    )
    const ratio = (ours, theirs) => pairedRatio(samples[names.indexOf(ours)], samples[names.indexOf(theirs)])
    times.push([framework, ...samples.map((each) => spread(each, 1))])
    ratios.push([
      framework,
      ratio('us, store only', 'store peer'),
      ratio('us, defaults', 'cls-rtracer'),
      ratio('us, store only', 'floor'),
    ])
  }
  printTable('CPU per request, µs', ['', ...names], times)
  printTable('Our CPU per request, as a multiple of', ['', 'store peer', 'cls-rtracer', 'floor'], ratios)
}
