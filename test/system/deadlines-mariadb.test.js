import { beforeAll } from 'vitest'
import { startMariadb } from '../support/mysql-servers.js'
import { mariadb } from '../transaction/databases.js'
import { describeDeadlines } from '../transaction/pool/deadlines-suite.js'
import { describeStorm } from '../transaction/pool/storm-suite.js'
import { describeStreams } from '../transaction/pool/streams-suite.js'

let server
beforeAll(async () => {
  server = await startMariadb()
  return server.stop
})

for (const describeSuite of [describeStreams, describeDeadlines, describeStorm])
  describeSuite(mariadb, () => server.url)
