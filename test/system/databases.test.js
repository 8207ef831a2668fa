import { beforeAll } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { createDatabase } from '../support/postgres.js'
import { mariadb, postgres } from '../transaction/databases.js'
import { describeDrivers } from '../transaction/driver-suite.js'
import { describeFaults } from '../transaction/fault-suite.js'
import { describeTransfers } from '../transaction/transfer-suite.js'

const urls = {}
beforeAll(async () => {
  const { url, stop } = await startMariadb()
  Object.assign(urls, { mariadb: url, postgres: await createDatabase() })
  return stop
})

describeDrivers(mariadb, () => urls.mariadb)
describeFaults(mariadb, () => urls.mariadb)
describeFaults(
  postgres,
  () => urls.postgres,
  ({ name }) => name !== 'node-postgres',
)
describeTransfers(mariadb, () => urls.mariadb)
describeTransfers(postgres, () => urls.postgres)
