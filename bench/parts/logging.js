import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu } from '../subjects.js'

export default async function logging(effort) {
  const [ours, byHand] = await measureCpu([{ line: 'logFields' }, { line: 'by hand' }], effort)
  printTable(
    'A pino line with 2 of 20 values, µs',
    ['logFields', 'a hand-written mixin', 'ratio'],
    [[spread(ours, 2), spread(byHand, 2), pairedRatio(ours, byHand)]],
  )
}
