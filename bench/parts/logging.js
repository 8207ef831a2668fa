import { frameworks } from '../contenders.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu } from '../subjects.js'

export default async function logging(effort) {
  const [ours, byHand] = await measureCpu([{ line: 'logFields' }, { line: 'by hand' }], effort)
  printTable(
    'A pino line with 2 of 20 values, µs',
    ['logFields', 'a hand-written mixin', 'ratio'],
    [[spread(ours, 2), spread(byHand, 2), pairedRatio(ours, byHand)]],
  )

  const names = ['us, onEnd with pino', 'pino-http', 'us, with pino-http']
  const rows = []
  for (const framework of frameworks) {
    const samples = await measureCpu(
      names.map((contender) => ({ framework, contender, stack: 10 })),
      effort,
    )
    const [own, ...others] = samples
    rows.push([framework, ...samples.map((each) => spread(each, 1)), ...others.map((each) => pairedRatio(own, each))])
  }
  printTable('CPU of a request with one log line, µs', ['', ...names, 'first over second', 'first over third'], rows)
}
