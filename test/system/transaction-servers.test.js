// Transactions where the server differs.
import { beforeAll, describe } from 'vitest'
import { startPgbouncer } from '../support/pgbouncer.js'
import { startPgpool, startReplicated } from '../support/pgpool.js'
import { createDatabase } from '../support/postgres.js'
import { newerServers, startPostgres } from '../support/postgres-server.js'
import { postgres } from '../transaction/databases.js'
import { librariesOn } from '../transaction/libraries.js'
import { describeSandboxOn } from '../transaction/sandbox/sandbox-suite.js'
import { describeBegin, describeBeginOnStandby } from '../transaction/transaction/begin-suite.js'
import { describeFaults } from '../transaction/transaction/fault-suite.js'

/** The libraries connect to `getRoute()`. The sandbox's suite is slow, so it runs on pg alone. */
function describeTransactions(getUrl, getRoute = getUrl, chosen = librariesOn('postgres')) {
  const libraries = chosen.map((library) => ({ ...library, through: getRoute }))
  describeBegin(getUrl, getRoute)
  describeFaults(postgres, getUrl, libraries)
  describeSandboxOn(libraries.slice(0, 1), postgres, getUrl)
}

describe.for(newerServers)('on PostgreSQL $version', ({ programs }) => {
  let url
  beforeAll(async () => {
    const server = await startPostgres(programs)
    url = `${server.url}/postgres`
    return server.stop
  })

  describeTransactions(() => url)
})

describe('behind PgBouncer in transaction mode', () => {
  let url
  let bouncer
  beforeAll(async () => {
    url = await createDatabase()
    bouncer = await startPgbouncer(url)
    return bouncer.stop
  })

  describeTransactions(
    () => url,
    () => bouncer.url,
  )
})

describe('with a standby', () => {
  let servers
  beforeAll(async () => {
    servers = await startReplicated()
    return servers.stop
  })

  describeBeginOnStandby(() => servers.standbyUrl)

  describe('behind Pgpool-II', () => {
    let pgpool
    beforeAll(async () => {
      pgpool = await startPgpool(servers)
      return pgpool.stop
    })

    describeTransactions(
      () => servers.primaryUrl,
      () => pgpool.url,
      // Each cancel request and each killed connection costs seconds here.
      // Pgpool-II 4.3 never responds to a cursor's read that leaves rows behind, also without us.
      [{ ...librariesOn('postgres')[0], hasCursors: false }],
    )
  })
})
