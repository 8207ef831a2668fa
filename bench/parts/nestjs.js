import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu } from '../subjects.js'

export default async function nestjs(effort) {
  const rows = []
  for (const framework of ['express', 'fastify']) {
    const [ours, theirs] = await measureCpu(
      ['us', 'nestjs-cls'].map((contender) => ({ framework, contender, isNest: true })),
      effort,
    )
    rows.push([framework, spread(ours, 1), spread(theirs, 1), pairedRatio(ours, theirs)])
  }
  printTable('CPU of a Nest request with an id and a store, µs', ['', 'us', 'nestjs-cls', 'ratio'], rows)
}
