import { fork } from 'node:child_process'
import { once } from 'node:events'
import { SCHEMA } from '../database-tasks.js'
import { pairedRatio, printTable, spread } from '../figures.js'
import { withPostgres } from '../postgres.js'
import { inTurn, withSubjects } from '../subjects.js'

const DELAY_MS = 2
const PROXY_TIMEOUT_MS = 10_000

/** What is sent, in how many statements, and by which two contenders. */
const COMPARISONS = [
  ['One statement', 1, 'pg, ours', 'pg, bare'],
  ['No statement', 0, 'pg, ours', 'pg, bare'],
  ['One statement', 1, 'TypeORM, ours', 'TypeORM, nestjs-cls'],
  ["A tenant's write", 1, 'write as a tenant, with settings', 'write as a tenant, by hand'],
]

export default async function link(effort) {
  const rows = []
  await withPostgres(SCHEMA, (url) =>
    withProxy(url, async (proxy) => {
      for (const [title, statements, ...names] of COMPARISONS) {
        const settings = names.map((name) => ({ database: { name, statements, url: proxy.url, units: 5 } }))
        const [ours, theirs] = await measure(settings, proxy, effort)
        const trips = [ours, theirs].map(({ roundTrips, units }) => Number((roundTrips / units).toFixed(2)))
        const times = [spread(ours.ms, 2), spread(theirs.ms, 2), pairedRatio(ours.ms, theirs.ms)]
        rows.push([title, ...names, trips.join(', '), ...times])
      }
    }),
  )
  printTable(
    `Latency of a transaction over a link with a round trip of ${DELAY_MS} ms`,
    ['', 'ours', 'theirs', 'round trips: ours, theirs', 'ours, ms', 'theirs, ms', 'ratio'],
    rows,
  )
}

async function withProxy(url, use) {
  const through = new URL(url)
  const child = fork(new URL('../link-proxy.js', import.meta.url), [through.port])
  const answer = async () => (await once(child, 'message', { signal: AbortSignal.timeout(PROXY_TIMEOUT_MS) }))[0]
  /** Resolves with the number of round trips since the last call. */
  function setDelay(ms) {
    child.send(ms)
    return answer()
  }
  try {
    through.port = await answer()
    return await use({ url: through.href, setDelay })
  } finally {
    child.kill()
  }
}

async function measure(settings, { setDelay }, { sets, rounds, warmUp }) {
  const results = settings.map(() => ({ ms: [], roundTrips: 0, units: 0 }))
  for (let set = 0; set < sets; set++) {
    await withSubjects(settings, async (subjects) => {
      // The delay is most of the time, so a short warm-up will do.
      await setDelay(0)
      for (const { ask } of subjects) await ask('batch', warmUp.ms / 2)
      await setDelay(DELAY_MS)
      for (let round = 0; round < rounds; round++) {
        for (const [index, { ask }] of inTurn(subjects, round)) {
          const { units, latency } = await ask('time', 25)
          results[index].ms.push(latency / 1000)
          results[index].units += units
          results[index].roundTrips += await setDelay(DELAY_MS)
        }
      }
    })
  }
  return results
}
