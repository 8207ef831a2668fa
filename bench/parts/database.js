import pg from 'pg'
import startPostgres from '../../test/support/postgres-server.js'
import { databaseContenders } from '../database-tasks.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { measureCpu, onSubjectsCore, withSubjects } from '../subjects.js'

const TENANT_READS = ['read as a tenant, with settings', 'read as a tenant, in a transaction by hand']
/** So many that the message to the subject and back does not count. */
const READS_PER_SAMPLE = 200

const SCHEMA = `
  create table counters (id int primary key, n int);
  insert into counters values (1, 0);
  create table tenant_counters (tenant text, id int, n int, primary key (tenant, id));
  insert into tenant_counters values ('ada', 1, 0), ('bob', 1, 0);
  alter table tenant_counters enable row level security;
  create policy own on tenant_counters using (tenant = current_setting('app.tenant'));
  create role reader;
  grant select on tenant_counters to reader`

const COMPARISONS = [
  ['pg, ours', 'pg, bare'],
  ['pg, ours with intercept', 'pg, bare'],
  ['TypeORM, ours', 'TypeORM, nestjs-cls'],
  ['query, intercepted and counted', 'query, bare'],
  TENANT_READS,
]

export default async function database(effort) {
  let url
  const stop = await onSubjectsCore(() => startPostgres({ provide: (_name, server) => (url = `${server}/postgres`) }))
  try {
    const client = new pg.Client(url)
    await client.connect()
    await client.query(SCHEMA)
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
    const [ours, byHand] = await measureLatency(TENANT_READS, url, effort)
    printTable(
      'Latency of a read by primary key under row-level security, on loopback, µs',
      ['with settings', 'in a transaction by hand', 'ratio'],
      [[spread(ours, 1), spread(byHand, 1), pairedRatio(ours, byHand)]],
    )
  } finally {
    await stop()
  }
}

async function measureLatency(names, url, { sets, rounds, warmUp }) {
  const samples = names.map(() => [])
  const settings = names.map((name) => ({ database: { name, url, units: READS_PER_SAMPLE } }))
  for (let set = 0; set < sets; set++) {
    await withSubjects(settings, async (subjects) => {
      for (const { ask } of subjects) await ask('warmUp', warmUp)
      for (let round = 0; round < rounds; round++) {
        for (const [index, { ask }] of subjects.entries()) {
          const start = performance.now()
          // A batch of no time runs the task once.
          await ask('batch', 0)
          samples[index].push(((performance.now() - start) * 1000) / READS_PER_SAMPLE)
        }
      }
    })
  }
  return samples
}
