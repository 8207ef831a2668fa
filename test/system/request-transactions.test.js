import { beforeAll } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { createDatabase } from '../support/postgres.js'
import { mariadb, postgres } from '../transaction/databases.js'
import { describeDrivers } from '../transaction/request-transaction/drivers-suite.js'
import { describeResponses } from '../transaction/request-transaction/responses-suite.js'
import { allTargets, mainTargets } from '../transaction/request-transaction/targets.js'

let url
let server
beforeAll(async () => {
  url = await createDatabase()
  server = await startMariadb()
  return server.stop
})

describeResponses(
  postgres,
  () => url,
  allTargets.filter((target) => !mainTargets.includes(target)),
)
describeResponses(mariadb, () => server.url, mainTargets)
describeDrivers(mariadb, () => server.url)
