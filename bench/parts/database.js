import { SCHEMA } from '../database-tasks.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { withPostgres } from '../postgres.js'
import { inTurn, withSubjects } from '../subjects.js'

const COMPARISONS = [
  ['pg, ours', 'pg, bare'],
  ['TypeORM, ours', 'TypeORM, nestjs-cls'],
  ['query, intercepted and counted', 'query, bare'],
  ['read as a tenant, with settings', 'read as a tenant, in a transaction by hand'],
]

export default async function database(effort) {
  const rows = { cpu: [], latency: [] }
  await withPostgres(SCHEMA, async (url) => {
    for (const names of COMPARISONS) {
      for (const [kind, [ours, theirs]] of Object.entries(await measure(names, url, effort))) {
        rows[kind].push([...names, spread(ours, 1), spread(theirs, 1), pairedRatio(ours, theirs)])
      }
    }
  })
  const header = ['', 'over', 'ours', 'theirs', 'ratio']
  printTable('CPU of a transaction of three statements, or of one query, µs', header, rows.cpu)
  printTable('Their latency on loopback, µs', header, rows.latency)
}

async function measure(names, url, { sets, rounds, warmUp }) {
  const [cpu, latency] = [names.map(() => []), names.map(() => [])]
  const settings = names.map((name) => ({ database: { name, url } }))
  for (let set = 0; set < sets; set++) {
    await withSubjects(settings, async (subjects) => {
      for (const { ask } of subjects) await ask('warmUp', warmUp)
      for (let round = 0; round < rounds; round++) {
        for (const [index, { ask }] of inTurn(subjects, round)) {
          cpu[index].push(await ask('batch', 50))
          latency[index].push((await ask('time', 20)).latency)
        }
      }
    })
  }
  return { cpu, latency }
}
