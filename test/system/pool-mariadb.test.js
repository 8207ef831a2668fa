import { beforeAll } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { mariadb } from '../transaction/databases.js'
import { describeDifferential } from '../transaction/pool/differential-suite.js'
import { describePlainStatements } from '../transaction/pool/plain-suite.js'
import { describeSharedSessions } from '../transaction/pool/shared-suite.js'

let server
beforeAll(async () => {
  server = await startMariadb()
  return server.stop
})

for (const describeSuite of [describePlainStatements, describeSharedSessions, describeDifferential])
  describeSuite(mariadb, () => server.url)
