import pg from 'pg'
import startPostgres from '../../test/support/postgres-server.js'
import { databaseContenders } from '../database-tasks.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu, onSubjectsCore } from '../subjects.js'

const COMPARISONS = [
  ['pg, ours', 'pg, bare'],
  ['pg, ours with intercept', 'pg, bare'],
  ['TypeORM, ours', 'TypeORM, nestjs-cls'],
  ['query, intercepted and counted', 'query, bare'],
]

export default async function database(effort) {
  let url
  const stop = await onSubjectsCore(() => startPostgres({ provide: (_name, server) => (url = `${server}/postgres`) }))
  try {
    const client = new pg.Client(url)
    await client.connect()
    await client.query('create table counters (id int primary key, n int); insert into counters values (1, 0)')
    await client.end()

    const samples = await measureCpu(
      databaseContenders.map((name) => ({ database: { name, url } })),
      effort,
    )
    const of = (name) => samples[databaseContenders.indexOf(name)]
    printTable(
      'CPU of a transaction of three statements, or of one query, µs',
      ['', 'CPU'],
      databaseContenders.map((name) => [name, spread(of(name), 1)]),
    )
    printTable(
      'Ours as a multiple',
      ['', 'over', 'ratio'],
      COMPARISONS.map(([ours, base]) => [ours, base, pairedRatio(of(ours), of(base))]),
    )
  } finally {
    await stop()
  }
}
